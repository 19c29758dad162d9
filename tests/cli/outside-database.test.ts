/** One real Postgres with awkward defaults, TLS under a private certificate, and a socket. */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { startPostgres } from "../../cli/server/postgres";
import { asChild } from "../../cli/server/postgres-launch";
import { hashSecret } from "../../lib/base/secret";
import { withClient } from "../../lib/db/connection";
import { lockSchema, prepareDatabase } from "../../lib/db/migrate";
import { resolveDatabaseUrl } from "../../lib/db/outside-database";
import { runAllot, startAllot } from "../support/allot";
import { privateCertificate } from "../support/certificate";
import { QUEUED } from "../support/cohort";
import { MIGRATIONS } from "../support/database";
import { PGBOUNCER, startPgBouncer } from "../support/pgbouncer";
import { Scratch } from "../support/scratch";
import { addOutsider, sql } from "../support/sql";

const scratch = new Scratch();
const sockets = fs.mkdtempSync(path.join(os.tmpdir(), "allot-"));
const files = scratch.folder();
const started = [];
let postgres, port;

const ACCESS = `
  local all all scram-sha-256
  hostnossl all guarded 127.0.0.1/32 reject
  host all all 127.0.0.1/32 scram-sha-256`;

beforeAll(async () => {
  const [own, other] = [await privateCertificate(), await privateCertificate()];
  fs.writeFileSync(path.join(files, "own.crt"), own.cert);
  fs.writeFileSync(path.join(files, "other.crt"), other.cert);
  fs.chmodSync(sockets, 0o777);
  const launch = (cluster, settings, log) => {
    const { uid, gid } = fs.statSync(cluster.folder);
    for (const [name, text] of Object.entries({
      "server.crt": own.cert,
      "server.key": own.key,
      "pg_hba.conf": ACCESS,
    })) {
      fs.writeFileSync(path.join(cluster.folder, name), text, { mode: 0o600 });
      fs.chownSync(path.join(cluster.folder, name), uid, gid);
    }
    const awkward = ["ssl=on", `unix_socket_directories=${sockets}`, "TimeZone=Asia/Tokyo", "DateStyle=SQL, DMY"];
    return asChild.launch(cluster, [...settings, ...awkward], log);
  };
  postgres = await startPostgres(scratch.folder(), "test-password", console.error, { ...asChild, launch });
  ({ port } = new URL(postgres.url));
  await sql(postgres.url, "CREATE USER guarded PASSWORD 'p@ss'");
});
afterEach(async () => {
  for (const each of started.splice(0).reverse()) await each.stop();
  vi.unstubAllEnvs();
});
afterAll(async () => {
  await postgres.stop();
  scratch.clear();
  fs.rmSync(sockets, { recursive: true });
});

async function newDatabase(name) {
  await sql(postgres.url, `CREATE DATABASE ${name}`);
  return postgres.url.replace(/allot$/, name);
}

async function serve(url) {
  const server = await startAllot(scratch.folder(), [], { DATABASE_URL: url });
  started.push(server);
  return server;
}

/** Imports a plan and has the queue assign it, which uses every kind of connection. `url` is for looking behind it. */
async function expectToWork(server, url) {
  const token = "allot_test";
  await addOutsider(url, { email: "owner@example.org", password: "a long password" });
  await sql(
    url,
    `INSERT INTO "ApiToken" (id, "userId", "workspaceId", name, "mayEdit", "tokenHash")
     SELECT gen_random_uuid(), "userId", "workspaceId", 'Tests', true, $1 FROM "Membership"`,
    [hashSecret(token)],
  );
  const post = async (route, body) =>
    (
      await fetch(`${server.url}/api/v1${route}`, {
        method: "POST",
        body,
        headers: { authorization: `Bearer ${token}` },
      })
    ).json();
  const form = new FormData();
  for (const [name, text] of Object.entries<string>(QUEUED)) form.append("files", new File([text], name));
  const before = Date.now();
  const { plan } = await post("/imports", form);
  const { result } = await post(`/plans/${plan.id}/runs`, "{}");
  expect(result).toMatchObject({ assigned: 320 });

  const [{ stored }] = await sql(url, `SELECT extract(epoch FROM "createdAt")::float8 * 1000 AS stored FROM "Plan"`);
  for (const time of [Math.round(stored), Date.parse(plan.updatedAt), Date.parse(result.createdAt)]) {
    expect(time).toBeGreaterThanOrEqual(before);
    expect(time).toBeLessThanOrEqual(Date.now());
  }
}

const isEncrypted = async (given) =>
  (await sql(await resolveDatabaseUrl(given), "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()"))[0].ssl;

test("times are true whatever the server's zone and date style, over a socket", async () => {
  const url = await newDatabase("awkward");
  await expectToWork(await serve(`postgresql://allot:test-password@/awkward?host=${sockets}&port=${port}`), url);
});

test("a user who may write only to a schema of their own name can serve, back up and restore, over TLS", async () => {
  const urls = [];
  for (const name of ["first", "second"]) {
    await sql(
      await newDatabase(name),
      `CREATE SCHEMA AUTHORIZATION guarded; GRANT CREATE ON DATABASE ${name} TO guarded`,
    );
    urls.push(`postgresql://guarded:p%40ss@127.0.0.1:${port}/${name}?sslmode=require`);
  }
  const [first, second] = urls;
  const server = await serve(first);
  await expectToWork(server, `${first}&uselibpqcompat=true`);
  expect(server.output()).not.toMatch(/warning/i);
  expect(runAllot(files, ["backup", "own.backup"], { DATABASE_URL: first }).status).toBe(0);
  expect(runAllot(files, ["restore", "own.backup"], { DATABASE_URL: second }).stderr).toMatch(/^Restored 1 plan/);
  expect(await sql(`${second}&uselibpqcompat=true`, `SELECT number FROM guarded."Result"`)).toEqual([{ number: 1 }]);
});

test("tables in public stay in use once the user gets a schema of their own name", async () => {
  const url = await newDatabase("later");
  await prepareDatabase(url, MIGRATIONS);
  await addOutsider(url, { email: "owner@example.org", password: "a long password" });
  await sql(url, "CREATE SCHEMA allot");
  expect(await prepareDatabase(await resolveDatabaseUrl(url), MIGRATIONS)).toEqual({ hasOwner: true });
});

test("sslmode means what it does to psql", async () => {
  const [own, other] = ["own.crt", "other.crt"].map((name) => encodeURIComponent(path.join(files, name)));
  const guarded = `postgresql://guarded:p%40ss@127.0.0.1:${port}/allot`;
  const encrypted = [
    "",
    "?sslmode=allow",
    "?sslmode=prefer",
    "?sslmode=require",
    `?sslmode=verify-full&sslrootcert=${own}`,
  ];
  for (const settings of encrypted) expect(await isEncrypted(guarded + settings), settings).toBe(true);
  expect(await isEncrypted(`${postgres.url}?sslmode=disable`)).toBe(false);

  const unchecked = ["sslmode=verify-full", "sslmode=verify-ca", "ssl=true", `sslmode=require&sslrootcert=${other}`];
  for (const settings of unchecked)
    await expect(resolveDatabaseUrl(`${guarded}?${settings}`), settings).rejects.toThrow("Add sslrootcert=FILE");
  vi.stubEnv("PGSSLMODE", "verify-full");
  await expect(resolveDatabaseUrl(guarded)).rejects.toThrow("Add sslrootcert=FILE");
});

test("a socket is reached by each way that psql takes of naming it", async () => {
  const isSocket = async (given) =>
    (await sql(await resolveDatabaseUrl(given), "SELECT inet_client_addr() IS NULL AS yes"))[0].yes;
  const user = "postgresql://allot:test-password@";
  expect(await isSocket(`${user}${encodeURIComponent(sockets)}:${port}/allot?sslmode=require`)).toBe(true);
  expect(await isSocket(`${user}:${port}/allot?host=${sockets}`)).toBe(true);
  expect(await isSocket(`postgresql:///allot?host=${sockets}&port=${port}&user=allot&password=test-password`)).toBe(
    true,
  );
  vi.stubEnv("PGHOST", sockets);
  expect(await isSocket(`${user}:${port}/allot`)).toBe(true);
  expect(await isSocket(postgres.url)).toBe(false);
});

test.each([
  ["a wrong password", (url) => url.replace("test-password", "hunter2%"), "Check the user and the password"],
  ["no TLS where it is needed", (url) => `${url.replace("allot:", "guarded:")}?sslmode=disable`, "pg_hba.conf"],
  ["a missing certificate", (url) => `${url}?sslrootcert=nowhere.crt`, "nowhere.crt, which cannot be read"],
  ["an unknown sslmode", (url) => `${url}?sslmode=required`, "Give disable, prefer"],
  ["a wrong socket", (url) => `${url}?host=${sockets}/wrong`, /\/wrong:\d+\/allot cannot be used.*socket's folder/],
  ["a password that breaks the address", (url) => url.replace("test-password", "hunter2/#"), "percent-encoded"],
  ["no right to create tables", (url) => url.replace("allot:test-password", "guarded:p%40ss"), "grant CREATE"],
])("%s gets its remedy, and no password is quoted", async (_name, spoil, remedy) => {
  const error = await resolveDatabaseUrl(spoil(postgres.url))
    .then((url) => prepareDatabase(url, MIGRATIONS))
    .catch((thrown) => thrown);
  expect(error).toMatchObject({ name: "InputError", message: expect.stringMatching(remedy) });
  expect(error.message).not.toMatch(/hunter2|test-password|p%40ss/);
});

test("a start that must wait for another's migration says for whom", async () => {
  const url = await newDatabase("busy");
  let prepared;
  await withClient(url, async (client) => {
    await lockSchema(client, url);
    const blocker = await new Promise((onWait) => (prepared = prepareDatabase(url, MIGRATIONS, onWait)));
    expect(blocker).toBe(client.processID);
  });
  expect(await prepared).toEqual({ hasOwner: false });
});

describe.skipIf(!PGBOUNCER)("behind PgBouncer", () => {
  async function pooled(url, ...settings) {
    started.push(await startPgBouncer(scratch.folder(), url, settings));
    return started.at(-1).url;
  }

  test("two servers work in session mode", async () => {
    const direct = await newDatabase("session");
    const url = await pooled(direct, "pool_mode = session", "default_pool_size = 60");
    const [server] = await Promise.all([serve(url), serve(url)]);
    await expectToWork(server, direct);
  });

  test.each([
    ["transaction", ["pool_mode = transaction"]],
    ["statement", ["pool_mode = statement"]],
    ["rotating", ["pool_mode = transaction", "server_round_robin = 1"]],
  ])("%s mode is refused by name, before anything is locked or created", async (name, settings) => {
    const direct = await newDatabase(`in_${name}`);
    const url = await pooled(direct, ...settings);
    // A pooler in use has several server processes to choose from.
    await Promise.all([1, 2, 3].map(() => sql(url, "SELECT pg_sleep(0.1)")));
    expect(runAllot(files, ["serve", "--port", "0"], { DATABASE_URL: url })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/PgBouncer, in transaction or statement mode.*pool_mode = session.*\n$/),
    });
    const traces = `SELECT FROM pg_locks WHERE locktype = 'advisory' UNION ALL SELECT FROM pg_tables WHERE schemaname = 'public'`;
    expect(await sql(direct, traces)).toEqual([]);
  });

  test("a backup still works in transaction mode", async () => {
    const direct = await newDatabase("backed_up");
    await prepareDatabase(direct, MIGRATIONS);
    const url = await pooled(direct, "pool_mode = transaction");
    expect(runAllot(files, ["backup", "pooled.backup"], { DATABASE_URL: url }).stderr).toContain("holds 0 plans");
  });
});
