/** An assignment measured by the aims that weigh priorities, rankings and groups' loads. */
import { indexByKey, type Plan } from "../plan/plan";
import { priorityLevels, standingsOf } from "../plan/standings";
import type { Assignment } from "./result";

export interface SideFigures {
  /** An entry a priority, the highest first: how many people have a job, and the sum of their ranks. */
  placedByPriority: number[];
  ranksByPriority: number[];
  /** The sum of the jobs' ranks of their workers. */
  jobRanks: number;
  /** What the goal `mutual` makes least. */
  mutual: number;
  /** The sum of squares of the groups' loads. */
  groupSquares: number;
}

export function sideFiguresOf(plan: Plan, assignments: readonly Assignment[]): SideFigures {
  const { levelOf, count } = priorityLevels(plan.workers);
  const standingOf = standingsOf(plan);
  const workerAt = indexByKey(plan.workers);
  const jobAt = indexByKey(plan.jobs);
  const placedByPriority = new Array<number>(count).fill(0);
  const ranksByPriority = new Array<number>(count).fill(0);
  const placed = new Set<number>();
  const loads = new Map<string, number>();
  let jobRanks = 0;
  for (const pair of assignments) {
    const worker = workerAt.get(pair.worker);
    const job = jobAt.get(pair.job);
    if (worker === undefined || job === undefined) continue;
    if (!placed.has(worker)) placedByPriority[levelOf[worker]]++;
    placed.add(worker);
    ranksByPriority[levelOf[worker]] += pair.rank ?? 0;
    jobRanks += standingOf(worker, job);
    const { group } = plan.jobs[job];
    if (group !== null) loads.set(group, (loads.get(group) ?? 0) + 1);
  }
  const { mutualShare } = plan.aims;
  return {
    placedByPriority,
    ranksByPriority,
    jobRanks,
    mutual: (100 - mutualShare) * ranksByPriority.reduce((sum, ranks) => sum + ranks, 0) + mutualShare * jobRanks,
    groupSquares: [...loads.values()].reduce((sum, load) => sum + load * load, 0),
  };
}
