import { NO_RANK, type Plan, type Rule } from "./plan";

/** One worker's listed jobs and rules, by the jobs' keys. */
export interface Choices {
  /** Best first. */
  ranks: Map<string, number | null>;
  rules: Map<string, Rule>;
}

export function choicesOf({ workers, jobs, listed, overrides }: Plan, worker: string): Choices {
  const at = workers.findIndex(({ key }) => key === worker);
  const pairs: number[] = [];
  listed.worker.forEach((owner, pair) => owner === at && pairs.push(pair));
  const rankOf = (pair: number): number | null => (listed.rank[pair] === NO_RANK ? null : listed.rank[pair]);
  pairs.sort(
    (a, b) => (rankOf(a) ?? Number.MAX_VALUE) - (rankOf(b) ?? Number.MAX_VALUE) || listed.job[a] - listed.job[b],
  );
  const started = new Set(jobs.flatMap(({ key, hasStarted }) => (hasStarted ? key : [])));
  const own = overrides.filter((override) => override.worker === worker && !started.has(override.job));
  return {
    ranks: new Map(pairs.map((pair) => [jobs[listed.job[pair]].key, rankOf(pair)])),
    rules: new Map(own.map(({ job, rule }) => [job, rule])),
  };
}
