import { InputError } from "../../base/errors";
import { formatNumber } from "../../wording/words";

/** docs/files.md states these. */
export const LIMITS = {
  fileBytes: 50 * 2 ** 20,
  uploadBytes: 100 * 2 ** 20,
  workers: 200_000,
  jobs: 200_000,
  groups: 200_000,
  pairs: 2_000_000,
  timeOff: 200_000,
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

const COUNTED = {
  workers: "people",
  jobs: "jobs, projects or shifts",
  groups: "groups",
  pairs: "pairs",
  overrides: "pins and forbids",
  timeOff: "spells of time off",
};

export function assertWithinLimit(what: keyof typeof COUNTED, count: number): void {
  if (count <= LIMITS[what]) return;
  throw new InputError(
    `A plan holds at most ${formatNumber(LIMITS[what])} ${COUNTED[what]}, and this one would have more. Split it into smaller plans.`,
  );
}

export const isPlanFile = (name: string): boolean => /\.allot$/i.test(name);

export function assertFileSize(name: string, bytes: number): void {
  if (isPlanFile(name)) return assertPlanFileSize(name, bytes);
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(
    `${name}: the file is larger than ${LIMITS.fileBytes / 2 ** 20} MB. Remove the columns that Allot does not read, or split it into several files.`,
  );
}

function assertPlanFileSize(name: string, bytes: number): void {
  if (bytes <= LIMITS.uploadBytes) return;
  throw new InputError(
    `${name}: the file is larger than ${LIMITS.uploadBytes / 2 ** 20} MB. Move the plan with allot backup, or export its tables as a workbook.`,
  );
}

export function assertUploadSize(bytes: number): void {
  if (bytes <= LIMITS.uploadBytes) return;
  throw new InputError(
    `These files are larger than ${LIMITS.uploadBytes / 2 ** 20} MB together. Import them one after another.`,
  );
}
