import pg from "pg";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { createPlan } from "../../lib/features/plans/plans";
import { newAccess, withDatabase } from "../support/database";
import { planFrom } from "../support/plans";
import { sql } from "../support/sql";

withDatabase();
let access;
beforeAll(async () => (access = await newAccess("owner@example.org")));

const query = (text, values?) => sql(process.env.DATABASE_URL, text, values);
const FOREIGN_KEY = { code: "23503" };

/** A plan in which a lists x and y, b lists x, and c nothing. Nobody lists z. */
async function newPlan() {
  const files = {
    "w.csv": "worker\na\nb\nc",
    "j.csv": "job\nx\ny\nz",
    "e.csv": "worker,job,rank\na,x,1\na,y,2\nb,x,1",
  };
  const planId = await createPlan(access, { name: "Plan", kind: "students" }, planFrom(files));
  const rows = await query(
    `SELECT key, id FROM "Worker" WHERE "planId" = $1 UNION SELECT key, id FROM "Job" WHERE "planId" = $1`,
    [planId],
  );
  const ids = Object.fromEntries(rows.map(({ key, id }) => [key, id]));
  return {
    ids,
    planId,
    answer: (worker, jobs, ranks = jobs.map((_, at) => at + 1)) =>
      `INSERT INTO "Eligibility" VALUES ('${planId}', ${worker}, '{${jobs}}', '{${ranks}}')
       ON CONFLICT ("planId", "workerId") DO UPDATE SET "jobIds" = excluded."jobIds", ranks = excluded.ranks`,
    remove: (table, id) => `DELETE FROM "${table}" WHERE "planId" = '${planId}' AND id = ${id}`,
    pairs: async () =>
      (await query(`SELECT * FROM "Pair" WHERE "planId" = $1 ORDER BY 2, 4`, [planId])).map((row) => [
        row.workerId,
        row.jobId,
        row.rank,
      ]),
  };
}

async function begin(isolation = "READ COMMITTED") {
  const client = new pg.Client(process.env.DATABASE_URL);
  await client.connect();
  onTestFinished(() => client.end());
  await client.query(`BEGIN ISOLATION LEVEL ${isolation}; SELECT FROM "Plan"`);
  return client;
}

const someoneWaits = () =>
  expect.poll(() => query("SELECT FROM pg_locks WHERE NOT granted"), { timeout: 30_000 }).toHaveLength(1);

test("a list is refused unless it has a worker, and distinct jobs of its plan with a rank each", async () => {
  const [{ ids, answer, planId, pairs }, other] = [await newPlan(), await newPlan()];
  const before = await pairs();
  for (const worker of [ids.a, ids.c]) {
    await expect(query(answer(worker, [ids.x, -1]))).rejects.toMatchObject(FOREIGN_KEY);
    await expect(query(answer(worker, [other.ids.x]))).rejects.toMatchObject(FOREIGN_KEY);
    await expect(query(answer(worker, [ids.x, ids.x]))).rejects.toThrow(/twice/);
    await expect(query(answer(worker, [ids.x, "NULL"]))).rejects.toThrow(/lists_check/);
    await expect(query(answer(worker, [ids.x, ids.y], [1]))).rejects.toThrow(/lists_check/);
    await expect(query(answer(worker, [ids.x], ["NULL"]))).rejects.toThrow(/rank_check/);
  }
  await expect(query(answer(other.ids.a, [ids.x]))).rejects.toMatchObject(FOREIGN_KEY);
  await expect(query(`UPDATE "Job" SET id = -id WHERE "planId" = $1`, [planId])).rejects.toMatchObject(FOREIGN_KEY);
  expect(await pairs()).toEqual(before);
});

test("deleting a job or a worker takes their pairs, and leaves the other ranks as they were", async () => {
  const { ids, remove, pairs } = await newPlan();
  await query(remove("Job", ids.x));
  expect(await pairs()).toEqual([[ids.a, ids.y, 2]]);
  await query(remove("Worker", ids.a));
  expect(await pairs()).toEqual([]);
});

test.each(["a", "c"])("a job deleted while %s's answer is being saved waits, and then leaves it", async (worker) => {
  const { ids, answer, remove, pairs } = await newPlan();
  const saving = await begin();
  await saving.query(answer(ids[worker], [ids.z, ids.y]));
  const deleting = query(remove("Job", ids.z));
  await someoneWaits();
  await saving.query("COMMIT");
  await deleting;
  expect((await pairs()).filter(([id]) => id === ids[worker])).toEqual([[ids[worker], ids.y, 2]]);
});

test.each([
  ["Job", "z", "READ COMMITTED", "23503"],
  ["Job", "z", "REPEATABLE READ", "40001"],
  ["Worker", "c", "READ COMMITTED", "23503"],
])("an answer saved while its %s %s is being deleted waits, and is refused (%s)", async (table, key, level, code) => {
  const { ids, answer, remove, pairs } = await newPlan();
  const before = await pairs();
  const [deleting, saving] = [await begin(), await begin(level)];
  await deleting.query(remove(table, ids[key]));
  const refusal = saving.query(answer(ids.c, [ids.z])).catch((error) => error);
  await someoneWaits();
  await deleting.query("COMMIT");
  expect(await refusal).toMatchObject({ code });
  expect(await pairs()).toEqual(before);
});

test("a transaction that cannot see a newer answer may not delete a job", async () => {
  const { ids, answer, remove } = await newPlan();
  const deleting = await begin("REPEATABLE READ");
  await query(answer(ids.c, [ids.z]));
  await expect(deleting.query(remove("Job", ids.z))).rejects.toThrow(/READ COMMITTED/);
});

test("truncating the jobs empties the lists", async () => {
  await newPlan();
  await query(`TRUNCATE "Job" CASCADE`);
  expect(await query(`SELECT FROM "Pair"`)).toEqual([]);
});
