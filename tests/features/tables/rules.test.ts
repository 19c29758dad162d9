import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { loadPlan } from "../../../lib/db/plan/content";
import { applyFix, undoFix } from "../../../lib/features/assign/apply-fix";
import { assign, compareGoals } from "../../../lib/features/assign/assign";
import { askWhyNot, grantRequest, previewRequest } from "../../../lib/features/assign/pair-requests";
import { createPlan, duplicatePlan, getPlan, setAims } from "../../../lib/features/plans/plans";
import { getResult, markFinal } from "../../../lib/features/results/saved-results";
import { startWithGoal } from "../../../lib/features/runs/start-run";
import { saveItem } from "../../../lib/features/tables/item-edits";
import { listGroups, setGroupLimit } from "../../../lib/features/tables/limits-and-pins";
import { changePair, getPairGrid } from "../../../lib/features/tables/pairs";
import { leftOutFact, sharesOf } from "../../../lib/model/result/share";
import { word } from "../../../lib/wording/word";
import { newAccess, replaceContent, withDatabase } from "../../support/database";
import { contentOf, planFrom } from "../../support/plans";
import { anyPlans, textOf } from "../../support/rich-plans";

withDatabase();
let access;
beforeAll(async () => (access = await newAccess("owner@example.org")));

const create = (plan) => createPlan(access, { name: "Plan", kind: "general" }, plan);
const stored = async (id) => contentOf((await loadPlan(access, id)).plan);
const resultOf = async (id, number) => (await getResult(access, id, await number)).report.result;
const all = { search: "", page: 1 };
const ranked = planFrom({
  "j.csv": "job,group\nx,g\ny,g\nz,",
  "e.csv": "worker,job,rank\na,x,1\na,y,2\nb,x,1\nb,y,3\nb,z,4",
});

async function idsOf(id, worker, job) {
  const { workers, jobs } = await getPairGrid(access, id, all, all);
  const find = ({ items }, wanted) => items.find(({ key }) => key === wanted).id;
  return { workerId: find(workers, worker), jobId: find(jobs, job) };
}

test("groups, pins, forbids and aims are stored, replaced and duplicated whole", async () => {
  await fc.assert(
    fc.asyncProperty(anyPlans, anyPlans, async ({ plan: first }, { plan: second }) => {
      const id = await create({ ...first, aims: { ...first.aims, seed: 2 ** 32 - 1 } });
      await setAims(access, id, first.aims);
      const copy = await duplicatePlan(access, id);
      await replaceContent(access, id, second, 2);
      expect([await stored(copy), await stored(id)]).toEqual([contentOf(first), contentOf(second)]);
    }),
    { numRuns: 25 },
  );
});

test("Assign keeps a final result's pairs, unless told to start afresh", async () => {
  const id = await create(ranked);
  expect(textOf((await resultOf(id, assign(access, id))).assignments)).toBe("a y,b x");
  await changePair(access, id, await idsOf(id, "b", "z"), { rank: 1 });
  await markFinal(access, id, 1);
  expect(await resultOf(id, assign(access, id))).toMatchObject({ kept: 2, moves: [] });
  expect(textOf((await resultOf(id, assign(access, id, null))).assignments)).toBe("a x,b z");
  await markFinal(access, id, null);
  expect((await resultOf(id, assign(access, id))).moves).toBeUndefined();
  await expect(markFinal(access, id, 9)).rejects.toThrow("does not exist");
});

test("a move is previewed without a trace, saved as previewed, and undone", async () => {
  const id = await create(ranked);
  await assign(access, id);
  const before = await getPlan(access, id);
  const request = { ask: "move", worker: "a", job: "x", from: "y" };
  const { report } = await previewRequest(access, id, 1, request);
  expect((await askWhyNot(access, id, 1, { worker: "a", job: "x" })).granted.rankTotal).toBe(4);
  const isItsOwn = (goal, { result }) => result.aims.goal === goal;
  expect(await compareGoals(access, id, null, isItsOwn)).toEqual([true, true, true]);
  expect(await getPlan(access, id)).toEqual(before);

  expect(await resultOf(id, grantRequest(access, id, 1, request))).toEqual(report.result);
  await expect(grantRequest(access, id, 1, request)).rejects.toThrow("has changed");
  await expect(grantRequest(access, id, 2, { ...request, worker: "b" })).rejects.toThrow('"a" to "x" and "b" to "x"');
  await grantRequest(access, id, 2, { ask: "move", worker: "a", job: "z" });
  expect((await stored(id)).overrides).toEqual([["a", "z", "pin"]]);
  await undoFix(access, id, await undoFix(access, id, 3));
  expect(await stored(id)).toEqual(contentOf(ranked));
});

test("a pin that cannot hold is refused by name, and a renamed worker keeps theirs", async () => {
  const id = await create(ranked);
  await setGroupLimit(access, id, "g", " 1 ");
  const ax = await idsOf(id, "a", "x");
  await changePair(access, id, ax, { rule: "pin" });
  for (const [worker, job, message] of [
    ["a", "z", /"a" may take 1/],
    ["b", "x", /"x" has 1 place/],
    ["b", "y", /group "g"/],
  ])
    await expect(changePair(access, id, await idsOf(id, worker, job), { rank: 9, rule: "pin" })).rejects.toThrow(
      message,
    );
  await saveItem(access, id, "workers", ax.workerId, { worker: "Ada" });
  expect((await stored(id)).overrides).toEqual([["Ada", "x", "pin"]]);
  expect((await stored(id)).listed.flat()).not.toContain(9);
});

test("a group's limit is raised by its fix, and a goal is stored as it is used", async () => {
  const id = await create(ranked);
  await setGroupLimit(access, id, "g", "0");
  await expect(setGroupLimit(access, id, "nobody's", "1")).rejects.toThrow("removed");
  const { unassigned, aims } = await resultOf(id, startWithGoal(access, id, "generous"));
  expect([aims.goal, (await getPlan(access, id)).goal]).toEqual(["generous", "generous"]);
  expect((await resultOf(id, applyFix(access, id, 1, unassigned[0].fix))).assigned).toBe(2);
  expect((await listGroups(access, id, 1)).items).toEqual([{ key: "g", capacity: 1, jobs: 2, places: 2 }]);
});

test("someone who stays left out keeps the reason that they were first given", async () => {
  const id = await create(planFrom({ "e.csv": "worker,job\na,x\nb,x\nc,y" }));
  await assign(access, id);
  await grantRequest(access, id, 1, { ask: "keep", worker: "c", job: "y" });
  const [{ cause, reason }] = (await resultOf(id, assign(access, id, 2))).unassigned;
  expect([cause, word(reason)]).toEqual([
    "kept",
    expect.stringMatching(/first left out in result 1, where they tied.*lottery \(seed 1\)\.$/),
  ]);
  expect(await previewRequest(access, id, 3, { ask: "move", worker: "a", job: "y" }).catch(String)).toMatch(/2 pins/);
  expect(
    (await previewRequest(access, id, 3, { ask: "move", worker: "c", job: "x" })).overruled.map((each) => word(each)),
  ).toContain("It is not listed for them.");
});

test("someone who loses their place to another's appeal is told of the change, in later results too", async () => {
  const id = await create(planFrom({ "e.csv": "worker,job\na,x\nb,x\nc,x", "j.csv": "job,capacity\nx,2" }));
  const [{ worker }] = (await resultOf(id, assign(access, id))).unassigned;
  await grantRequest(access, id, 1, { ask: "move", worker, job: "x" });
  for (const number of [2, await assign(access, id, 2)]) {
    const { report } = await getResult(access, id, number);
    const [displaced] = report.result.unassigned;
    expect(word(displaced.reason)).toMatch(/They had a place in result 1, and lost it when the plan was changed\.$/);
    expect(word(leftOutFact(sharesOf(report)(displaced.worker)), "general")).toMatch(/^After later changes/);
  }
});
