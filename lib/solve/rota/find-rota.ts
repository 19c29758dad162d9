/** From a plan with times to its best rota. */
import { selectionOf } from "../../matching/selection";
import type { Plan } from "../../model/plan/plan";
import type { Watcher } from "../../model/result/progress";
import { unreachableMinimum, type Found } from "../allocation/find-best";
import type { Optimiser } from "../allocation/integer-model";
import { edgesOf, type Network } from "../allocation/network";
import type { Preferences } from "../allocation/problem";
import { modelOf } from "./model";
import { aimsOf } from "./objectives";
import { searchRota } from "./rota-search";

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

export function findRota(plan: Plan, network: Network, preferences: Preferences, options: RotaOptions): Found {
  const { began, upperBound = Infinity, isMaximumEnough, ...engines } = options;
  const { seed, timeLimit } = plan.aims;
  const { graph, pins, held, jobs } = network;
  const model = modelOf(plan, network);
  const aims = aimsOf(model, plan.aims, preferences);
  const earlier = edgesOf(network, preferences.near ?? preferences.previous ?? []);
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
