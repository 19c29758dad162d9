export const PLAN_KINDS = ["general", "students", "staff", "sessions", "markers"] as const;
export type PlanKind = (typeof PLAN_KINDS)[number];

export interface Noun {
  one: string;
  many: string;
}

/** What a plan calls its two sides. */
export interface Words {
  worker: Noun;
  job: Noun;
  group: Noun;
  /** Whether the listed pairs are the workers' own choices, rather than what they are able to do. */
  choose: boolean;
}

export const GROUP: Noun = { one: "group", many: "groups" };

export const WORDS: Record<PlanKind, Words> = {
  general: {
    worker: { one: "worker", many: "workers" },
    job: { one: "job", many: "jobs" },
    group: GROUP,
    choose: false,
  },
  students: {
    worker: { one: "student", many: "students" },
    job: { one: "project", many: "projects" },
    group: { one: "supervisor", many: "supervisors" },
    choose: true,
  },
  staff: {
    worker: { one: "staff member", many: "staff" },
    job: { one: "shift", many: "shifts" },
    group: GROUP,
    choose: false,
  },
  sessions: {
    worker: { one: "pupil", many: "pupils" },
    job: { one: "session", many: "sessions" },
    group: GROUP,
    choose: true,
  },
  markers: {
    worker: { one: "student", many: "students" },
    job: { one: "second marker", many: "second markers" },
    group: { one: "marker", many: "markers" },
    choose: false,
  },
};

export const PLAN: Noun = { one: "plan", many: "plans" };
export const PLACE: Noun = { one: "place", many: "places" };
export const SHIFT: Noun = WORDS.staff.job;
export const PAIR: Noun = { one: "pair", many: "pairs" };
export const OVERRIDE: Noun = { one: "pin or forbid", many: "pins and forbids" };
export const SPELL: Noun = { one: "spell of time off", many: "spells of time off" };
export const ROW: Noun = { one: "row", many: "rows" };

export const LOCALE = "en";

const numberFormat = new Intl.NumberFormat(LOCALE);
const pluralRules = new Intl.PluralRules(LOCALE);
// British lists have no comma before their last item.
const conjunction = new Intl.ListFormat("en-GB");
const disjunction = new Intl.ListFormat("en-GB", { type: "disjunction" });
export const formatNumber = (value: number): string => numberFormat.format(value);

export const count = (amount: number, noun: Noun): string =>
  `${formatNumber(amount)} ${pluralRules.select(amount) === "one" ? noun.one : noun.many}`;

/** Such as: choice 2. */
export const tellChoice = (rank: number, emptyRank: number): string =>
  rank === emptyRank ? "unranked" : `choice ${rank}`;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "A, B and C", or "A, B and 5 more" when `total` says that the list goes on. */
export function listOf(items: readonly string[], total: number = items.length): string {
  const parts = total > items.length ? [...items, `${formatNumber(total - items.length)} more`] : items;
  return conjunction.format(parts);
}

/** "A, B or C". */
export const listOfAlternatives = (items: readonly string[]): string => disjunction.format(items);

/** As `listOf`, naming only the first `most`. */
export const listSome = <Item>(items: readonly Item[], most: number, nameOf: (item: Item) => string): string =>
  listOf(items.slice(0, most).map(nameOf), items.length);

/** A user's text inside a message: on one line, short, and unable to steer a terminal. */
export function excerpt(text: string): string {
  const short = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  return short.toWellFormed().replace(/\p{Cc}/gu, " ");
}

export const quote = (text: string): string => `"${excerpt(text)}"`;
