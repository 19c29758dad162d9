/** The organiser's grid of choices, with a column for each workshop. */
import type { Access } from "../../base/access";
import { pageOf, type PageRequest } from "../../base/paging";
import type { Transaction } from "../../db/client";
import { pageOfItems, type Stored } from "../../db/plan/items";
import { viewPlan } from "../../db/plan/scope";
import { listedPairs, writeList, type ListedPair, type PlanPair } from "../../db/plan/stored-pairs";
import { betterRank } from "../../model/plan/inherited-choices";
import { NO_RANK, type Job, type Worker } from "../../model/plan/plan";
import { fold } from "../../model/plan/skills";
import { workshopsOf, type Workshop } from "../../model/plan/workshops";
import type { Page } from "../../base/paging";

export interface WorkshopGrid {
  workers: Page<Stored<Worker>>;
  /** Each workshop's first session stands for it. */
  jobs: Page<Stored<Job>>;
  pairs: ListedPair[];
}

/** One pupil's choice of one workshop. Undefined is not chosen, and null is chosen with no rank. */
export interface WorkshopChoice {
  rank: number | null | undefined;
  write: (rank: number | null | undefined) => Promise<void>;
}

const COLUMNS = 40;

const readWorkshops = async (tx: Transaction, planId: string): Promise<Workshop<Stored<Job>>[]> =>
  workshopsOf(await tx.job.findMany({ where: { planId }, omit: { planId: true }, orderBy: { id: "asc" } }));

/** A file may have ranked a workshop's sessions differently. The best of those is shown. */
const bestOf = (ranks: (number | null)[]): number | null =>
  ranks.map((rank) => rank ?? NO_RANK).reduce(betterRank, NO_RANK) || null;

export function getWorkshopGrid(
  access: Access,
  planId: string,
  rows: PageRequest,
  columns: PageRequest,
): Promise<WorkshopGrid> {
  return viewPlan(access, planId, async (tx) => {
    const workers = await pageOfItems(tx, planId, "workers", rows);
    const found = (await readWorkshops(tx, planId)).filter(({ name }) => fold(name).includes(fold(columns.search)));
    const page = pageOf(found, columns.page, COLUMNS);
    const columnOf = new Map(page.items.flatMap(({ sessions }) => sessions.map(({ id }) => [id, sessions[0].id])));
    const workerIds = workers.items.map(({ id }) => id);
    const pairs = new Map<string, ListedPair>();
    for (const { workerId, jobId: session, rank } of await listedPairs(tx, planId, workerIds, [...columnOf.keys()])) {
      const jobId = columnOf.get(session) ?? session;
      const cell = `${workerId} ${jobId}`;
      pairs.set(cell, { workerId, jobId, rank: bestOf([rank, pairs.get(cell)?.rank ?? null]) });
    }
    const items = page.items.map(({ name, sessions }) => ({ ...sessions[0], name }));
    return { workers, jobs: { ...page, items }, pairs: [...pairs.values()] };
  });
}

/** Of the workshop that the pair's session belongs to. The transaction must hold the plan. */
export async function readWorkshopChoice(tx: Transaction, { jobId, ...own }: PlanPair): Promise<WorkshopChoice> {
  const workshops = (await readWorkshops(tx, own.planId)).map(({ sessions }) => sessions.map(({ id }) => id));
  const sessions = workshops.find((ids) => ids.includes(jobId)) ?? [jobId];
  const list = await tx.eligibility.findFirst({ where: own });
  const ranks = new Map(list?.jobIds.map((id, at) => [id, list.ranks[at]]));
  const given = sessions.flatMap((id) => ranks.get(id) ?? []);
  return {
    rank: given.length === 0 ? undefined : bestOf(given),
    write(rank) {
      for (const id of sessions) {
        if (rank === undefined) ranks.delete(id);
        else ranks.set(id, rank ?? NO_RANK);
      }
      return writeList(tx, own, ranks);
    },
  };
}
