/** The days whose hours are counted. */
import { z } from "zod";
import { dateOf, dayOf } from "../../base/calendar";
import { InputError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import { dayRangeOf } from "../../model/plan/absence";
import { dateSchema, type Days } from "../../model/plan/time-forms";
import { periodsOf } from "../../rules/define/periods";
import { fact } from "../../wording/fact";

const MOST_YEARS = 5;

/** Both days are a part of it. */
export interface DayRange {
  first: number;
  last: number;
}

export const periodSchema = z.object({ first: dateSchema.optional(), last: dateSchema.optional() });

export function periodAround(per: "week" | "month", day: number): DayRange {
  const [{ first, last }] = periodsOf(per, { known: day, first: day, last: day });
  return { first, last };
}

export const daysIn = ({ first, last }: DayRange): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at);

export const datesOf = ({ first, last }: DayRange): Days => ({ first: dateOf(first), last: dateOf(last) });

/** A filter for the wall-clock times on these days. */
export const timesIn = ({ first, last }: DayRange): { gte: string; lt: string } => ({
  gte: dateOf(first),
  lt: dateOf(last + 1),
});

/** The days of the plan's first and last shift, or null if it has none. */
export async function readPlanDays(tx: Transaction, planId: string): Promise<DayRange | null> {
  const { _min, _max } = await tx.job.aggregate({ where: { planId }, _min: { start: true }, _max: { start: true } });
  return _min.start && _max.start ? { first: dayOf(_min.start), last: dayOf(_max.start) } : null;
}

/** With no days given it is this month, or the nearest in which the plan has shifts. */
export function periodOf({ first, last }: Partial<Days>, today: number, planDays: DayRange | null): DayRange {
  if (!first && !last)
    return periodAround("month", planDays ? Math.max(planDays.first, Math.min(today, planDays.last)) : today);
  if (!first || !last) throw new InputError(fact("hours.bothDays"));
  const [from, to] = dayRangeOf({ first, last });
  if (to - from >= 366 * MOST_YEARS) throw new InputError(fact("hours.tooLong", { years: MOST_YEARS }));
  return { first: from, last: to };
}
