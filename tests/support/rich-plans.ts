/** Small plans with every kind of rule, and the contract's aims written again in their plainest form. */
import fc from "fast-check";
import { RANK_GOALS } from "../../lib/matching/rank-costs";
import { GROUP_TABLE, JOB_TABLE, WORKER_TABLE } from "../../lib/model/plan/fields";
import { emptyPlan, type Plan } from "../../lib/model/plan/plan";

export const exactly = <Value>(length: number, value: fc.Arbitrary<Value>) =>
  fc.array(value, { minLength: length, maxLength: length });
export const rarely = <Value>(odds: number, usual: Value, ...others: Value[]) =>
  fc.constantFrom(...Array<Value>(odds).fill(usual), ...others);

const plansWith = (minimums: boolean) =>
  fc
    .tuple(fc.constantFrom(3, 4, 5, 6), fc.constantFrom(2, 3, 4), fc.boolean(), fc.boolean())
    .chain(([left, right, several, ruled]) =>
      fc.record({
        limits: exactly(left, several && left < 6 ? fc.constantFrom(null, 2, 2, 3, 0) : fc.constant(null)),
        jobs: exactly(
          right,
          fc.record({
            capacity: minimums ? fc.constantFrom(1, 2, 2, 3, 3, 4, 0) : fc.constantFrom(1, 1, 1, 2, 2, 3, 0),
            minimum: minimums ? fc.constantFrom(2, 2, 3, 1, null) : fc.constant(null),
            group: fc.constantFrom("g0", "g0", "g1", "g2", null),
          }),
        ),
        groups: exactly(2, fc.constantFrom(1, 2, 2, 3, 4, 0, null)),
        cells: exactly(
          left * right,
          fc.record({
            rank: fc.constantFrom(1, 1, 2, 2, 3, 5, 0, null, null, null, null),
            rule: ruled ? rarely(14, null, "pin", "forbid") : fc.constant(null),
            wasAssigned: rarely(3, false, true),
          }),
        ),
        aims: fc.record({ goal: fc.constantFrom(...RANK_GOALS), balance: fc.boolean(), seed: fc.nat() }),
        isRerun: fc.boolean(),
      }),
    )
    .map(({ limits, jobs, groups, cells: drawn, aims, isRerun }) => {
      const cells = drawn.map((cell, at) => ({ ...cell, u: Math.floor(at / jobs.length), v: at % jobs.length }));
      const keysOf = ({ u, v }) => ({ worker: `w${u}`, job: `j${v}` });
      const listed = cells.filter(({ rank }) => rank !== null);
      const column = (name) => Int32Array.from(listed, (cell) => cell[name]);
      const plan: Plan = {
        ...emptyPlan(),
        workers: limits.map((maxJobs, at) => ({ ...WORKER_TABLE.blank(`w${at}`), maxJobs })),
        jobs: jobs.map((job, at) => ({ ...JOB_TABLE.blank(`j${at}`), ...job })),
        groups: groups.map((capacity, at) => ({ ...GROUP_TABLE.blank(`g${at}`), capacity })),
        listed: { worker: column("u"), job: column("v"), rank: column("rank") },
        overrides: cells.filter(({ rule }) => rule).map((cell) => ({ ...keysOf(cell), rule: cell.rule })),
        aims: { ...emptyPlan().aims, ...aims },
      };
      return { plan, previous: isRerun ? cells.filter(({ wasAssigned }) => wasAssigned).map(keysOf) : undefined };
    });

const isPossible = ({ plan }) => !everyAssignment(plan).next().done;

/** Their pins may be impossible. */
export const anyPlans = fc.oneof(plansWith(false), plansWith(true));
export const flowPlans = plansWith(false).filter(isPossible);
export const minimumPlans = plansWith(true).filter(isPossible);
export const richPlans = fc.oneof(flowPlans, minimumPlans);

export const textOf = (pairs) =>
  pairs
    .map(({ worker, job }) => `${worker} ${job}`)
    .sort()
    .join();

/** The eligible pairs of a plan that has no skills and forbids unlisted pairs. */
function pairsOf({ workers, jobs, listed, overrides }: Plan) {
  const emptyRank = Math.max(0, ...listed.rank) + 1;
  return workers.flatMap(({ key: worker }, u) =>
    jobs.flatMap(({ key: job }, v) => {
      const at = listed.worker.findIndex((owner, pair) => owner === u && listed.job[pair] === v);
      const rule = overrides.find((override) => override.worker === worker && override.job === job)?.rule;
      if (rule === "forbid" || (at === -1 && !rule)) return [];
      return { worker, job, u, v, rank: listed.rank[at] || emptyRank, pinned: rule === "pin" };
    }),
  );
}

export function* everyAssignment(plan: Plan, pairs = pairsOf(plan), chosen = []) {
  const loadOf = (test) => chosen.filter(test).length;
  const last = chosen.at(-1);
  if (last) {
    const { capacity, group } = plan.jobs[last.v];
    if (
      loadOf(({ u }) => u === last.u) > (plan.workers[last.u].maxJobs ?? 1) ||
      loadOf(({ v }) => v === last.v) > capacity ||
      loadOf(({ v }) => plan.jobs[v].group === group) > (plan.groups.find(({ key }) => key === group)?.capacity ?? 99)
    )
      return;
  }
  for (const [at, pair] of pairs.entries()) {
    yield* everyAssignment(plan, pairs.slice(at + 1), [...chosen, pair]);
    if (pair.pinned) return;
  }
  const isKept = ({ minimum }, job) => {
    const load = loadOf(({ v }) => v === job);
    return load === 0 || load >= minimum;
  };
  if (plan.jobs.every(isKept)) yield chosen;
}

/** Each aim's name and its figures, lower being better. */
export function scoreOf({ aims, workers }: Plan, previous, pairs) {
  const ranks = [1, 2, 3, 4, 5, 6].map((value) => pairs.filter(({ rank }) => rank === value).length);
  const squares = workers.reduce((sum, { key }) => sum + pairs.filter(({ worker }) => worker === key).length ** 2, 0);
  return {
    places: [-pairs.length],
    kept: [-pairs.filter((pair) => previous?.some((old) => textOf([old]) === textOf([pair]))).length],
    load: [aims.balance ? squares : 0],
    ranks: {
      total: [pairs.reduce((sum, { rank }) => sum + rank, 0)],
      greedy: ranks.map((amount) => -amount),
      generous: ranks.toReversed(),
    }[aims.goal],
  };
}

/** For each aim, the assignments that are best by it and all before it. */
export function bestBy(plan: Plan, previous) {
  let left = [...everyAssignment(plan)].map((pairs) => ({ pairs, score: scoreOf(plan, previous, pairs) }));
  const narrow = (aim) => {
    left[0].score[aim].forEach((_, at) => {
      const least = left.reduce((low, { score }) => Math.min(low, score[aim][at]), Infinity);
      left = left.filter(({ score }) => score[aim][at] === least);
    });
    return [aim, left.map(({ pairs }) => pairs)];
  };
  return Object.fromEntries(["places", "kept", "load", "ranks"].map(narrow));
}
