/** The one checker of a result. It knows the rules and nothing of the solver, and runs in near-linear time. */
import { fact, quoted, type Fact, type Side } from "../wording/fact";
import { eligiblePairs, type EligiblePairs } from "../model/plan/eligibility";
import { PairFinder } from "../model/plan/pair-finder";
import { groupLimits, hasMinimum, jobLimitIn, NO_RANK, roomIn, type KeyPair, type Plan } from "../model/plan/plan";
import { wantsStable } from "../model/plan/stable-refusals";
import type { Claim } from "../model/result/claim";
import type { Proof } from "../model/result/result";
import { pairFact, ruleFaults } from "./check-rules";
import { stabilityFaults } from "./check-stability";
import { hasPenalty, needsJudge, needsSearch } from "./compile";
import { Judge } from "./judge";

interface Context {
  plan: Plan;
  eligible: EligiblePairs;
  finder: PairFinder;
  previous?: readonly KeyPair[];
}

const MOST_FAULTS = 20;

const keysOf = ({ workers, jobs }: Plan, eligible: EligiblePairs, pair: number): KeyPair => ({
  worker: workers[eligible.worker[pair]].key,
  job: jobs[eligible.job[pair]].key,
});

/** The first faults in a result. None means that it is valid and that its proof, if any, holds. */
export function checkResult(plan: Plan, claim: Claim, previous?: readonly KeyPair[]): Fact[] {
  const eligible = eligiblePairs(plan);
  const faults: Fact[] = [];
  for (const fault of faultsOf({ plan, eligible, finder: new PairFinder(plan, eligible), previous }, claim)) {
    if (faults.push(fault) === MOST_FAULTS) break;
  }
  return faults;
}

function* faultsOf(context: Context, claim: Claim): Generator<Fact> {
  if (claim.assigned !== claim.assignments.length) {
    yield fact("check.count", { assigned: claim.assigned, length: claim.assignments.length });
  }
  const { plan, previous } = context;
  const judge = needsJudge(plan) ? new Judge(plan) : null;
  yield* assignmentFaults(context, claim, judge);
  if (judge) yield* ruleFaults(judge, claim, previous);
  yield* stabilityFaults(context, claim);
  // With a penalty, the best result need not have the most pairs.
  const saysMost = claim.optimal && !hasPenalty(plan);
  if (claim.proof) {
    if (claim.upperBound !== claim.assigned) {
      yield fact("check.proofBound", { upperBound: claim.upperBound, assigned: claim.assigned });
    }
    yield* proofFaults(context, claim.proof, claim.assigned);
  } else if (claim.upperBound < claim.assigned || (saysMost && claim.upperBound > claim.assigned)) {
    yield fact("check.bound", { upperBound: claim.upperBound });
  } else if (
    claim.upperBound === claim.assigned &&
    !plan.jobs.some(hasMinimum) &&
    !needsSearch(plan) &&
    !wantsStable(plan)
  ) {
    // Where minimums, times, rules or stability decide the maximum, no short proof exists.
    yield fact("check.noProof");
  }
}

/** Also gives the judge each pair that may be assigned. */
function* assignmentFaults({ plan, eligible, finder }: Context, claim: Claim, judge: Judge | null): Generator<Fact> {
  const workerLoad = new Int32Array(plan.workers.length);
  const jobLoad = new Int32Array(plan.jobs.length);
  const used = new Uint8Array(eligible.job.length);
  const found = finder.find(claim.assignments);
  const jobLimit = jobLimitIn(plan);
  for (const [index, assignment] of claim.assignments.entries()) {
    const pair = found[index];
    if (pair === -1) {
      yield fact("check.ineligible", { pair: pairFact(assignment) });
      continue;
    }
    if (used[pair]) yield fact("check.twice", { pair: pairFact(assignment) });
    if (assignment.rank !== undefined && (assignment.rank ?? NO_RANK) !== eligible.rank[pair]) {
      yield fact("check.rank", {
        pair: pairFact(assignment),
        claimed: assignment.rank,
        rank: eligible.rank[pair] || null,
      });
    }
    const worker = eligible.worker[pair];
    const job = eligible.job[pair];
    if (!used[pair]) judge?.diaries.add(worker, job);
    used[pair] = 1;
    workerLoad[worker]++;
    jobLoad[job]++;
  }

  for (let pair = 0; pair < used.length; pair++) {
    if (eligible.pinned[pair] && !used[pair])
      yield fact("check.pinMissing", { pair: pairFact(keysOf(plan, eligible, pair)) });
  }
  const limits = groupLimits(plan);
  const groupLoad = new Map<string | null, number>();
  plan.jobs.forEach(({ group }, index) => groupLoad.set(group, (groupLoad.get(group) ?? 0) + jobLoad[index]));
  for (const [group, limit] of limits) {
    const load = groupLoad.get(group) ?? 0;
    if (load > limit) yield fact("check.overGroup", { group: quoted(group), load, limit });
  }

  const leftOut = new Map<string, number>();
  for (const [index, worker] of plan.workers.entries()) {
    if (workerLoad[index] === 0) leftOut.set(worker.key, 1);
    if (workerLoad[index] > jobLimit(worker)) {
      yield fact("check.overWorker", {
        key: quoted(worker.key),
        load: workerLoad[index],
        limit: jobLimit(worker),
      });
    }
  }
  const open = new Map<string, number>();
  for (const [index, { key, capacity, minimum, extra }] of plan.jobs.entries()) {
    if (jobLoad[index] > 0 && jobLoad[index] < (minimum ?? 0))
      yield fact("check.underMinimum", { key: quoted(key), load: jobLoad[index], minimum });
    if (jobLoad[index] < capacity) open.set(key, capacity - jobLoad[index]);
    const room = roomIn({ capacity, extra });
    if (jobLoad[index] > room)
      yield fact("check.overCapacity", { key: quoted(key), load: jobLoad[index], capacity: room });
  }
  if (claim.unassigned)
    yield* listFaults(
      "unassigned",
      leftOut,
      claim.unassigned.map(({ worker }) => [worker, 1]),
    );
  if (claim.unfilled)
    yield* listFaults(
      "unfilled",
      open,
      claim.unfilled.map(({ job, open }) => [job, open]),
    );
}

function* listFaults(field: string, expected: Map<string, number>, claimed: [string, number][]): Generator<Fact> {
  for (const [key, amount] of claimed) {
    if (expected.get(key) !== amount) yield fact("check.listWrong", { field, key: quoted(key) });
    expected.delete(key);
  }
  for (const key of expected.keys()) yield fact("check.listShort", { field, key: quoted(key) });
}

function* proofFaults({ plan, eligible, finder }: Context, proof: Proof, assigned: number): Generator<Fact> {
  const workers = yield* marked(proof.workers, finder.workerIndex, "worker");
  const jobs = yield* marked(proof.jobs, finder.jobIndex, "job");
  const limits = groupLimits(plan);
  const groups = new Set<string | null>();
  for (const group of proof.groups) {
    if (!limits.has(group) || groups.has(group)) yield fact("check.proofGroup", { group: quoted(group) });
    groups.add(group);
  }
  const inGroup = Uint8Array.from(plan.jobs, ({ group }) => Number(groups.has(group)));
  const pairs = new Uint8Array(eligible.job.length);
  for (const [index, pair] of finder.find(proof.pairs).entries()) {
    if (pair === -1 || pairs[pair]) yield fact("check.proofPair", { pair: pairFact(proof.pairs[index]) });
    else pairs[pair] = 1;
  }

  // A pin counts once, and uses up one of each limit that it meets.
  let forPins = 0;
  for (let pair = 0; pair < pairs.length; pair++) {
    const met = workers[eligible.worker[pair]] + jobs[eligible.job[pair]] + inGroup[eligible.job[pair]];
    if (eligible.pinned[pair]) forPins += 1 - met;
    else if (met + pairs[pair] === 0) yield fact("check.uncovered", { pair: pairFact(keysOf(plan, eligible, pair)) });
  }
  const jobLimit = jobLimitIn(plan);
  const bound =
    forPins +
    proof.groups.reduce((sum, group) => sum + (limits.get(group) ?? 0), 0) +
    plan.workers.reduce((sum, worker, index) => sum + workers[index] * jobLimit(worker), 0) +
    plan.jobs.reduce((sum, job, index) => sum + jobs[index] * roomIn(job), 0) +
    proof.pairs.length;
  if (bound !== assigned) yield fact("check.proofSum", { bound, assigned });
}

function* marked(keys: string[], index: Map<string, number>, side: Side): Generator<Fact, Uint8Array> {
  const marks = new Uint8Array(index.size);
  for (const key of keys) {
    const at = index.get(key);
    if (at === undefined || marks[at]) yield fact("check.proofMember", { side, key: quoted(key) });
    else marks[at] = 1;
  }
  return marks;
}
