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

/** Starts the embedded Postgres on a free loopback port. The caller holds the folder's lock. */
export async function startPostgres(
  folder: string,
  password: string,
  onLost: (message: string) => void,
): Promise<Postgres> {
  const cluster = path.join(folder, "postgres");
  const log = path.join(folder, "postgres.log");
  if (fs.existsSync(cluster)) onDisk(cluster, () => fs.accessSync(cluster, fs.constants.W_OK));
  else await createCluster(cluster, password);
  await clearLeftover(cluster, password);

  const port = await freePort();
  const url = urlOf(port, password);
  const child = launch(cluster, port, log);
  const exited = once(child, "exit");
  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
  const complaint = (what: string): string =>
    `The database ${what}. The end of ${log} says:\n${fs.readFileSync(log, "utf8").trimEnd().split("\n").slice(-5).join("\n")}`;
  const reportLoss = (): void => onLost(complaint("stopped unexpectedly"));
  const stop = async (): Promise<void> => {
    child.off("exit", reportLoss).kill("SIGINT");
    await exited;
  };

  for (let state; (state = await probe(url)) !== "ready"; await sleep(50)) {
    if (!isRunning()) throw new InputError(complaint("did not start"));
    if (state === WRONG_PASSWORD) {
      // The secrets were lost and made anew. Whoever can write this folder owns the data anyway.
      await stop();
      await setPassword(cluster, password);
      return startPostgres(folder, password, onLost);
    }
  }
  child.on("exit", reportLoss);
  return { url, stop };
}

function launch(cluster: string, port: number, log: string): ChildProcess {
  const logFile = onDisk(log, () => fs.openSync(log, "w", 0o600));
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
