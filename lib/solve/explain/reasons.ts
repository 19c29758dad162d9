/** The reasons that hold whatever else was assigned, and the words for what decided a competition. */
import { hasRoom, isUsable, neighboursOf } from "../../matching/decomposition";
import { NO_GROUP } from "../../matching/layers";
import type { Goal } from "../../model/plan/aims";
import { labelOf } from "../../model/plan/plan";
import { skillsHeldBy } from "../../model/plan/skills";
import type { Cause, Circumstance, Unassigned } from "../../model/result/result";
import { count, formatNumber, listSome } from "../../wording/words";
import { alternativesOf, degreeOf, type Outcome } from "./outcome";

export interface Reason {
  reason: string;
  cause: Cause;
  /** Whether a job of theirs was closed. */
  isClosure?: boolean;
  circumstance?: Circumstance;
}

export const toldOf = ({
  reason,
  cause,
  circumstance,
}: Reason): Pick<Unassigned, "reason" | "cause" | "circumstance"> => ({
  reason,
  cause,
  ...(circumstance && { circumstance }),
});

const MOST_NAMES = 5;

const WORSE_RANKS: Record<Goal, string> = {
  total: "a higher sum of ranks",
  greedy: "fewer top choices",
  generous: "more poor choices",
};

/** Whether a job would have enough eligible workers for its minimum, were they not pinned to other jobs. */
function isStarvedByPins({ jobs, left, right, held }: Outcome, v: number): boolean {
  const able = neighboursOf(right, v).filter((u) => left.limit[u] + held.left[u] > 0);
  const minimum = jobs[v].minimum ?? 0;
  return able.length >= minimum && able.filter((u) => left.limit[u] > 0).length < minimum;
}

/** Gives a worker's reason, or null where the cause is competition. */
export function plainWorkerReasons(outcome: Outcome): (u: number) => Reason | null {
  const { plan, workers } = outcome;
  const forbidden = new Set(plan.overrides.flatMap(({ worker, rule }) => (rule === "forbid" ? worker : [])));
  const isAskedFor = skillsHeldBy(plan.jobs);
  return (u) => plainWorkerReason(outcome, u, forbidden.has(workers[u].key), isAskedFor);
}

/** `isForbidden` says whether any pair of theirs is. */
function plainWorkerReason(
  outcome: Outcome,
  u: number,
  isForbidden: boolean,
  isAskedFor: (skill: string) => boolean,
): Reason | null {
  const { plan, words, workers, jobs, left, held, groups, groupOf, closed, listedCount } = outcome;
  const { job } = words;
  const ineligible = (reason: string, circumstance?: Circumstance): Reason => ({
    reason,
    cause: "eligibility",
    circumstance,
  });
  if (workers[u].maxJobs === 0) return ineligible(`Takes no ${job.many}: their limit is 0.`);
  const own = [...neighboursOf(left, u)];
  if (own.some((v) => isUsable(outcome, v))) return null;

  const names = (vertices: number[]): string => listSome(vertices, MOST_NAMES, (v) => labelOf(jobs[v]));
  const hasPlaces = (v: number): boolean =>
    jobs[v].capacity > 0 && (groupOf[v] === NO_GROUP || groups.limit[groupOf[v]] + held.groups[groupOf[v]] > 0);
  const cancelled = own.filter((v) => hasPlaces(v) && closed[v]);
  const pinned = own.filter((v) => hasPlaces(v) && !closed[v]);
  const starved = cancelled.slice(0, MOST_NAMES).filter((v) => isStarvedByPins(outcome, v));
  const sentences = [
    pinned.length > 0 && `Pins give others every place that they could take in ${names(pinned)}.`,
    cancelled.length > 0 &&
      `${pinned.length > 0 ? "They can otherwise" : "Can"} take only ${job.many} that were closed for want of their minimum: ${names(cancelled)}.`,
    starved.length > 0 && `Pins place others elsewhere who are needed to run ${names(starved)}.`,
  ].filter(Boolean);
  const cause = pinned.length + starved.length > 0 ? "pin" : "minimum";
  if (sentences.length > 0) return { reason: sentences.join(" "), cause, isClosure: cancelled.length > 0 };

  if (own.some((v) => jobs[v].capacity > 0))
    return ineligible(`Can take only ${job.many} that have no places, or whose group has a limit of 0.`);
  const isChosen = plan.unlisted === "forbid";
  if (own.length > 0)
    return ineligible(`Can take only ${job.many} that have no places.`, isChosen ? "withdrawn" : undefined);
  if (plan.jobs.length === 0) return ineligible(`The plan has no ${job.many}.`);
  const skilled = plan.jobs.some(({ skills }) => skills.length > 0);
  const isEverOff = plan.timeOff.some(({ worker }) => worker === workers[u].key);
  const obstacle = [
    isForbidden && "is forbidden for them",
    skilled && "needs a skill that they lack",
    isEverOff && "falls in their time off",
  ]
    .filter(Boolean)
    .join(" or ");
  const slip = skilled ? workers[u].skills.find((skill) => !isAskedFor(skill)) : undefined;
  const hint = slip === undefined ? "" : ` No ${job.one} asks for their skill “${slip}”.`;
  if (plan.unlisted === "allow") return ineligible(`Every ${job.one} ${obstacle}.${hint}`);
  if (listedCount[u] > 0) return ineligible(`Every ${job.one} listed for them ${obstacle}.${hint}`);
  if (workers[u].hasLostChoice)
    return ineligible(`Their ${job.one} was withdrawn, and no other is listed for them.`, "withdrawn");
  return ineligible(words.choose ? "Gave no choices." : `Gave no choices: no ${job.one} is listed for them.`, "silent");
}

/** What decided against a worker who competed. `isConditional` says that it is known only for the jobs that run. */
export function tellCause({ plan, words }: Outcome, cause: Cause, isConditional: boolean): string {
  const given = isConditional ? `with these ${words.job.many} running, ` : "";
  switch (cause) {
    case "cover":
      return `The places went to others who cover more ${words.job.many}: placing them would leave one more with nobody.`;
    case "kept":
      return `The places went to pairs kept from the earlier result: ${given}placing them would undo one more.`;
    case "placed":
      return `The places went first to those whom the earlier result placed: ${given}placing them would leave one of those out.`;
    case "load":
      return `The places went to others for a fair load: ${given}placing them would make it less even.`;
    case "ranks":
      return `The places went to others for better ranks overall: ${given}placing them would mean ${WORSE_RANKS[plan.aims.goal]}.`;
    case "lottery":
      return `They tied with others, and lost the lottery (seed ${plan.aims.seed}).`;
    case "minimum":
      return `The places are needed to keep ${words.job.many} at their minimum: ${given}no assignment that places them is as full.`;
    default:
      return "";
  }
}

/** Null where the cause is competition. */
export function plainJobReason(outcome: Outcome, v: number, isHeld: (skill: string) => boolean): string | null {
  const { words, jobs, left, right, groups, groupOf, groupKeys, held, closed } = outcome;
  const { skills, minimum, capacity } = jobs[v];
  const eligible = degreeOf(right, v) + held.right[v];
  const missing = skills.find((skill) => !isHeld(skill));
  if (missing !== undefined)
    return `Nobody ${eligible > 0 ? "else " : ""}is eligible: nobody has the skill “${missing}”.`;
  if (eligible === 0) return "Nobody is eligible.";

  const group = groupOf[v];
  const groupLimit = group === NO_GROUP ? Infinity : groups.limit[group] + held.groups[group];
  const only = `${count(eligible, words.worker)} ${eligible === 1 ? "is" : "are"} eligible`;
  if (closed[v] && minimum !== null) {
    const needs = `Closed: it needs at least ${count(minimum, words.worker)}`;
    if (capacity < minimum) return `${needs}, but has room for only ${formatNumber(capacity)}.`;
    if (eligible < minimum) return `${needs}, and only ${only}.`;
    if (isStarvedByPins(outcome, v)) return `${needs}, and pins place too many of those eligible elsewhere.`;
    if (groupLimit < minimum) return `${needs}, but ${groupKeys[group]} has a limit of ${formatNumber(groupLimit)}.`;
    return `${needs}, and running it did not give a better assignment.`;
  }
  const others = alternativesOf(right, v);
  if (others.length === 0) return `Only ${only}, and ${eligible === 1 ? "has" : "they have"} it already.`;
  if (group !== NO_GROUP && !hasRoom(groups, group))
    return `Its group, ${groupKeys[group]}, is at its limit of ${formatNumber(groupLimit)}.`;
  if (others.some((u) => left.limit[u] > 0)) return null;
  const why = others.some((u) => held.left[u] > 0) ? "is pinned elsewhere or takes nothing" : "has a limit of 0";
  return `Everyone ${others.length < eligible ? "else " : ""}who is eligible ${why}.`;
}
