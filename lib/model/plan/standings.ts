/** The other side of an allocation: who goes first, and how jobs rank their applicants. Less is better in both. */
import { indexByKey, type Plan, type Worker } from "./plan";

export const hasPriorities = ({ workers }: Pick<Plan, "workers">): boolean =>
  workers.some(({ priority }) => priority !== null);

/** Whether jobs have any view of who takes them. */
export const isTwoSided = (plan: Pick<Plan, "workers" | "rankings">): boolean =>
  plan.rankings.length > 0 || hasPriorities(plan);

/** Each worker's level: 0 for the highest priority, 1 for the next, and so on. No priority is the lowest. */
export function priorityLevels(workers: readonly Pick<Worker, "priority">[]): { levelOf: Int32Array; count: number } {
  const values = workers.map(({ priority }) => priority ?? -Infinity);
  const levels = new Map([...new Set(values)].sort((a, b) => b - a).map((value, level) => [value, level]));
  return { levelOf: Int32Array.from(values, (value) => levels.get(value) ?? 0), count: levels.size };
}

/** The positions of the workers of each level, the highest first. */
export function workersByPriority(workers: readonly Pick<Worker, "priority">[]): number[][] {
  const { levelOf, count } = priorityLevels(workers);
  const levels = Array.from({ length: count }, (): number[] => []);
  levelOf.forEach((level, worker) => levels[level].push(worker));
  return levels;
}

/** A job's rank of a worker, both given by their position in the lists. */
export type Standing = (worker: number, job: number) => number;

/**
 * A job's own ranking wins over its group's, and anyone whom that leaves out comes one after the plan's worst ranking.
 * With no rankings, every job ranks by priority. The lists may be in any order, such as a network's.
 */
export function standingsOf({ workers, jobs, rankings }: Pick<Plan, "workers" | "jobs" | "rankings">): Standing {
  if (rankings.length === 0) {
    const { levelOf } = priorityLevels(workers);
    return (worker) => levelOf[worker] + 1;
  }
  const workerAt = indexByKey(workers);
  const ofJob = new Map<string | null, Map<number, number>>();
  const ofGroup = new Map<string | null, Map<number, number>>();
  let worst = 0;
  for (const { job, group, worker, rank } of rankings) {
    const lists = job === null ? ofGroup : ofJob;
    let list = lists.get(job ?? group);
    if (!list) lists.set(job ?? group, (list = new Map()));
    list.set(workerAt.get(worker) ?? -1, rank);
    worst = Math.max(worst, rank);
  }
  const listOf = jobs.map(({ key, group }) => ofJob.get(key) ?? ofGroup.get(group));
  return (worker, job) => listOf[job]?.get(worker) ?? worst + 1;
}
