/** Installs conda-forge's Postgres with micromamba, once for each major version, into Allot's cache. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { cacheFolder, publicly } from "./postgres-cache";

const INSTALL_MS = 10 * 60_000;
const DAY_MS = 24 * 60 * 60_000;

/** Written last, so that an installation which was cut short is never used. */
const INSTALLED = ".allot-installed";

export const binOfEnvironment = (prefix: string): string =>
  path.join(prefix, process.platform === "win32" ? "Library/bin" : "bin");

/** An environment cannot be moved once made, so each try has a folder of its own in here. */
const homeOf = (major: number): string => path.join(cacheFolder(), `conda-forge-postgres-${major}`);

function environmentsOf(major: number): string[] {
  const home = homeOf(major);
  const names = fs.existsSync(home) ? fs.readdirSync(home) : [];
  return names.sort().map((name) => path.join(home, name));
}

const isInstalled = (prefix: string): boolean => fs.existsSync(path.join(prefix, INSTALLED));

const isRecent = (file: string): boolean =>
  Math.abs(Date.now() - (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0)) < DAY_MS;

export const installedFromConda = (major: number): string[] =>
  environmentsOf(major).filter(isInstalled).map(binOfEnvironment);

/** The folder of programs, or null. A failure is remembered for a day, so that a machine with no network starts promptly. */
export async function installFromConda(micromamba: string, major: number): Promise<string | null> {
  const failureLog = `${homeOf(major)}.log`;
  if (isRecent(failureLog)) return null;
  const prefix = path.join(homeOf(major), `${Date.now()}-${process.pid}`);
  console.error(`Installing Postgres ${major} from conda-forge, with micromamba. This happens once.`);
  try {
    publicly(() => fs.mkdirSync(homeOf(major), { recursive: true }));
    for (const old of environmentsOf(major).filter((each) => !isInstalled(each) && !isRecent(each))) remove(old);
    const complaint = await create(micromamba, prefix, major);
    if (complaint === null) {
      fs.writeFileSync(path.join(prefix, INSTALLED), "");
      return binOfEnvironment(prefix);
    }
    remove(prefix);
    fs.writeFileSync(failureLog, complaint);
    console.error(`That failed, and ${failureLog} says why. Delete that file to try again before tomorrow.`);
  } catch (error) {
    console.error(`That failed: ${(error as Error).message}`);
  }
  return null;
}

const remove = (folder: string): void => fs.rmSync(folder, { recursive: true, force: true });

/** What micromamba complained of, or null if it succeeded. Files are copied, since links could lead into a private folder. */
async function create(micromamba: string, prefix: string, major: number): Promise<string | null> {
  const channel = ["--override-channels", "--channel", "conda-forge"];
  const args = ["create", "--yes", "--quiet", "--always-copy", "--prefix", prefix, ...channel, `postgresql=${major}`];
  const child = publicly(() => spawn(micromamba, args, { stdio: ["ignore", "ignore", "pipe"], timeout: INSTALL_MS }));
  const [complaint, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  return status === 0 ? null : complaint;
}
