/** A result after its plan has gone on changing. */
import fs from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { askWhyNot } from "../../../lib/features/assign/pair-requests";
import { getOwnPage, saveAnswer } from "../../../lib/features/collect/answers";
import { setCollection } from "../../../lib/features/collect/collection-status";
import { exportResult, exportResultTables } from "../../../lib/features/exports/exports";
import { undoImport } from "../../../lib/features/imports/save-import";
import { changePlan } from "../../../lib/features/plans/plans";
import { publishResult } from "../../../lib/features/publishing/publications";
import { markFinal } from "../../../lib/features/results/saved-results";
import { removeItem } from "../../../lib/features/tables/item-edits";
import { setGroupLimit } from "../../../lib/features/tables/limits-and-pins";
import { changePair, undoPairEdit } from "../../../lib/features/tables/pairs";
import { leftOutFact } from "../../../lib/model/result/share";
import { word } from "../../../lib/wording/word";
import { runAllot } from "../../support/allot";
import { withDatabase } from "../../support/database";
import { livedPlan, pageAt, setClock } from "../../support/lived";
import { answer, idOf, passFor, RANKING } from "../../support/people";
import { Scratch } from "../../support/scratch";

withDatabase();
const scratch = new Scratch();
afterAll(() => scratch.clear());

const COURSE = {
  "j.csv": "job,group\nx,Dr Roy\ny,Dr Roy",
  "e.csv": "worker,job,rank\na,x,1\na,y,2\nb,x,1\nc,x,2",
};

async function final(files = COURSE, kind?) {
  const plan = await livedPlan(files, kind);
  await plan.assign();
  await plan.call(markFinal, 1);
  return plan;
}

const rank = async (plan, worker, job, value) => plan.call(changePair, await plan.ids(worker, job), { rank: value });

test.each([
  ["an address", true, (plan) => plan.edit("worker", "a", { email: "a@example.org" })],
  ["a description", true, (plan) => plan.edit("job", "x", { description: "Soldering" })],
  ["a cell that is saved as it was", true, (plan) => plan.edit("job", "x", { capacity: "1" })],
  ["a skill that nothing asks for", true, (plan) => plan.edit("worker", "a", { skills: "lab" })],
  ["the plan's name and time limit", true, (plan) => plan.call(changePlan, { name: "Other", timeLimit: 5 })],
  [
    "an import and its undoing",
    true,
    (plan) => plan.import({ "e.csv": "worker,job\nd,y" }, { mode: "replace" }).then(() => plan.call(undoImport)),
  ],
  ["a rank that is changed back", true, (plan) => rank(plan, "a", "x", 3).then(() => rank(plan, "a", "x", 1))],
  ["a rank", false, (plan) => rank(plan, "a", "x", 3)],
  ["two ranks that change places", false, (plan) => rank(plan, "a", "x", 2).then(() => rank(plan, "a", "y", 1))],
  ["a forbid", false, async (plan) => plan.call(changePair, await plan.ids("c", "x"), { rule: "forbid" })],
  ["a capacity", false, (plan) => plan.edit("job", "x", { capacity: "2" })],
  ["a skill that is asked for", false, (plan) => plan.edit("job", "x", { skills: "lab" })],
  ["a worker's limit", false, (plan) => plan.edit("worker", "a", { max_jobs: "2" })],
  ["a supervisor's limit", false, (plan) => plan.call(setGroupLimit, "Dr Roy", "1")],
  ["the seed", false, (plan) => plan.call(changePlan, { seed: 9 })],
  ["a removed worker", false, (plan) => plan.call(removeItem, "workers", "b")],
])("after %s, the result is up to date: %s, and its appeal has the same answer", async (_, isCurrent, change) => {
  const plan = await final();
  const appeal = async () => ({ ...(await plan.call(askWhyNot, 1, { worker: "c", job: "x" })), report: null });
  const before = await appeal();
  await change(plan);
  expect([(await plan.result(1)).isCurrent, await appeal()]).toEqual([isCurrent, before]);
  expect(before.cost).not.toEqual([]);
});

async function verified(plan, number) {
  const folder = scratch.folder({ "proof.json": [...(await plan.call(exportResult, number, "json")).body].join("") });
  fs.writeFileSync(path.join(folder, "t.xlsx"), await buffer((await plan.call(exportResultTables, number)).body));
  return runAllot(folder, ["verify", "t.xlsx", "--result", "proof.json"]);
}

test("a proof holds on the result's own tables, whatever is renamed or changed later", async () => {
  const plan = await final();
  await plan.edit("worker", "a", { worker: "ada" });
  await plan.import({ "e.csv": "worker,job\nc,y\nd,z" });
  expect(await verified(plan, 1)).toMatchObject({ status: 0, stdout: expect.stringContaining("The proof holds") });
});

test("so does that of a rota in which a leaver worked", async () => {
  const shifts = "job,start,end\nold,2020-03-02 09:00,2020-03-02 17:00\nnew,2991-03-07 09:00,2991-03-07 17:00";
  const plan = await final({ "j.csv": shifts, "e.csv": "worker,job\na,old\nb,new" }, "staff");
  await plan.call(removeItem, "workers", "a");
  await plan.assign();
  expect(await verified(plan, 2)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/2 pairs.*\n.*1 shift that had/),
  });
});

test("the student of a withdrawn project is placed before one who had nothing", async () => {
  const plan = await final({ "j.csv": "job,capacity\nx,1\ny,0", "e.csv": "worker,job,rank\na,x,1\na,y,2\nb,y,1" });
  await plan.call(removeItem, "jobs", "x");
  await plan.edit("job", "y", { capacity: "1" });
  const { assignments, unassigned } = await plan.assign();
  expect([assignments, unassigned]).toMatchObject([[{ worker: "a", job: "y" }], [{ worker: "b", cause: "placed" }]]);
});

test.each([
  ["is removed", (plan) => plan.call(removeItem, "jobs", "x")],
  ["is left out of an import", (plan) => plan.import({ "j.csv": "job\ny" }, { mode: "replace" })],
  ["is unticked", async (plan) => plan.call(changePair, await plan.ids("b", "x"), { listed: false })],
])("a student whose only choice %s is told so, and one who chose nothing is not", async (_, withdraw) => {
  const plan = await livedPlan({ ...COURSE, "w.csv": "worker\na\nb\nc\nd" });
  const slip = await plan.ids("d", "y");
  await plan.call(undoPairEdit, slip, await plan.call(changePair, slip, { listed: true }));
  await withdraw(plan);
  const reasons = Object.fromEntries(
    (await plan.assign()).unassigned.map(({ worker, reason }) => [worker, word(reason, "students")]),
  );
  expect(reasons).toMatchObject({ b: expect.stringMatching("^Their project was withdrawn"), d: "Gave no choices." });
  await plan.call(publishResult, 1);
  const { share } = (await pageAt(await plan.link("b"))).published;
  expect(word(leftOutFact(share), "students")).toMatch(/^Your project was withdrawn/);
});

test("a private page shows the ranks that the plan holds", async () => {
  const plan = await livedPlan({ "j.csv": "job\nx\ny\nz", "w.csv": "worker\na" });
  const pass = await passFor(plan.access, plan.id, "a");
  await plan.call(setCollection, { ...RANKING, ask: "tick", most: 3 });
  await answer(pass, ["x", "y", "z"]);
  await plan.call(setCollection, { ...RANKING, most: 3 });
  expect((await getOwnPage(pass)).ranks).toEqual([1, 1, 1]);
  expect((await answer(pass, ["x", "y", "z"])).ranks).toEqual([1, 2, 3]);
  await plan.call(removeItem, "jobs", "x");
  expect((await getOwnPage(pass)).ranks).toEqual([2, 3]);
});

test("a private page that was left open while a shift started and time off ended still saves", async () => {
  setClock("2027-03-01 08:00");
  const shifts = [1, 2, 3].map((day) => `d${day},2027-03-0${day} 09:00,2027-03-0${day} 17:00`);
  const plan = await livedPlan({ "w.csv": "worker\na", "j.csv": ["job,start,end", ...shifts].join("\n") }, "staff");
  await plan.call(setCollection, { ...RANKING, ask: "tick", most: 3, asksTimeOff: true });
  const pass = await passFor(plan.access, plan.id, "a");
  const { stamp, choices, timeOff } = await answer(
    pass,
    ["d1"],
    [{ start: "2027-03-01 06:00", end: "2027-03-01 08:30" }],
  );
  setClock("2027-03-01 10:00");
  await saveAnswer(pass, { stamp, timeOff, jobs: [choices[0].id, await idOf("job", plan.id, "d3")] });
  const { listed, timeOff: kept } = await plan.tables();
  expect([[...listed.job], kept.length]).toEqual([[0, 2], 1]);
});
