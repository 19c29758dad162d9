import { beforeAll, expect, test } from "vitest";
import { ForbiddenError, NotFoundError } from "../../lib/base/errors";
import { assign } from "../../lib/features/assign/assign";
import { listImportChanges, listImportEntries } from "../../lib/features/imports/import-details";
import { fact, fileName } from "../../lib/wording/fact";
import { withDatabase } from "../support/database";
import { CONSULTING, idOf, newMember, newOwner, RANKING } from "../support/people";
import { filesOf, planFrom } from "../support/plans";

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
const RULE = {
  kind: "cover",
  workerIds: [],
  skills: [],
  types: [],
  days: [],
  then: [],
  per: "",
  least: "1",
  most: "",
  weight: "",
};
const all = { search: "", page: 1 };

/** Each query of a plan, with the arguments that follow the access and the plan's id. */
const QUERIES = {
  listShiftKinds: () => [],
  getShiftGrid: () => [1],
  getHours: () => [{}],
  loadPlan: () => [],
  saveImport: () => [2, { before: plan, after: plan, note: fact("import.files", { files: fileName("e.csv") }) }],
  getStaffSkills: () => [],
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
  listRankers: () => [undefined, all],
  getRanking: ({ jobId }) => [{ jobId }, "rank", all],
  setRanking: ({ workerId, jobId }) => [{ jobId }, workerId, "1"],
  resetRanking: ({ jobId }) => [{ jobId }, "priority", ""],
  listOverrides: () => [1],
  renameGroup: () => ["g", "h"],
  undoPairEdit: ({ workerId, jobId }) => [
    { workerId, jobId },
    { before: { rank: 2, rule: null }, after: { rank: null, rule: null } },
  ],
  listSortedItems: () => ["workers", { ...all, sort: "-worker" }],
  listUsedColumns: () => ["jobs"],
  listRowsAfter: ({ jobId }) => ["jobs", { search: "", sort: "", afterId: jobId, offset: 1, count: 1, columns: [] }],
  changeRows: ({ jobId }) => ["jobs", [{ id: jobId, cells: { capacity: "2" }, expected: {} }]],
  removeItems: ({ jobId }) => ["jobs", [{ id: jobId, key: "x" }]],
  moveRanks: ({ workerId }) => [workerId, []],
  listItemWarnings: () => ["jobs", []],
  getResultWithTables: () => [1],
  getRevision: () => [],
  assertKeysStand: () => [{ revision: 2 }, { worker: "a" }],
  identify: () => [plan, plan],
  loadToSolve: () => [],
  loadWithResult: () => [1],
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
  saveRota: () => ["rota.csv", []],
  saveResult: ({ report }) => [
    { revision: 1, digest: "" },
    { origin: "solved", report, tables: plan },
  ],
  saveChange: ({ report }) => [
    2,
    { kind: "capacity", job: "x", capacity: 2 },
    { origin: "fixed", report, tables: plan },
  ],
  listResults: () => [1],
  getResult: () => [1],
  getResultHead: () => [1],
  getResultPage: () => [1, { ...all, side: "worker", pages: {} }],
  getWorkerPage: () => [1, { ...all, worker: "a", jobs: [] }],
  listResultRows: () => [1, "assignments", 1, 10],
  changePlan: () => [{ seed: 2 }],
  listRows: () => ["eligibility", 1, 10],
  getCollection: () => [],
  getStanding: () => [],
  listSeenChanges: () => [],
  setCollection: () => [RANKING],
  closeCollection: () => [],
  setLanguage: () => ["de"],
  getSignUp: () => [],
  setSignUp: () => [{ isOpen: true, isFirstCome: false, cap: 9, deadline: null, note: "" }],
  closeSignUp: () => [],
  replaceSignUpLink: () => [],
  listNewcomers: () => [1],
  listUnconfirmed: () => [1],
  keepNewcomer: ({ workerId }) => [workerId],
  deleteUnconfirmed: () => [1],
  listDemand: () => [all],
  listPartners: () => [all],
  listKeptColumns: () => [],
  loadKeptValues: ({ report }) => [report],
  restrictJob: ({ jobId }) => [jobId, [{ name: "Year", values: ["7"] }], []],
  setConsultation: () => [CONSULTING],
  closeConsultation: () => [],
  listSupervisors: () => [all],
  saveSupervisor: () => [null, { key: "h", email: "", capacity: "", minimum: "" }],
  getLinkOfSupervisor: ({ groupId }) => [groupId],
  revokeLinkOfSupervisor: ({ groupId }) => [groupId, true],
  listLinksOfSupervisors: () => [],
  mailSupervisors: () => ["everyone"],
  listProposals: () => [1],
  decideProposals: () => [{ proposals: [], isApproved: true, note: "" }],
  getProgramme: () => [],
  editProgramme: () => [(before) => store.withoutWorkshop(before, "x")],
  getWorkshopGrid: () => [all, all],
  getMixing: () => [],
  setMixing: () => [{ column: "", most: "", isStrict: false }],
  endRound: () => [],
  getLinkedPlans: () => [],
  getBoardReport: () => [1],
  listResultGroups: () => [1, all],
  listRespondents: () => [all],
  getLink: ({ workerId }) => [workerId],
  revokeLink: ({ workerId }) => [workerId, true],
  listLinks: () => [],
  mailLinks: () => ["everyone"],
  listMessages: () => [1],
  publishResult: () => [1],
  withdrawResult: () => [],
  getPublication: () => [],
  listRequests: () => ["waiting", 1],
  getRequestSettings: () => [],
  setRequestSettings: () => [{ showsColleagues: true }],
  eraseWorker: () => ["a"],
  queueRun: () => [{ kind: "assign" }],
  getSizedPlan: () => [],
  getRun: () => [],
  stopRun: () => [],
  cancelRun: () => [],
  loadWhole: () => [],
  getResultRow: () => [1],
  getRuleCounts: () => [],
  listRules: () => [all],
  listRuleWarnings: () => [],
  loadRuleWarnings: () => [],
  listUntypedShifts: () => [],
  listWishes: () => [all],
  listHistory: () => [all],
  saveRule: () => [RULE],
  restoreRule: () => [RULE, 0],
  addWish: ({ workerId, jobId }) => [{ workerId, wish: "want", about: { jobId }, weight: "" }],
  addPastShift: ({ workerId }) => [{ workerId, start: "2027-02-01 09:00", end: "17:00", types: [], breakMinutes: "" }],
};
// The queries are built of what scope.ts has.
const modules = import.meta.glob(["../../lib/{db/plan,features}/**/*.ts", "!**/{scope,actions,load-overview}.ts"], {
  eager: true,
});
const store = Object.assign({}, ...Object.values(modules));

/** A link lets its holder answer, so a viewer may not read one. */
const isForViewers = (name) => /^(get|list|load|identify|assert)(?!Link(?!edPlans))/.test(name);

const timeless = (answer) => (answer?.began ? { ...answer, isFresh: null } : answer);

/** No two functions are equal. */
const comparable = (answer) => (answer?.names ? { ...answer, names: null } : timeless(answer));

const PAIR = { worker: "a", job: "x" };
const REQUEST = { ask: "keep", ...PAIR };
const MONDAY = { first: "2991-03-07", last: "2991-03-07" };

/** These are built of the queries above, and their own tests show whom they serve. Each has its arguments after the plan. */
const OPERATIONS = {
  explainEmptySlots: [1, []],
  removeSupervisor: [1],
  placeTogether: [1],
  removeColumn: ["Year"],
  renameColumn: ["Year", "Class"],
  addItems: ["workers", ["New"]],
  addPattern: [{ ...MONDAY, shifts: [] }],
  answerQuestion: [{ kind: "whyNot", number: 1, ...PAIR }],
  applyFix: [1, { kind: "capacity", job: "x" }],
  askWhyNot: [1, PAIR],
  addStartingSet: ["ward", []],
  askRuleCost: [1, 1],
  dropRule: [1, 1, { revision: 1, lost: [], gained: [] }],
  getStartingSet: ["ward"],
  removePastShift: [1],
  removeRule: [1, ""],
  removeWish: [1],
  takeHistory: ["another"],
  typeShifts: [[]],
  assign: [],
  addMonth: [{ first: "2991-04-01", last: "2991-04-30" }],
  assignNewWeeks: ["2991-04-01"],
  previewNextMonth: [],
  startNextMonth: [{ first: "2991-04-01", last: "2991-04-30" }],
  assignMarkers: [1],
  compareGoals: [null, String],
  getGoalChoices: [],
  copyWeek: [{ week: 1, times: 1 }, false],
  editByHand: [1, { ...PAIR, to: {} }],
  erase: ["a"],
  executeOrder: [{ kind: "assign" }],
  exportPlan: [],
  exportPlanFile: [],
  exportResult: [1, "csv"],
  exportResultTables: [1],
  exportTable: ["workers", "list"],
  grantRequest: [1, REQUEST],
  keepRota: [1],
  listOptions: [1, PAIR],
  loadChangeable: [1],
  previewRequest: [1, REQUEST],
  reportSick: [1, { worker: "a", ...MONDAY }],
  setLeave: [1, { worker: "a", date: MONDAY.first, isOff: true }],
  setShiftKinds: [[]],
  changeShiftGrid: [{ cells: [] }],
  exportHours: [{ format: "csv" }],
  startRun: [{ kind: "assign" }],
  getRound: [],
  startRound: [1],
  startWithGoal: ["greedy"],
  undoFix: [1],
  getRequest: [1],
  approveRequest: [1, ""],
  declineRequest: [1],
};

test.each(Object.entries(OPERATIONS))("%s finds no plan for another workspace", async (name, args) => {
  const planId = await store.createPlan(owner, details, plan);
  await assign(owner, planId);
  await expect(store[name](outsider, planId, ...args)).rejects.toThrow(/This plan does not exist/);
});

test("every query that takes an access and a plan is in the table", () => {
  const guarded = Object.keys(store).filter((name) => /^[^(]*\(access, planId\b/.test(String(store[name])));
  expect(guarded.sort()).toEqual(Object.keys({ ...QUERIES, ...OPERATIONS }).sort());
});

test.each(Object.keys(QUERIES))(
  "%s serves the plan's workspace as far as its roles go, and finds nothing for another",
  async (name) => {
    const planId = await store.createPlan(owner, details, plan);
    await store.saveImport(owner, planId, 1, {
      before: plan,
      after: plan,
      note: fact("import.files", { files: fileName("e.csv") }),
    });
    const { report } = await store.getResult(owner, planId, await assign(owner, planId));
    const args = QUERIES[name]({
      report,
      groupId: await idOf("group", planId, "g"),
      ...(await store.getPairGrid(owner, planId, all, all)).pairs[0],
    });
    await store.setCollection(owner, planId, RANKING);
    await store.queueRun(owner, planId, { kind: "assign" });
    const before = await store.loadPlan(owner, planId);

    await expect(store[name](outsider, planId, ...args)).rejects.toThrow(NotFoundError);
    await expect(store[name](owner, "not an id", ...args)).rejects.toThrow(NotFoundError);
    if (isForViewers(name))
      expect(comparable(await store[name](viewer, planId, ...args))).toEqual(
        comparable(await store[name](owner, planId, ...args)),
      );
    else await expect(store[name](viewer, planId, ...args)).rejects.toThrow(ForbiddenError);
    expect(await store.loadPlan(owner, planId)).toEqual(before);
    await expect(store[name](owner, planId, ...args)).resolves.not.toBeNull();
  },
);

test("a workspace lists only its own plans, and cannot reach another's rows through one of them", async () => {
  const theirs = await store.createPlan(owner, details, plan);
  const own = await store.createPlan(outsider, details, plan);
  expect((await store.listPlans(outsider)).map(({ id }) => id)).toEqual([own]);
  expect((await store.pageOfPlans(outsider, 1, 10)).items).toMatchObject([{ id: own }]);
  await expect(store.createPlan(viewer, details)).rejects.toThrow(ForbiddenError);
  const [pair] = (await store.getPairGrid(owner, theirs, all, all)).pairs;
  await expect(store.setPair(outsider, own, pair, true)).rejects.toThrow(NotFoundError);
  await expect(store.addTimeOff(outsider, own, pair.workerId, [])).rejects.toThrow(NotFoundError);
  await expect(store.getLink(outsider, own, pair.workerId)).rejects.toThrow(NotFoundError);
  await expect(store.revokeLink(outsider, own, pair.workerId, true)).rejects.toThrow(NotFoundError);
  const groupId = await idOf("group", theirs, "g");
  await expect(store.getLinkOfSupervisor(outsider, own, groupId)).rejects.toThrow(NotFoundError);
  await expect(store.removeSupervisor(outsider, own, groupId)).rejects.toThrow(NotFoundError);
  await expect(store.removeItem(outsider, own, "workers", pair.workerId)).rejects.toThrow(NotFoundError);
  await expect(store.saveItem(outsider, own, "jobs", pair.jobId, { capacity: "9" })).rejects.toThrow(NotFoundError);
});

test("a worker's choices in a result are for its workspace alone, whether or not it is out of date", async () => {
  const planId = await store.createPlan(owner, details, plan);
  await assign(owner, planId);
  for (const seed of [2, 3]) {
    const request = { ...all, worker: "a", jobs: [] };
    expect([...(await store.getWorkerPage(viewer, planId, 1, request)).part.choices.ranks.keys()]).toEqual(["x"]);
    await expect(store.getWorkerPage(outsider, planId, 1, request)).rejects.toThrow(NotFoundError);
    await store.changePlan(owner, planId, { seed });
  }
});

test("an import's changes and entries are for the plan's own editors", async () => {
  const planId = await store.createPlan(owner, details, plan);
  const files = filesOf({ "w.csv": "worker\nc" });
  const options = { planId, query: { table: "workers", verb: "added", search: "", offset: 0, limit: 9 } };
  for (const list of [listImportChanges, listImportEntries]) {
    await expect(list(outsider, files, options)).rejects.toThrow(NotFoundError);
    await expect(list(viewer, files, options)).rejects.toThrow(ForbiddenError);
  }
  expect(await listImportChanges(owner, files, options)).toMatchObject({ total: 1, changes: [{ label: "c" }] });
  expect((await listImportEntries(owner, files, options)).worker.map(({ key }) => key)).toEqual(["a", "b", "c"]);
});
