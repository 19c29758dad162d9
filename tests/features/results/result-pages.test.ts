import { gunzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { applyFix } from "../../../lib/features/assign/apply-fix";
import { assign } from "../../../lib/features/assign/assign";
import { grantRequest } from "../../../lib/features/assign/pair-requests";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import {
  getResultHead,
  getResultPage,
  getWorkerPage,
  listResultRows,
} from "../../../lib/features/results/result-pages";
import { word } from "../../../lib/wording/word";
import { withDatabase } from "../../support/database";
import { livedPlan } from "../../support/lived";
import { sql } from "../../support/sql";

withDatabase();

const rows = (header, count, rowAt) => [header, ...Array.from({ length: count }, (_, at) => rowAt(at))].join("\n");

/** Enough students to be stored in chunks. Many are left out, some share a name, and the last projects stay open. */
const FILES = {
  "w.csv": rows("worker,name", 1800, (at) => `s${at},Student ${(at * 7) % 1790}`),
  "j.csv": rows("job,name,capacity,group", 300, (at) => `p${at},Project ${at},${at < 280 ? 4 : 9},g${at % 40}`),
  "e.csv": rows("worker,job,rank", 1800, (at) => `s${at},p${at % 290},1\ns${at},p${(at % 290) ^ 1},2`),
  "o.csv": "worker,job,rule\ns5,p5,pin\ns5,p4,forbid",
};

const query = (text) => sql(process.env.DATABASE_URL, text);
const dropChunks = ({ id }) => query(`DELETE FROM "ResultChunk" WHERE "planId" = '${id}'`);

/** From here on, reading the whole of a result or of its tables throws. */
const spoilReports = ({ id }) =>
  query(`DO $$ BEGIN ALTER TABLE "Result" DISABLE TRIGGER "Result_immutable";
    UPDATE "Result" SET "report" = 'null', "tables" = 'spoilt' WHERE "planId" = '${id}';
    ALTER TABLE "Result" ENABLE TRIGGER "Result_immutable"; END $$`);

/** A page as plain data, with what it calls each student and project that it names outside a fact or a row's heading. */
function shown({ names, whole: _, saved: { plan: __, ...saved }, ...page }, heading = "") {
  const isNamed = (name) => !["params", "basis", "member", "choices"].includes(name);
  const json = JSON.stringify(page, (name, value) => (isNamed(name) ? value : undefined));
  const keys = [...new Set(json.match(/(?<=")[sp]\d+(?=")/g))].filter((key) => key[0] !== heading);
  const members = keys.map((key) => (key[0] === "s" ? names.worker(key) : names.job(key)));
  return { ...page, saved, members };
}

const pageOf = async (plan, number, { side = "worker", search = "", page = 1, pages = {} } = {}) =>
  shown(await plan.call(getResultPage, number, { side, search, page, pages }), side === "job" ? "p" : "s");
const personOf = async (plan, number, worker, { search = "", page = 1 } = {}) =>
  shown(await plan.call(getWorkerPage, number, { worker, search, page, jobs: [] }));

let plan, first;
beforeAll(async () => {
  plan = await livedPlan(FILES);
  first = await plan.assign();
  await plan.call(applyFix, 1, first.fixes[0]);
});

test("each page, person and listing is as the whole report gives it, and reads no report", async () => {
  const last = { leftOut: 999, open: 999, shortOfPlaces: 999, shortOfWorkers: 2, groups: 2 };
  const reads = [
    () => pageOf(plan, 2),
    () => pageOf(plan, 2, { page: 30, pages: last }),
    () => pageOf(plan, 2, { search: "PROJECT 1", page: 2 }),
    () => pageOf(plan, 2, { side: "job", search: "student 17" }),
    () => personOf(plan, 2, "s0", { search: "project 2", page: 2 }),
    () => personOf(plan, 1, "s5"),
    () => personOf(plan, 1, first.unassigned.at(-1).worker),
    () => plan.call(listResultRows, 1, "unassigned", 2, 200),
  ];
  const asSaved = [];
  for (const read of reads) asSaved.push(await read());
  for (const [at, read] of reads.entries()) {
    await dropChunks(plan);
    expect(await read(), `read ${at}`).toEqual(asSaved[at]);
  }
  expect(asSaved[0].lists.leftOut.total).toBe(first.unassigned.length - 1);
  expect(asSaved[0].lists.moves.total).toBeGreaterThan(0);
  expect(asSaved[2].pairs.items).toHaveLength(50);
  expect(asSaved[5].part.choices.rules.get("p4")).toBe("forbid");
  expect(asSaved[6].part.reason).toEqual(first.unassigned.at(-1).reason);
  expect(asSaved[7].items).toEqual(first.unassigned.slice(200, 400));

  // A result that lacks chunks, as an older release's does, gets them on first use.
  await pageOf(plan, 2);
  await spoilReports(plan);
  await expect(plan.result(1)).rejects.toThrow();
  for (const [at, read] of reads.entries()) expect(await read(), `read ${at}`).toEqual(asSaved[at]);
  expect((await plan.call(getResultHead, 2)).summary.assigned).toBe(first.assigned + 1);
  expect((await pageOf(plan, 2, { search: "\0" })).pairs.total).toBe(0);
  expect((await personOf(plan, 2, "nobody")).part).toBeNull();
});

test("a result has its chunks from the moment that it is saved", async () => {
  const own = await livedPlan(FILES);
  await own.call(assign);
  await spoilReports(own);
  expect((await pageOf(own, 1)).pairs.total).toBe(1800);
});

test("chunks follow a rename, and keep no trace of someone who is erased", async () => {
  const own = await livedPlan(FILES);
  await own.call(assign);
  await own.call(grantRequest, 1, { ask: "keep", worker: "s20", job: "p20" });
  await own.edit("worker", "s20", { worker: "zq", name: "Zelda" });
  const found = async () => {
    const { pairs, saved } = await pageOf(own, 2, { search: "zelda" });
    return [pairs.items.map(({ member }) => member.key), word(saved.note)];
  };
  for (const visit of ["first", "second"]) expect(await found(), visit).toEqual([["zq"], "Keep Zelda on “Project 20”"]);

  await own.call(eraseWorker, "zq");
  expect(await found()).toEqual([[], "Keep (erased) on “Project 20”"]);
  const chunks = await query(`SELECT "rows", "search" FROM "ResultChunk" WHERE "planId" = '${own.id}'`);
  expect(chunks.length).toBeGreaterThan(0);
  expect(chunks.filter(({ rows, search }) => /zelda|\b(zq|s20)\b/i.test(`${gunzipSync(rows)} ${search}`))).toEqual([]);
});
