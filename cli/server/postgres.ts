import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../lib/plan/input-error";
import { onDisk } from "../disk";
import { clearLeftover, createCluster, probe, setPassword, urlOf, WRONG_PASSWORD } from "./cluster";
import { spawnTool } from "./postgres-tools";
import type { Stoppable } from "./shutdown";

export interface Postgres extends Stoppable {
  url: string;
}

const RESTARTS = 5;
const RESTART_MS = 1000;

/** Starts the embedded Postgres on a free loopback port, and again there if it ends. The caller holds the folder's lock. */
export async function startPostgres(
  folder: string,
  password: string,
  onLost: (message: string) => void,
): Promise<Postgres> {
  const cluster = path.join(folder, "postgres");
  const log = path.join(folder, "postgres.log");
  if (fs.existsSync(cluster)) onDisk(cluster, () => fs.accessSync(cluster, fs.constants.W_OK));
  else await createCluster(cluster, password);
  onDisk(log, () => fs.writeFileSync(log, "", { mode: 0o600 }));

  const port = await freePort();
  const start = (): Promise<Started> => startOn(port, { cluster, log, password });
  let current = start();
  let isStopping = false;
  const keepUp = async (): Promise<void> => {
    for (let failures = 0; !isStopping; current = isStopping ? current : start()) {
      try {
        await (
          await current
        ).exited;
        failures = 0;
        if (!isStopping) console.error("The database stopped unexpectedly, and is being started again.");
      } catch (error) {
        // What a killed Postgres left running takes a moment to go.
        if (++failures === RESTARTS) return onLost((error as Error).message);
        await sleep(RESTART_MS);
      }
    }
  };
  await current;
  void keepUp();
  return {
    url: urlOf(port, password),
    async stop() {
      isStopping = true;
      await (await current.catch(() => null))?.stop();
    },
  };
}

interface Started extends Stoppable {
  exited: Promise<unknown>;
}

async function startOn(port: number, site: Record<"cluster" | "log" | "password", string>): Promise<Started> {
  const { cluster, log, password } = site;
  await clearLeftover(cluster, password);
  const child = launch(cluster, port, log);
  const exited = once(child, "exit");
  const stop = async (): Promise<void> => {
    child.kill("SIGINT");
    await exited;
  };
  for (let state; (state = await probe(urlOf(port, password))) !== "ready"; await sleep(50)) {
    if (child.exitCode !== null || child.signalCode !== null) {
      const end = fs.readFileSync(log, "utf8").trimEnd().split("\n").slice(-5).join("\n");
      throw new InputError(`The database did not start. The end of ${log} says:\n${end}`);
    }
    if (state === WRONG_PASSWORD) {
      // The secrets were lost and made anew. Whoever can write this folder owns the data anyway.
      await stop();
      await setPassword(cluster, password);
      return startOn(port, site);
    }
  }
  return { exited, stop };
}

function launch(cluster: string, port: number, log: string): ChildProcess {
  const logFile = onDisk(log, () => fs.openSync(log, "a", 0o600));
  const settings = [`port=${port}`, "listen_addresses=127.0.0.1", "unix_socket_directories=", "log_checkpoints=off"];
  const args = (at: string): string[] => ["-D", at, ...settings.flatMap((setting) => ["-c", setting])];
  const child = spawnTool("postgres", cluster, args, { stdio: ["ignore", logFile, logFile] });
  fs.closeSync(logFile);
  if (process.platform !== "win32") stopWithThisProcess(child);
  return child;
}

/** A shell waits on a pipe from this process. The pipe closes even on `kill -9`, and the shell then stops Postgres. */
function stopWithThisProcess(postgres: ChildProcess): void {
  const watcher = spawn("/bin/sh", ["-c", `read _; kill -INT ${postgres.pid}`], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  postgres.on("exit", () => watcher.kill("SIGKILL"));
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), "close");
  return port;
}
