/** A plan's tables as a whole. Row-by-row Prisma calls are ten times too slow for millions of pairs, hence the SQL. */

import type { Access } from "../../base/access";
import {
  allocatePairs,
  indexByKey,
  NO_RANK,
  type Override,
  type Pairs,
  type Plan,
  type TimeOff,
} from "../../model/plan/plan";
import { spellOf } from "../../model/plan/spells";
import { analyseAfter, names } from "../bulk";
import type { Transaction } from "../client";
import { ITEM_COLUMNS, writeItems } from "./item-tables";
import { aimsOf, shiftRulesOf, viewPlan, type PlanRecord } from "./scope";

export interface LoadedPlan {
  record: PlanRecord;
  plan: Plan;
}

const PAIRS_A_STATEMENT = 200_000;
const BYTES_A_PAIR = 12;
const SPELL_COLUMNS = ["workerId", "start", "end", "first", "last"];

export const loadPlan = (access: Access, planId: string): Promise<LoadedPlan> => viewPlan(access, planId, readContent);

export async function readContent(tx: Transaction, record: PlanRecord): Promise<LoadedPlan> {
  const planId = record.id;
  const rows = { where: { planId }, orderBy: { id: "asc" } } as const;
  const omit = { planId: true, renamedAt: true } as const;
  const workers = await tx.worker.findMany({ ...rows, omit: { ...omit, keyedAt: true } });
  const jobs = await tx.job.findMany({ ...rows, omit });
  const listed = await readPairs(tx, planId, positionsOf(workers), positionsOf(jobs));
  const groups = await tx.group.findMany({
    ...rows,
    where: { planId, isListed: true },
    omit: { ...omit, isListed: true, splitFrom: true },
  });
  const overrides = await tx.$queryRaw<Override[]>`
      SELECT worker."key" AS worker, job."key" AS job, "rule"::text FROM "Override" AS pair
      JOIN "Worker" AS worker ON worker."planId" = pair."planId" AND worker."id" = pair."workerId"
      JOIN "Job" AS job ON job."planId" = pair."planId" AND job."id" = pair."jobId"
      WHERE pair."planId" = ${planId}::uuid ORDER BY "workerId", "jobId"`;
  const timeOff = await readTimeOff(tx, record);
  const members = { workers: workers.map(asItem), jobs: jobs.map(asItem), groups: groups.map(asItem) };
  const settings = { unlisted: record.unlisted, aims: aimsOf(record), shiftRules: shiftRulesOf(record) };
  return { record, plan: { ...members, listed, overrides, timeOff, ...settings } };
}

/** Makes the plan's tables equal to `plan`, whose items must have their identities. */
export async function writeContent(
  tx: Transaction,
  planId: string,
  plan: Plan,
  isUndo: boolean = false,
): Promise<void> {
  const record = await tx.plan.update({
    where: { id: planId },
    data: { unlisted: plan.unlisted, ...plan.aims, ...plan.shiftRules },
  });
  await tx.timeOff.deleteMany({ where: { planId } });
  await tx.override.deleteMany({ where: { planId } });
  await tx.eligibility.deleteMany({ where: { planId } });
  const { workerIds, jobIds } = await writeItems(tx, record, plan, isUndo);
  const workerId = idFinder(plan.workers, workerIds);
  const jobId = idFinder(plan.jobs, jobIds);
  const rules = plan.overrides.map(({ worker, job, rule }) => ({
    workerId: workerId(worker),
    jobId: jobId(job),
    rule,
  }));
  await insertRows(tx, planId, "Override", ["workerId", "jobId", "rule"], rules);
  const spells = plan.timeOff.map(({ worker, ...spell }) => ({
    workerId: workerId(worker),
    first: "",
    last: "",
    ...spell,
  }));
  await insertRows(tx, planId, "TimeOff", SPELL_COLUMNS, spells);
  const { worker, job, rank } = plan.listed;
  for (let from = 0; from < worker.length; from += PAIRS_A_STATEMENT) {
    const list = (column: Int32Array, ids?: number[]): string =>
      `{${column
        .subarray(from, from + PAIRS_A_STATEMENT)
        .map((value) => (ids ? ids[value] : value))
        .join()}}`;
    await tx.$executeRaw`
      INSERT INTO "Eligibility" ("planId", "workerId", "jobId", "rank")
      SELECT ${planId}::uuid, worker, job, nullif(rank, ${NO_RANK}::int)
      FROM unnest(${list(worker, workerIds)}::text::int[], ${list(job, jobIds)}::text::int[], ${list(rank)}::text::int[])
        AS pair (worker, job, rank)`;
  }
  await analyseAfter(tx, "Eligibility", worker.length);
}

/** Copies within the database. Ids are unique only within a plan, so the copy keeps them. */
export async function copyContent(tx: Transaction, fromId: string, toId: string): Promise<void> {
  const tables = {
    Group: ["id", ...ITEM_COLUMNS.Group],
    Worker: ["id", ...ITEM_COLUMNS.Worker],
    Job: ["id", ...ITEM_COLUMNS.Job],
    Eligibility: ["workerId", "jobId", "rank"],
    TimeOff: SPELL_COLUMNS,
    Override: ["workerId", "jobId", "rule"],
  };
  for (const [table, columns] of Object.entries(tables)) {
    const copied = await tx.$executeRaw`
      INSERT INTO ${names([table])} ("planId", ${names(columns)})
      SELECT ${toId}::uuid, ${names(columns)} FROM ${names([table])} WHERE "planId" = ${fromId}::uuid`;
    await analyseAfter(tx, table, copied);
  }
}

async function insertRows(
  tx: Transaction,
  planId: string,
  table: string,
  columns: string[],
  rows: object[],
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO ${names([table])} ("planId", ${names(columns)})
    SELECT ${planId}::uuid, ${names(columns)}
    FROM json_populate_recordset(NULL::${names([table])}, ${JSON.stringify(rows)}::text::json)`;
  await analyseAfter(tx, table, rows.length);
}

const positionsOf = (rows: { id: number }[]): Map<number, number> =>
  new Map(rows.map(({ id }, position) => [id, position]));

function idFinder(items: { key: string }[], ids: number[]): (key: string) => number {
  const position = indexByKey(items);
  return (key) => ids[position.get(key) ?? -1];
}

/** Without what only the store needs, and without the marks that are not set. */
function asItem<Row extends { id: number; identity: string | null; hasLostChoice?: boolean }>({
  id: _id,
  identity,
  hasLostChoice,
  ...item
}: Row): Omit<Row, "id" | "identity" | "hasLostChoice"> {
  return identity === null && !hasLostChoice
    ? item
    : { ...item, ...(identity && { identity }), ...(hasLostChoice && { hasLostChoice }) };
}

async function readPairs(
  tx: Transaction,
  planId: string,
  workerAt: Map<number, number>,
  jobAt: Map<number, number>,
): Promise<Pairs> {
  const [{ packed }] = await tx.$queryRaw<{ packed: Uint8Array }[]>`
    SELECT coalesce(string_agg(
      int4send("workerId") || int4send("jobId") || int4send(coalesce("rank", ${NO_RANK}::int)), ''::bytea ORDER BY "workerId", "rank", "jobId"
    ), ''::bytea) AS packed
    FROM "Eligibility" WHERE "planId" = ${planId}::uuid`;
  const bytes = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const pairs = allocatePairs(packed.length / BYTES_A_PAIR);
  for (let pair = 0; pair < pairs.rank.length; pair++) {
    pairs.worker[pair] = workerAt.get(bytes.getInt32(pair * BYTES_A_PAIR)) ?? -1;
    pairs.job[pair] = jobAt.get(bytes.getInt32(pair * BYTES_A_PAIR + 4)) ?? -1;
    pairs.rank[pair] = bytes.getInt32(pair * BYTES_A_PAIR + 8);
  }
  return pairs;
}

export async function readTimeOff(tx: Transaction, { id }: PlanRecord): Promise<TimeOff[]> {
  const rows = await tx.$queryRaw<TimeOff[]>`
    SELECT worker."key" AS worker, "start", "end", "first", "last" FROM "TimeOff" AS spell
    JOIN "Worker" AS worker ON worker."planId" = spell."planId" AND worker."id" = spell."workerId"
    WHERE spell."planId" = ${id}::uuid ORDER BY "workerId", "start", "end", "first", "last"`;
  return rows.map((row) => ({ worker: row.worker, ...spellOf(row) }));
}
