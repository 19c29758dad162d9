/** Real servers and workers on one Postgres. Each fault is put at the last moment before a commit. */
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startPostgres } from "../../cli/server/postgres";
import { disconnect } from "../../lib/db/client";
import { createToken } from "../../lib/features/team/tokens";
import { startAllot, startWorker } from "../support/allot";
import { QUEUED } from "../support/cohort";
import { newOwner } from "../support/people";
import { Scratch } from "../support/scratch";
import { blockWrites, everyTable, sql } from "../support/sql";

const scratch = new Scratch();
const [cluster, unused] = [scratch.folder(), path.join(scratch.folder(), "unused")];
const started = [];
let postgres, token, server, second, worker;

const env = () => ({ DATABASE_URL: postgres.url, ALLOT_LOG: "debug" });
const remember = (process) => started[started.push(process) - 1];
const newServer = () => startAllot(unused, ["--no-worker"], env()).then(remember);
const newWorker = () => startWorker(unused, env()).then(remember);
const eventually = (look) => expect.poll(look, { timeout: 60_000, interval: 200 });

beforeAll(async () => {
  postgres = await startPostgres(cluster, "test-password", console.error);
  [server, second, worker] = await Promise.all([newServer(), newServer(), newWorker()]);
  process.env.DATABASE_URL = postgres.url;
  token = await createToken(await newOwner(), "Tests", true);
  await disconnect();
});
afterAll(async () => {
  await Promise.all(started.map((each) => each.stop()));
  await postgres.stop();
  scratch.clear();
});

async function call(method, route, body?, { url } = server) {
  const sent = body instanceof FormData ? body : JSON.stringify(body);
  return (
    await fetch(`${url}/api/v1${route}`, { method, body: sent, headers: { authorization: `Bearer ${token}` } })
  ).json();
}

function formOf(files) {
  const form = new FormData();
  for (const [name, text] of Object.entries<string>(files)) form.append("files", new File([text], name));
  return form;
}

const newPlan = async () => `/plans/${(await call("POST", "/imports", formOf(QUEUED))).plan.id}`;

/** Starts a run, and holds it just before its result is saved. */
async function heldRun() {
  const [plan, block] = [await newPlan(), await blockWrites(postgres.url, "Result")];
  expect(await call("POST", `${plan}/runs`, { wait: false })).toMatchObject({ status: "running" });
  await block.reached();
  return { plan, release: block.release };
}

async function expectOneResult(plan) {
  await eventually(() => call("GET", `${plan}/runs/current`)).toMatchObject({ status: "done", result: { number: 1 } });
  await eventually(() => sql(postgres.url, "SELECT id FROM graphile_worker.jobs")).toEqual([]);
  expect(await call("GET", `${plan}/results`)).toMatchObject({ total: 1, items: [{ assigned: 320 }] });
  const logged = `SELECT "resultNumber" FROM "Activity" WHERE "planId" = $1 AND code = 'activity.result.solved'`;
  expect(await sql(postgres.url, logged, [path.basename(plan)])).toEqual([{ resultNumber: 1 }]);
}

test("servers and a worker that start together migrate once, and keep nothing on their disks", async () => {
  const applied = await sql(
    postgres.url,
    "SELECT count(*)::int AS times FROM _prisma_migrations GROUP BY migration_name",
  );
  expect(new Set(applied.map(({ times }) => times))).toEqual(new Set([1]));
  expect(fs.existsSync(unused)).toBe(false);
});

test("a double click on Assign, over two servers, gives one result", async () => {
  const plan = await newPlan();
  const runs = await Promise.all([server, second].map((each) => call("POST", `${plan}/runs`, {}, each)));
  expect(runs).toMatchObject([{ result: { number: 1 } }, { result: { number: 1 } }]);
  await expectOneResult(plan);
});

test("a server killed during an import leaves every table as it was", async () => {
  const plan = await newPlan();
  const tables = async () => ({ ...(await everyTable(postgres.url)), RateLimit: null, ApiToken: null });
  const [before, block] = [await tables(), await blockWrites(postgres.url, "Activity")];
  const send = (to) => call("POST", `${plan}/imports`, formOf({ "e.csv": "worker,job,rank\nw1,j2,1\nnew,j2,2" }), to);
  const cutOff = expect(send(second)).rejects.toThrow("fetch failed");
  await block.reached();
  await second.stop("SIGKILL");
  await block.release();
  await cutOff;
  expect(await tables()).toEqual(before);
  expect(await send(server)).toMatchObject({ plan: { workers: 321, revision: 2 } });
});

test("a plan edited during its run keeps the edit, and the result is of the plan before, marked out of date", async () => {
  const plan = await newPlan();
  // Holding the plan's own lock would keep the edit out, so the run is held by a table that it reads.
  const block = await blockWrites(postgres.url, "TimeOff", "ACCESS EXCLUSIVE");
  await call("POST", `${plan}/runs`, { wait: false });
  await block.reached();
  expect(await call("PATCH", plan, { unlisted: "forbid" })).toMatchObject({ revision: 2 });
  await block.release();
  await expectOneResult(plan);
  expect(await call("GET", `${plan}/results/1`)).toMatchObject({ isCurrent: false });
  expect(await call("GET", plan)).toMatchObject({ unlisted: "forbid" });
});

test.each(["SIGKILL", "SIGTERM"])("a run whose worker gets %s is finished by another, exactly once", async (signal) => {
  const { plan, release } = await heldRun();
  const [first, next] = [worker, newWorker()];
  const stopped = first.stop(signal);
  await (signal === "SIGKILL" ? stopped : eventually(() => first.log().at(-1)).toMatchObject({ msg: "run ended" }));
  await release();
  expect(await stopped).toBe(signal === "SIGKILL" ? null : 0);
  worker = await next;
  await expectOneResult(plan);
  expect(worker.log().filter(({ msg }) => msg === "run ended")).toMatchObject([{ number: 1 }]);
});

test("servers and workers outlast a restart of Postgres, and the run that it cut off is finished", async () => {
  const { plan, release } = await heldRun();
  const pid = Number(fs.readFileSync(path.join(cluster, "postgres/postmaster.pid"), "utf8").split("\n")[0]);
  process.kill(pid, "SIGQUIT");
  await eventually(() => worker.log().some(({ fault }) => fault)).toBeTruthy();
  await release();
  await eventually(async () => (await fetch(`${server.url}/api/health`)).status).toBe(200);
  await expectOneResult(plan);
});

test("a server that is told to stop finishes the import under way, and its log holds no secret", async () => {
  const feed = "f".repeat(32);
  await fetch(`${server.url}/api/calendars/${feed}.ics?q=Ada`);
  const block = await blockWrites(postgres.url, "Activity");
  const importing = call("POST", "/imports", formOf(QUEUED));
  await block.reached();
  const stopped = server.stop("SIGTERM");
  await eventually(() =>
    fetch(`${server.url}/api/health`).then(
      () => "open",
      () => "closed",
    ),
  ).toBe("closed");
  await block.release();
  expect([(await importing).plan.workers, await stopped]).toEqual([320, 0]);
  expect(server.log().map(({ msg }) => msg)).toContain("stopping");

  expect(server.log()).toContainEqual(
    expect.objectContaining({ msg: "request", path: "/api/calendars/…", status: 401 }),
  );
  const output = started.map((each) => each.output()).join("");
  expect(output).not.toMatch(new RegExp(`${token}|${feed}|test-password|\\bAda\\b`));
  expect(output.split("\n").filter((line) => !/^(\{.*\}|Allot is .*|Plans are kept .*|)$/.test(line))).toEqual([]);
});
