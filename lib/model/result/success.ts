/** How the screen tells of a result in which nothing is short. */
import { fact } from "../../wording/fact";
import { word } from "../../wording/word";
import type { PlanKind } from "../../wording/words";
import { leftOutCountIn, openPlacesIn, plainVerdictOf } from "./key-figures";
import type { Summary } from "./report";

/** Spare projects are normal, but an open shift is what a manager came to see. */
export const placesMatter = ({ severalJobs }: Summary, kind: PlanKind): boolean => severalJobs || kind === "staff";

/** Whether its headline reads "all of all", with no need unmet and no place open that matters. */
export function isFullSuccess(summary: Summary, kind: PlanKind): boolean {
  const { assigned, severalJobs, score, attendance } = summary;
  if (assigned === 0 || attendance || (score?.needs ?? 0) > 0) return false;
  if (placesMatter(summary, kind) && openPlacesIn(summary) > 0) return false;
  return severalJobs || leftOutCountIn(summary) === 0;
}

/** With a score there is still something to say of how well the rules are kept. */
export const shownVerdictOf = (summary: Summary, kind: PlanKind): string =>
  isFullSuccess(summary, kind) && !summary.score
    ? word(fact("result.complete", { severalJobs: summary.severalJobs }))
    : plainVerdictOf(summary);
