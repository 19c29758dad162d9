import { InputError } from "../../base/errors";
import { appendTo } from "../../base/lists";
import { fact } from "../../wording/fact";
import { LIMITS } from "./limits";
import { offFinder } from "./off-finder";
import {
  allocatePairs,
  firstPairs,
  indexByKey,
  NO_RANK,
  pairsByWorker,
  type Pairs,
  type Plan,
  type Rule,
} from "./plan";
import { alternativesIn, fold, qualifies } from "./skills";

/** Eligible pairs in order of worker: worker `w` has the pairs from `start[w]` up to `start[w + 1]`. */
export interface EligiblePairs extends Pairs {
  start: Int32Array;
  /** 1 for a pair that every assignment must have. */
  pinned: Uint8Array;
}

export function emptyRankOf({ listed }: Plan): number {
  const worst = listed.rank.reduce((a, b) => Math.max(a, b), NO_RANK);
  return worst === NO_RANK ? NO_RANK : worst + 1;
}

/**
 * The pairs that may be assigned, pins included. In a plan with ranks, a pair without one gets one worse than the worst.
 * In a plan without, every rank is `NO_RANK`.
 */
export function eligiblePairs(plan: Plan): EligiblePairs {
  const { workers, jobs, listed } = plan;
  const emptyRank = emptyRankOf(plan);
  const implied = plan.unlisted === "allow" ? qualifiedJobs(plan) : null;
  const byWorker = pairsByWorker(workers.length, listed.worker);
  const ruled = overridesByWorker(plan);
  const offOf = offFinder(plan);
  const most = plan.overrides.length + (implied?.reduce((sum, own) => sum + own.length, 0) ?? listed.worker.length);
  const pairs = allocatePairs(most);
  const pinned = new Uint8Array(most);
  const lastPinnedBy = new Int32Array(jobs.length).fill(-1);
  const start = new Int32Array(workers.length + 1);
  const lastTakenBy = new Int32Array(jobs.length).fill(-1);

  let size = 0;
  const add = (worker: number, job: number, rank: number): void => {
    if (lastTakenBy[job] === worker) return;
    if (lastPinnedBy[job] !== worker && (jobs[job].hasStarted || workers[worker].hasLeft || offOf(worker, job))) return;
    lastTakenBy[job] = pairs.worker[size] = worker;
    pairs.job[size] = job;
    pinned[size] = Number(lastPinnedBy[job] === worker);
    pairs.rank[size++] = rank === NO_RANK ? emptyRank : rank;
  };
  workers.forEach((person, worker) => {
    const canDo = qualifies(person);
    const { pin, forbid } = ruled.get(worker) ?? NO_OVERRIDES;
    for (const job of pin) lastPinnedBy[job] = worker;
    for (const job of forbid) lastTakenBy[job] = worker;
    for (let at = byWorker.start[worker]; at < byWorker.start[worker + 1]; at++) {
      const pair = byWorker.order[at];
      const job = listed.job[pair];
      if (lastPinnedBy[job] === worker || canDo(jobs[job])) add(worker, job, listed.rank[pair]);
    }
    for (const job of pin) add(worker, job, NO_RANK);
    for (const job of implied?.[worker] ?? []) add(worker, job, NO_RANK);
    start[worker + 1] = size;
  });
  return { ...firstPairs(pairs, size), start, pinned: pinned.subarray(0, size) };
}

const NO_OVERRIDES: Record<Rule, number[]> = { pin: [], forbid: [] };

function overridesByWorker({ workers, jobs, overrides }: Plan): Map<number, Record<Rule, number[]>> {
  const ruled = new Map<number, Record<Rule, number[]>>();
  if (overrides.length === 0) return ruled;
  const workerAt = indexByKey(workers);
  const jobAt = indexByKey(jobs);
  for (const override of overrides) {
    const worker = workerAt.get(override.worker);
    const job = jobAt.get(override.job);
    if (worker === undefined || job === undefined) throw new Error("An override names what the plan does not have.");
    const own = ruled.get(worker) ?? { pin: [], forbid: [] };
    ruled.set(worker, own);
    own[override.rule].push(job);
  }
  return ruled;
}

/** For each worker, the jobs whose skills they have. Refuses as soon as the pairs pass the limit. */
function qualifiedJobs(plan: Plan): number[][] {
  const jobsBySkill = indexByRarestSkill(plan);
  const known = new Map<string, number[]>();
  // Many jobs ask for the same, so each list of skills is judged once for a worker.
  const firstWith = new Map<string, number>();
  const alike = plan.jobs.map(({ skills }, job) => {
    if (!firstWith.has(skills.join(";"))) firstWith.set(skills.join(";"), job);
    return firstWith.get(skills.join(";")) ?? job;
  });
  const [judgedFor, takenBy] = [0, 0].map(() => new Int32Array(alike.length).fill(-1));
  const isSuited = new Uint8Array(alike.length);
  let total = 0;
  return plan.workers.map((worker, at) => {
    const skills = [...new Set(worker.skills.map(fold))].sort();
    let own = known.get(skills.join(";"));
    if (!own) {
      const canDo = qualifies(worker);
      own = [];
      for (const skill of ["", ...skills]) {
        for (const job of jobsBySkill.get(skill) ?? []) {
          const first = alike[job];
          if (judgedFor[first] !== at) isSuited[first] = Number(canDo(plan.jobs[first]));
          if (isSuited[first] && takenBy[job] !== at) own.push(job);
          judgedFor[first] = takenBy[job] = at;
        }
      }
      known.set(skills.join(";"), own);
    }
    total += own.length;
    if (total > LIMITS.pairs) {
      throw new InputError(fact("limit.unlistedPairs", { pairs: LIMITS.pairs }));
    }
    return own;
  });
}

/**
 * Files each job under the skill that fewest workers have, or each that would do for it, so few workers meet it in vain.
 * One that needs none is under "".
 */
function indexByRarestSkill({ workers, jobs }: Plan): Map<string, number[]> {
  const holders = new Map<string, number>();
  for (const skill of workers.flatMap(({ skills }) => skills.map(fold)))
    holders.set(skill, (holders.get(skill) ?? 0) + 1);
  const index = new Map<string, number[]>();
  const holdersOf = (entry: string): number =>
    alternativesIn(entry).reduce((sum, skill) => sum + (holders.get(skill) ?? 0), 0);
  jobs.forEach(({ skills }, job) => {
    const [rarest = ""] = skills.map(fold).sort((a, b) => holdersOf(a) - holdersOf(b));
    for (const skill of alternativesIn(rarest)) appendTo(index, skill, job);
  });
  return index;
}
