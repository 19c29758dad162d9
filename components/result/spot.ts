/** How an address points at one mark on the board. It names a place, not a breach, so it still holds after an edit. */
import type { Spot } from "@/lib/model/result/week-marks";
import { ROWS, textOf, type Query } from "@/lib/web/query";

/** The id of the mark that the address points at. */
export const MARKED = "marked";
/** Without this parameter, the others still choose the week and the page. */
export const MARK_PARAMETER = "mark";
const WISH = "wish";

/** What to change in a result's address. A shift's own breach is shown by shift, where its people stand together. */
export const parametersFor = ({ rule, worker, job, day, lastDay }: Spot): Record<string, string> => ({
  view: worker === undefined && job !== undefined ? "job" : "",
  skill: "",
  week: "",
  [ROWS.page]: "",
  [ROWS.search]: "",
  who: worker ?? "",
  shift: job ?? "",
  on: lastDay ?? day ?? "",
  [MARK_PARAMETER]: String(rule ?? WISH),
});

export function spotIn(query: Query): Pick<Spot, "worker" | "job" | "day"> {
  const [worker, job, day] = ["who", "shift", "on"].map((name) => textOf(query, name) || undefined);
  return { worker, job, day };
}

export function isPointedAt(query: Query, spot: Spot): boolean {
  if (!textOf(query, MARK_PARAMETER)) return false;
  const wanted = parametersFor(spot);
  return ["who", "shift", "on", MARK_PARAMETER].every((name) => textOf(query, name) === wanted[name]);
}
