/** The checker's part for blocking pairs. It knows nothing of the solver. O(V + E). */
import { eligiblePairs, emptyRankOf, type EligiblePairs } from "../model/plan/eligibility";
import { PairFinder } from "../model/plan/pair-finder";
import { groupLimits, hasTimes, jobLimitIn, type KeyPair, type Plan } from "../model/plan/plan";
import { wantsStable } from "../model/plan/stable-refusals";
import { isTwoSided, standingsOf, type Standing } from "../model/plan/standings";
import type { Claim } from "../model/result/claim";
import { fact, type Fact } from "../wording/fact";
import { pairFact } from "./check-rules";

/** By position in the plan's lists. */
export interface BlockingPair {
  worker: number;
  job: number;
  /** Whose place they could take, or null if there is room. */
  rival: number | null;
}

/** A job or a group, with the worst standing among those whom it holds without a pin. */
interface Intake {
  limit: number;
  load: number;
  worst: number;
  worstWorker: number;
}

/** Whether a result of this plan says how many pairs block it. */
export const countsBlocking = (plan: Plan): boolean => (wantsStable(plan) || isTwoSided(plan)) && !hasTimes(plan);

/**
 * A pinned pair is never given up, by either side. Someone who may take several jobs wants one more while they have
 * room, and else one better than their worst. A pair that the plan does not allow counts as having no rank.
 */
export function blockingPairsIn(
  plan: Plan,
  assignments: readonly KeyPair[],
  eligible: EligiblePairs = eligiblePairs(plan),
  finder: PairFinder = new PairFinder(plan, eligible),
): BlockingPair[] {
  const standing: Standing = standingsOf(plan);
  const intakeOf = (limit: number): Intake => ({ limit, load: 0, worst: 0, worstWorker: -1 });
  const groups = new Map([...groupLimits(plan)].map(([key, limit]) => [key as string | null, intakeOf(limit)]));
  const ofJob = plan.jobs.map(({ capacity }) => intakeOf(capacity));
  const ofGroup = plan.jobs.map(({ group }) => groups.get(group));
  const room = Int32Array.from(plan.workers, jobLimitIn(plan));
  // The job that each worker would soonest give up, and its rank.
  const [spare, spareRank] = [0, 1].map(() => new Int32Array(room.length).fill(-1));
  const isHeld = new Uint8Array(eligible.job.length);
  const emptyRank = emptyRankOf(plan);

  finder.find(assignments).forEach((pair, at) => {
    const worker = pair === -1 ? finder.workerIndex.get(assignments[at].worker) : eligible.worker[pair];
    const job = pair === -1 ? finder.jobIndex.get(assignments[at].job) : eligible.job[pair];
    if (worker === undefined || job === undefined) return;
    const isPinned = pair !== -1 && eligible.pinned[pair] === 1;
    const rank = pair === -1 ? emptyRank : eligible.rank[pair];
    if (pair !== -1) isHeld[pair] = 1;
    room[worker]--;
    if (!isPinned && rank > spareRank[worker]) {
      spare[worker] = job;
      spareRank[worker] = rank;
    }
    const stands = isPinned ? 0 : standing(worker, job);
    for (const intake of [ofJob[job], ofGroup[job]]) {
      if (!intake) continue;
      intake.load++;
      if (stands <= intake.worst) continue;
      intake.worst = stands;
      intake.worstWorker = worker;
    }
  });

  const blocking: BlockingPair[] = [];
  for (let pair = 0; pair < isHeld.length; pair++) {
    const worker = eligible.worker[pair];
    const job = eligible.job[pair];
    const isBetter = eligible.rank[pair] < spareRank[worker];
    if (isHeld[pair] || (room[worker] <= 0 && !isBetter)) continue;
    const group = ofGroup[job];
    const isGroupClosed = group && group.load >= group.limit && !(isBetter && ofGroup[spare[worker]] === group);
    const full = ofJob[job].load >= ofJob[job].limit ? ofJob[job] : isGroupClosed ? group : null;
    if (!full) blocking.push({ worker, job, rival: null });
    else if (standing(worker, job) < full.worst) blocking.push({ worker, job, rival: full.worstWorker });
  }
  return blocking;
}

export function* stabilityFaults(
  { plan, eligible, finder }: { plan: Plan; eligible: EligiblePairs; finder: PairFinder },
  { assignments, blocking: claimed }: Claim,
): Generator<Fact> {
  if (!countsBlocking(plan) || (claimed === undefined && !wantsStable(plan))) return;
  const blocking = blockingPairsIn(plan, assignments, eligible, finder);
  if (claimed !== undefined && claimed !== blocking.length)
    yield fact("check.figure", { field: "blocking", claimed, actual: blocking.length });
  for (const { worker, job } of wantsStable(plan) ? blocking : [])
    yield fact("check.blocks", { pair: pairFact({ worker: plan.workers[worker].key, job: plan.jobs[job].key }) });
}
