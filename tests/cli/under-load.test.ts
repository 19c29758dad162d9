/** The built server, with more to do than it can. */
import { spawnSync } from "node:child_process";
import { request } from "playwright";
import { afterAll, beforeAll, expect, test } from "vitest";
import { setCollection } from "../../lib/features/collect/collection-status";
import { startAllot } from "../support/allot";
import { withDatabase } from "../support/database";
import { livedPlan } from "../support/lived";
import { longRota } from "../support/long-rota";
import { PASSWORD, RANKING } from "../support/people";
import { Scratch } from "../support/scratch";
import { blockWrites } from "../support/sql";

withDatabase();
const scratch = new Scratch();
let server;
beforeAll(async () => (server = await startAllot(scratch.folder(), [], { DATABASE_URL: process.env.DATABASE_URL })));
afterAll(async () => {
  await server?.stop();
  scratch.clear();
});

async function cookieOf(email) {
  const browser = await request.newContext({ baseURL: server.url });
  const { csrfToken } = await (await browser.get("/api/auth/csrf")).json();
  await browser.post("/api/auth/callback/credentials", { form: { csrfToken, email, password: PASSWORD, json: true } });
  const { cookies } = await browser.storageState();
  await browser.dispose();
  return cookies.map(({ name, value }) => `${name}=${value}`).join("; ");
}

const heavyProcesses = () =>
  spawnSync("ps", ["--ppid", String(server.pid), "-o", "args="], { encoding: "utf8" }).stdout.match(/run\.js/g) ?? [];

test.runIf(process.platform === "linux")("a question's process ends when its last request is closed", async () => {
  const { access, id } = await livedPlan(longRota(), "staff");
  const headers = { cookie: await cookieOf(access.email) };
  const body = JSON.stringify({ kind: "goals", keep: null });
  const tabs = new AbortController();
  const ask = () =>
    fetch(`${server.url}/api/plans/${id}/question`, { method: "POST", headers, body, signal: tabs.signal });
  const answers = Promise.allSettled([ask(), ask(), ask(), ask()]);
  await expect.poll(heavyProcesses, { timeout: 30_000 }).toHaveLength(1);
  expect((await fetch(`${server.url}/api/health`)).status).toBe(200);
  tabs.abort();
  expect(await answers).toMatchObject(Array(4).fill({ status: "rejected" }));
  await expect.poll(heavyProcesses, { timeout: 30_000 }).toHaveLength(0);
});

test("while private pages take all that they may, the server is healthy, the rest are told to retry, and a retry is saved", async () => {
  const plan = await livedPlan({ "w.csv": "worker\nada", "j.csv": "job\nx" });
  await plan.call(setCollection, RANKING);
  const headers = { authorization: `Bearer ${await plan.link("ada")}` };
  const open = () => fetch(`${server.url}/api/me`, { headers });
  const { stamp } = (await (await open()).json()).data;
  const body = JSON.stringify({ stamp, jobs: [(await plan.ids("ada", "x")).jobId], timeOff: [] });
  const save = () => fetch(`${server.url}/api/me`, { method: "PUT", headers, body });

  const block = await blockWrites(process.env.DATABASE_URL, "Link", "ACCESS EXCLUSIVE");
  const visits = Array.from({ length: 40 }, open);
  try {
    await block.reached();
    const refused = await Promise.race(visits);
    expect([refused.status, refused.headers.get("retry-after")]).toEqual([429, "5"]);
    expect((await refused.json()).error).toMatch("Nothing is lost");
    expect((await fetch(`${server.url}/api/health`)).status).toBe(200);
  } finally {
    await block.release();
  }
  expect(new Set((await Promise.all(visits)).map(({ status }) => status))).toEqual(new Set([200, 429]));
  expect((await save()).status).toBe(200);
  expect([...(await plan.tables()).listed.rank]).toEqual([1]);
});
