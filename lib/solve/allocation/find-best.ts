import { InputError } from "../../base/errors";
import { chosenIn, flowOf } from "../../matching/layers";
import { OptimalFace } from "../../matching/optimal-face";
import type { Selection } from "../../matching/phase-search";
import { maximumSelection, selectionOf } from "../../matching/selection";
import { hasMinimum, type Job, type Plan } from "../../model/plan/plan";
import type { Steps } from "../../model/result/steps";
import { pinNamer, pinsOf } from "../../model/rota/pins";
import { hasGroupMinimums } from "../../rules/group-minimums";
import { fact, list, quoted, reference } from "../../wording/fact";
import { Closures } from "./closures";
import { penaltyOf, type Goals } from "./flow-aims";
import type { Optimiser } from "./integer-model";
import { keepMinimums, type Bounded } from "./minimums";
import type { Network } from "./network";
import { attempt, problemOf, type Attempt, mostPairs, type Preferences, type Problem } from "./problem";
import { isDrawable, recordPhases } from "./record-steps";

export interface Found extends Omit<Attempt, "flow" | "lostTo"> {
  /** Not known for a rota that took a search. */
  lostTo?: Attempt["lostTo"];
  selection: Selection;
  /** Pins included. */
  upperBound: number;
  /** In a plan with a penalty: no result with so few needs unmet has a smaller one, moves included. */
  lowerBound?: number;
  steps?: Steps;
}

/** A pin makes a job run that cannot get its minimum. */
export class UnreachableMinimum extends InputError {}

const MOST_NAMES = 5;

/** The best assignment by the plan's aims, from the engine that the plan needs. */
export function findBest(
  plan: Plan,
  network: Network,
  preferences: Preferences & Pick<Goals, "isMaximumEnough">,
  optimiser?: Optimiser,
): Found {
  const hasPenalty = hasGroupMinimums(plan);
  const problem = problemOf(network, { ...plan.aims, ...preferences, hasPenalty });
  const drawing = isDrawable(network) ? recordPhases(network, problem.previous) : undefined;
  const { flow, bound, penaltyGap, ...rest } = plan.jobs.some(hasMinimum)
    ? keepMinimums(closuresOf(plan, problem), optimiser)
    : byFlow(problem, drawing?.chosen);
  const selection = selectionOf(network.graph, chosenIn(problem.layers, flow));
  const penalty = hasPenalty ? penaltyOf(network, selection, preferences.previous, plan.aims.moveWeight) : 0;
  return {
    ...rest,
    selection,
    upperBound: bound + network.pins.length,
    ...(hasPenalty && { lowerBound: Math.max(0, penalty - penaltyGap) }),
    steps: drawing?.endingIn(selection.chosen),
  };
}

function byFlow(problem: Problem, maximum?: Uint8Array): Bounded {
  const { layers, network } = problem;
  // The matcher knows nothing of groups, and is the quicker way to a maximum where there are none.
  if (network.groups.length === 0) maximum ??= maximumSelection(network.graph, network.limits).chosen;
  const found = attempt(problem, new OptimalFace(layers, maximum ? flowOf(layers, maximum) : layers.lower));
  return { ...found, bound: mostPairs(problem, layers, found), penaltyGap: 0 };
}

function closuresOf(plan: Plan, problem: Problem): Closures {
  const closures = new Closures(problem);
  const jobs = closures.impossibleJobs().map((v) => problem.network.jobs[v]);
  if (jobs.length > 0) throw unreachableMinimum(plan, jobs);
  return closures;
}

export function unreachableMinimum(plan: Plan, jobs: Job[]): UnreachableMinimum {
  const keys = new Set(jobs.map(({ key }) => key));
  const needs = jobs
    .slice(0, MOST_NAMES)
    .map((job) => fact("pins.minimum", { job: quoted(reference("job", job)), minimum: job.minimum ?? 0 }));
  const pins = pinNamer(plan)(pinsOf(plan).filter(({ job }) => keys.has(job)));
  return new UnreachableMinimum(fact("pins.unreachable", { needs: list(needs, jobs.length), pins }));
}
