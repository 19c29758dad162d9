import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { afterEach, describe, expect, test, vi } from "vitest";
import { loadSecrets } from "../../cli/server/data-folder";
import { startPostgres } from "../../cli/server/postgres";
import { throughPgCtl } from "../../cli/server/postgres-launch";
import { npmPrograms } from "../../cli/server/postgres-npm";
import { describePrograms, findPrograms } from "../../cli/server/postgres-programs";
import { accountFor, PROGRAMS, runProgram } from "../../cli/server/postgres-spawn";
import { checkBackup, restore } from "../../lib/db/backup/restore-backup";
import { onPath } from "../../scripts/system-packages.js";
import { embeddedPostgres, startAllot } from "../support/allot";
import { AS_READ, NEW_YORK_BACKUP, releasedMigrations, sourceOf, timesIn } from "../support/released";
import { Scratch } from "../support/scratch";
import { sql } from "../support/sql";

const scratch = new Scratch();
const started = [];
afterEach(async () => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  for (const each of started.splice(0)) await each.stop();
  scratch.clear();
});

function publicFolder() {
  const folder = scratch.folder();
  fs.chmodSync(folder, 0o755);
  return folder;
}

function script(file, body) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
}

describe("the choice of programs", () => {
  /** A machine with nothing installed. Its programs can only say their version. */
  function machine() {
    const root = publicFolder();
    const at = (name) => path.join(root, name);
    const bare = { ALLOT_POSTGRES: "", CONDA_PREFIX: "", MAMBA_EXE: "", PATH: at("path"), ALLOT_CACHE: at("cache") };
    for (const [name, value] of Object.entries(bare)) vi.stubEnv(name, value);
    vi.spyOn(console, "error").mockImplementation(() => {});
    return {
      at,
      install(bin, version) {
        for (const program of PROGRAMS)
          script(path.join(at(bin), program), `echo "${program} (PostgreSQL) ${version}"`);
      },
      holdData(major) {
        fs.mkdirSync(at("data"), { recursive: true });
        fs.writeFileSync(at("data/PG_VERSION"), `${major}\n`);
      },
      find: () => findPrograms(at("data"), at("debian")),
    };
  }

  test("each source is preferred to those after it, and npm's build comes last", async () => {
    const { at, install, find } = machine();
    const last = await find();
    expect(describePrograms(last)).toMatch(/Postgres 17\..*third party's build from npm/);

    install("package/bin", "17.1");
    script(at("path/micromamba"), `echo "$@" >> "${at("calls")}"; /bin/cp -R "${at("package")}" "$6"`);
    for (let starts = 0; starts < 2; starts++)
      expect(await find()).toMatchObject({ origin: "conda-forge", version: "17.1" });
    expect(fs.readFileSync(at("calls"), "utf8")).toMatch(
      /^[^\n]* --override-channels --channel conda-forge postgresql=17\n$/,
    );

    install("path", "16.2");
    expect(await find()).toEqual({ origin: "system", version: "16.2", bin: at("path") });
    install("conda/bin", "16.3");
    vi.stubEnv("CONDA_PREFIX", at("conda"));
    expect(await find()).toMatchObject({ version: "16.3" });
    for (const version of ["9.6", "15.4", "16.4", "19.1"]) install(`debian/${parseInt(version)}/bin`, version);
    expect(await find()).toMatchObject({ version: "16.4" });
    install("named/bin", "15.5");
    vi.stubEnv("ALLOT_POSTGRES", at("named"));
    expect(await find()).toEqual({ origin: "setting", version: "15.5", bin: at("named/bin") });
  });

  test("existing data gets its own major version, or a message that names it", async () => {
    const { at, install, holdData, find } = machine();
    for (const version of ["15.4", "18.1"]) install(`debian/${parseInt(version)}/bin`, version);
    holdData(15);
    expect(await find()).toMatchObject({ version: "15.4" });
    holdData(17);
    expect(await find()).toMatchObject({ origin: "npm" });
    holdData(16);
    await expect(find()).rejects.toThrow(/needs Postgres 16, which was not found. Install Postgres 16 or micromamba/);
    vi.stubEnv("ALLOT_POSTGRES", at("debian/18/bin"));
    await expect(find()).rejects.toThrow(/ALLOT_POSTGRES.*is Postgres 18.1, and the data in .* needs 16/);
    vi.stubEnv("ALLOT_POSTGRES", at("path"));
    await expect(find()).rejects.toThrow(/ALLOT_POSTGRES.*lacks one of initdb/);
  });

  test("a client alone, and a build that does not run, are passed over", async () => {
    const { at, install, find } = machine();
    script(at("debian/17/bin/psql"), "");
    install("debian/16/bin", "16.4");
    script(at("debian/16/bin/postgres"), "exit 127");
    install("path", "15.2");
    expect(await find()).toMatchObject({ version: "15.2" });
  });

  test("an installation that fails leaves nothing half made, and is not tried at every start", async () => {
    const { at, find } = machine();
    script(at("path/micromamba"), `echo tried >> "${at("calls")}"; /bin/mkdir -p "$6/bin"; echo offline >&2; exit 1`);
    for (let starts = 0; starts < 2; starts++) expect(await find()).toMatchObject({ origin: "npm" });
    expect(fs.readFileSync(at("calls"), "utf8")).toBe("tried\n");
    expect(fs.readdirSync(at("cache/conda-forge-postgres-17"))).toEqual([]);
    expect(fs.readFileSync(at("cache/conda-forge-postgres-17.log"), "utf8")).toBe("offline\n");
  });
});

test.runIf(process.env.REQUIRE_SYSTEM_PACKAGES)("these tests run on the system's or conda-forge's build", async () => {
  expect(["system", "conda-forge"]).toContain((await findPrograms(path.join(scratch.folder(), "new"))).origin);
});

test("a new database sorts by code point, and searches ignore the case of any letter", async () => {
  started.push(await startPostgres(scratch.folder(), "test-password", console.error));
  expect(await sql(started[0].url, `SELECT 'Z' < 'a' AS sorts, 'ÉTUDES Ж' ILIKE 'études ж' AS finds`)).toEqual([
    { sorts: true, finds: true },
  ]);
});

test.skipIf(onPath("micromamba").length === 0)(
  "a data folder from the release, made in New York by npm's build, opens with its makers' 17 and keeps its times",
  { timeout: 600_000 },
  async () => {
    const data = scratch.folder();
    const cluster = path.join(data, "postgres");
    const bin = npmPrograms(accountFor(cluster));
    vi.stubEnv("TZ", "America/New_York");
    vi.stubEnv("ALLOT_POSTGRES", bin);
    fs.mkdirSync(cluster, { mode: 0o700 });
    const locale = ["--encoding=UTF8", "--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
    const args = (at) => ["-D", at, "--username=allot", "--auth=reject", "--data-checksums", "--no-sync", ...locale];
    expect(await runProgram("initdb", { bin, folder: cluster }, args)).toBeNull();
    fs.writeFileSync(path.join(cluster, "pg_hba.conf"), "host all allot 127.0.0.1/32 scram-sha-256\n");
    const old = await startPostgres(data, loadSecrets(data).databasePassword, console.error);
    const [migrations, source] = [
      releasedMigrations(scratch),
      sourceOf(String(gunzipSync(fs.readFileSync(NEW_YORK_BACKUP)))),
    ];
    await restore(old.url, migrations, await checkBackup(source, migrations), source).finally(old.stop);
    vi.unstubAllEnvs();

    started.push(await startAllot(data, ["--no-worker"], { TZ: "UTC", ALLOT_POSTGRES: "" }));
    expect(started[0].output()).toMatch(/The database is Postgres 17\.\d+, from (conda-forge|\/)/);
    expect(await timesIn(embeddedPostgres(data).url)).toEqual(AS_READ);
  },
);

test("pg_ctl, which Windows needs, starts Postgres, starts it again after a kill, and stops it cleanly", async () => {
  const data = publicFolder();
  const log = path.join(data, "postgres.log");
  // Under root, pg_ctl opens the log as another user.
  fs.writeFileSync(log, "");
  fs.chmodSync(log, 0o666);
  vi.spyOn(console, "error").mockImplementation(() => {});
  const postgres = await startPostgres(data, "test-password", console.error, throughPgCtl);
  started.push(postgres);
  await sql(postgres.url, "CREATE TABLE kept AS SELECT 1 AS one");

  const pidOf = () => parseInt(fs.readFileSync(path.join(data, "postgres/postmaster.pid"), "utf8"));
  const killed = pidOf();
  process.kill(killed, "SIGQUIT");
  await vi.waitFor(async () => {
    expect(pidOf()).not.toBe(killed);
    expect(await sql(postgres.url, "SELECT one FROM kept")).toEqual([{ one: 1 }]);
  }, 30_000);

  await postgres.stop();
  const control = spawnSync(path.join(postgres.programs.bin, "pg_ctl"), ["status", "-D", path.join(data, "postgres")], {
    ...accountFor(path.join(data, "postgres")),
    cwd: "/",
    encoding: "utf8",
  });
  expect(control.stdout).toContain("no server running");
  expect(fs.readFileSync(log, "utf8")).toMatch(/fast shutdown request[^]*database system is shut down\n$/);
});
