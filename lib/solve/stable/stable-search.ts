/**
 * The best of many stable results, which with ties is NP-hard. Flow on the edges that `reduce` leaves gives a bound,
 * local search a good result, and HiGHS takes each aim that the bound does not settle, within the time limit.
 */
import type { Optimiser } from "../allocation/integer-model";
import { Random } from "../rota/search/random";
import { TimeBudget } from "../rota/search/time-budget";
import { anneal } from "./anneal";
import { polish, relax } from "./flows";
import { better, totalOf, type EdgeCosts } from "./instance";
import type { Market } from "./market";
import { reduce } from "./reduce";
import { StableModel } from "./stable-model";

export interface Searched {
  /** The edge of each worker. */
  held: Int32Array;
  /** No stable result places more, pins apart. */
  bound: number;
  isComplete: boolean;
}

interface Terms {
  /** What is known already. */
  bound: number;
  /** The whole time limit, and when it ends. */
  seconds: number;
  deadline: number;
  seed: number;
  optimiser?: Optimiser;
}

/** Of a first, short annealing, and for each second of the time limit of a long one. */
const WORK_AN_EDGE = { short: 5000, long: 15_000 };
/** Of the time that is left: for an aim that is not the last, and within an aim for each step. */
const SHARE = { aim: 0.8, short: 0.3, firstProof: 0.15, long: 0.95, longBeforeProof: 0.5 };
/** A larger model takes HiGHS longer to set up than it can be stopped in. */
const MOST_EDGES = 30_000;

/** The first aim is the most placed. The first of `starts` is stable, and so is each other that is not null. */
export function searchStable(
  market: Market,
  aims: EdgeCosts[],
  starts: [Int32Array, ...(Int32Array | null)[]],
  { deadline, seed, optimiser, seconds, ...known }: Terms,
): Searched {
  const { instance } = market;
  let best = starts[0];
  const offer = (held: Int32Array | null): void => void (best = better(aims, best, held));
  starts.forEach(offer);
  const reduction = reduce(instance, deadline);
  const live = instance.from.map((_, edge) => edge).filter((edge) => reduction.isLive[edge]);
  const relaxed = relax(instance, aims, best, reduction);
  const floors = aims.map((costs) => totalOf(costs, relaxed));
  const isAtFloor = (): boolean => aims.every((costs, at) => totalOf(costs, best) === floors[at]);
  let bound = Math.min(known.bound, -floors[0]);
  if (!isAtFloor()) offer(market.repair(relaxed));
  if (!isAtFloor()) offer(polish(instance, aims, best));

  const random = new Random(seed);
  let model: StableModel | undefined;
  let isComplete = true;
  let matchesRelaxed = true;
  let held = 0;
  try {
    for (const [at, costs] of aims.entries()) {
      const time = new TimeBudget(deadline).part(at === aims.length - 1 ? 1 : SHARE.aim);
      const floor = at === 0 ? -bound : matchesRelaxed ? floors[at] : -Infinity;
      let least = floor;
      const isOpen = (): boolean => totalOf(costs, best) > least && !time.isOver;
      const wander = (work: number, share: number): void => {
        if (!isOpen()) return;
        const terms = { least, live, random, work: work * live.length, time: time.part(share) };
        offer(polish(instance, aims, anneal(market, best, { ...terms, aims: aims.slice(0, at + 1) })));
      };
      const prove = (share: number): void => {
        if (!isOpen() || !optimiser || live.length > MOST_EDGES) return;
        model ??= new StableModel(optimiser, instance, reduction);
        for (; held < at; held++) model.holdAt(aims[held], totalOf(aims[held], best));
        const answer = model.minimise(costs, best, share * time.seconds);
        offer(answer.held);
        least = Math.max(least, answer.bound);
      };
      wander(WORK_AN_EDGE.short, SHARE.short);
      prove(SHARE.firstProof);
      // Where HiGHS has not moved the bound, it seldom will.
      wander(WORK_AN_EDGE.long * seconds, least > floor ? SHARE.longBeforeProof : SHARE.long);
      prove(1);
      const value = totalOf(costs, best);
      if (at === 0) bound = Math.max(-value, -least);
      isComplete &&= value <= least;
      matchesRelaxed &&= value === floors[at];
    }
  } finally {
    model?.dispose();
  }
  return { held: best, bound, isComplete };
}
