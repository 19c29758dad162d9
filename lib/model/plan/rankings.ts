/** The rankings table as a list for each job or group that ranks. */
import type { Plan, Ranking } from "./plan";

/** Whose ranking it is. */
export interface Ranker {
  side: "job" | "group";
  key: string;
}

export const rankerOf = ({ job, group }: Pick<Ranking, "job" | "group">): Ranker =>
  job === null ? { side: "group", key: group ?? "" } : { side: "job", key: job };

/** Each ranker's rank of each worker, by key. */
export class RankingLists {
  private readonly lists = {
    job: new Map<string, Map<string, number>>(),
    group: new Map<string, Map<string, number>>(),
  };

  constructor(rankings: readonly Ranking[] = []) {
    for (const ranking of rankings) this.open(rankerOf(ranking)).set(ranking.worker, ranking.rank);
  }

  find({ side, key }: Ranker): Map<string, number> | undefined {
    return this.lists[side].get(key);
  }

  /** The ranker's list, which is made if there is none. */
  open(ranker: Ranker): Map<string, number> {
    let list = this.find(ranker);
    if (!list) this.lists[ranker.side].set(ranker.key, (list = new Map()));
    return list;
  }

  *[Symbol.iterator](): Generator<[Ranker, Map<string, number>]> {
    for (const side of ["job", "group"] as const)
      for (const [key, list] of this.lists[side]) yield [{ side, key }, list];
  }

  rows(): Ranking[] {
    const rows: Ranking[] = [];
    for (const [{ side, key }, list] of this)
      for (const [worker, rank] of list)
        rows.push({ job: side === "job" ? key : null, group: side === "group" ? key : null, worker, rank });
    return rows;
  }
}

/** The rankings whose worker, and whose job or group, the plan has. A group that only its jobs name counts. */
export function soundRankings(plan: Pick<Plan, "workers" | "jobs" | "groups" | "rankings">): Ranking[] {
  if (plan.rankings.length === 0) return plan.rankings;
  const [workers, jobs, groups] = [plan.workers, plan.jobs, plan.groups].map(
    (items) => new Set(items.map(({ key }) => key)),
  );
  for (const { group } of plan.jobs) if (group !== null) groups.add(group);
  return plan.rankings.filter(
    ({ job, group, worker }) =>
      workers.has(worker) && (job === null ? groups.has(group ?? "") : group === null && jobs.has(job)),
  );
}
