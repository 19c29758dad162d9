import { InputError } from "../../base/errors";
import { fact } from "../../wording/fact";

/** docs/files.md states these. */
export const LIMITS = {
  fileBytes: 50 * 2 ** 20,
  uploadBytes: 100 * 2 ** 20,
  workers: 200_000,
  jobs: 200_000,
  groups: 200_000,
  pairs: 2_000_000,
  timeOff: 200_000,
  wishes: 200_000,
  history: 200_000,
  rules: 20_000,
  rankings: 2_000_000,
  sheets: 100,
  columns: 200_100,
  /** Of one workbook. */
  unpackedBytes: 300 * 2 ** 20,
  planFileBytes: 2 ** 30,
  cells: 20_000_000,
  overrides: 200_000,
  /** Short enough for a Postgres index entry in any script. */
  textLength: 500,
  descriptionLength: 4000,
  skills: 100,
  wholeNumber: 1_000_000,
} as const;

type Counted =
  "workers" | "jobs" | "groups" | "pairs" | "overrides" | "timeOff" | "wishes" | "history" | "rules" | "rankings";

export function assertWithinLimit(what: Counted, count: number): void {
  if (count > LIMITS[what]) throw new InputError(fact("limit.count", { what, most: LIMITS[what] }));
}

export const isPlanFile = (name: string): boolean => /\.allot$/i.test(name);

export function assertFileSize(name: string, bytes: number): void {
  if (isPlanFile(name)) return assertPlanFileSize(name, bytes);
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(fact("limit.file", { name, megabytes: LIMITS.fileBytes / 2 ** 20 }));
}

function assertPlanFileSize(name: string, bytes: number): void {
  if (bytes <= LIMITS.uploadBytes) return;
  throw new InputError(fact("limit.planFile", { name, megabytes: LIMITS.uploadBytes / 2 ** 20 }));
}

export function assertUploadSize(bytes: number): void {
  if (bytes <= LIMITS.uploadBytes) return;
  throw new InputError(fact("limit.upload", { megabytes: LIMITS.uploadBytes / 2 ** 20 }));
}
