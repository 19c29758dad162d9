/** Mixed classes and friends, which are rows of the rules table. */
import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { assertUnchanged, type ExpectedValues } from "../../base/expected-values";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { addRuleRows, readRuleRows, removeRuleRows } from "../../db/plan/rule-tables";
import { editPlan, viewPlan } from "../../db/plan/scope";
import { readWholeNumber, tidy } from "../../model/plan/cells";
import { isSameText, keptLabel, keptValueOf, type KeptColumn } from "../../model/plan/kept-columns";
import { BLANK_RULE, type PlanRule } from "../../model/plan/rule-rows";
import { readCell } from "../../model/plan/table-schema";
import { fact, quoted } from "../../wording/fact";
import { readKeptColumns } from "../columns/column-edits";

/** As its form holds it. An empty `column` means that classes are not mixed. */
export interface Mix {
  column: string;
  most: string;
  isStrict: boolean;
}

export interface Mixing extends Mix {
  columns: KeptColumn[];
  /** The values that came after the mix was saved, and so have no limit. */
  unmixed: string[];
  /** The rows of the rules table that make it up. */
  ruleIds: number[];
}

/** Far below an empty seat's 100, so nobody goes without a workshop for the sake of the mix. */
const MIX_WEIGHT = 10;

export const keepsFriends = ({ kind, workers, skills, types, days }: PlanRule): boolean =>
  kind === "together" && workers.length > 0 && skills.length + types.length + days.length === 0;

const limitsOneClass = ({ kind, workers, skills, types, days, least, most }: PlanRule): boolean =>
  kind === "cover" &&
  skills.length === 1 &&
  keptValueOf(skills[0]) !== null &&
  workers.length + types.length + days.length === 0 &&
  least === null &&
  most !== null;

async function readMixing(tx: Transaction, planId: string): Promise<Mixing> {
  const columns = await readKeptColumns(tx, planId);
  const limits = (await readRuleRows(tx, planId, "rules")).filter(limitsOneClass);
  const first = limits.at(0);
  if (!first) return { column: "", most: "", isStrict: false, columns, unmixed: [], ruleIds: [] };
  const columnOf = ({ skills }: PlanRule): string => keptValueOf(skills[0])?.column ?? "";
  const column = columnOf(first);
  const own = limits.filter(
    (rule) => isSameText(columnOf(rule), column) && rule.most === first.most && rule.weight === first.weight,
  );
  const isLimited = (value: string): boolean =>
    limits.some(({ skills }) => isSameText(skills[0], keptLabel(column, value)));
  const { values = [] } = columns.find(({ name }) => isSameText(name, column)) ?? {};
  return {
    column,
    most: String(first.most),
    isStrict: first.weight === null,
    columns,
    unmixed: values.filter((value) => !isLimited(value)),
    ruleIds: own.map(({ id }) => id),
  };
}

export const getMixing = (access: Access, planId: string): Promise<Mixing> =>
  viewPlan(access, planId, (tx) => readMixing(tx, planId));

function rulesFor({ column, most: typed, isStrict }: Mix, columns: KeptColumn[]): PlanRule[] {
  if (column === "") return [];
  const kept = columns.find(({ name }) => isSameText(name, column));
  if (!kept) throw new InputError(fact("mix.noColumn", { column: quoted(column) }));
  const most = /^\d+$/.test(tidy(typed))
    ? readCell("The most", (cell) => readWholeNumber(cell, 0, fact("empty.noLimit")), tidy(typed))
    : null;
  if (!most) throw new InputError(fact("mix.noMost"));
  const weight = isStrict ? null : MIX_WEIGHT;
  return kept.values.map((value) => ({
    ...BLANK_RULE,
    kind: "cover",
    skills: [keptLabel(kept.name, value)],
    most,
    weight,
  }));
}

export function setMixing(access: Access, planId: string, mix: Mix, expected?: ExpectedValues): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    const current = await readMixing(tx, planId);
    assertUnchanged(expected, current, mix);
    const rules = rulesFor(mix, current.columns);
    await removeRuleRows(tx, planId, "rules", current.ruleIds);
    if (rules.length > 0) await addRuleRows(tx, planId, "rules", rules);
    await logActivity(tx, access, planId, { code: "activity.mixed", params: { most: rules.at(0)?.most ?? null } });
  });
}
