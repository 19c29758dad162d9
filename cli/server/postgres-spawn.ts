/**
 * Runs Postgres's programs. Postgres refuses to run as root, so for root they run as another user, who must reach the
 * data even when it lies under a private folder.
 */
import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";

export const PROGRAMS = ["initdb", "pg_ctl", "postgres"] as const;
export type Program = (typeof PROGRAMS)[number];

export interface Account {
  uid: number;
  gid: number;
}

/** A folder of programs, and the folder that they are to work in. */
export interface Workplace {
  bin: string;
  folder: string;
}

/** Makes the arguments from the path by which the program reaches the folder. */
type Arguments = (folder: string) => string[];

type Stream = "ignore" | "pipe" | number;

const NOBODY: Account = { uid: 65534, gid: 65534 };

export const isRoot = (): boolean => process.getuid?.() === 0;

/** Whom the programs will run as on `cluster`, which need not exist yet. Undefined for this process's own user. */
export function accountFor(cluster: string): Account | undefined {
  if (!isRoot()) return undefined;
  const owner = fs.statSync(cluster, { throwIfNoEntry: false });
  return owner && owner.uid !== 0 ? { uid: owner.uid, gid: owner.gid } : NOBODY;
}

export const programIn = (bin: string, program: string): string =>
  path.join(bin, process.platform === "win32" ? `${program}.exe` : program);

/** Such as "17.10". Null unless the folder has the programs, and they run for this account. */
export function versionIn(bin: string, account: Account | undefined): string | null {
  if (!PROGRAMS.every((program) => fs.existsSync(programIn(bin, program)))) return null;
  const { stdout } = spawnSync(programIn(bin, "postgres"), ["--version"], { ...account, cwd: "/", encoding: "utf8" });
  return /\(PostgreSQL\) (\d\S*)/.exec(stdout ?? "")?.[1] ?? null;
}

export function spawnProgram(
  program: Program,
  { bin, folder }: Workplace,
  args: Arguments,
  streams: [Stream, Stream, Stream],
): ChildProcess {
  const account = accountFor(folder);
  if (account && fs.statSync(folder).uid === 0)
    for (const entry of everythingIn(folder)) fs.lchownSync(entry, account.uid, account.gid);
  // Root opens the folder and hands it down, and the path of that descriptor leads there past any private parent.
  const handle = account && process.platform === "linux" ? fs.openSync(folder, "r") : null;
  // Settings meant for another Postgres (PGPORT, PGDATA) must not reach this one.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("PG")));
  try {
    return spawn(programIn(bin, program), args(handle === null ? folder : "/proc/self/fd/3"), {
      ...account,
      stdio: handle === null ? streams : [...streams, handle],
      cwd: handle === null ? folder : "/",
      env: { ...env, NODE_ENV: "production", LC_ALL: "C" },
      // A process group or a console of its own, so that Ctrl-C reaches the server alone, which stops things in order.
      detached: process.platform !== "win32",
      windowsHide: true,
    });
  } finally {
    if (handle !== null) fs.closeSync(handle);
  }
}

/** Runs a program to its end. Returns what it complained of, or null if it succeeded. */
export async function runProgram(
  program: Program,
  workplace: Workplace,
  args: Arguments,
  input: string = "",
): Promise<string | null> {
  const child = spawnProgram(program, workplace, args, ["pipe", "ignore", "pipe"]);
  child.stdin?.on("error", () => {}).end(input);
  const [complaint, [status]] = await Promise.all([child.stderr ? text(child.stderr) : "", once(child, "close")]);
  return status === 0 ? null : complaint;
}

/** The folder itself comes last, so that an interrupted change is taken up again. */
export function everythingIn(folder: string): string[] {
  return [
    ...fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => path.join(folder, name)),
    folder,
  ];
}
