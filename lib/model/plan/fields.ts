/**
 * Every column of a plan's tables, declared once. The importer, exports, templates, the API, plan files, the stored
 * columns, the editing table and the item types all follow these lists. table-schema.ts says what an entry holds.
 */
import { minutesOf } from "../../base/calendar";
import { fact, type Fact } from "../../wording/fact";
import { capitalise } from "../../wording/words";
import type { FramedWorker } from "./frame";
import { MARK, priorityNoun, RANKING_FIELDS } from "./ranking-fields";
import { AMOUNT } from "./rule-cells";
import { HISTORY_FIELDS, RULE_FIELDS, WISH_FIELDS } from "./rule-fields";
import { BREAK, JOB, TYPES, WORKER } from "./shared-fields";
import { saysSick } from "./sick-words";
import { inColumn, itemTableOf, tableOf, type FieldList, type TableSchema } from "./table-schema";
import {
  choice,
  freeText,
  hours,
  integer,
  KEY,
  LIST,
  PROSE,
  TEXT,
  TIME,
  type ValuesOf,
  type ValueType,
} from "./value-types";

export const RULES = ["pin", "forbid"] as const;

const WORKER_FIELDS = {
  key: { ...WORKER, type: KEY, placeholder: "Name or ID" },
  name: { column: "name", type: TEXT, label: "Name", heading: "Shown as" },
  email: { column: "email", type: TEXT, label: "E-mail" },
  /** Null means the default: see `jobLimitIn`. */
  maxJobs: {
    column: "max_jobs",
    type: integer({ default: null, ifEmpty: fact("empty.oneOrNoLimit") }),
    label: ({ job }) => `Most ${job.many}`,
    placeholder: "1",
    rotaPlaceholder: "No limit",
  },
  maxWeeklyHours: {
    column: "max_weekly_hours",
    type: hours({ default: null }),
    label: "Most hours a week",
    placeholder: "No limit",
    isForShifts: true,
  },
  targetWeeklyHours: {
    column: "target_weekly_hours",
    type: hours({ default: null }),
    label: "Target hours",
    isForShifts: true,
  },
  skills: { column: "skills", type: LIST, label: "Skills" },
  hourlyCost: {
    column: "hourly_cost",
    type: AMOUNT,
    label: "Cost an hour",
    headers:
      /^(hourly[ _-]?(cost|rate|pay|wage)|(cost|rate|pay|wage|[£$€])[ _]?(per|an|\/)[ _]?h(ou)?r|wages?|(pay|wage)[ _-]?rate|rate of pay|stundenlohn|taux horaire|uurloon)( ?\(.{1,3}\))?$/i,
    hasCommonName: true,
    isForShifts: true,
    isRare: true,
  },
  /** A higher one goes first, as a mark does. Null is the lowest. */
  priority: {
    column: "priority",
    type: MARK,
    label: (words) => capitalise(priorityNoun(words).one),
    hasCommonName: true,
    isRare: true,
  },
} as const satisfies FieldList;

const JOB_FIELDS = {
  key: { ...JOB, type: KEY, placeholder: "Name or code" },
  name: { column: "name", type: TEXT, label: ({ job }) => `${capitalise(job.one)} name`, heading: "Shown as" },
  capacity: { column: "capacity", type: integer({ default: 1 }), label: "Places", placeholder: "1" },
  minimum: {
    column: "minimum",
    type: integer({ default: null, ifEmpty: fact("empty.noMinimum") }),
    label: "Minimum",
    heading: "Cancel if fewer than",
  },
  group: { column: "group", type: TEXT, label: "Group" },
  start: { column: "start", type: TIME, label: "Start", isForShifts: true },
  end: { column: "end", type: TIME, label: "End", isForShifts: true },
  skills: { column: "skills", type: LIST, label: "Skills", heading: "Skills needed" },
  /** For the workers to read as they choose. */
  description: {
    column: "description",
    type: PROSE,
    label: "Description",
    headers:
      /^((project|job|shift|short|brief) )?(description|abstract|synopsis|descripci[oó]n)$|^(projekt|kurz)?beschreibung$|^(be|om)schrijving$/i,
    isRare: true,
  },
  types: TYPES,
  breakMinutes: BREAK,
  /** What each open place costs. Null means `USUAL_WEIGHT`. */
  weight: {
    column: "weight",
    type: AMOUNT,
    label: "Weight",
    placeholder: "100",
    heading: "Cost if left open",
    hasCommonName: true,
    isRare: true,
  },
  /** How many may be placed beyond the capacity. */
  extra: {
    column: "extra",
    type: integer({ default: null }),
    label: "Extra places",
    hasCommonName: true,
    isRare: true,
  },
} as const satisfies FieldList;

const GROUP_FIELDS = {
  key: { column: "group", type: KEY, label: "Group", isRequired: true },
  /** A limit on all the jobs that name this group. Null means none. */
  capacity: { column: "capacity", type: integer({ default: null, ifEmpty: fact("empty.noLimit") }), label: "Places" },
  /** The least load, as a need. */
  minimum: {
    column: "minimum",
    type: integer({ default: null, ifEmpty: fact("empty.noMinimum") }),
    label: "Least load",
    isRare: true,
  },
  /** Where a supervisor's private link is sent. */
  email: { column: "email", type: TEXT, label: "E-mail", isRare: true },
} as const satisfies FieldList;

const ELIGIBILITY_FIELDS = {
  worker: WORKER,
  job: JOB,
  rank: { column: "rank", type: integer({ default: null, least: 1, ifEmpty: fact("empty.noRank") }), label: "Rank" },
} as const satisfies FieldList;

/** People's sheets give many reasons for leave, so any other word is leave. */
const ABSENCE_TYPE: ValueType<"sick" | undefined> = {
  kind: "choice",
  default: undefined,
  choices: ["leave", "sick"],
  read: (text) => (saysSick(text) ? "sick" : undefined),
};

const TIME_OFF_FIELDS = {
  worker: WORKER,
  start: { column: "start", type: freeText(""), label: "Start", isRequired: true },
  end: { column: "end", type: freeText(""), label: "End", isRequired: true },
  first: {
    column: "first_day",
    type: freeText(undefined),
    label: "Weekly from",
    headers: /^first[ -]?day$/i,
    isRare: true,
    goesWith: "last_day",
  },
  last: {
    column: "last_day",
    type: freeText(undefined),
    label: "Weekly until",
    headers: /^last[ -]?day$/i,
    isRare: true,
    goesWith: "first_day",
  },
  type: { column: "absence_type", type: ABSENCE_TYPE, label: "Leave or sickness", isRare: true },
} as const satisfies FieldList;

const OVERRIDE_FIELDS = {
  worker: WORKER,
  job: JOB,
  rule: { column: "rule", type: choice(RULES, { default: "pin" }), label: "Pin or forbid", isRequired: true },
} as const satisfies FieldList;

export interface Identified {
  key: string;
  /** What it is known by for good, where that is not its key: see identity.ts. */
  identity?: string | null;
}

export interface Worker extends Identified, FramedWorker, ValuesOf<typeof WORKER_FIELDS> {
  /** Set once the organiser has taken away something that they chose. */
  hasLostChoice?: boolean;
  /** Set by `withPast` for someone who is there only for the shifts that they worked. */
  hasLeft?: true;
}

export interface Job extends Identified, ValuesOf<typeof JOB_FIELDS> {
  /** Set by `withPast`. Its pins are those who worked it, whatever the rules say now, and it can have nobody else. */
  hasStarted?: true;
}

export type Group = Identified & ValuesOf<typeof GROUP_FIELDS>;

/** `worker` and `job` are keys that the plan has. */
export type Override = ValuesOf<typeof OVERRIDE_FIELDS>;

export const WORKER_TABLE = itemTableOf<Worker>(WORKER_FIELDS);

export function breakConflict({ start, end, breakMinutes }: Pick<Job, "start" | "end" | "breakMinutes">): Fact | null {
  if (!breakMinutes || start === null || end === null) return null;
  const length = minutesOf(end) - minutesOf(start);
  return breakMinutes < length ? null : inColumn("break", fact("job.breakTooLong", { minutes: breakMinutes, length }));
}

export const JOB_TABLE = itemTableOf<Job>(JOB_FIELDS, (job) => {
  const { start, end } = job;
  if ((start === null) !== (end === null)) return fact("job.oneTimeOnly");
  return start !== null && end !== null && end <= start
    ? inColumn("end", fact("job.endNotAfterStart", { end }))
    : breakConflict(job);
});

export const GROUP_TABLE = itemTableOf<Group>(GROUP_FIELDS, ({ minimum, capacity }) =>
  minimum !== null && capacity !== null && minimum > capacity
    ? inColumn("minimum", fact("group.minimumAboveLimit", { minimum, capacity }))
    : null,
);

export const readRank = ELIGIBILITY_FIELDS.rank.type.read;

interface TableEntry {
  list: FieldList;
  /** Where a `Plan` holds its rows. */
  property: string;
  /** The table or view that has its rows in Postgres. */
  relation: string;
  /** What the command's help says of its flag. */
  help: string;
}

/** By the name that its sheet, its flag and its path in the API all have. */
export const PLAN_TABLES = {
  workers: { list: WORKER_FIELDS, property: "workers", relation: "Worker", help: "the workers table" },
  jobs: { list: JOB_FIELDS, property: "jobs", relation: "Job", help: "the jobs table" },
  groups: { list: GROUP_FIELDS, property: "groups", relation: "Group", help: "limits on several jobs together" },
  eligibility: { list: ELIGIBILITY_FIELDS, property: "listed", relation: "Pair", help: "who can do what" },
  "time-off": { list: TIME_OFF_FIELDS, property: "timeOff", relation: "TimeOff", help: "when workers are away" },
  overrides: { list: OVERRIDE_FIELDS, property: "overrides", relation: "Override", help: "pairs to pin or forbid" },
  wishes: { list: WISH_FIELDS, property: "wishes", relation: "Wish", help: "jobs that workers want or would avoid" },
  history: { list: HISTORY_FIELDS, property: "history", relation: "PastShift", help: "shifts worked before the plan" },
  rules: { list: RULE_FIELDS, property: "rules", relation: "PlanRule", help: "what a rota must or should keep to" },
  rankings: {
    list: RANKING_FIELDS,
    property: "rankings",
    relation: "Ranking",
    help: "how jobs or groups rank their applicants",
  },
} as const satisfies Record<string, TableEntry>;

export type RowTable = keyof typeof PLAN_TABLES;

export const ROW_TABLES = Object.keys(PLAN_TABLES) as RowTable[];

export type RowOf<Table extends RowTable> = ValuesOf<(typeof PLAN_TABLES)[Table]["list"]>;

type ColumnIn<List> = List extends FieldList ? List[keyof List]["column"] : never;

/** The name of a column of any table. */
export type ColumnName = ColumnIn<(typeof PLAN_TABLES)[RowTable]["list"]>;

/** An object with an entry for each table. */
export const byTable = <Value>(valueOf: (table: RowTable) => Value): Record<RowTable, Value> =>
  Object.fromEntries(ROW_TABLES.map((table) => [table, valueOf(table)])) as Record<RowTable, Value>;

export const SCHEMAS = byTable((table): TableSchema => tableOf(PLAN_TABLES[table].list));
