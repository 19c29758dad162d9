import { NO_RANK, pairsByWorker, type Plan, type Rule } from "./plan";

/** One worker's listed jobs and rules, by the jobs' keys. */
export interface Choices {
  /** Best first. */
  ranks: Map<string, number | null>;
  rules: Map<string, Rule>;
}

/** Gives a worker's listed pairs, best first. Both go by their position. */
export function listedPairsIn({ workers, listed }: Plan): (worker: number) => number[] {
  const { start, order } = pairsByWorker(workers.length, listed.worker);
  const rankOf = (pair: number): number => (listed.rank[pair] === NO_RANK ? 2 ** 31 : listed.rank[pair]);
  const bestFirst = (a: number, b: number): number => rankOf(a) - rankOf(b) || listed.job[a] - listed.job[b];
  return (worker) => {
    const pairs: number[] = [];
    for (let at = start[worker]; at < start[worker + 1]; at++) pairs.push(order[at]);
    return pairs.sort(bestFirst);
  };
}

export function choicesOf(plan: Plan, worker: string): Choices {
  const { workers, jobs, listed, overrides } = plan;
  const pairs = listedPairsIn(plan)(workers.findIndex(({ key }) => key === worker));
  const rankOf = (pair: number): number | null => (listed.rank[pair] === NO_RANK ? null : listed.rank[pair]);
  const started = new Set(jobs.flatMap(({ key, hasStarted }) => (hasStarted ? key : [])));
  const own = overrides.filter((override) => override.worker === worker && !started.has(override.job));
  return {
    ranks: new Map(pairs.map((pair) => [jobs[listed.job[pair]].key, rankOf(pair)])),
    rules: new Map(own.map(({ job, rule }) => [job, rule])),
  };
}
