import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../lib/base/errors";
import { fact } from "../../lib/wording/fact";
import {
  clearLeftover,
  createCluster,
  createDatabase,
  NO_DATABASE,
  probe,
  setPassword,
  urlOf,
  WRONG_PASSWORD,
} from "./cluster";
import { isNearlyFull, onDisk } from "./disk";
import { systemLauncher, type Launcher } from "./postgres-launch";
import { findPrograms, type Programs } from "./postgres-programs";
import type { Workplace } from "./postgres-spawn";
import type { Stoppable } from "./shutdown";

export interface Postgres extends Stoppable {
  url: string;
  programs: Programs;
}

const RESTARTS = 5;
const RESTART_MS = 1000;

/** Only some builds can compile queries, so that is off, and all behave alike. */
const SETTINGS = ["listen_addresses=127.0.0.1", "unix_socket_directories=", "log_checkpoints=off", "jit=off"];

/** Starts the embedded Postgres on a free loopback port, and again there if it ends. The caller holds the folder's lock. */
export async function startPostgres(
  folder: string,
  password: string,
  onLost: (message: string) => void,
  launcher: Launcher = systemLauncher(),
): Promise<Postgres> {
  const cluster = path.join(folder, "postgres");
  const log = path.join(folder, "postgres.log");
  const exists = fs.existsSync(cluster);
  if (exists) onDisk(cluster, () => fs.accessSync(cluster, fs.constants.W_OK));
  const programs = await findPrograms(cluster);
  if (!exists) await createCluster(cluster, programs, password);
  const site: Site = { cluster: { bin: programs.bin, folder: cluster }, log, password, launcher };
  // On Windows, a Postgres that is left over keeps its log from being emptied.
  await clearLeftover(site.cluster, password, launcher);
  onDisk(log, () => fs.writeFileSync(log, "", { mode: 0o600 }));

  const port = await freePort();
  const start = (): Promise<Started> => startOn(port, site);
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
    programs,
    async stop() {
      isStopping = true;
      await (await current.catch(() => null))?.stop();
    },
  };
}

interface Site {
  cluster: Workplace;
  log: string;
  password: string;
  launcher: Launcher;
}

interface Started extends Stoppable {
  exited: Promise<unknown>;
}

async function startOn(port: number, site: Site): Promise<Started> {
  const { cluster, log, password, launcher } = site;
  await clearLeftover(cluster, password, launcher);
  const { pid, exited } = await launcher.launch(cluster, [`port=${port}`, ...SETTINGS], log);
  let hasExited = false;
  void exited.then(() => (hasExited = true));
  const stop = async (): Promise<void> => {
    if (!hasExited) await launcher.interrupt(cluster, pid);
    await exited;
  };
  for (let state; (state = await probe(urlOf(port, password))) !== "ready"; await sleep(50)) {
    if (hasExited) throw failureToStart(site);
    if (state === NO_DATABASE) {
      await createDatabase(port, password).catch(async () => {
        await stop();
        throw failureToStart(site);
      });
    } else if (state === WRONG_PASSWORD) {
      // The secrets were lost and made anew. Whoever can write this folder owns the data anyway.
      await stop();
      await setPassword(cluster, password);
      return startOn(port, site);
    }
  }
  return { exited, stop };
}

function failureToStart({ cluster, log }: Site): InputError {
  const end = fs.readFileSync(log, "utf8").trimEnd().split("\n").slice(-5).join("\n");
  // On a full disk the log cannot say so.
  if (isNearlyFull(cluster.folder)) {
    return new InputError(fact("postgres.diskFull", { folder: cluster.folder, log, end: end || null }));
  }
  return new InputError(fact("postgres.didNotStart", { log, end }));
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), "close");
  return port;
}
