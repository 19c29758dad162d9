import type { Person } from "../problem/person";
import type { Picks } from "../problem/schedule";
import { costAt, type Costs } from "./costs";

/** What a worker's rota costs by itself, with no row counted. */
export function ownCost(costs: Costs, person: Person, picks: Picks): number {
  const { automaton, closes, first, uses } = person;
  const { curves } = costs.gauges[person.worker];
  const used = curves.map(() => 0);
  let cost = 0;
  for (let step = 0, state = 0, input = 0; step < picks.length; step++) {
    if (picks[step] !== -1) {
      const own = picks[step] - first;
      cost += costs.pair[picks[step]];
      input = automaton.union(input, person.input[own]);
      for (let at = uses.start[own]; at < uses.start[own + 1]; at++) used[uses.index[at]] += uses.amount[at];
    }
    if (closes[step] === -1) continue;
    const outcome = automaton.step(state, input, closes[step]);
    outcome.charge.units.forEach((units, level) => (cost += units * costs.weights[level]));
    for (const tally of outcome.charge.counted) used[tally]++;
    [state, input] = [outcome.state, 0];
  }
  return curves.reduce((sum, curve, meter) => sum + costAt(curve, used[meter]), cost);
}
