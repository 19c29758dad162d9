import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { loadSecrets } from "../../cli/server/data-folder";
import { embeddedPostgres, runAllot, startAllot, startWorker, type Server } from "../support/allot";
import { Scratch } from "../support/scratch";
import { sql } from "../support/sql";

const scratch = new Scratch();
const servers: Server[] = [];
afterEach(async () => {
  for (const server of servers.splice(0).reverse()) await server.stop();
  scratch.clear();
});

async function start(data = path.join(scratch.folder(), "a folder with a long name ".repeat(5), "data"), args?, env?) {
  servers.push(await startAllot(data, args, env));
  return servers.at(-1);
}
const health = async ({ url }) => (await fetch(`${url}/api/health`)).status;
const query = ({ data }, text) => sql(embeddedPostgres(data).url, text);

/** A zombie has ended, though a container's first process may never collect it. */
function isRunning(pid) {
  if (process.platform !== "linux") return spawnSync("kill", ["-0", String(pid)]).status === 0;
  return fs.existsSync(`/proc/${pid}`) && !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8"));
}

test("a first start listens on loopback, keeps its secrets private, and Ctrl-C leaves nothing running", async () => {
  const server = await start();
  expect([server.url.replace(/\d+$/, ""), await health(server)]).toEqual(["http://127.0.0.1:", 200]);
  const mode = (name) => fs.statSync(path.join(server.data, name)).mode & 0o777;
  expect([".", "secrets.json", "postgres", "postgres.log"].map(mode)).toEqual([0o700, 0o600, 0o700, 0o600]);

  const { pid, url } = embeddedPostgres(server.data);
  await expect(sql(url.replace(/:[\w-]+@/, ":password@"), "SELECT 1")).rejects.toThrow(
    /password authentication failed/,
  );
  expect(await server.stop("SIGINT")).toBe(0);
  expect(isRunning(pid)).toBe(false);
});

test("a port in use, and a second start on the same data, get a plain message", async () => {
  const server = await start();
  const { port } = new URL(server.url);
  expect(runAllot(scratch.folder(), ["serve", "--port", port, "--data", "other"])).toMatchObject({
    status: 2,
    stderr: `Port ${port} is in use. Stop the program that has it, or choose another with --port.\n`,
  });
  expect(runAllot(scratch.folder(), ["serve", "--port", "0"], { ALLOT_DATA: server.data })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(new RegExp(`^Allot is already running .* at ${server.url}\\. .*\n$`)),
  });
  expect(await health(server)).toBe(200);
});

test("data survives a kill of the server, a kill of Postgres, and the loss of the secrets", async () => {
  let server = await start();
  await query(server, `INSERT INTO "Workspace" (id) VALUES (gen_random_uuid())`);
  const restart = async () => {
    server = await start(server.data);
    expect(await query(server, `SELECT id FROM "Workspace"`)).toHaveLength(1);
  };

  const { pid } = embeddedPostgres(server.data);
  await server.stop("SIGKILL");
  await restart();
  await vi.waitFor(() => expect(isRunning(pid)).toBe(false));

  const killed = embeddedPostgres(server.data).pid;
  process.kill(killed, "SIGKILL");
  await vi.waitFor(
    async () => expect([embeddedPostgres(server.data).pid === killed, await health(server)]).toEqual([false, 200]),
    30_000,
  );
  expect(await query(server, `SELECT id FROM "Workspace"`)).toHaveLength(1);

  await server.stop();
  fs.rmSync(path.join(server.data, "secrets.json"));
  await restart();
});

test("a killed server takes its Postgres with it, and its next start ends a worker that was left behind", async () => {
  const server = await start();
  const worker = await startWorker(server.data);
  servers.push(worker);
  const { pid } = embeddedPostgres(server.data);
  await server.stop("SIGKILL");
  await vi.waitFor(() => expect(isRunning(pid)).toBe(false), 20_000);
  await start(server.data);
  expect([(await worker.exited)[0], worker.output()]).toEqual([1, expect.stringContaining("Start this worker again")]);
});

test("DATABASE_URL selects an outside Postgres, and a wrong one is named without its password", async () => {
  const host = await start();
  await query(host, "CREATE DATABASE outside");
  const outside = embeddedPostgres(host.data).url.replace(/allot$/, "outside");
  const data = scratch.folder();
  const { authSecret } = loadSecrets(data);
  const server = await start(data, [], { DATABASE_URL: outside });
  expect([await health(server), fs.readdirSync(data)]).toEqual([200, ["secrets.json"]]);
  // Sessions that were signed with the folder's secret go on.
  expect(await sql(outside, `SELECT value FROM "Secret"`)).toEqual([{ value: authSecret }]);

  const { status, stderr } = runAllot(scratch.folder(), ["serve", "--port", "0", "--data", "."], {
    DATABASE_URL: `${outside}_typo`,
  });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^The database at 127.0.0.1:\d+\/outside_typo cannot be used/),
  ]);
  expect(stderr).not.toContain(new URL(outside).password);

  // A database that has gone silent keeps its connections, and answers none.
  const backends = await query(host, "SELECT pid FROM pg_stat_activity WHERE datname = 'outside'");
  const signalAll = (signal) => {
    for (const { pid } of [embeddedPostgres(host.data), ...backends]) spawnSync("sh", ["-c", `kill ${signal} ${pid}`]);
  };
  signalAll("-STOP");
  expect(await health(server).finally(() => signalAll("-CONT"))).toBe(503);
  expect(await health(server)).toBe(200);

  await host.stop();
  expect(await health(server)).toBe(503);
});
