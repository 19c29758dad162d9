/** From a plan with times to its best rota. */
import { selectionOf } from "../../matching/selection";
import type { Plan } from "../../plan/plan";
import type { Watcher } from "../../plan/progress";
import type { Optimiser } from "../integer-model";
import { edgesOf, type Network } from "../network";
import type { Wishes } from "../problem";
import { unreachableMinimum, type Found } from "../search";
import { aimsOf } from "./aims";
import { modelOf } from "./model";
import { searchRota } from "./search";

interface RotaOptions {
  optimiser?: Optimiser;
  watcher?: Watcher;
  /** When the time limit began, by `performance.now()`. */
  began: number;
  /** Where it is known already that no rota has more pairs. */
  upperBound?: number;
  /** Leaves out every aim after the most places. */
  isMaximumEnough?: boolean;
}

/** Explaining and checking a rota come out of the time limit too. */
const AFTER_MS_A_PAIR = 0.012;

export function findRota(plan: Plan, network: Network, wishes: Wishes, options: RotaOptions): Found {
  const { began, upperBound = Infinity, isMaximumEnough, ...engines } = options;
  const { seed, timeLimit } = plan.aims;
  const { graph, pins, held, jobs } = network;
  const model = modelOf(plan, network);
  const aims = aimsOf(model, plan.aims, wishes);
  const earlier = edgesOf(network, wishes.near ?? wishes.previous ?? []);
  const { best, most, isComplete, lostTo } = searchRota(
    model,
    isMaximumEnough ? aims.slice(0, 1 + aims.findIndex(({ stage }) => stage === "filled")) : aims,
    {
      ...engines,
      seed,
      seconds: timeLimit,
      deadline: began + 1000 * timeLimit - AFTER_MS_A_PAIR * model.size,
      start: Uint8Array.from(model.edge, (edge) => earlier[edge]),
      most: upperBound - pins.length,
    },
  );
  const short = jobs.filter((_, v) => held.right[v] > 0 && best.load.job[v] < model.least[v]);
  if (short.length > 0) throw unreachableMinimum(plan, short);

  const chosen = new Uint8Array(graph.edgeCount);
  model.edge.forEach((edge, pair) => (chosen[edge] = best.chosen[pair]));
  const isExact = lostTo && !model.least.some(Boolean);
  return {
    selection: selectionOf(graph, chosen),
    upperBound: most + pins.length,
    isComplete,
    lostTo: isExact ? lostTo : undefined,
  };
}
