/** Diagrams for every worker, with as many meters tracked as there is room for. */
import type { Costs } from "./costs";
import type { Diagram } from "./diagram";
import { narrowed } from "./narrow";
import { firstDiagram } from "./first-diagram";
import { freshTolls, type Bidder, type Pricer } from "./pricer";
import { tracked } from "./track";

/**
 * With `isStrict`, a worker who can meet their own needs is given no other rotas. A worker whose pins break a limit
 * whatever they choose has no diagram, and is left out.
 */
export function biddersOf(costs: Costs, isStrict: boolean): Bidder[] {
  return costs.problem.people.flatMap((person) => {
    const strict = isStrict ? firstDiagram(costs, person, true) : null;
    const diagram = strict ?? firstDiagram(costs, person, false);
    return diagram ? { person, diagram, tolls: freshTolls(costs, person), isStrict: strict !== null } : [];
  });
}

/** Tracks these meters in turn, passing over any that would take more than `mostArcs`. Null if no path keeps to them. */
export function tracking(costs: Costs, bidder: Bidder, meters: readonly number[], mostArcs: number): Bidder | null {
  const { person, isStrict } = bidder;
  const { curves } = costs.gauges[person.worker];
  let diagram: Diagram | null = bidder.diagram;
  for (const meter of meters) {
    if (!diagram || diagram.head.length > mostArcs) break;
    diagram = tracked(diagram, person, meter, curves[meter], { isStrict, mostArcs });
  }
  return diagram && { ...bidder, diagram };
}

/** Keeps only the arcs of paths that cost at most `slack` more than the cheapest. The pricer's last bid must be this bidder's. */
export function pruned({ path }: Pricer, { diagram }: Bidder, slack: number): Diagram {
  const { arcStart, head, move } = diagram;
  const { toGo, movePrice } = path;
  const reach = new Float64Array(arcStart.length - 1).fill(Infinity, 1);
  const isKept = new Uint8Array(head.length);
  const most = toGo[0] + slack;
  for (let node = 0; node < reach.length; node++) {
    for (let arc = arcStart[node]; arc < arcStart[node + 1] && reach[node] < Infinity; arc++) {
      const cost = reach[node] + movePrice[move[arc]];
      if (cost + toGo[head[arc]] > most) continue;
      isKept[arc] = 1;
      if (cost < reach[head[arc]]) reach[head[arc]] = cost;
    }
  }
  return narrowed(diagram, undefined, isKept) ?? diagram;
}
