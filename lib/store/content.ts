/** A plan's tables as a whole. Row-by-row Prisma calls are ten times too slow for millions of pairs, hence the SQL. */
import type { Access } from "../auth/access";
import { GROUP_TABLE, JOB_TABLE, WORKER_TABLE, type ItemTable } from "../plan/fields";
import { allocatePairs, indexByKey, NO_RANK, type Override, type Pairs, type Plan } from "../plan/plan";
import { fragments, type Transaction } from "./client";
import type { Prisma } from "./generated/client";
import { aimsOf, shiftRulesOf, viewPlan, type PlanRecord } from "./scope";
import { readTimeOff } from "./time-off";

export interface LoadedPlan {
  record: PlanRecord;
  plan: Plan;
}

const PAIRS_A_STATEMENT = 200_000;
const BYTES_A_PAIR = 12;
const ROWS_WORTH_ANALYSING = 500;

export const loadPlan = (access: Access, planId: string): Promise<LoadedPlan> => viewPlan(access, planId, readContent);

/** For the store's own transactions. */
export async function readContent(tx: Transaction, record: PlanRecord): Promise<LoadedPlan> {
  const planId = record.id;
  const workers = await tx.worker.findMany({
    where: { planId },
    orderBy: { id: "asc" },
    omit: { planId: true, keyedAt: true },
  });
  const jobs = await tx.job.findMany({ where: { planId }, orderBy: { id: "asc" }, omit: { planId: true } });
  const listed = await readPairs(tx, planId, positionsOf(workers), positionsOf(jobs));
  const groups = await tx.group.findMany({ where: { planId }, orderBy: { id: "asc" }, omit: { planId: true } });
  const overrides = await tx.$queryRaw<Override[]>`
      SELECT worker."key" AS worker, job."key" AS job, "rule"::text FROM "Override" AS pair
      JOIN "Worker" AS worker ON worker."planId" = pair."planId" AND worker."id" = pair."workerId"
      JOIN "Job" AS job ON job."planId" = pair."planId" AND job."id" = pair."jobId"
      WHERE pair."planId" = ${planId}::uuid ORDER BY "workerId", "jobId"`;
  const timeOff = await readTimeOff(tx, record);
  const members = { workers: workers.map(withoutId), jobs: jobs.map(withoutId), groups: groups.map(withoutId) };
  const settings = { unlisted: record.unlisted, aims: aimsOf(record), shiftRules: shiftRulesOf(record) };
  return { record, plan: { ...members, listed, overrides, timeOff, ...settings } };
}

/** Makes the plan's tables equal to `plan`. For the store's own transactions. */
export async function writeContent(tx: Transaction, planId: string, plan: Plan): Promise<void> {
  const { revision } = await tx.plan.update({
    where: { id: planId },
    data: { unlisted: plan.unlisted, ...plan.aims, ...plan.shiftRules },
  });
  await tx.timeOff.deleteMany({ where: { planId } });
  await tx.override.deleteMany({ where: { planId } });
  await tx.eligibility.deleteMany({ where: { planId } });
  const workerIds = await writeItems(tx, planId, "Worker", WORKER_TABLE, plan.workers, revision);
  const jobIds = await writeItems(tx, planId, "Job", JOB_TABLE, plan.jobs);
  await writeItems(tx, planId, "Group", GROUP_TABLE, plan.groups);
  const [workerId, jobId] = [idFinder(plan.workers, workerIds), idFinder(plan.jobs, jobIds)];
  const rules = plan.overrides.map(({ worker, job, rule }) => ({
    workerId: workerId(worker),
    jobId: jobId(job),
    rule,
  }));
  await insertRows(tx, planId, "Override", ["workerId", "jobId", "rule"], rules);
  const spells = plan.timeOff.map(({ worker, start, end }) => ({ workerId: workerId(worker), start, end }));
  await insertRows(tx, planId, "TimeOff", ["workerId", "start", "end"], spells);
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
    Worker: ["id", ...propertiesOf(WORKER_TABLE)],
    Job: ["id", ...propertiesOf(JOB_TABLE)],
    Group: ["id", ...propertiesOf(GROUP_TABLE)],
    Eligibility: ["workerId", "jobId", "rank"],
    TimeOff: ["workerId", "start", "end"],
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

/** While its statistics say that a plan is tiny, Postgres checks each foreign key by going through the whole plan. */
async function analyseAfter(tx: Transaction, table: string, rowsAdded: number): Promise<void> {
  if (rowsAdded >= ROWS_WORTH_ANALYSING) await tx.$executeRaw`ANALYZE ${names([table])}`;
}

const propertiesOf = <Item>({ fields }: ItemTable<Item>): string[] => fields.map(({ property }) => String(property));

/** Names of our own tables and columns. Never a user's text. */
const names = (list: string[], prefix: string = ""): Prisma.Sql =>
  fragments().raw(list.map((name) => `${prefix}"${name}"`).join(", "));

const positionsOf = (rows: { id: number }[]): Map<number, number> =>
  new Map(rows.map(({ id }, position) => [id, position]));

function idFinder(items: { key: string }[], ids: number[]): (key: string) => number {
  const position = indexByKey(items);
  return (key) => ids[position.get(key) ?? -1];
}

const withoutId = <Row extends { id: number }>({ id: _id, ...item }: Row): Omit<Row, "id"> => item;

/** Returns the items' ids in their order. A key that is there already keeps its id. */
async function writeItems<Item extends { key: string }>(
  tx: Transaction,
  planId: string,
  tableName: "Worker" | "Job" | "Group",
  schema: ItemTable<Item>,
  items: Item[],
  keyedAt?: number,
): Promise<number[]> {
  const table = names([tableName]);
  const properties = propertiesOf(schema);
  const idsByKey = async (): Promise<Map<string, number>> => {
    const rows = await tx.$queryRaw<
      { key: string; id: number }[]
    >`SELECT "key", "id" FROM ${table} WHERE "planId" = ${planId}::uuid`;
    return new Map(rows.map(({ key, id }) => [key, id]));
  };
  const given = (rows: Item[]): Prisma.Sql =>
    fragments().sql`json_populate_recordset(NULL::${table}, ${JSON.stringify(rows)}::text::json) AS given`;

  const before = await idsByKey();
  const wanted = new Set(items.map(({ key }) => key));
  const gone = [...before].flatMap(([key, id]) => (wanted.has(key) ? [] : [id]));
  await tx.$executeRaw`DELETE FROM ${table} WHERE "planId" = ${planId}::uuid AND "id" = ANY (${`{${gone.join()}}`}::text::int[])`;
  await tx.$executeRaw`
    UPDATE ${table} AS stored SET (${names(properties)}) = (${names(properties, "given.")})
    FROM ${given(items.filter(({ key }) => before.has(key)))}
    WHERE stored."planId" = ${planId}::uuid AND stored."key" = given."key"
      AND (${names(properties, "stored.")}) IS DISTINCT FROM (${names(properties, "given.")})`;
  const fresh = items.flatMap((item) => (before.has(item.key) ? [] : { ...item, keyedAt }));
  const columns = keyedAt !== undefined ? [...properties, "keyedAt"] : properties;
  const added = await tx.$executeRaw`
    INSERT INTO ${table} ("planId", ${names(columns)}) SELECT ${planId}::uuid, ${names(columns)} FROM ${given(fresh)}`;
  await analyseAfter(tx, tableName, added);

  const after = await idsByKey();
  return items.map(({ key }) => after.get(key) ?? 0);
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
