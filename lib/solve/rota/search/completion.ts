/**
 * For an allocation whose rules name only some people, such as partners. Once their pairs are chosen, flow gives the
 * best for everyone else, however many they are.
 */
import { LIMITS, NEEDS, PENALTY, TINY } from "../problem/charge";
import { pairOf } from "../problem/pairs";
import type { Problem } from "../problem/problem";
import type { Schedule } from "../problem/schedule";
import type { Incumbent } from "./incumbent";
import { mended } from "./mend";
import { Relaxation } from "./relaxation";
import type { TimeBudget } from "./time-budget";

/** Those whom a rule names, or null if that is most people. */
export function ruledIn({ rules, people }: Problem): Set<number> | null {
  const ruled = new Set(
    rules.primitives.flatMap(({ source, workers }) => (typeof source === "number" ? [...workers] : [])),
  );
  return ruled.size > 0 && ruled.size <= people.length / 2 ? ruled : null;
}

/** Gives the ruled people the best pairs that keep their rules, as if nobody else wanted those, and completes that. */
export function completeAfresh(incumbent: Incumbent, ruled: Set<number>, time: TimeBudget): void {
  const { trial, problem } = incumbent;
  const ownOf = (pairs: number[]): number[] => pairs.filter((pair) => ruled.has(problem.worker[pair]));
  mended(trial, ownOf(bestFlow(problem, time)));
  const parties = problem.rules.primitives.flatMap((each) => (each.shape === "together" ? [[...each.workers]] : []));
  for (const party of [...parties, ...[...ruled].map((worker) => [worker])]) seat(trial, party);
  complete(incumbent, ruled, ownOf(trial.copy().flatMap((picks) => [...picks])), time);
}

/** Keeps what the best rota gives the ruled people, and completes that. */
export function completeBest(incumbent: Incumbent, ruled: Set<number>, time: TimeBudget): void {
  complete(
    incumbent,
    ruled,
    [...ruled].flatMap((worker) => [...incumbent.rota[worker]]),
    time,
  );
}

function complete(incumbent: Incumbent, ruled: Set<number>, pairs: number[], time: TimeBudget): void {
  const { problem, trial } = incumbent;
  const held = new Set(pairs);
  const settled = (pair: number): boolean | undefined => (ruled.has(problem.worker[pair]) ? held.has(pair) : undefined);
  incumbent.offer(mended(trial, bestFlow(problem, time, settled)));
}

function bestFlow(problem: Problem, time: TimeBudget, settled?: (pair: number) => boolean | undefined): number[] {
  const relaxation = new Relaxation(problem, settled);
  problem.aims.forEach((aim, level) => {
    const counts = level <= NEEDS ? aim.rise : level === PENALTY || (!time.isOver && (aim.rise ?? aim.pairCost));
    if (counts) relaxation.meet(aim, level === PENALTY ? problem.grains[level] : 1);
  });
  return relaxation.chosen;
}

/** Adds them all to each job that they may have and that breaks no limit, their best ranked first. */
function seat(schedule: Schedule, party: number[]): void {
  const { problem } = schedule;
  const { first, job, edge, network } = problem;
  const rankOf = (pairs: number[]): number => pairs.reduce((sum, pair) => sum + network.rank[edge[pair]], 0);
  const options = [...job.subarray(first[party[0]], first[party[0] + 1])]
    .map((each) => party.map((worker) => pairOf(problem, worker, each)))
    .filter((pairs) => !pairs.includes(-1))
    .sort((a, b) => rankOf(a) - rankOf(b));
  const toggle = (pairs: number[]): void => {
    for (const pair of pairs) schedule.toggle(pair);
    schedule.settle();
  };
  for (const pairs of options) {
    if (pairs.some((pair) => schedule.has(pair) || schedule.clashWith(pair) !== -1)) continue;
    const broken = schedule.levels[LIMITS];
    toggle(pairs);
    if (schedule.levels[LIMITS] > broken + TINY) toggle(pairs);
  }
}
