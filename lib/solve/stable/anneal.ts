/** Local search among stable results: a tie is decided the other way, and the market settles again. */
import { NO_EDGE } from "../../matching/stable-matching";
import type { Random } from "../rota/search/random";
import type { TimeBudget } from "../rota/search/time-budget";
import { totalOf, type EdgeCosts } from "./instance";
import type { Market } from "./market";

export interface Annealing {
  /** The last is the one to lower. No move may worsen one before it. */
  aims: EdgeCosts[];
  /** The search ends if the last aim comes down to this. */
  least: number;
  /** The edges that a stable result may have. */
  live: Int32Array;
  /** Edges to look at. */
  work: number;
  time: TimeBudget;
  random: Random;
}

/** A longer chain of moves is rare, and seldom ends well. */
const MOST_MOVES = 200;
/** In people placed or kept. Ranks move in larger steps, so their heat is higher by the root of the worst. */
const HEAT = { first: 0.2, last: 0.09 };

/** The best result met on the way from `held`, which must be stable. */
export function anneal(market: Market, held: Int32Array, terms: Annealing): Int32Array {
  const { aims, least, live, work, time, random } = terms;
  const { from, leftRank } = market.instance;
  const { log } = market.load(held);
  const last = aims.length - 1;
  const scale = Math.sqrt(live.reduce((most, edge) => Math.max(most, aims[last][edge]), 1));
  const totals = aims.map((costs) => totalOf(costs, held));
  let lowest = [...totals];
  let best: Int32Array = held;
  const change = aims.map(() => 0);
  const seenAt = new Int32Array(held.length).fill(-1);
  const began = market.work;
  let heat = 0;
  for (let step = 0; live.length > 0 && market.work - began < work && lowest[last] > least; step++) {
    if (step % 1024 === 0) {
      const done = time.progress((market.work - began) / work);
      if (done >= 1) break;
      heat = scale * HEAT.first * (HEAT.last / HEAT.first) ** done;
    }
    market.work++;
    const edge = live[random.below(live.length)];
    const own = market.held[from[edge]];
    if (own === edge || (own !== NO_EDGE && leftRank[own] < leftRank[edge]) || market.margin(edge) < 0) continue;
    market.take(edge, random.fraction());
    if (!market.settle(MOST_MOVES)) {
      market.undo();
      continue;
    }
    change.fill(0);
    for (let at = 0; at < log.length; at += 2) {
      const u = log[at];
      if (seenAt[u] === step) continue;
      seenAt[u] = step;
      for (let aim = 0; aim <= last; aim++)
        change[aim] += costOf(aims[aim], market.held[u]) - costOf(aims[aim], log[at + 1]);
    }
    let first = 0;
    while (first < last && change[first] === 0) first++;
    if (change[first] > 0 && (first < last || random.fraction() >= Math.exp(-change[first] / heat))) {
      market.undo();
      continue;
    }
    market.commit();
    for (let aim = 0; aim <= last; aim++) totals[aim] += change[aim];
    if (change[first] >= 0) continue;
    const decider = totals.findIndex((total, aim) => total !== lowest[aim]);
    if (decider !== -1 && totals[decider] < lowest[decider]) {
      lowest = [...totals];
      best = market.held.slice();
      market.work += held.length >> 4;
    }
  }
  return best;
}

const costOf = (costs: EdgeCosts, edge: number): number => (edge === NO_EDGE ? 0 : costs[edge]);
