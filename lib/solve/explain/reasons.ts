/** The reasons that hold whatever else was assigned, and what decided a competition. */
import { hasRoom, isUsable, neighboursOf } from "../../matching/decomposition";
import { NO_GROUP } from "../../matching/layers";
import { columnBars } from "../../model/plan/column-bars";
import { isRestriction, plainSkills } from "../../model/plan/kept-columns";
import { hasMinimum, roomIn } from "../../model/plan/plan";
import { audienceFact } from "../../model/plan/restrictions";
import { skillsAskedBy } from "../../model/plan/skills";
import { hasPriorities } from "../../model/plan/standings";
import type { Cause, Circumstance, Unassigned } from "../../model/result/result";
import { hasGroupMinimums } from "../../rules/group-minimums";
import { fact, listFirst, reference, sentences, type Fact, type List, type Reference } from "../../wording/fact";
import { chained } from "../../wording/shared-facts";
import { alternativesOf, degreeOf, type Outcome } from "./outcome";

export interface Reason {
  reason: Fact;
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
  const isAskedFor = skillsAskedBy(plan.jobs);
  const barOf = columnBars(plan);
  return (u) => plainWorkerReason(outcome, u, forbidden.has(workers[u].key), isAskedFor, () => barOf(workers[u]));
}

/** `isForbidden` says whether any pair of theirs is. */
function plainWorkerReason(
  outcome: Outcome,
  u: number,
  isForbidden: boolean,
  isAskedFor: (skill: string) => boolean,
  barredByColumns: () => Fact | false,
): Reason | null {
  const { plan, workers, jobs, jobReferences, left, held, groups, groupOf, closed, listedCount } = outcome;
  const ineligible = (reason: Fact, circumstance?: Circumstance): Reason => ({
    reason,
    cause: "eligibility",
    circumstance,
  });
  if (workers[u].maxJobs === 0) return ineligible(fact("leftOut.noLimit"));
  const own = [...neighboursOf(left, u)];
  if (own.some((v) => isUsable(outcome, v))) return null;

  const names = (vertices: number[]): List => listFirst(vertices, MOST_NAMES, (v) => jobReferences[v]);
  const hasPlaces = (v: number): boolean =>
    roomIn(jobs[v]) > 0 && (groupOf[v] === NO_GROUP || groups.limit[groupOf[v]] + held.groups[groupOf[v]] > 0);
  const cancelled = own.filter((v) => hasPlaces(v) && closed[v]);
  const pinned = own.filter((v) => hasPlaces(v) && !closed[v]);
  const starved = cancelled.slice(0, MOST_NAMES).filter((v) => isStarvedByPins(outcome, v));
  if (pinned.length + cancelled.length > 0) {
    const reason = sentences(
      pinned.length > 0 && fact("leftOut.pinned", { jobs: names(pinned) }),
      cancelled.length > 0 && fact("leftOut.closed", { isOtherwise: pinned.length > 0, jobs: names(cancelled) }),
      starved.length > 0 && fact("leftOut.starved", { jobs: names(starved) }),
    );
    return { reason, cause: pinned.length + starved.length > 0 ? "pin" : "minimum", isClosure: cancelled.length > 0 };
  }

  if (own.some((v) => roomIn(jobs[v]) > 0)) return ineligible(fact("leftOut.noGroupPlaces"));
  const isChosen = plan.unlisted === "forbid";
  if (own.length > 0) return ineligible(fact("leftOut.noPlaces"), isChosen ? "withdrawn" : undefined);
  if (plan.jobs.length === 0) return ineligible(fact("leftOut.noJobs"));
  if (isChosen && listedCount[u] === 0)
    return workers[u].hasLostChoice
      ? ineligible(fact("leftOut.withdrawn"), "withdrawn")
      : ineligible(fact("leftOut.silent"), "silent");

  const skilled = plan.jobs.some(({ skills }) => !skills.every(isRestriction));
  const isEverOff = plan.timeOff.some(({ worker }) => worker === workers[u].key);
  const bars = [
    isForbidden && fact("barred.forbidden"),
    barredByColumns(),
    skilled && fact("barred.skill"),
    isEverOff && fact("barred.off"),
  ].filter((bar) => bar !== false);
  const skill = skilled ? plainSkills(workers[u]).find((each) => !isAskedFor(each)) : undefined;
  return ineligible(
    sentences(
      fact("leftOut.everyJob", { isListed: isChosen, barred: bars.length > 0 ? chained("join.or", bars) : null }),
      skill !== undefined && fact("leftOut.unwantedSkill", { skill }),
    ),
  );
}

/** What decided against a worker who competed. `isConditional` says that it is known only for the jobs that run. */
export function causeFacts(
  { plan }: Outcome,
  isConditional: boolean,
  hasPrevious: boolean = false,
): Partial<Record<Cause, Fact>> {
  const { goal, seed } = plan.aims;
  const hasNeeds = hasGroupMinimums(plan);
  const isOfTwoSides = goal === "mutual" || (goal === "merit" && hasPriorities(plan));
  return {
    cover: fact("cause.cover"),
    kept: fact(hasNeeds && hasPrevious ? "cause.moves" : "cause.kept", { isConditional }),
    placed: fact("cause.placed", { isConditional }),
    load: fact("cause.load", { isConditional }),
    // Where jobs can close, one more placed may change who else is, and not just take one person's place.
    priority: plan.jobs.some(hasMinimum) ? fact("cause.priorityOverall", { isConditional }) : fact("cause.priority"),
    groupMinimum: fact("cause.groupMinimum", { isConditional }),
    groupLoad: fact("cause.groupLoad", { isConditional }),
    ranks: isOfTwoSides ? fact(`cause.${goal}`, { isConditional }) : fact("cause.ranks", { isConditional, goal }),
    lottery: fact("cause.lottery", { seed }),
    minimum: fact(hasNeeds ? "cause.minimumAfterGroups" : "cause.minimum", { isConditional }),
  };
}

/** Null where the cause is competition. */
export function plainJobReason(outcome: Outcome, v: number, isHeld: (skill: string) => boolean): Fact | null {
  const { jobs, left, right, groups, groupOf, groupKeys, held, closed } = outcome;
  const { skills, minimum, capacity } = jobs[v];
  const eligible = degreeOf(right, v) + held.right[v];
  const missing = skills.find((skill) => !isHeld(skill));
  const audience = missing === undefined ? null : audienceFact([missing]);
  if (audience) return fact("columns.nobodyFor", { hasSome: eligible > 0, audience });
  if (missing !== undefined) return fact("open.noSkill", { hasSome: eligible > 0, skill: missing });
  if (eligible === 0) return fact("open.nobody");

  const group = groupOf[v];
  const limit = group === NO_GROUP ? Infinity : groups.limit[group] + held.groups[group];
  const ownGroup = (): Reference => reference("group", { key: groupKeys[group] });
  if (closed[v] && minimum !== null) {
    if (roomIn(jobs[v]) < minimum) return fact("open.closedNoRoom", { minimum, capacity });
    if (eligible < minimum) return fact("open.closedTooFew", { minimum, eligible });
    if (isStarvedByPins(outcome, v)) return fact("open.closedByPins", { minimum });
    if (limit < minimum) return fact("open.closedByGroup", { minimum, group: ownGroup(), limit });
    return fact("open.closedNoBetter", { minimum });
  }
  const others = alternativesOf(right, v);
  if (others.length === 0) return fact("open.allHaveIt", { eligible });
  if (group !== NO_GROUP && !hasRoom(groups, group)) return fact("open.groupAtLimit", { group: ownGroup(), limit });
  if (others.some((u) => left.limit[u] > 0)) return null;
  return fact("open.noneAble", { hasSome: others.length < eligible, isPinned: others.some((u) => held.left[u] > 0) });
}
