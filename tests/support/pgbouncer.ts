import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { probe } from "../../cli/server/cluster";
import { accountFor } from "../../cli/server/postgres-spawn";
import { findPgBouncer } from "../../scripts/system-packages.js";

/** Undefined where it is not installed. `npm test` installs it where it can, and .ci/run insists on it. */
export const PGBOUNCER = findPgBouncer();

/** A real PgBouncer on loopback, in front of the Postgres at `url`. Its files go in `folder`. */
export async function startPgBouncer(folder: string, url: string, settings: string[]) {
  const target = new URL(url);
  const holder = net.createServer().listen(0, "127.0.0.1");
  await once(holder, "listening");
  const { port } = holder.address();
  await once(holder.close(), "close");
  const lines = [
    "[databases]",
    `* = host=127.0.0.1 port=${target.port}`,
    "[pgbouncer]",
    "listen_addr = 127.0.0.1",
    `listen_port = ${port}`,
    "unix_socket_dir =",
    "auth_type = scram-sha-256",
    "auth_file = users.txt",
    ...settings,
  ];
  fs.writeFileSync(path.join(folder, "pgbouncer.ini"), lines.join("\n"));
  fs.writeFileSync(path.join(folder, "users.txt"), `"${target.username}" "${target.password}"\n`);
  fs.chmodSync(folder, 0o755);
  const child = spawn(PGBOUNCER, ["pgbouncer.ini"], { cwd: folder, stdio: "ignore", ...accountFor(folder) });
  const exited = once(child, "exit");
  const pooled = Object.assign(new URL(url), { port }).href;
  while ((await probe(pooled)) !== "ready") {
    if (child.exitCode !== null) throw new Error("PgBouncer did not start.");
    await sleep(50);
  }
  return { url: pooled, stop: () => (child.kill("SIGKILL"), exited) };
}
