/** Carries a rota on by a month. Like an import, that can be undone until the plan next changes. */
import type { Access } from "../../base/access";
import { dateFact, dayOf } from "../../base/calendar";
import { ConflictError, InputError } from "../../base/errors";
import { assertRole } from "../../base/roles";
import { loadPlan } from "../../db/plan/content";
import { isTimed } from "../../model/plan/plan";
import { rhythmText } from "../../model/rota/rhythm";
import { fact, type Fact } from "../../wording/fact";
import { saveImport } from "../imports/save-import";
import { comingMonthOf, type ComingMonth } from "./coming-month";
import { withCopies } from "./pattern";

export type MonthDates = Pick<ComingMonth, "first" | "last">;

export interface MonthPreview extends MonthDates {
  /** What will be added, and then what becomes of the rota so far. */
  sentences: Fact[];
  /** The limits that start again, under a sentence that says how often. */
  renewal: { lead: Fact; rules: Fact[] } | null;
}

const MOST_RULES = 8;

const datesOf = ({ first, last }: MonthDates): Record<keyof MonthDates, Fact> => ({
  first: dateFact(dayOf(first)),
  last: dateFact(dayOf(last)),
});

export async function previewNextMonth(access: Access, planId: string): Promise<MonthPreview> {
  const { record, plan } = await loadPlan(access, planId);
  const { first, last, shifts, cycleWeeks, rhythm, renewed } = comingMonthOf(plan, record.periods);
  const more = renewed.length > MOST_RULES ? [fact("nextMonth.moreRules", { count: renewed.length - MOST_RULES })] : [];
  const lead = fact("nextMonth.renewed", { length: rhythm.length, unit: rhythm.unit });
  return {
    first,
    last,
    sentences: [
      fact("nextMonth.adds", { count: shifts.length, ...datesOf({ first, last }), weeks: cycleWeeks }),
      fact(record.lastResult > 0 ? "nextMonth.keeps" : "nextMonth.assignsAll"),
    ],
    renewal: renewed.length > 0 ? { lead, rules: [...renewed.slice(0, MOST_RULES), ...more] } : null,
  };
}

/** Adds the month that the preview showed. False if it is there already, as after a second click or from another tab. */
export async function addMonth(
  access: Access,
  planId: string,
  wanted: MonthDates,
  isAssigning: boolean = false,
): Promise<boolean> {
  const { record, plan } = await loadPlan(access, planId);
  assertRole(access, "editor");
  if (plan.jobs.filter(isTimed).some(({ start }) => start >= wanted.first)) return false;
  if (isAssigning) throw new ConflictError(fact("run.underWay"));
  if (plan.workers.length === 0) throw new InputError(fact("assign.empty", { kind: record.kind, lacksWorkers: true }));
  const { first, last, shifts, rhythm } = comingMonthOf(plan, record.periods);
  if (first !== wanted.first || last !== wanted.last) throw new ConflictError(fact("nextMonth.otherDates"));
  const { plan: after, added: count } = withCopies(plan, shifts).extended;
  const note = fact("nextMonth.added", { count, ...datesOf(wanted), periodsBefore: record.periods });
  try {
    await saveImport(access, planId, record.revision, { before: plan, after, note, periods: rhythmText(rhythm) });
    return true;
  } catch (error) {
    // Whatever came between may have been the same request.
    if (error instanceof ConflictError && (await loadPlan(access, planId)).record.revision > record.revision)
      return addMonth(access, planId, wanted);
    throw error;
  }
}
