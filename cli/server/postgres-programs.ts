/** Chooses the build of Postgres that runs the embedded database. docs/operating.md gives the order. */
import fs from "node:fs";
import path from "node:path";
import { InputError } from "../../lib/base/errors";
import { fact, type Fact } from "../../lib/wording/fact";
import { onDisk } from "./disk";
import { binOfEnvironment, installedFromConda, installFromConda } from "./postgres-conda";
import { NPM_MAJOR, npmPrograms } from "./postgres-npm";
import { accountFor, programIn, PROGRAMS, versionIn, type Account } from "./postgres-spawn";

export type Origin = "setting" | "system" | "conda-forge" | "npm";

export interface Programs {
  bin: string;
  version: string;
  origin: Origin;
}

const OLDEST_MAJOR = 15;
const NEWEST_MAJOR = 18;
/** What is installed for a new data folder. */
const USUAL_MAJOR = 17;
const DEBIAN_FOLDER = "/usr/lib/postgresql";

export const majorOf = (version: string): number => parseInt(version);

export function describePrograms({ bin, version, origin }: Programs): string {
  const source = {
    setting: `from ALLOT_POSTGRES (${bin})`,
    system: `from ${bin}`,
    "conda-forge": `from conda-forge (${bin})`,
    npm: `a third party's build from npm, with old libraries. Install Postgres ${NPM_MAJOR} or micromamba, and Allot will use that instead`,
  }[origin];
  return `The database is Postgres ${version}, ${source}.`;
}

/** Programs that can open `cluster`, or make it if it does not exist. */
export async function findPrograms(cluster: string, debianFolder: string = DEBIAN_FOLDER): Promise<Programs> {
  const needed = majorOfCluster(cluster);
  const account = accountFor(cluster);
  if (process.env.ALLOT_POSTGRES) return namedPrograms(process.env.ALLOT_POSTGRES, cluster, needed, account);
  const major = needed ?? USUAL_MAJOR;
  for await (const [origin, bin] of candidates(debianFolder, major, account)) {
    const version = bin && versionIn(bin, account);
    if (bin && version && suits(version, needed)) return { bin, version, origin };
  }
  const lack = needed ? fact("postgres.versionNotFound", { cluster, needed }) : fact("postgres.noneFound");
  throw new InputError(fact("postgres.install", { lack, major, hasData: Boolean(needed) }));
}

function majorOfCluster(cluster: string): number | null {
  if (!fs.existsSync(cluster)) return null;
  const file = path.join(cluster, "PG_VERSION");
  const major = majorOf(onDisk(file, () => fs.readFileSync(file, "utf8")));
  if (major > 0) return major;
  throw new InputError(fact("postgres.versionDamaged", { file }));
}

function suits(version: string, needed: number | null): boolean {
  const major = majorOf(version);
  return needed === null ? major >= OLDEST_MAJOR && major <= NEWEST_MAJOR : major === needed;
}

/** Each is looked for only once those before it have failed. */
async function* candidates(
  debianFolder: string,
  major: number,
  account: Account | undefined,
): AsyncGenerator<[Origin, string | null]> {
  for (const bin of systemFolders(debianFolder)) yield ["system", bin];
  const installed = installedFromConda(major);
  for (const bin of installed) yield ["conda-forge", bin];
  const [micromamba] = [process.env.MAMBA_EXE ?? "", ...onPath("micromamba")].filter(isMicromamba);
  if (micromamba && installed.length === 0) yield ["conda-forge", await installFromConda(micromamba, major)];
  if (major === NPM_MAJOR) yield ["npm", npmPrograms(account)];
}

const isMicromamba = (file: string): boolean => path.parse(file).name === "micromamba" && fs.existsSync(file);

function systemFolders(debianFolder: string): Set<string> {
  const { CONDA_PREFIX: environment } = process.env;
  const debians = fs.existsSync(debianFolder) ? fs.readdirSync(debianFolder) : [];
  return new Set([
    ...debians.sort((a, b) => Number(b) - Number(a)).map((major) => path.join(debianFolder, major, "bin")),
    ...(environment ? [binOfEnvironment(environment)] : []),
    ...onPath("postgres").map((file) => path.dirname(fs.realpathSync(file))),
  ]);
}

function onPath(program: string): string[] {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  return folders.map((folder) => programIn(folder, program)).filter((file) => fs.existsSync(file));
}

/** A setting that cannot be followed is an error, and never passed over. */
function namedPrograms(given: string, cluster: string, needed: number | null, account: Account | undefined): Programs {
  const refuse = (why: Fact): never => {
    throw new InputError(fact("setting.postgres", { given, why }));
  };
  const bin =
    [path.resolve(given), path.resolve(given, "bin")].find((folder) =>
      PROGRAMS.every((program) => fs.existsSync(programIn(folder, program))),
    ) ?? refuse(fact("setting.postgres.incomplete", { programs: PROGRAMS.join(", ") }));
  const version =
    versionIn(bin, account) ??
    refuse(account ? fact("setting.postgres.notForUser", { uid: account.uid }) : fact("setting.postgres.notForSystem"));
  if (suits(version, needed)) return { bin, version, origin: "setting" };
  return refuse(
    needed
      ? fact("setting.postgres.otherVersion", { version, cluster, needed })
      : fact("setting.postgres.unsupported", { version, oldestMajor: OLDEST_MAJOR, newestMajor: NEWEST_MAJOR }),
  );
}
