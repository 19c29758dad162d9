/** The figures of a result whose plan has a penalty. */
import { fact, type Fact } from "../../wording/fact";
import type { Result } from "./result";
import type { Attendance } from "./timetables";

export interface Score {
  unmet: number;
  penalty: number;
  lowerBound: number;
  /** How many breaches are of needs, and how many of soft rules. */
  needs: number;
  soft: number;
  wishes: Record<"granted" | "total", number>;
  /** Whether no result has fewer needs unmet. */
  isUnmetLeast: boolean;
}

/** To the three decimals that a result gives. */
export const rounded = (value: number): number => Math.round(value * 1000) / 1000;

export function scoreOf(result: Result<unknown>): Score | undefined {
  const { unmet = 0, penalty, lowerBound = 0, breaches = [], unlisted, wishes = [], optimal } = result;
  if (penalty === undefined) return undefined;
  const needs = breaches.filter(({ need }) => need).length;
  const sumOf = (figure: "granted" | "total"): number => wishes.reduce((sum, tally) => sum + tally[figure], 0);
  return {
    unmet,
    penalty,
    lowerBound,
    needs: needs + (unlisted?.needs ?? 0),
    soft: breaches.length - needs + (unlisted?.soft ?? 0),
    wishes: { granted: sumOf("granted"), total: sumOf("total") },
    isUnmetLeast: unmet === 0 || optimal,
  };
}

/** That none does better, or how much better one could be. */
export function scoreVerdict({ penalty, lowerBound, isUnmetLeast }: Score, isRota: boolean): Fact {
  if (lowerBound >= penalty) return fact("score.best", { isRota, isUnmetLeast });
  if (lowerBound === 0) return fact("score.unbounded", { isRota, penalty });
  const share = Math.ceil((1000 * (penalty - lowerBound)) / penalty) / 10;
  return fact("score.bounded", { isRota, isUnmetLeast, penalty, lowerBound, share });
}

/** What a manager asks next after the places filled, each as a sentence. */
export function scoreFacts(figures: {
  score?: Score;
  extras?: number;
  wages?: number;
  attendance?: Attendance;
}): Fact[] {
  const { score, extras, wages, attendance } = figures;
  if (attendance) {
    const counts = [
      ["timetable.empty", attendance.empty],
      ["score.needs", score?.needs ?? 0],
      ["score.soft", score?.soft ?? 0],
    ] as const;
    return counts.flatMap(([code, count]) => (count > 0 ? fact(code, { count }) : []));
  }
  return [
    extras !== undefined && fact("score.extras", { count: extras }),
    score && fact("score.needs", { count: score.needs }),
    score && fact("score.soft", { count: score.soft }),
    score && score.wishes.total > 0 && fact("score.wishes", score.wishes),
    wages !== undefined && fact("score.wages", { wages }),
  ].filter((each) => typeof each === "object");
}
