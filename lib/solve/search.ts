import { forEachChosen } from "../matching/graph";
import type { Phase, Selection } from "../matching/phase-search";
import { grow, maximumSelection } from "../matching/selection";
import { NO_RANK } from "../plan/plan";
import type { KeyPair } from "../plan/result";
import { STEP_LIMITS, type Steps } from "../plan/steps";
import { edgesOf, type Network } from "./network";

/** An earlier result to build on, so that as few people move as possible. */
export interface Start {
  /** They must all still fit the plan. */
  pairs: readonly KeyPair[];
  /** The key of the worker who has first call on a new place. */
  first?: string;
}

export interface Found {
  selection: Selection;
  steps?: Steps;
}

/** A maximum. A plan small enough to draw is solved by the plain phases, so that its drawing shows what happened. */
export function findMaximum(network: Network, start?: Start): Found {
  const { graph, limits, rank } = network;
  const isDrawable =
    Math.max(graph.leftCount, graph.rightCount) <= STEP_LIMITS.side && graph.edgeCount <= STEP_LIMITS.pairs;
  // A worker's edges stand best rank first, which counts only when the search starts from the workers.
  const from = rank.some((value) => value !== NO_RANK) ? "left" : undefined;
  if (!isDrawable && !start) return { selection: maximumSelection(graph, limits, { from }) };

  const kept = edgesOf(network, start?.pairs ?? []);
  const first = start?.first === undefined ? undefined : network.workers.findIndex(({ key }) => key === start.first);
  const record: Phase[] | undefined = isDrawable ? [] : undefined;
  return { selection: grow(graph, limits, kept, { first, record }), steps: record && stepsOf(network, kept, record) };
}

function stepsOf({ graph, workers, jobs }: Network, kept: Uint8Array, phases: Phase[]): Steps {
  const { start, neighbours } = graph.left;
  const steps: Steps = {
    workers: workers.map(({ key }) => key),
    jobs: jobs.map(({ key }) => key),
    eligible: workers.map((_, u) => [...neighbours.subarray(start[u], start[u + 1])]),
    start: [],
    phases,
  };
  forEachChosen(graph, kept, (u, v) => steps.start.push([u, v]));
  return steps;
}
