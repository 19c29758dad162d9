/** Rankings, priorities and groups' minimums in a plan with a past. */
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { ConflictError, NotFoundError } from "../../../lib/base/errors";
import { database } from "../../../lib/db/client";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { exportPlanFile, importPlanFile } from "../../../lib/features/exports/plan-file";
import { getResultRow } from "../../../lib/features/exports/whole-plan";
import { undoImport } from "../../../lib/features/imports/save-import";
import { changePlan, duplicatePlan } from "../../../lib/features/plans/plans";
import { resetRanking, setRanking } from "../../../lib/features/rankings/ranking-edits";
import { getRanking, listRankers } from "../../../lib/features/rankings/ranking-pages";
import { renameGroup } from "../../../lib/features/tables/groups";
import { removeItem } from "../../../lib/features/tables/item-edits";
import { withDatabase } from "../../support/database";
import { handleOn, livedPlan } from "../../support/lived";
import { idOf } from "../../support/people";

withDatabase();

const PLAIN = {
  "w.csv": "worker,name,email\ns1,Ada King,ada@example.org\ns2,Bo Lee,\ns3,Cy Park,",
  "j.csv": "job,group\np1,Dr Ito\np2,Dr Ito\np3,Dr Roy",
  "e.csv": "worker,job,rank\ns1,p1,1\ns1,p3,2\ns2,p1,1\ns2,p2,2\ns3,p3,1",
};
const RANKED = {
  ...PLAIN,
  "m.csv": "worker,priority\ns1,71.25\ns2,58\ns3,90",
  "r.csv": "job,group,worker,rank\n,Dr Ito,s2,1\n,Dr Ito,s1,2\n,Dr Roy,s3,1\np2,,s2,4",
};
const LINES = ["Dr Ito s1 2", "Dr Ito s2 1", "Dr Roy s3 1", "p2 s2 4"];
const ALL = { search: "", page: 1 };

const linesIn = ({ rankings }) =>
  rankings.map(({ job, group, worker, rank }) => `${job ?? group} ${worker} ${rank}`).sort();
const linesOf = async (plan) => linesIn(await plan.tables());
const digestOf = async ({ id }, name = "plan_digest") =>
  (await database().$queryRawUnsafe(`SELECT "${name}"($1::uuid) AS digest`, id))[0].digest;
const groupIn = async ({ id }, key) => ({
  groupId: (await database().group.findFirst({ where: { planId: id, key } })).id,
});

async function fileOf(plan) {
  const parts = [];
  for await (const part of (await plan.call(exportPlanFile)).body) parts.push(part);
  return String(gunzipSync(Buffer.concat(parts)));
}
const opened = async ({ access }, text) =>
  handleOn(access, await importPlanFile(access, [{ name: "p.allot", bytes: gzipSync(text) }]));

test("rankings follow new keys, in the plan and in a copy, and leave the digest as it was", async () => {
  const plan = await livedPlan(RANKED);
  const digest = await digestOf(plan);
  await plan.edit("worker", "s1", { worker: "s9" });
  await plan.edit("job", "p2", { job: "p9" });
  await plan.call(renameGroup, "Dr Roy", "Prof Roy");
  await plan.import(
    { "w.csv": "worker,name,email\nk1,Ada King,ada@example.org\ns2,Bo Lee,\ns3,Cy Park," },
    { mode: "replace" },
  );
  await plan.import({ "m.csv": RANKED["m.csv"].replace("s1", "k1") });
  const renamed = ["Dr Ito k1 2", "Dr Ito s2 1", "Prof Roy s3 1", "p9 s2 4"];
  expect(await linesOf(plan)).toEqual(renamed);
  expect(await digestOf(plan)).toBe(digest);
  expect(await linesOf(handleOn(plan.access, await plan.call(duplicatePlan)))).toEqual(renamed);
});

test.each([
  [
    "new ranks",
    "merge",
    "group,worker,rank\nDr Ito,s1,1\nDr Roy,s1,2",
    ["Dr Ito s1 1", "Dr Ito s2 1", "Dr Roy s1 2", "Dr Roy s3 1", "p2 s2 4"],
  ],
  ["other rankings", "replace", "job,group,worker,rank\np3,,s1,1", ["p3 s1 1"]],
  ["fewer workers", "replace", "worker\ns1\ns3", ["Dr Ito s1 2", "Dr Roy s3 1"]],
  ["fewer jobs, and so fewer groups", "replace", "job,group\np1,Dr Ito", ["Dr Ito s1 2", "Dr Ito s2 1"]],
  [
    "a group under a new name",
    "merge",
    "job,group\np3,Prof Roy",
    ["Dr Ito s1 2", "Dr Ito s2 1", "Prof Roy s3 1", "p2 s2 4"],
  ],
  ["a list of groups", "replace", "group,minimum\nDr Ito,1", LINES],
])("an import of %s is saved, and undone whole", async (_, mode, text, expected) => {
  const plan = await livedPlan(RANKED);
  const [before, digest] = [await plan.tables(), await digestOf(plan)];
  await plan.import({ "x.csv": text }, { mode });
  expect(await linesOf(plan)).toEqual(expected);
  await plan.call(undoImport);
  expect(await linesOf(plan)).toEqual(LINES);
  expect((await plan.tables()).workers).toEqual(before.workers);
  expect(await digestOf(plan)).toBe(digest);
});

test("a worker or a job that is removed takes its rankings along", async () => {
  const plan = await livedPlan(RANKED);
  await plan.call(removeItem, "workers", "s1");
  await plan.call(removeItem, "jobs", "p2");
  expect(await linesOf(plan)).toEqual(["Dr Ito s2 1", "Dr Roy s3 1"]);
});

test("the digest follows all that bears on the two sides, and nothing else", async () => {
  const plan = await livedPlan(PLAIN);
  await plan.import({ "g.csv": "group,email,minimum\nDr Ito,ito@example.org,0" });
  await plan.call(changePlan, { mutualShare: 60 });
  const digests = [await digestOf(plan)];
  expect(digests[0]).toBe(await digestOf(plan, "tables_digest"));
  const imports = [
    "worker,priority\ns1,0",
    "worker,priority\ns1,1",
    "group,minimum\nDr Ito,1",
    "group,worker,rank\nDr Ito,s1,1",
    "group,worker,rank\nDr Ito,s1,2",
  ];
  for (const change of [...imports, { evenGroups: true }, { goal: "mutual" }, { mutualShare: 70 }]) {
    await (typeof change === "string" ? plan.import({ "x.csv": change }) : plan.call(changePlan, change));
    digests.push(await digestOf(plan));
  }
  expect(new Set(digests).size).toBe(digests.length);
});

test("a plan file has version 4 only where it must, and is refused if a ranking names nobody", async () => {
  expect(await fileOf(await livedPlan(PLAIN))).toContain('"version":2,"name"');
  const plan = await livedPlan(RANKED);
  await plan.assign();
  const text = await fileOf(plan);
  expect(text).toContain('"version":4,"name"');
  const copy = await opened(plan, text);
  expect(await linesOf(copy)).toEqual(LINES);
  expect(linesIn(JSON.parse((await copy.call(getResultRow, 1)).tables))).toEqual(LINES);
  for (const [from, to] of [
    ['"group":"Dr Roy","worker"', '"group":"Dr No","worker"'],
    ['"job":"p2","group":null', '"job":"p2","group":"Dr Ito"'],
  ])
    await expect(opened(plan, text.replace(from, to))).rejects.toThrow("damaged");
});

test("an erased student's stand-in keeps their place in each order, but not their mark", async () => {
  const plan = await livedPlan(RANKED);
  await plan.assign();
  await plan.call(eraseWorker, "s1");
  expect(await fileOf(plan)).not.toMatch(/"s1"|Ada|71\.25/);
  const tables = JSON.parse((await plan.call(getResultRow, 1)).tables);
  const [{ key, priority }] = tables.workers;
  expect(linesIn(tables)).toEqual([`Dr Ito ${key} 2`, ...LINES.slice(1)]);
  expect(priority).toBe(74);
  expect(await linesOf(plan)).toEqual(LINES.slice(1));
});

test("the screen counts each ranker's applicants, and lists them by rank with their choices", async () => {
  const plan = await livedPlan(RANKED);
  const countsOf = async (side) =>
    (await plan.call(listRankers, side, ALL)).items.map(({ key, applicants, ranked }) => [key, applicants, ranked]);
  expect(await countsOf(undefined)).toEqual([
    ["Dr Ito", 2, 2],
    ["Dr Roy", 2, 1],
  ]);
  expect(await countsOf("job")).toEqual([
    ["p1", 2, 0],
    ["p2", 1, 1],
    ["p3", 2, 0],
  ]);
  const ito = await groupIn(plan, "Dr Ito");
  expect(await plan.call(getRanking, ito, "rank", ALL)).toMatchObject({
    items: [
      {
        key: "s2",
        rank: 1,
        priority: 58,
        choices: [
          { job: "p1", rank: 1 },
          { job: "p2", rank: 2 },
        ],
      },
      { key: "s1", rank: 2, choices: [{ job: "p1", rank: 1 }] },
    ],
    ownRankings: [{ key: "p2" }],
  });
  expect((await plan.call(getRanking, ito, "name", { search: "park", page: 1 })).items).toMatchObject([
    { key: "s3", rank: null, choices: [] },
  ]);
  expect(await (await livedPlan(PLAIN)).call(getRanking, ito, "rank", ALL)).toBeNull();
});

test("an edit is saved, unless another tab has changed what it was made over", async () => {
  const plan = await livedPlan(RANKED);
  const [ito, ada] = [await groupIn(plan, "Dr Ito"), await idOf("worker", plan.id, "s1")];
  const stampNow = async () => (await plan.call(getRanking, ito, "rank", ALL)).stamp;
  const stamp = await stampNow();
  await plan.call(setRanking, ito, ada, "5", { rank: ["2"] });
  await expect(plan.call(setRanking, ito, ada, "1", { rank: ["2"] })).rejects.toThrow(ConflictError);
  await expect(plan.call(setRanking, ito, ada, "top")).rejects.toThrow("is not a whole number");
  await expect(plan.call(resetRanking, ito, "nobody", stamp)).rejects.toThrow(ConflictError);
  await expect((await livedPlan(PLAIN)).call(setRanking, ito, ada, "1")).rejects.toThrow(NotFoundError);
  expect(await linesOf(plan)).toEqual(["Dr Ito s1 5", ...LINES.slice(1)]);

  await plan.call(resetRanking, ito, "priority", await stampNow());
  expect(await linesOf(plan)).toEqual(["Dr Ito s1 1", "Dr Ito s2 2", ...LINES.slice(2)]);
  await plan.call(setRanking, ito, ada, "");
  expect(await linesOf(plan)).toEqual(["Dr Ito s2 2", ...LINES.slice(2)]);
  await plan.call(resetRanking, ito, "nobody", await stampNow());
  expect(await linesOf(plan)).toEqual(LINES.slice(2));
});
