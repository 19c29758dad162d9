/** OR-Tools' CP-SAT as a peer, where a Python has it. */
import { spawnSync } from "node:child_process";
import { searchThreads } from "../../lib/offload/search-threads";
import type { Duty, Ward } from "./format";

export interface PeerAnswer {
  /** Null where it found none in time. */
  rota: Duty[] | null;
  objective?: number;
}

/** Python takes minutes to build the largest models, which is not counted against the limit. */
const SECONDS_TO_BUILD = 300;

/** Undefined where it is not installed. */
export function cpSatVersion(python: string): string | undefined {
  const script = "import ortools.sat.python.cp_model; print(ortools.__version__)";
  const { status, stdout } = spawnSync(python, ["-c", script], { encoding: "utf8" });
  if (status === 0) return stdout.trim();
  console.error(
    `CP-SAT is skipped, since ${python} lacks it. Install conda-forge's ortools-python, and give --python.`,
  );
  return undefined;
}

/** Null if it crashes, runs out of memory or never ends. */
export function runCpSat(python: string, ward: Ward, seconds: number): PeerAnswer | null {
  const cores = searchThreads().count + 1;
  const { status, stdout } = spawnSync(python, ["bench/peers/cp_sat_peer.py", String(seconds), String(cores)], {
    input: JSON.stringify(ward),
    stdio: ["pipe", "pipe", "inherit"],
    maxBuffer: 2 ** 28,
    timeout: 1000 * (seconds + SECONDS_TO_BUILD),
    killSignal: "SIGKILL",
  });
  return status === 0 ? (JSON.parse(String(stdout)) as PeerAnswer) : null;
}
