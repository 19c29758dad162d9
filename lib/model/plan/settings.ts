/**
 * Every setting of a plan, declared once. The settings table, the command's flags, the API, plan files, the actions
 * and an import's preview all follow these lists.
 */
import { fact, type Fact } from "../../wording/fact";
import { GOALS } from "./aims";
import { PERCENTAGE, SECONDS, SEED, ZONE } from "./setting-types";
import { readCell } from "./table-schema";
import { choice, decimal, hours, integer, yesOrNo, type ValuesOf, type ValueType } from "./value-types";

interface SettingEntry {
  /** Its name in the settings table. Its flag is the same, with hyphens. */
  name: string;
  type: ValueType<unknown>;
  /** What an import's preview calls it. */
  label: string;
  /** What a complaint calls it, where that is not its name. Null if the type's complaints are whole sentences. */
  subject?: Fact | null;
  /** `value` is what the help calls the flag's value. A yes or no has none, and has a `--no-` flag instead. */
  flag: { value: string; help: string } | { help: string; helpForNo: string };
  /** When exports have it even at its default. */
  written?: "always" | "inRota";
}

/** By property, which is also its name in the API and its column in Postgres. */
type SettingList = Record<string, SettingEntry>;

export const UNLISTED_RULES = ["allow", "forbid"] as const;

const GENERAL = {
  unlisted: {
    name: "unlisted",
    type: choice(UNLISTED_RULES, { default: "forbid" }),
    label: "unlisted pairs",
    flag: { value: "rule", help: "pairs that are not listed (default: forbid with an eligibility table, else allow)" },
    written: "always",
  },
} satisfies SettingList;

const AIMS = {
  goal: {
    name: "goal",
    type: choice(GOALS, { default: "total" }),
    label: "goal",
    flag: {
      value: "goal",
      help: "how the ranks count (default: total, their least sum)",
    },
    written: "always",
  },
  /** Whether loads are evened out before ranks count. */
  balance: {
    name: "balance",
    type: yesOrNo({ default: true }),
    label: "fair load",
    flag: {
      help: "even out the workers' loads before ranks count (the default)",
      helpForNo: "let ranks count before even loads",
    },
    written: "always",
  },
  seed: {
    name: "seed",
    type: SEED,
    label: "seed",
    subject: null,
    flag: { value: "n", help: "draws the lottery that breaks ties (default: 1)" },
    written: "always",
  },
  /** In seconds. */
  timeLimit: {
    name: "time_limit",
    type: SECONDS,
    label: "time limit",
    subject: null,
    flag: { value: "seconds", help: "how long to search where jobs have times or minimums (default: 30)" },
    written: "always",
  },
  /** What it costs to lose a pair of the previous result, in a plan that has a penalty. */
  moveWeight: {
    name: "move_weight",
    type: decimal({ default: 20 }),
    label: "cost of a move",
    flag: { value: "n", help: "with rules, what each lost pair of the previous result costs (default: 20)" },
  },
  /** Whether the groups' loads are evened out, after the workers' and before ranks count. */
  evenGroups: {
    name: "even_groups",
    type: yesOrNo({ default: false }),
    label: "even loads for groups",
    flag: {
      help: "even out the groups' loads before ranks count",
      helpForNo: "let ranks count before the groups' loads (the default)",
    },
  },
  /** Under the goal `mutual`: the percentage of a pair's cost that is the job's rank of the worker. */
  mutualShare: {
    name: "mutual_share",
    type: PERCENTAGE,
    label: "share of the rankings",
    subject: null,
    flag: { value: "percent", help: "with --goal mutual, how much the jobs' rankings count (default: 30)" },
  },
} satisfies SettingList;

const SHIFT_RULES = {
  /** Null means the machine's. */
  zone: {
    name: "zone",
    type: ZONE,
    label: "time zone",
    subject: null,
    flag: { value: "name", help: "the time zone, such as Europe/London (default: this machine's)" },
  },
  /** The least hours between two jobs. */
  rest: {
    name: "rest",
    type: hours({ default: 0 }),
    label: "rest",
    subject: fact("setting.restNoun"),
    flag: { value: "hours", help: "the least time between a worker's shifts (default: 0)" },
    written: "inRota",
  },
  /** The most jobs that start on one day. */
  perDay: {
    name: "per_day",
    type: integer({ default: null, least: 1, ifEmpty: fact("empty.noLimit") }),
    label: "shifts a day",
    subject: fact("setting.perDayNoun"),
    flag: { value: "n", help: "the most shifts that a worker starts on one day" },
    written: "inRota",
  },
} satisfies SettingList;

/** What a plan asks of its assignment, once the most places are filled. */
export type Aims = ValuesOf<typeof AIMS>;

/** What holds for every worker where jobs have times. */
export type ShiftRules = ValuesOf<typeof SHIFT_RULES>;

/** All of them side by side, as Postgres and the API have them. */
export type Settings = ValuesOf<typeof GENERAL> & Aims & ShiftRules;

/** All of them in their parts, as a `Plan` has them. */
export interface PlanSettings extends ValuesOf<typeof GENERAL> {
  aims: Aims;
  shiftRules: ShiftRules;
}

export type SomePlanSettings = Partial<ValuesOf<typeof GENERAL>> & {
  aims: Partial<Aims>;
  shiftRules: Partial<ShiftRules>;
};

export interface Setting extends SettingEntry {
  property: keyof Settings;
  part: "general" | "aims" | "shiftRules";
}

const listed = (part: Setting["part"], list: SettingList): Setting[] =>
  Object.entries(list).map(([property, entry]) => ({ ...entry, part, property: property as keyof Settings }));

export const SETTINGS = [...listed("general", GENERAL), ...listed("aims", AIMS), ...listed("shiftRules", SHIFT_RULES)];

/** An object with an entry for each setting, or for each of one part. */
export const bySetting = <Value>(valueOf: (setting: Setting) => Value, only?: Setting["part"]): Record<string, Value> =>
  Object.fromEntries(
    SETTINGS.filter(({ part }) => part === (only ?? part)).map((each) => [each.property, valueOf(each)]),
  );

export const DEFAULT_SETTINGS = bySetting(({ type }) => type.default) as Settings;

/** Reads text as a person typed it, in a file, a form or a flag. */
export const readSetting = ({ name, type, subject }: Setting, text: string): unknown =>
  subject === null ? type.read(text) : readCell(subject ?? name, type.read, text);

/** The settings among a record's other properties, in their parts. Those that are undefined are left out. */
export function settingsOf(record: Settings): PlanSettings;
export function settingsOf(record: Partial<Settings>): SomePlanSettings;
export function settingsOf(record: Partial<Settings>): SomePlanSettings {
  const partOf = (part: Setting["part"]): object =>
    Object.fromEntries(
      Object.entries(bySetting(({ property }) => record[property], part)).filter(([, value]) => value !== undefined),
    );
  return { ...partOf("general"), aims: partOf("aims"), shiftRules: partOf("shiftRules") };
}

/** A plan's settings side by side. One that an earlier release did not store takes its default. */
export function flatSettings(plan: SomePlanSettings): Settings {
  const given: Settings = { ...DEFAULT_SETTINGS, ...plan, ...plan.aims, ...plan.shiftRules };
  return bySetting(({ property }) => given[property]) as Settings;
}
