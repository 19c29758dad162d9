/** The `days` and `per` columns. */
import { firstOfMonth, isReal, mondayOf, weekOf } from "../../base/calendar";
import type { Period, RuleSet } from "../primitives/primitive";

export const WEEKDAY_NAMES = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
export const SATURDAY = 5;
export const SUNDAY = 6;
export const NAMED_PERIODS = ["plan", "day", "week", "month"];

/** 0 for `mon`, and -1 for what is no weekday. */
export const weekdayNamed = (text: string): number => WEEKDAY_NAMES.indexOf(text.toLowerCase());

export const isDate = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text) && isReal(text);

export const perOf = (per: string | null): string => per?.toLowerCase() ?? "plan";

export const isPer = (per: string | null): boolean =>
  NAMED_PERIODS.includes(perOf(per)) || /^[1-9]\d{0,5}$/.test(perOf(per));

/** The first and last day of the period that holds a day. */
const AROUND: Record<string, (day: number) => [number, number]> = {
  day: (day) => [day, day],
  week: (day) => [mondayOf(weekOf(day)), mondayOf(weekOf(day)) + SUNDAY],
  month: (day) => [firstOfMonth(day), firstOfMonth(day, 1) - 1],
};

/** A rota's own, from the starts in its frame. One is whole once the shifts reach its last week. */
export function ownPeriods(starts: readonly number[], { first, last }: Pick<RuleSet, "first" | "last">): Period[] {
  return starts
    .map((next, at) => ({ first: starts[at - 1] ?? first, last: next - 1, isWhole: next - last <= 7 }))
    .filter((period) => period.last >= first && period.first <= last);
}

/** Those that have a day of the plan. */
export function periodsOf(per: string, { known, first, last }: Pick<RuleSet, "known" | "first" | "last">): Period[] {
  if (per === "plan") return [{ first: -Infinity, last: Infinity, isWhole: true }];
  const periods: Period[] = [];
  if (per in AROUND) {
    for (let day = first; day <= last;) {
      const [from, to] = AROUND[per](day);
      periods.push({ first: from, last: to, isWhole: from >= known && to <= last });
      day = to + 1;
    }
    return periods;
  }
  const length = Number(per);
  if (last - known + 1 < length) return [{ first: known, last, isWhole: false }];
  for (let end = Math.max(known + length - 1, first); end <= last; end++)
    periods.push({ first: end - length + 1, last: end, isWhole: true });
  return periods;
}
