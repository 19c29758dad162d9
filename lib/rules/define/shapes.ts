/** The shapes that several kinds share. */
import type { PlanRule } from "../../model/plan/rule-rows";
import type { Bounds, Picks, Sequence, Shape, Total } from "../primitives/primitive";
import type { Reach, Row } from "./define-rule";
import { perOf } from "./periods";
import type { Scope } from "./scope";

const LONGEST_MONTH = 31;
const UNITS = { duties: 1, minutes: 60 };

/** Bounds on the number of picked jobs in each period, or on their hours. */
export function total(row: Omit<Row, "then" | "carried">, scope: Scope, measure: Total["measure"]): Shape<Total> {
  const unit = UNITS[measure];
  return {
    shape: "total",
    picked: perOf(row.per) === "plan" ? scope.planned(row.picked) : row.picked,
    measure,
    unit,
    least: row.least * unit,
    most: row.most * unit,
    periods: scope.periods(row.per),
  };
}

export function reachOfTotal({ per }: PlanRule): Reach {
  return perOf(per) === "plan" ? "period" : Number(per) || LONGEST_MONTH;
}

/** A run is judged by the day before it too. */
export const reachOfRun = ({ least, most }: PlanRule): number => Math.ceil(Math.max(least ?? 0, most ?? 0)) + 1;

/** Bounds on each run of days with a picked duty, or with none. The state is the run's length, as far as that matters. */
export function run(bounds: Bounds, scope: Scope, picked: Picks, days: "on" | "off"): Shape<Sequence> | null {
  const { known, first, last } = scope;
  const least = bounds.least > 1 ? bounds.least : 0;
  const most = bounds.most > last - known ? Infinity : bounds.most;
  if (least === 0 && most === Infinity) return null;
  const longest = most === Infinity ? least : Math.max(least, most);
  return {
    shape: "sequence",
    watched: [picked],
    isMonotone: days === "on",
    step: (length, worked, day) => {
      if ((worked === 1) === (days === "on")) {
        const state = Math.min(length + 1, longest);
        return length >= most && day >= first ? { state, over: 1 } : { state };
      }
      const isShort = length > 0 && length < least && day - length > known && day >= first;
      return isShort ? { state: 0, short: least - length } : { state: 0 };
    },
    about: (length, day, { over }) => [day - length, over ? day : day - 1],
  };
}
