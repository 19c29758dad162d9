/** Single pairs, by their rows' ids. */
import { NO_RANK, type Job, type Rule } from "../../model/plan/plan";
import { intList } from "../bulk";
import type { Transaction } from "../client";
import type { Statements } from "../direct";

export interface PairIds {
  workerId: number;
  jobId: number;
}

export type PlanPair = PairIds & { planId: string };

export interface ListedPair extends PairIds {
  rank: number | null;
}

export type JobLabel = Pick<Job, "key" | "name" | "start" | "end">;

export async function writeRule(tx: Transaction, pair: PlanPair, rule: Rule | null): Promise<void> {
  await tx.override.deleteMany({ where: pair });
  if (rule) await tx.override.create({ data: { ...pair, rule } });
}

/** Undefined for a pair that is not listed, and null for one with no rank. */
export async function readListedRank(
  tx: Transaction,
  { planId, workerId, jobId }: PlanPair,
): Promise<number | null | undefined> {
  return (await listedPairs(tx, planId, [workerId], [jobId])).at(0)?.rank;
}

/** Lists the pair with this rank, or with undefined takes it off the list. */
export async function writeListedRank(
  tx: Transaction,
  { jobId, ...own }: PlanPair,
  rank: number | null | undefined,
): Promise<void> {
  const list = await tx.eligibility.findFirst({ where: own });
  const ranks = new Map(list?.jobIds.map((id, at) => [id, list.ranks[at]]));
  if (rank === undefined) ranks.delete(jobId);
  else ranks.set(jobId, rank ?? NO_RANK);
  await writeList(tx, own, ranks);
}

/** Replaces one worker's list. `ranks` is by job id. The transaction must hold the plan, or this worker. */
export async function writeList(
  tx: Statements,
  { planId, workerId }: Omit<PlanPair, "jobId">,
  ranks: Map<number, number>,
): Promise<void> {
  await tx.$executeRaw`
    -- write_list
    INSERT INTO "Eligibility" ("planId", "workerId", "jobIds", "ranks")
    VALUES (${planId}::uuid, ${workerId}, ${intList([...ranks.keys()])}::text::int[], ${intList([...ranks.values()])}::text::int[])
    ON CONFLICT ("planId", "workerId") DO UPDATE SET "jobIds" = excluded."jobIds", "ranks" = excluded."ranks"`;
}

/** The listed pairs among these workers and jobs. */
export const listedPairs = (
  tx: Transaction,
  planId: string,
  workerIds: number[],
  jobIds: number[],
): Promise<ListedPair[]> => tx.$queryRaw`
  SELECT "workerId", "jobId", "rank" FROM "Pair"
  WHERE "planId" = ${planId}::uuid AND "workerId" = ANY (${intList(workerIds)}::text::int[]) AND "jobId" = ANY (${intList(jobIds)}::text::int[])`;

/** The ranks of the worker with this key, by job key, best first. */
export async function ranksOfWorker(tx: Transaction, planId: string, key: string): Promise<Map<string, number | null>> {
  const rows = await tx.$queryRaw<{ key: string; rank: number | null }[]>`
    SELECT "key", "rank" FROM "Pair" AS pair JOIN "Job" AS job ON job."planId" = pair."planId" AND "id" = "jobId"
    WHERE pair."planId" = ${planId}::uuid
      AND "workerId" = (SELECT "id" FROM "Worker" WHERE "planId" = ${planId}::uuid AND "key" = ${key.replaceAll("\0", "")})
    ORDER BY "rank", "jobId"`;
  return new Map(rows.map((row) => [row.key, row.rank]));
}

export async function countPairs(tx: Transaction, planId: string): Promise<number> {
  const [{ total }] = await tx.$queryRaw<{ total: number }[]>`
    SELECT coalesce(sum(cardinality("jobIds")), 0)::int AS "total" FROM "Eligibility" WHERE "planId" = ${planId}::uuid`;
  return total;
}
