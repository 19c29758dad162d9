/**
 * A contender is a program that takes a graph's file and a number of runs. It prints a line of JSON once it is
 * ready, `{}`, and one after each run, `{ ms, size }`, with `rankTotal` where pairs have ranks. A matcher's run
 * builds its graph and matches it, and `matchMs` is its time to match a graph that is already built. Matchers
 * give processor time, which other programs on the machine disturb less than they do the clock.
 */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import readline from "node:readline";

export interface Contender {
  name: string;
  command: string[];
}

export interface Measurement {
  /** The best run, or the cap. */
  ms: number;
  /** The first run. */
  coldMs?: number;
  /** The best time on a built graph. */
  matchMs?: number;
  /** Absent when no run ended within the cap. */
  size?: number;
  rankTotal?: number;
  /** The peak memory of building and one run. */
  bytes?: number;
}

const MOST_RUNS = 15;
/** No new run starts after this much time in runs, or after half the cap. */
const ENOUGH_MS = 3000;

export const succeeds = ([program, ...args]: string[]): boolean =>
  spawnSync(program, args, { stdio: "ignore" }).status === 0;

export const PEERS = ["CXSparse", "BTF", "igraph", "SciPy", "npm"];

/** Allot first, then each of `peers` that is installed. The C ones are compiled into `folder`. */
export function findContenders(folder: string, peers: string[]): Contender[] {
  const native = (name: string, flags: string): string[] | undefined => {
    const program = path.join(folder, name);
    const compile = `cc -O2 -DPEER_${name} bench/peers/native.c -o "$0" ${flags}`;
    return succeeds(["sh", "-c", compile, program]) ? [program] : undefined;
  };
  const javascript = [process.execPath, path.join(import.meta.dirname, "peers/javascript.mjs")];
  const python = ["python3", "/usr/bin/python3"].find((program) => succeeds([program, "-c", "import scipy"]));
  const candidates: [name: string, command: string[] | undefined, debianPackage?: string][] = [
    ["Allot", [...javascript, "allot"]],
    ["CXSparse", native("CXSPARSE", "-lcxsparse"), "libsuitesparse-dev"],
    ["BTF", native("BTF", "-lbtf -lcxsparse"), "libsuitesparse-dev"],
    ["igraph", native("IGRAPH", "$(pkg-config --cflags --libs igraph)"), "libigraph-dev pkg-config"],
    ["SciPy", python ? [python, "bench/peers/scipy_peer.py"] : undefined, "python3-scipy"],
    ["npm", [...javascript, "npm"]],
  ];
  return candidates.flatMap(([name, command, debianPackage]) => {
    if (name !== "Allot" && !peers.includes(name)) return [];
    if (!command) console.error(`${name} is skipped. On Debian: sudo apt-get install gcc ${debianPackage}`);
    return command ? [{ name, command }] : [];
  });
}

/** Null if the contender crashes, as a recursive one does on a long path. */
export async function measure(
  { command }: Pick<Contender, "command">,
  file: string,
  capMs: number,
): Promise<Measurement | null> {
  const child = spawn(command[0], [...command.slice(1), file, String(MOST_RUNS)], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const closed = once(child, "close");
  const best: Measurement = { ms: capMs };
  const enoughMs = Math.min(ENOUGH_MS, capMs / 2);
  let cap: NodeJS.Timeout | undefined;
  let spent = 0;
  for await (const text of readline.createInterface({ input: child.stdout })) {
    const line = JSON.parse(text) as Partial<Measurement>;
    Object.assign(best, line, {
      ms: Math.min(best.ms, line.ms ?? capMs),
      coldMs: best.coldMs ?? line.ms,
      matchMs: Math.min(best.matchMs ?? capMs, line.matchMs ?? capMs),
    });
    clearTimeout(cap);
    cap = setTimeout(() => child.kill(), (spent += line.ms ?? 0) > enoughMs ? 0 : capMs);
  }
  clearTimeout(cap);
  await closed;
  return child.killed || child.exitCode === 0 ? best : null;
}
