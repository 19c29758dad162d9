/**
 * Where anyone may have any job, most pairs have the dearest cost and few of those are used. The linear program starts
 * without those that the best rota lacks, and takes in the ones whose reduced costs say that they would help.
 */
import { appendTo } from "../../../base/lists";
import type { Problem } from "../problem/problem";
import type { Incumbent } from "./incumbent";

/** HiGHS's own tolerance on reduced costs. */
const TOLERANCE = 1e-7;
/** For each step, drawn in turn from this share of its jobs that are least wanted. */
const FALLBACKS = { each: 3, among: 0.2 };

export class Shelf {
  /** Rising. */
  pairs: readonly number[] = [];

  constructor(
    private readonly incumbent: Incumbent,
    level: number,
    /** Pairs with one leader are chosen together, and so go on and off the shelf together. */
    private readonly leaderOf: (pair: number) => number,
  ) {
    const { aims, scales, size } = incumbent.problem;
    const isDear = Uint8Array.from({ length: size }, (_, pair) =>
      Number(aims[level].pairCost?.(pair) === scales[level].most),
    );
    const dear = [...isDear.keys()].filter((pair) => isDear[pair]);
    if (dear.length <= size / 2) return;
    const cheap = [...isDear.keys()].filter((pair) => !isDear[pair]);
    const used = incumbent.rota.flatMap((picks) => [...picks]);
    this.pairs = dear;
    this.take([...cheap, ...used, ...fallbacksIn(incumbent.problem, isDear)]);
  }

  /** The linear program may share a reduced cost among those who go together in any way. This shares it evenly. */
  evened(reduced: ArrayLike<number>): Float64Array {
    const evened = Float64Array.from(reduced);
    const groups = new Map<number, number[]>();
    for (const pair of this.pairs) appendTo(groups, this.leaderOf(pair), pair);
    for (const group of groups.values()) {
      const mean = group.reduce((sum, pair) => sum + reduced[pair], 0) / group.length;
      for (const pair of group) evened[pair] = mean;
    }
    return evened;
  }

  /** The best of each person's step. A step takes one pair, so the whole shelf can save no more than `gain`. */
  wanted(reduced: ArrayLike<number>): { pairs: number[]; gain: number } {
    const { people, worker } = this.incumbent.problem;
    const best = new Map<number, number>();
    for (const pair of this.pairs) {
      if (reduced[pair] > -TOLERANCE) continue;
      const { stepStart, stepOf, first } = people[worker[pair]];
      const step = stepStart[stepOf[pair - first]];
      if (reduced[pair] <= reduced[best.get(step) ?? pair]) best.set(step, pair);
    }
    const pairs = [...best.values()];
    return { pairs, gain: pairs.reduce((sum, pair) => sum - reduced[pair], 0) };
  }

  /** Returns those that came off. */
  take(pairs: readonly number[]): number[] {
    const leaders = new Set(pairs.map(this.leaderOf));
    const taken = this.pairs.filter((pair) => leaders.has(this.leaderOf(pair)));
    this.pairs = this.pairs.filter((pair) => !leaders.has(this.leaderOf(pair)));
    return taken;
  }
}

/** Dear pairs that are likely to have room. Without any, the prices of full jobs soar, and bound nothing. */
function fallbacksIn({ people, job, network }: Problem, isDear: Uint8Array): number[] {
  const demand = new Float64Array(network.jobs.length);
  job.forEach((v, pair) => (demand[v] += isDear[pair] ? 0 : 1 / network.limits.right[v]));
  return people.flatMap(({ worker, steps, stepStart }) =>
    Array.from({ length: steps }, (_, step) => {
      const own = Array.from({ length: stepStart[step + 1] - stepStart[step] }, (_, at) => stepStart[step] + at);
      const dear = own.filter((pair) => isDear[pair]).sort((a, b) => demand[job[a]] - demand[job[b]]);
      const few = dear.slice(0, Math.ceil(FALLBACKS.among * dear.length));
      return few.filter((_, at) => (at + FALLBACKS.each * (worker + step)) % few.length < FALLBACKS.each);
    }).flat(),
  );
}
