/** The rankings that differ between two plans. */
import { identityOf } from "../../model/plan/identity";
import type { Plan } from "../../model/plan/plan";
import { RankingLists, rankerOf, soundRankings, type Ranker } from "../../model/plan/rankings";

/** One job's or group's whole ranking, which may be empty. It names them and the workers by identity. */
export interface RankingPatch {
  side: Ranker["side"];
  ranker: string;
  workers: string[];
  ranks: number[];
}

function byIdentity(plan: Plan): RankingLists {
  const lists = new RankingLists();
  const [worker, job, group] = [plan.workers, plan.jobs, plan.groups].map(
    (items) => new Map(items.filter(({ identity }) => identity).map((item) => [item.key, identityOf(item)])),
  );
  for (const ranking of soundRankings(plan)) {
    const { side, key } = rankerOf(ranking);
    lists
      .open({ side, key: (side === "job" ? job : group).get(key) ?? key })
      .set(worker.get(ranking.worker) ?? ranking.worker, ranking.rank);
  }
  return lists;
}

export function changedRankings(before: Plan, after: Plan): RankingPatch[] {
  if (before.rankings.length + after.rankings.length === 0) return [];
  const [old, fresh] = [before, after].map(byIdentity);
  for (const [ranker] of old) fresh.open(ranker);
  return [...fresh].flatMap(([ranker, list]) => {
    const former = old.find(ranker);
    const isSame = former?.size === list.size && [...list].every(([worker, rank]) => former.get(worker) === rank);
    return isSame
      ? []
      : { side: ranker.side, ranker: ranker.key, workers: [...list.keys()], ranks: [...list.values()] };
  });
}
