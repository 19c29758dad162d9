import type { Floor } from "../../model/result/report";
import type { Result } from "../../model/result/result";
import { rounded } from "../../model/result/score";
import type { Judge } from "../../rules/judge";
import { movesCostOf, scoreRota, TOLERANCE, type Scored } from "../../rules/score";
import type { Standing } from "./explain";

export type PenaltyFields = Scored & Pick<Result, "lowerBound" | "optimal"> & { floor?: Floor };

/** The score of the judge's rota, and what is proven of it. */
export function penaltyFields(judge: Judge, standing: Standing): PenaltyFields {
  const { previous, isSolved, isComplete = false } = standing;
  const scored = scoreRota(judge, previous && movesCostOf(judge, previous));
  const { unmet, penalty } = scored;
  // A floor says nothing of a rota that misses more needs. One that a rota passes was of a plan that has since changed.
  const { floor: given } = standing;
  const applies = given !== undefined && unmet <= given.unmet;
  const floor = applies && given.penalty > penalty + TOLERANCE ? undefined : given;
  const bound = isSolved ? (standing.lowerBound ?? 0) : applies && floor ? floor.penalty : 0;
  const lowerBound = Math.abs(bound - penalty) < TOLERANCE ? penalty : Math.max(0, rounded(bound));
  return {
    ...scored,
    lowerBound,
    optimal:
      lowerBound === penalty &&
      (isSolved ? isComplete : unmet === 0 || (applies && (isComplete || floor?.isFewest === true))),
    floor: !isSolved
      ? floor
      : previous
        ? undefined
        : { unmet, penalty: lowerBound, ...(isComplete && unmet > 0 && { isFewest: true }) },
  };
}
