/** What was decided about a sheet, as a plain value that the import screen shows and the user corrects. */

export const SHAPES = [
  "pairs",
  "choices",
  "matrix",
  "list",
  "checkboxes",
  "availability",
  "workers",
  "jobs",
  "groups",
  "overrides",
  "time-off",
  "settings",
  "skip",
] as const;
export type Shape = (typeof SHAPES)[number];

/** The shapes that say who can do what. */
export const PAIR_SHAPES: readonly Shape[] = ["pairs", "choices", "matrix", "list", "checkboxes", "availability"];

export const ROLES = [
  "ignore",
  "worker",
  "name",
  "first_name",
  "last_name",
  "email",
  "timestamp",
  "max_jobs",
  "max_weekly_hours",
  "target_weekly_hours",
  "skills",
  "skill",
  "days_off",
  "job",
  "job_name",
  "capacity",
  "minimum",
  "group",
  "description",
  "date",
  "start",
  "end",
  "time",
  "duration",
  "first_day",
  "last_day",
  "rank",
  "score",
  "answer",
  "rule",
  "choice",
  "cell",
  "list",
  "ranked_list",
  "unwanted",
  "setting",
  "value",
] as const;
export type Role = (typeof ROLES)[number];

/** The roles that say who a row is about. */
export const WHO: Role[] = ["worker", "name", "first_name", "last_name", "email"];

export const PEOPLE = ["rows", "columns"] as const;
export const BEST = ["low", "high"] as const;
export const DATE_ORDERS = ["dmy", "mdy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface Mapping {
  shape: Shape;
  /** 0 for a sheet with no header. */
  headerRow: number;
  /** An entry a column. */
  roles: Role[];
  /** Whether each row is a person, or a job with people in its columns or its list. */
  people: (typeof PEOPLE)[number];
  /** Which numbers are better, where that had to be said. */
  best?: (typeof BEST)[number];
  dates?: DateOrder;
  /** What a matrix's own words stand for: yes, maybe, no, or a rank. */
  words?: Record<string, string>;
}

/** What the user says in place of what Allot would decide. `roles` is by column number, from 0. */
export interface Correction extends Partial<Omit<Mapping, "roles">> {
  roles?: Record<string, Role>;
  encoding?: string;
}

/** "Read `from` as `to`", wherever it names a worker or a job. */
export interface Repair {
  noun: "worker" | "job";
  from: string;
  to: string;
}

export interface Corrections {
  /** Answers for every sheet. */
  all?: Pick<Correction, "best" | "dates" | "people" | "words" | "encoding">;
  /** By the sheet's name, as `SheetPreview` gives it. */
  sheets?: Record<string, Correction>;
  repairs?: Repair[];
}

/** A sheet as the import screen shows it. */
export interface SheetPreview {
  name: string;
  mapping: Mapping;
  /** The first columns only. */
  headers: string[];
  columnCount: number;
  firstRows: string[][];
  assumedEncoding?: string;
}

export const ENCODINGS = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  macintosh: "Mac Roman",
  cp850: "DOS",
  gb18030: "Chinese, simplified",
  big5: "Chinese, traditional",
  shift_jis: "Japanese",
  cp949: "Korean",
};
