/** Who can do what, a screenful or a pair at a time. */
import type { Access } from "../auth/access";
import type { Page, PageRequest } from "../plan/paging";
import type { Job, Labelled, Worker } from "../plan/plan";
import { itemNotFound, pageOfItems, type Stored } from "./items";
import { editPlan, viewPlan } from "./scope";

export interface PairIds {
  workerId: number;
  jobId: number;
}

export interface ListedPair extends PairIds {
  rank: number | null;
}

export interface PairGrid {
  workers: Page<Stored<Worker>>;
  jobs: Page<Stored<Job>>;
  pairs: ListedPair[];
}

export interface PairList {
  workers: Page<Stored<Worker>>;
  /** Each worker's first pairs, best rank first, with how many they have in all. */
  pairs: (ListedPair & Labelled & { total: number })[];
}

export const GRID_COLUMNS = 30;
const LISTED_A_WORKER = 12;

export function getPairGrid(
  access: Access,
  planId: string,
  rows: PageRequest,
  columns: PageRequest,
): Promise<PairGrid> {
  return viewPlan(access, planId, async (tx) => {
    const workers = await pageOfItems(tx, planId, "workers", rows);
    const jobs = await pageOfItems(tx, planId, "jobs", columns, GRID_COLUMNS);
    const pairs = await tx.eligibility.findMany({
      where: {
        planId,
        workerId: { in: workers.items.map(({ id }) => id) },
        jobId: { in: jobs.items.map(({ id }) => id) },
      },
      omit: { planId: true },
    });
    return { workers, jobs, pairs };
  });
}

export function getPairList(access: Access, planId: string, rows: PageRequest): Promise<PairList> {
  return viewPlan(access, planId, async (tx) => {
    const workers = await pageOfItems(tx, planId, "workers", rows);
    const pairs = await tx.$queryRaw<PairList["pairs"]>`
      SELECT pair.*, job."key", job."name"
      FROM unnest(${workers.items.map(({ id }) => id)}::int[]) AS worker (id)
      CROSS JOIN LATERAL (
        SELECT "workerId", "jobId", "rank", count(*) OVER ()::int AS "total" FROM "Eligibility"
        WHERE "planId" = ${planId}::uuid AND "workerId" = worker.id
        ORDER BY "rank", "jobId" LIMIT ${LISTED_A_WORKER}
      ) AS pair
      JOIN "Job" AS job ON job."planId" = ${planId}::uuid AND job."id" = pair."jobId"
      ORDER BY pair."rank", pair."jobId"`;
    return { workers, pairs };
  });
}

/** Listing a pair that is there already keeps its rank. */
export function setPair(access: Access, planId: string, { workerId, jobId }: PairIds, listed: boolean): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    const pair = { planId, workerId, jobId };
    const ends =
      (await tx.worker.count({ where: { planId, id: workerId } })) +
      (await tx.job.count({ where: { planId, id: jobId } }));
    if (ends < 2) itemNotFound();
    if (listed) await tx.eligibility.createMany({ data: pair, skipDuplicates: true });
    else await tx.eligibility.deleteMany({ where: pair });
  });
}
