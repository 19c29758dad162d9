/** A plan's tables as rows of text, whatever file they go into. */
import { PLAN_TABLES, SCHEMAS } from "../../model/plan/fields";
import { hasTimes, NO_RANK, type Plan } from "../../model/plan/plan";
import { isRuleTable } from "../../model/plan/rule-rows";
import { flatSettings, SETTINGS } from "../../model/plan/settings";
import { cellsOf } from "../../model/plan/table-schema";
import { textOf } from "../../model/plan/value-types";
import { hasOutdatedRows } from "../../rules/outdated";
import type { PlanKind } from "../../wording/words";
import { COLUMNS, OUTDATED_ROWS, SETTING_ROWS, TABLE_NAMES, type TableName } from "../common/table-columns";
import { withKeptColumns } from "./kept-rows";
import { lazily, type Listing, type Rows } from "./listing";
import { matrixOf } from "./pair-matrix";

export function tableRows(plan: Plan, kind: PlanKind, table: TableName): Listing {
  if (table === "settings")
    return [COLUMNS.settings, ...settingRows(plan, kind), ...(hasOutdatedRows(plan) ? [[OUTDATED_ROWS, "warn"]] : [])];
  if (table === "eligibility") return pairRows(plan);
  const schema = SCHEMAS[table];
  if (table === "rankings")
    return lazily(COLUMNS.rankings, plan.rankings.length, (at) => cellsOf(schema, { ...plan.rankings[at] }));
  const rows = plan[PLAN_TABLES[table].property].map((row) => cellsOf(schema, { ...row }));
  const used = schema.fields
    .filter(({ isRare, type }, at) => !isRare || rows.some((cells) => cells[at] !== textOf(type.default)))
    .map(({ column }) => column);
  const isWritten = schema.fields.map(
    ({ column, goesWith = column }) => used.includes(column) || used.includes(goesWith),
  );
  const written = [COLUMNS[table], ...rows].map((cells) => cells.filter((_, at) => isWritten[at]));
  if (table === "workers") return withKeptColumns(written, plan.workers, "keep");
  return table === "jobs" ? withKeptColumns(written, plan.jobs, "only_for") : written;
}

/** The tables of a whole plan's export. It has wishes, history, rules and rankings only where it uses them. */
export const tablesIn = (plan: Plan): TableName[] =>
  TABLE_NAMES.filter((table) => !(isRuleTable(table) || table === "rankings") || plan[table].length > 0);

/** Made as they are written, since there may be millions. */
const pairRows = ({ workers, jobs, listed }: Plan): Listing =>
  lazily(COLUMNS.eligibility, listed.rank.length, (pair) => [
    workers[listed.worker[pair]].key,
    jobs[listed.job[pair]].key,
    listed.rank[pair] === NO_RANK ? "" : String(listed.rank[pair]),
  ]);

function settingRows(plan: Plan, kind: PlanKind): Rows {
  const values = flatSettings(plan);
  return SETTING_ROWS.flatMap((name) => {
    const setting = SETTINGS.find((each) => each.name === name);
    if (!setting) return [[name, kind]];
    const { property, type, written } = setting;
    const isWritten =
      values[property] !== type.default || written === "always" || (written === "inRota" && hasTimes(plan));
    return isWritten ? [[name, textOf(values[property])]] : [];
  });
}

export function eligibilityMatrix({ workers, jobs, listed }: Plan): Listing {
  // Among ranks, a tick would be read as rank 1.
  const noRank = listed.rank.some((rank) => rank !== NO_RANK) ? "unranked" : "x";
  return matrixOf("worker", workers, jobs, listed, noRank);
}
