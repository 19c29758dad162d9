/** The part of a rota that is solved, checked and saved: its open weeks, and as much before them as its rules can see. */
import { dateOf, dayOf, firstOfMonth, mondayOf, weekOf } from "../../base/calendar";
import { Clock } from "../../base/clock";
import type { Transaction } from "../../db/client";
import { readContent } from "../../db/plan/content";
import { readExtent, readOpenRows, withCarried, type Extent } from "../../db/plan/open-rows";
import { readRuleRows } from "../../db/plan/rule-tables";
import type { PlanRecord } from "../../db/plan/scope";
import { readPast } from "../../db/plan/started-shifts";
import type { Plan } from "../../model/plan/plan";
import type { StartedShift } from "../../model/rota/past";
import { periodStartsOf, withPeriods } from "../../model/rota/rhythm";
import { sightOf } from "../../rules/reach";

/** `whole` leaves nothing out, for work that may name any shift. */
export type Weeks = "open" | "whole";

/** A plan that is still short shows a quarter's history beside its own figures. */
const DAYS_SHOWN = 92;

export async function readWorkingSet(
  tx: Transaction,
  record: PlanRecord,
  weeks: Weeks,
): Promise<{ plan: Plan; past: StartedShift[] }> {
  const extent = await readExtent(tx, record.id);
  if (!extent) return { plan: (await readContent(tx, record)).plan, past: [] };
  const starts = periodStartsOf(record.periods, dayOf(extent.first), dayOf(extent.last));
  const { plan, past } =
    weeks === "open"
      ? await readOpenWeeks(tx, record, extent, starts)
      : { plan: (await readContent(tx, record)).plan, past: await readPast(tx, record) };
  return { plan: withPeriods(plan, starts), past };
}

async function readOpenWeeks(
  tx: Transaction,
  record: PlanRecord,
  extent: Extent,
  periodStarts: number[],
): Promise<{ plan: Plan; past: StartedShift[] }> {
  const { days, seesPeriod, carriedDates } = sightOf(await readRuleRows(tx, record.id, "rules"));
  const first = dayOf(extent.first);
  const open = firstOpenDay(record, extent, seesPeriod || extent.hasMostJobs ? periodStarts : null);
  // Leaving out a handful of shifts would save nothing.
  const from = extent.afterHandful !== null && open > dayOf(extent.afterHandful) ? dateOf(open) : undefined;
  const since = dateOf(from ? open - days : first - Math.max(days, DAYS_SHOWN));
  const known = extent.earliest !== null && extent.earliest < since ? since : undefined;

  const rows = await readOpenRows(tx, record, from ?? "", since);
  const plan = known && carriedDates ? await withCarried(tx, record.id, rows, known, carriedDates) : rows;
  return { plan: from || known ? { ...plan, frame: { from, known } } : plan, past: await readPast(tx, record, known) };
}

/**
 * Last month stays open, for corrections to its pay. So does any shift of which nobody has said who worked it.
 * With `periodStarts`, something is counted over whole periods, so none is cut.
 */
function firstOpenDay({ zone }: PlanRecord, extent: Extent, periodStarts: number[] | null): number {
  if (extent.hasGroupLimits) return -Infinity;
  const latest = Math.min(dayOf(new Clock(zone).now()), dayOf(extent.last));
  const day = Math.min(firstOfMonth(latest, -1), dayOf(extent.unrecorded ?? extent.last));
  return periodStarts ? (periodStarts.findLast((start) => start <= day) ?? -Infinity) : mondayOf(weekOf(day));
}
