import { buffer } from "node:stream/consumers";
import { beforeAll, expect, test } from "vitest";
import { ConflictError, ForbiddenError } from "../../../lib/base/errors";
import { loadPlan } from "../../../lib/db/plan/content";
import { assign } from "../../../lib/features/assign/assign";
import { getOwnPage, listOffers, saveAnswer } from "../../../lib/features/collect/answers";
import { setCollection } from "../../../lib/features/collect/collection-status";
import { listKeptColumns, removeColumn, renameColumn, restrictJob } from "../../../lib/features/columns/column-edits";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { exportResult } from "../../../lib/features/exports/exports";
import { exportPlanFile, importPlanFile } from "../../../lib/features/exports/plan-file";
import { importAssignment } from "../../../lib/features/imports/import-assignment";
import { importTables } from "../../../lib/features/imports/import-tables";
import { undoImport } from "../../../lib/features/imports/save-import";
import { createPlan, duplicatePlan, getPlan } from "../../../lib/features/plans/plans";
import { getResultWithTables } from "../../../lib/features/results/saved-results";
import { saveItem } from "../../../lib/features/tables/item-edits";
import { withDatabase } from "../../support/database";
import { answer, idOf, newMember, newOwner, passFor, RANKING } from "../../support/people";
import { filesOf, listedIn, planFrom } from "../../support/plans";

withDatabase();
let owner;
beforeAll(async () => (owner = await newOwner()));

const COURSE = {
  "w.csv": "worker,skills,Year (kept),Phone (kept)\nada,lab,7,555 01\nbo,,9,555 02\ncy,,10,",
  "j.csv": "job,capacity,Year (only for)\nRobots,3,7-9\nChess,3,",
  "e.csv": "worker,job\nada,Robots\nbo,Robots\ncy,Robots",
};
const newPlan = (files = COURSE, kind = "students") =>
  createPlan(owner, { name: "Plan", kind, zone: "UTC" }, planFrom(files));
const planOf = async (planId) => (await loadPlan(owner, planId)).plan;
const edit = async (planId, key, cells, expected = {}) =>
  saveItem(owner, planId, "workers", await idOf("worker", planId, key), cells, expected);
const isCurrent = async (planId) => (await getPlan(owner, planId)).latest.isCurrent;
const offered = async (pass, search = "") => (await listOffers(pass, { search, page: 1 })).items;

test("two editors change a person's skills and columns without clashing, unless it is the same cell", async () => {
  const planId = await newPlan();
  await edit(planId, "ada", { "=Class": "7b; set|1" }, { "=Class": [""] });
  await edit(planId, "ada", { skills: "keys" }, { skills: ["lab"] });
  await edit(planId, "ada", { "=Phone": "" }, { "=Phone": ["555 01"] });
  await expect(edit(planId, "ada", { "=Year": "8" }, { "=Year": ["6"] })).rejects.toThrow(ConflictError);
  expect((await planOf(planId)).workers[0].skills).toEqual(["keys", "Class = 7b%3B set%7C1", "Year = 7"]);
  expect((await listKeptColumns(owner, planId))[0]).toEqual({ name: "Class", values: ["7b; set|1"] });
});

test("a result goes out of date only for a value that something asks for, and its list has today's columns", async () => {
  const planId = await newPlan();
  await assign(owner, planId);
  await edit(planId, "ada", { "=Class": "7b" });
  expect(await isCurrent(planId)).toBe(true);
  const { body } = await exportResult(owner, planId, 1, "csv");
  expect([...body].join("")).toMatch(/Class \(kept\),Phone \(kept\),Year \(kept\)\r?\nada,Robots,.*7b,555 01,7/);
  const workbook = await buffer((await exportResult(owner, planId, 1, "xlsx")).body);
  for (const file of [
    { "r.xlsx": workbook },
    { "r.csv": [...(await exportResult(owner, planId, 1, "csv")).body].join("") },
  ])
    expect((await importAssignment(owner, filesOf(file), { planId })).problems).toEqual([]);
  await edit(planId, "cy", { "=Year": "8" });
  expect(await isCurrent(planId)).toBe(false);
});

test("columns and a long restriction outlast an import and its undo, a duplicate and a plan file", async () => {
  const planId = await newPlan();
  const marks = { name: "Year", values: Array.from({ length: 150 }, (_, at) => String(at)) };
  await restrictJob(owner, planId, await idOf("job", planId, "Chess"), [marks], []);
  const { workers, jobs } = await planOf(planId);
  await importTables(owner, filesOf({ "w.csv": "worker,Year\nada,8" }), { planId, confirm: {} });
  expect((await planOf(planId)).workers[0].skills).toEqual(["lab", "Phone = 555 01", "Year = 8"]);
  await undoImport(owner, planId);
  const bytes = await buffer((await exportPlanFile(owner, planId)).body);
  const opened = await importPlanFile(owner, [{ name: "p.allot", bytes }]);
  for (const id of [planId, await duplicatePlan(owner, planId), opened.savedTo ?? opened])
    expect(await planOf(id)).toMatchObject({ workers, jobs });
});

test("erasing someone leaves only the values that decided their places", async () => {
  const planId = await newPlan();
  await assign(owner, planId);
  await eraseWorker(owner, planId, "ada");
  const { tables } = await getResultWithTables(owner, planId, 1);
  expect(tables.workers.find(({ key }) => key.startsWith("erased")).skills).toEqual(["lab", "Year = 7"]);
});

test("a new name reaches jobs and rules, and a column that they ask for cannot be removed", async () => {
  const planId = await newPlan({ ...COURSE, "rules.csv": "rule,skill,most\ncover,Year = 7,1" });
  const viewer = await newMember(owner, "viewer");
  await expect(renameColumn(viewer, planId, "Year", "Grade")).rejects.toThrow(ForbiddenError);
  await expect(removeColumn(viewer, planId, "Phone")).rejects.toThrow(ForbiddenError);
  await expect(renameColumn(owner, planId, "Year", "phone")).rejects.toThrow("There is already a column");
  await renameColumn(owner, planId, "Year", "Grade");
  await expect(removeColumn(owner, planId, "Grade")).rejects.toThrow("is used by 1 project and 1 rule.");
  await removeColumn(owner, planId, "Phone");
  const { workers, jobs, rules } = await planOf(planId);
  expect([workers[0], jobs[0], rules[0]].map(({ skills }) => skills)).toEqual([
    ["lab", "Grade = 7"],
    ["Grade = 7|Grade = 8|Grade = 9"],
    ["Grade = 7"],
  ]);
  const jobId = await idOf("job", planId, "Robots");
  await expect(restrictJob(owner, planId, jobId, [], ["Year = 7"])).rejects.toThrow(ConflictError);
});

test("a page offers and takes only what is meant for its holder, even if they chose more before", async () => {
  const planId = await newPlan();
  await setCollection(owner, planId, RANKING);
  const [ada, cy] = [await passFor(owner, planId, "ada"), await passFor(owner, planId, "cy")];
  expect(await offered(ada)).toMatchObject([{ key: "Robots" }, { key: "Chess" }]);
  expect(await offered(cy)).toMatchObject([{ key: "Chess" }]);
  expect((await getOwnPage(cy)).choices).toEqual([]);
  await expect(answer(cy, ["Robots"])).rejects.toThrow("no longer on offer");
  expect(JSON.stringify(await answer(ada, ["Robots"]))).not.toMatch(/555 01|Year/);
});

test("a pupil ranks workshops, and each session of one gets its rank", async () => {
  const sessions = [1, 2].flatMap((slot) =>
    ["Clay,", "Drama,", "Rockets,9"].map(
      (row) => `${row[0]}${slot},2991-03-0${slot} 09:00,2991-03-0${slot} 12:00,${row}`,
    ),
  );
  const files = { "w.csv": COURSE["w.csv"], "j.csv": ["job,start,end,type,Year (only for)", ...sessions].join("\n") };
  const planId = await newPlan(files, "sessions");
  await setCollection(owner, planId, { ...RANKING, least: 2 });
  const ada = await passFor(owner, planId, "ada");
  const [clay, drama, ...more] = await offered(ada);
  expect([clay.key, drama.key, more, await offered(ada, "DRA")]).toEqual(["Clay", "Drama", [], [drama]]);
  await expect(answer(ada, ["C1", "C2"])).rejects.toThrow("Choose 2 workshops. You have chosen 1.");
  await expect(answer(ada, ["C1", "R2"])).rejects.toThrow("no longer on offer");
  const page = await saveAnswer(ada, { stamp: (await getOwnPage(ada)).stamp, jobs: [drama.id, clay.id], timeOff: [] });
  expect([page.choices, page.ranks]).toEqual([
    [drama, clay],
    [1, 2],
  ]);
  expect(listedIn(await planOf(planId)).map(([, job, rank]) => job + ":" + rank)).toEqual([
    "C1:2",
    "C2:2",
    "D1:1",
    "D2:1",
  ]);
});
