/** Which weeks of a rota an address asks for. */
import { dayOf, isReal, mondayOf, tellDate, tellDay, tellWeek, weekOf } from "@/lib/base/calendar";
import type { View } from "@/lib/model/result/view";
import type { Weeks } from "@/lib/model/result/weeks";
import { pageNumberOf, textOf, type Query } from "@/lib/web/query";
import { spotIn } from "../result/spot";

export const MONTH = 4;

export type Layout = "month" | "worker" | "job";

export interface BoardWindow {
  layout: Layout;
  /** The week that was asked for, and the first that is shown, from 1. */
  asked: number;
  page: number;
  shown: number[];
}

export const tellWeeks = (weeks: number[]): string =>
  weeks.length === 1
    ? tellWeek(weeks[0])
    : `${tellDay(mondayOf(weeks[0]))} to ${tellDate(mondayOf(weeks[weeks.length - 1]) + 6)}`;

export function windowFor(query: Query, view: View, weeks: Weeks, today: number, newShifts: Set<string>): BoardWindow {
  const { numbers } = weeks;
  const named = (["month", "worker", "job"] as const).find((each) => each === textOf(query, "view"));
  const layout = named ?? (numbers.length > 2 ? "month" : "worker");
  // Someone who has just added a week has come to see that one.
  const hasNewShifts = (number: number): boolean =>
    newShifts.size > 0 && weeks.slotsIn(number).some(({ job }) => job.start && newShifts.has(job.key));
  const added = numbers.findIndex((number) => number >= weekOf(today) && hasNewShifts(number));
  const coming = added >= 0 ? added : numbers.findIndex((number) => number >= weekOf(today));
  const spot = spotIn(query);
  const date = spot.job === undefined ? spot.day : view.job(spot.job).start;
  // A month may end after the plan does.
  const first = date && isReal(date) ? numbers.findLastIndex((number) => number <= weekOf(dayOf(date))) : coming;
  const asked = Math.max(1, Math.min(numbers.length, textOf(query, "week") ? pageNumberOf(query, "week") : first + 1));
  const span = layout === "month" ? MONTH : 1;
  const page = Math.max(1, Math.min(asked, numbers.length - span + 1));
  return { layout, asked, page, shown: numbers.slice(page - 1, page - 1 + span) };
}
