import fs from "node:fs";
import path from "node:path";
import { dayOf, weekOf } from "../../lib/plan/time/calendar";
import { embeddedPostgres, ROOT } from "../support/allot";
import { sql } from "../support/sql";
import { assign, expect, importPlan, signInAsNewUser, test } from "./fixtures";

const SECRET = "Confidential";
const readManifest = (name) => JSON.parse(fs.readFileSync(path.join(ROOT, ".next", name), "utf8"));

/** Each action's input, in an order in which the owner can run them all. `setUp` is tested with the first visit. */
const actionsOn = ({ planId, workerId, jobId }, fix) => ({
  createPlan: { name: "New", kind: "general" },
  openSample: { sample: "class" },
  renamePlan: { planId, name: "Other", kind: "staff" },
  duplicatePlan: { planId },
  applyFix: { planId, number: 1, fix },
  undoFix: { planId, number: 2 },
  grantRequest: { planId, number: 3, request: { ask: "keep", worker: `${SECRET} a`, job: `${SECRET} x` } },
  listOptions: { planId, number: 4, place: { worker: `${SECRET} a`, job: `${SECRET} x` } },
  editByHand: { planId, number: 4, edit: { worker: `${SECRET} a`, job: `${SECRET} x`, to: {} } },
  reportSick: { planId, number: 5, worker: `${SECRET} a`, first: "2991-03-07", last: "2991-03-07" },
  stopRun: { planId },
  setShiftRules: { planId, rest: "11" },
  copyWeek: { planId, week: weekOf(dayOf("2991-03-07")), times: 1, withPeople: false },
  addPattern: {
    planId,
    pattern: {
      first: "2027-03-01",
      last: "2027-03-01",
      shifts: [{ name: "Day", from: "09:00", to: "17:00", weekdays: [0], places: "", skills: "" }],
    },
  },
  addTimeOff: { planId, workerId, absence: { weekdays: [1] } },
  removeTimeOff: { planId, workerId, start: "Tuesday 00:00", end: "Wednesday 00:00" },
  undoImport: { planId },
  markFinal: { planId, number: 1 },
  assign: { planId },
  assignWithGoal: { planId, goal: "greedy" },
  setAims: { planId, seed: "7" },
  setGroupLimit: { planId, group: SECRET, limit: "1" },
  changePair: { planId, workerId, jobId, rank: "2" },
  searchJobs: { planId, search: "" },
  setPair: { planId, workerId, jobId, listed: false },
  setUnlisted: { planId, unlisted: "allow" },
  saveItem: { planId, table: "jobs", id: jobId, cells: { capacity: "2" } },
  removeItem: { planId, table: "workers", id: workerId },
  deletePlan: { planId },
});

const PAGE_OF_ACTION = {
  searchJobs: "eligibility",
  setPair: "eligibility",
  setUnlisted: "eligibility",
  applyFix: "results/1",
  undoFix: "results/1",
  undoImport: "eligibility",
  markFinal: "results/1",
  grantRequest: "results/1/worker",
  assignWithGoal: "goals",
  listOptions: "results/1",
  editByHand: "results/1",
  reportSick: "results/1",
  setShiftRules: "rules",
  addTimeOff: "time-off",
  removeTimeOff: "time-off",
  setAims: "rules",
  setGroupLimit: "rules",
  changePair: "rules",
};

const PUBLIC_PATHS = [
  "/",
  "/setup",
  "/sign-in",
  "/icon.svg",
  "/api/health",
  "/api/auth/[...nextauth]",
  "/_not-found",
  "/_global-error",
];

async function cast(page, browser, server) {
  await importPlan(page, {
    [`${SECRET}.csv`]: `worker,job\n${SECRET} a,${SECRET} x\n${SECRET} b,${SECRET} x`,
    "j.csv": `job,group,start,end\n${SECRET} x,${SECRET},2991-03-07 09:00,2991-03-07 17:00`,
    "w.csv": `worker,max_jobs\n${SECRET} a,1\n${SECRET} b,1`,
  });
  await assign(page, "1 of 2 placed.");
  const planId = page.url().split("/")[4];
  const query = (text) => sql(embeddedPostgres(server.data).url, text, [planId]);
  const [pair] = await query(`SELECT * FROM "Eligibility" WHERE "planId" = $1`);
  const [stranger, outsider] = [
    await browser.newPage({ baseURL: server.url }),
    await browser.newPage({ baseURL: server.url }),
  ];
  await signInAsNewUser(outsider, server);
  const snapshot = () => query(`SELECT * FROM "Plan" WHERE id = $1`);
  return { pair, snapshot, owner: page.request, stranger: stranger.request, outsider: outsider.request };
}

test("every action refuses a stranger and another workspace, and serves the owner", async ({
  page,
  browser,
  server,
}) => {
  const { pair, snapshot, owner, stranger, outsider } = await cast(page, browser, server);
  const { fixes } = await (await owner.get(`/api/plans/${pair.planId}/results/1/json`)).json();
  const inputs = actionsOn(pair, fixes[0]);
  const built = Object.entries(readManifest("server/server-reference-manifest.json").node);
  const ids = Object.fromEntries(built.map(([id, { exportedName }]) => [exportedName, id]));
  expect(Object.keys(ids).sort()).toEqual([...Object.keys(inputs), "setUp"].sort());

  for (const [name, input] of Object.entries(inputs)) {
    const call = async (visitor) => {
      const address = input.planId ? `/plans/${pair.planId}/${PAGE_OF_ACTION[name] ?? "workers"}` : "/plans";
      return (
        await visitor.post(address, {
          headers: { "Next-Action": ids[name], "Content-Type": "text/plain" },
          data: JSON.stringify([input]),
        })
      ).text();
    };
    if (name === "undoImport") {
      const files = { name: "w.csv", mimeType: "text/csv", buffer: Buffer.from("worker\nlate") };
      await owner.post("/api/imports/tables", {
        multipart: { files, options: JSON.stringify({ planId: pair.planId, confirm: {} }) },
      });
    }
    const before = await snapshot();
    expect(await call(stranger), name).toContain('"ok":false,"error":"You are signed out');
    if (input.planId) expect(await call(outsider), name).toContain('"ok":false,"error":"This plan does not exist');
    expect(await snapshot(), name).toEqual(before);
    expect(await call(owner), name).toContain('"ok":true');
  }
});

test("every page and route refuses a stranger and another workspace, and serves the owner", async ({
  page,
  browser,
  server,
}) => {
  const { pair, owner, stranger, outsider } = await cast(page, browser, server);
  const { planId } = pair;
  const file = { name: "e.csv", mimeType: "text/csv", buffer: Buffer.from("worker,job\na,x") };
  const guarded = Object.values<string>(readManifest("app-path-routes-manifest.json")).filter(
    (route) => !PUBLIC_PATHS.includes(route),
  );
  expect(guarded).toContain("/plans/[planId]/results/[number]");

  for (const route of guarded) {
    const address = route.replace("[planId]", planId).replace("[number]", "1").replace("[table]", "workers");
    const isUpload = route.startsWith("/api/imports");
    const call = (visitor, headers = {}) =>
      isUpload
        ? visitor.post(address, { headers, multipart: { files: file, options: JSON.stringify({ planId }) } })
        : visitor.get(address, { headers });

    const refused = await call(stranger);
    expect(route.startsWith("/api") ? refused.status() : new URL(refused.url()).pathname, route).toBe(
      route.startsWith("/api") ? 401 : "/sign-in",
    );
    if (isUpload || route.includes("[planId]")) expect((await call(outsider)).status(), route).toBe(404);
    // A layout's redirect does not stop its page from rendering, so the payload itself is searched too.
    for (const visitor of [stranger, outsider])
      expect(await (await call(visitor, { RSC: "1" })).text(), route).not.toContain(SECRET);
    if (isUpload) expect((await call(owner, { Origin: "http://localhost:1" })).status(), route).toBe(403);
    expect((await call(owner)).status(), route).toBe(200);
  }
});
