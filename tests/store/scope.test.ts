import { beforeAll, expect, test } from "vitest";
import { ForbiddenError, NotFoundError } from "../../lib/plan/input-error";
import { assign } from "../../lib/runs/assign";
import * as changes from "../../lib/store/changes";
import * as collection from "../../lib/store/collection";
import * as content from "../../lib/store/content";
import * as erasure from "../../lib/store/erasure";
import * as imports from "../../lib/store/imports";
import * as items from "../../lib/store/items";
import * as links from "../../lib/store/links";
import * as mailings from "../../lib/store/mailings";
import * as messages from "../../lib/store/messages";
import * as pairs from "../../lib/store/pairs";
import * as plans from "../../lib/store/plans";
import * as publications from "../../lib/store/publications";
import * as results from "../../lib/store/results";
import * as rows from "../../lib/store/rows";
import * as rules from "../../lib/store/rules";
import * as runs from "../../lib/store/runs";
import * as transfer from "../../lib/store/transfer";
import * as timeOff from "../../lib/store/time-off";
import { withDatabase } from "../support/database";
import { newMember, newOwner, RANKING } from "../support/people";
import { planFrom } from "../support/plans";

withDatabase();
let owner, outsider, viewer;
beforeAll(async () => {
  [owner, outsider] = [await newOwner(), await newOwner()];
  viewer = await newMember(owner, "viewer");
});

const plan = planFrom({
  "j.csv": "job,group\nx,g",
  "off.csv": "worker,start,end\na,Tuesday,Tuesday",
  "e.csv": "worker,job\na,x\nb,x",
});
const details = { name: "Plan", kind: "general" };
const all = { search: "", page: 1 };

/** Each query of a plan, with the arguments that follow the access and the plan's id. */
const QUERIES = {
  loadPlan: () => [],
  saveImport: () => [2, { before: plan, after: plan, note: "e.csv" }],
  loadTarget: () => [],
  importInTurn: () => [(target, save) => save({ before: target.plan, after: plan, note: "e.csv" })],
  getUndoableImport: () => [],
  undoImport: () => [],
  listItems: () => ["workers", all],
  saveItem: () => ["jobs", null, { job: "y" }],
  removeItem: ({ workerId }) => ["workers", workerId],
  getPairGrid: () => [all, all],
  getPairList: () => [all],
  setPair: ({ workerId, jobId }) => [{ workerId, jobId }, false],
  changePair: ({ workerId, jobId }) => [
    { workerId, jobId },
    { rank: 2, rule: "pin" },
  ],
  listGroups: () => [1],
  setGroupLimit: () => ["g", "3"],
  listOverrides: () => [1],
  getChoices: () => ["a"],
  setAims: () => [{ goal: "greedy" }],
  setShiftRules: () => [{ rest: 11 }],
  listWeeks: () => [],
  loadTimeOff: () => [],
  listTimeOff: () => [all],
  addTimeOff: ({ workerId }) => [workerId, [{ start: "Friday 00:00", end: "Saturday 00:00" }]],
  removeTimeOff: ({ workerId }) => [workerId, { start: "Tuesday 00:00", end: "Wednesday 00:00" }],
  markFinal: () => [1],
  getPlan: () => [],
  renamePlan: () => [{ ...details, name: "Other" }],
  duplicatePlan: () => [],
  deletePlan: () => [],
  setUnlisted: () => ["allow"],
  saveResult: ({ report }) => [1, { origin: "solved", report }],
  saveChange: ({ report }) => [2, { kind: "capacity", job: "x", capacity: 2 }, { origin: "fixed", report }],
  listResults: () => [1],
  getResult: () => [1],
  changePlan: () => [{ seed: 2 }],
  listRows: () => ["eligibility", 1, 10],
  getCollection: () => [],
  getStanding: () => [],
  setCollection: () => [RANKING],
  closeCollection: () => [],
  listDemand: () => [all],
  listRespondents: () => [all],
  getLink: ({ workerId }) => [workerId],
  revokeLink: ({ workerId }) => [workerId, true],
  listLinks: () => [],
  mailLinks: () => ["everyone"],
  listMessages: () => [1],
  publishResult: () => [1],
  withdrawResult: () => [],
  eraseWorker: () => ["a"],
  queueRun: () => [{ kind: "assign" }],
  getRun: () => [],
  stopRun: () => [],
  cancelRun: () => [],
  loadWhole: () => [],
  getResultRow: () => [1],
};
const store = Object.assign(
  { ...changes, ...collection, ...content, ...erasure, ...imports, ...items, ...links, ...mailings, ...messages },
  { ...pairs, ...plans, ...publications, ...results, ...rows, ...rules, ...runs, ...timeOff, ...transfer },
);

/** A link lets its holder answer, so a viewer may not read one. */
const isForViewers = (name) => /^(get|list|load)(?!Link)/.test(name);

const timeless = (answer) => (answer?.began ? { ...answer, isFresh: null } : answer);

test("every query that takes an access and a plan is in the table", () => {
  const guarded = Object.keys(store).filter((name) => /^[^(]*\(access, planId\b/.test(String(store[name])));
  expect(guarded.sort()).toEqual(Object.keys(QUERIES).sort());
});

test.each(Object.keys(QUERIES))(
  "%s serves the plan's workspace as far as its roles go, and finds nothing for another",
  async (name) => {
    const planId = await plans.createPlan(owner, details, plan);
    await imports.saveImport(owner, planId, 1, { before: plan, after: plan, note: "e.csv" });
    const { report } = await results.getResult(owner, planId, await assign(owner, planId));
    const args = QUERIES[name]({ report, ...(await pairs.getPairGrid(owner, planId, all, all)).pairs[0] });
    await collection.setCollection(owner, planId, RANKING);
    await runs.queueRun(owner, planId, { kind: "assign" });
    const before = await content.loadPlan(owner, planId);

    await expect(store[name](outsider, planId, ...args)).rejects.toThrow(NotFoundError);
    await expect(store[name](owner, "not an id", ...args)).rejects.toThrow(NotFoundError);
    if (isForViewers(name))
      expect(timeless(await store[name](viewer, planId, ...args))).toEqual(
        timeless(await store[name](owner, planId, ...args)),
      );
    else await expect(store[name](viewer, planId, ...args)).rejects.toThrow(ForbiddenError);
    expect(await content.loadPlan(owner, planId)).toEqual(before);
    await expect(store[name](owner, planId, ...args)).resolves.not.toBeNull();
  },
);

test("a workspace lists only its own plans, and cannot reach another's rows through one of them", async () => {
  const theirs = await plans.createPlan(owner, details, plan);
  const own = await plans.createPlan(outsider, details, plan);
  expect((await plans.listPlans(outsider)).map(({ id }) => id)).toEqual([own]);
  expect((await plans.pageOfPlans(outsider, 1, 10)).items).toMatchObject([{ id: own }]);
  await expect(plans.createPlan(viewer, details)).rejects.toThrow(ForbiddenError);
  const [pair] = (await pairs.getPairGrid(owner, theirs, all, all)).pairs;
  await expect(pairs.setPair(outsider, own, pair, true)).rejects.toThrow(NotFoundError);
  await expect(timeOff.addTimeOff(outsider, own, pair.workerId, [])).rejects.toThrow(NotFoundError);
  await expect(links.getLink(outsider, own, pair.workerId)).rejects.toThrow(NotFoundError);
  await expect(links.revokeLink(outsider, own, pair.workerId, true)).rejects.toThrow(NotFoundError);
  await expect(items.removeItem(outsider, own, "workers", pair.workerId)).rejects.toThrow(NotFoundError);
  await expect(items.saveItem(outsider, own, "jobs", pair.jobId, { capacity: "9" })).rejects.toThrow(NotFoundError);
});
