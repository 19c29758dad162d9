import { appendTo } from "../../base/lists";
import { indexByKey, NO_RANK, pairsByWorker, type Plan, type Rule } from "./plan";

/** One worker's listed jobs and rules, by the jobs' keys. */
export interface Choices {
  /** Best first. */
  ranks: Map<string, number | null>;
  rules: Map<string, Rule>;
}

/** Gives the choices of the worker with a key. */
export function choiceFinder({ workers, jobs, listed, overrides }: Plan): (worker: string) => Choices {
  const workerAt = indexByKey(workers);
  const { start, order } = pairsByWorker(workers.length, listed.worker);
  const started = new Set(jobs.flatMap(({ key, hasStarted }) => (hasStarted ? key : [])));
  const rulesOf = new Map<string, [string, Rule][]>();
  for (const { worker, job, rule } of overrides) if (!started.has(job)) appendTo(rulesOf, worker, [job, rule]);
  const rankOf = (pair: number): number | null => (listed.rank[pair] === NO_RANK ? null : listed.rank[pair]);
  const bestFirst = (a: number, b: number): number =>
    (rankOf(a) ?? Number.MAX_VALUE) - (rankOf(b) ?? Number.MAX_VALUE) || listed.job[a] - listed.job[b];
  return (worker) => {
    const at = workerAt.get(worker);
    const pairs = at === undefined ? [] : [...order.subarray(start[at], start[at + 1])].sort(bestFirst);
    return {
      ranks: new Map(pairs.map((pair) => [jobs[listed.job[pair]].key, rankOf(pair)])),
      rules: new Map(rulesOf.get(worker)),
    };
  };
}
