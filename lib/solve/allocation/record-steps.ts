/** A plan small enough to draw gets its maximum from the plain phases, so that its drawing shows what happened. */
import { forEachChosen } from "../../matching/graph";
import type { Phase } from "../../matching/phase-search";
import { grow } from "../../matching/selection";
import { hasMinimum } from "../../model/plan/plan";
import { STEP_LIMITS, type Steps } from "../../model/result/steps";
import type { Network } from "./network";

export interface Recording {
  chosen: Uint8Array;
  /** The steps, given the maximum that the later aims then picked. */
  endingIn: (best: Uint8Array) => Steps;
}

/** The drawing has two columns, and no way to show a group, a pin or a minimum. */
export const isDrawable = ({ graph, groupLoads, pins, jobs }: Network): boolean =>
  Math.max(graph.leftCount, graph.rightCount) <= STEP_LIMITS.side &&
  graph.edgeCount <= STEP_LIMITS.pairs &&
  groupLoads.held.length + pins.length === 0 &&
  !jobs.some(hasMinimum);

/** Starts from those of the `previous` edges that still fit. */
export function recordPhases({ graph, limits, workers, jobs }: Network, previous?: Uint8Array): Recording {
  const pairsIn = (chosen: Uint8Array): Steps["start"] => {
    const pairs: Steps["start"] = [];
    forEachChosen(graph, chosen, (u, v) => pairs.push([u, v]));
    return pairs;
  };
  const kept = new Uint8Array(graph.edgeCount);
  const leftRoom = limits.left.slice();
  const rightRoom = limits.right.slice();
  forEachChosen(graph, previous ?? kept, (u, v, edge) => {
    if (leftRoom[u] === 0 || rightRoom[v] === 0) return;
    kept[edge] = 1;
    leftRoom[u]--;
    rightRoom[v]--;
  });

  const phases: Phase[] = [];
  const { chosen } = grow(graph, limits, kept, phases);
  const { start, neighbours } = graph.left;
  return {
    chosen,
    endingIn: (best) => ({
      workers: workers.map(({ key }) => key),
      jobs: jobs.map(({ key }) => key),
      eligible: workers.map((_, u) => [...neighbours.subarray(start[u], start[u + 1])]),
      start: pairsIn(kept),
      phases,
      end: pairsIn(best),
    }),
  };
}
