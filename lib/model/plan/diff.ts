import { tellSpan } from "../../base/calendar";
import { appendTo } from "../../base/lists";
import { ABSENT, matchItems, matchPairs, type Match } from "./counterparts";
import { GROUP_TABLE, JOB_TABLE, SCHEMAS, WORKER_TABLE } from "./fields";
import { labelOf, NO_RANK, pairText, type Keyed, type Override, type Plan, type TimeOff } from "./plan";
import { RankingLists } from "./rankings";
import { SUBJECT_OF } from "./rule-edits";
import { RULE_TABLES, type RuleRows, type RuleTable, type RuleTables } from "./rule-rows";
import { flatSettings, SETTINGS } from "./settings";
import { spellText, tellSpell } from "./spells";
import { cellsOf, sameItem, type ItemTable, type TableSchema } from "./table-schema";
import { textOf } from "./value-types";

/** A count, with the names of the first few. */
export interface Tally {
  count: number;
  examples: string[];
}

export const VERBS = ["removed", "changed", "added"] as const;
export const CHANGED_TABLES = [
  "workers",
  "jobs",
  "groups",
  "pairs",
  "overrides",
  "timeOff",
  "wishes",
  "history",
  "rules",
  "rankings",
  "settings",
] as const;

export type Verb = (typeof VERBS)[number];
export type ChangedTable = (typeof CHANGED_TABLES)[number];
export type Changes = Record<Verb, Tally>;
export type PlanChanges = Record<ChangedTable, Changes>;

/** A cell's old and new value. One that is not there is empty. */
export interface ValueChange {
  column: string;
  before: string;
  after: string;
}

export interface RowChange {
  table: ChangedTable;
  verb: Verb;
  label: string;
  values: ValueChange[];
}

/** Hears of every change. There may be millions, so one is put into words only if `describe` is called. */
export type ChangeListener = (table: ChangedTable, verb: Verb, describe: () => RowChange) => void;

type Side = "workers" | "jobs" | "groups";

interface DiffOptions {
  /** By key, the former keys of those who have been renamed in `before` already. */
  formerKeys?: Partial<Record<Side, Map<string, string>>>;
  onChange?: ChangeListener;
}

type Note = (verb: Verb, label: () => string, values?: () => ValueChange[]) => void;

export const MOST_EXAMPLES = 5;

export function diffPlans(before: Plan, after: Plan, { formerKeys = {}, onChange }: DiffOptions = {}): PlanChanges {
  const changes = Object.fromEntries(CHANGED_TABLES.map((table) => [table, noChanges()])) as PlanChanges;
  const noteOf =
    (table: ChangedTable): Note =>
    (verb, label, values) => {
      const tally = changes[table][verb];
      if (tally.count++ < MOST_EXAMPLES) tally.examples.push(label());
      onChange?.(table, verb, () => ({ table, verb, label: label(), values: values?.() ?? [] }));
    };
  const diffSide = <Item extends Keyed>(side: Side, table: ItemTable<Item>, old: Item[], fresh: Item[]): Match =>
    diffItems(table, old, fresh, formerKeys[side], noteOf(side));
  const workers = diffSide("workers", WORKER_TABLE, before.workers, after.workers);
  const jobs = diffSide("jobs", JOB_TABLE, before.jobs, after.jobs);
  diffSide("groups", GROUP_TABLE, before.groups, after.groups);
  diffPairs(before, after, workers, jobs, noteOf("pairs"));
  diffOverrides(before.overrides, after.overrides, noteOf("overrides"));
  diffTimeOff(before, after, noteOf("timeOff"));
  for (const table of RULE_TABLES) diffRows(table, before, after, noteOf(table));
  diffRankings(before, after, noteOf("rankings"));
  diffSettings(before, after, noteOf("settings"));
  return changes;
}

function noChanges(): Changes {
  return {
    added: { count: 0, examples: [] },
    changed: { count: 0, examples: [] },
    removed: { count: 0, examples: [] },
  };
}

/** The cells that differ. A row that comes or goes gives those that are filled in. */
function valuesBetween<Row>(table: TableSchema<Row>, old: Row | undefined, fresh: Row | undefined): ValueChange[] {
  const [before, after] = [old, fresh].map((row) => (row ? cellsOf(table, row) : []));
  return table.fields
    .map(({ column }, at) => ({ column, before: before[at] ?? "", after: after[at] ?? "" }))
    .filter((value) => value.before !== value.after);
}

function valueChange(column: string, before: unknown, after: unknown): ValueChange[] {
  return [{ column, before: textOf(before ?? null), after: textOf(after ?? null) }];
}

function diffItems<Item extends Keyed>(
  table: ItemTable<Item>,
  before: Item[],
  after: Item[],
  formerKeys: Map<string, string> | undefined,
  note: Note,
): Match {
  const match = matchItems<Keyed>(before, after, ({ key }) => key);
  const noteItem = (verb: Verb, item: Item, old?: Item, fresh?: Item): void =>
    note(
      verb,
      () => labelOf(item),
      () => valuesBetween(table, old, fresh),
    );
  after.forEach((item, at) => {
    const old = before[match.formerAt[at]];
    const key = formerKeys?.get(item.key);
    if (!old) noteItem("added", item, undefined, item);
    else if (key !== undefined) noteItem("changed", item, { ...old, key }, item);
    else if (old !== item && !sameItem(table, old, item)) noteItem("changed", item, old, item);
  });
  for (const at of match.removed) noteItem("removed", before[at], before[at]);
  return match;
}

function diffOverrides(before: Override[], after: Override[], note: Note): void {
  const label = ({ worker, job, rule }: Override): string => `${worker} – ${job} (${rule})`;
  const unmatched = new Map(before.map((override) => [pairText(override), override]));
  for (const override of after) {
    const old = unmatched.get(pairText(override));
    if (!old) note("added", () => label(override));
    else if (old.rule !== override.rule)
      note(
        "changed",
        () => label(override),
        () => valueChange("rule", old.rule, override.rule),
      );
    unmatched.delete(pairText(override));
  }
  for (const override of unmatched.values()) note("removed", () => label(override));
}

function diffTimeOff(before: Plan, after: Plan, note: Note): void {
  const [old, fresh] = [before, after].map(
    ({ timeOff }) => new Map(timeOff.map((spell) => [`${spellText(spell)} ${spell.worker}`, spell])),
  );
  const label = (spell: TimeOff) => (): string => `${spell.worker}, ${tellSpell(spell)}`;
  for (const [text, spell] of fresh) {
    if (!old.has(text)) note("added", label(spell));
    else if (old.get(text)?.type !== spell.type) note("changed", label(spell));
  }
  for (const [text, spell] of old) if (!fresh.has(text)) note("removed", label(spell));
}

const ROW_LABELS: { [Table in RuleTable]: (row: RuleRows[Table]) => string } = {
  wishes: ({ worker, job, wish }) => `${worker} – ${job} (${wish})`,
  history: (shift) => `${shift.worker}, ${tellSpan(shift)}`,
  rules({ kind, workers, skills, types }) {
    const picks = [...workers, ...skills, ...types].slice(0, MOST_EXAMPLES);
    return picks.length > 0 ? `${kind} (${picks.join(", ")})` : kind;
  },
};

function diffRows<Table extends RuleTable>(table: Table, before: RuleTables, after: RuleTables, note: Note): void {
  type Row = RuleRows[Table];
  const [subjectOf, labelOf] = [SUBJECT_OF[table], ROW_LABELS[table]];
  const valuesOf = (old?: Row, fresh?: Row): ValueChange[] =>
    valuesBetween<Record<string, unknown>>(SCHEMAS[table], old && { ...old }, fresh && { ...fresh });
  const noteRow = (verb: Verb, row: Row, old?: Row, fresh?: Row): void =>
    note(
      verb,
      () => labelOf(row),
      () => valuesOf(old, fresh),
    );
  const unmatched = new Map<string, Row[]>();
  for (const row of before[table].toReversed()) appendTo(unmatched, subjectOf(row), row);
  for (const row of after[table]) {
    const old = unmatched.get(subjectOf(row))?.pop();
    if (!old) noteRow("added", row, undefined, row);
    else if (old !== row && valuesOf(old, row).length > 0) noteRow("changed", row, old, row);
  }
  for (const row of [...unmatched.values()].flat()) noteRow("removed", row, row);
}

function diffRankings(before: Plan, after: Plan, note: Note): void {
  const noteRank = (verb: Verb, ranker: string, worker: string, was?: number, rank?: number): void =>
    note(
      verb,
      () => `${ranker} – ${worker}`,
      () => valueChange("rank", was, rank),
    );
  const unmatched = new RankingLists(before.rankings);
  for (const [ranker, list] of new RankingLists(after.rankings)) {
    const old = unmatched.find(ranker);
    for (const [worker, rank] of list) {
      const was = old?.get(worker);
      if (was !== rank) noteRank(was === undefined ? "added" : "changed", ranker.key, worker, was, rank);
      old?.delete(worker);
    }
  }
  for (const [ranker, list] of unmatched)
    for (const [worker, was] of list) noteRank("removed", ranker.key, worker, was);
}

function diffSettings(before: Plan, after: Plan, note: Note): void {
  const [old, fresh] = [before, after].map(flatSettings);
  for (const { property, name, label } of SETTINGS)
    if (old[property] !== fresh[property])
      note(
        "changed",
        () => label,
        () => valueChange(name, old[property], fresh[property]),
      );
}

function diffPairs(before: Plan, after: Plan, workers: Match, jobs: Match, note: Note): void {
  const notePair = (verb: Verb, plan: Plan, pair: number, was: number, rank: number): void =>
    note(
      verb,
      () => `${labelOf(plan.workers[plan.listed.worker[pair]])} – ${labelOf(plan.jobs[plan.listed.job[pair]])}`,
      () => (was === rank ? [] : valueChange("rank", was === NO_RANK ? null : was, rank === NO_RANK ? null : rank)),
    );
  const formerAt = matchPairs(before, after, workers, jobs);
  const nowAt = new Int32Array(before.listed.rank.length).fill(ABSENT);
  for (let pair = 0; pair < formerAt.length; pair++) {
    if (formerAt[pair] === ABSENT) notePair("added", after, pair, NO_RANK, after.listed.rank[pair]);
    else nowAt[formerAt[pair]] = pair;
  }
  for (let pair = 0; pair < nowAt.length; pair++) {
    const was = before.listed.rank[pair];
    if (nowAt[pair] === ABSENT) notePair("removed", before, pair, was, NO_RANK);
    else if (was !== after.listed.rank[nowAt[pair]])
      notePair("changed", before, pair, was, after.listed.rank[nowAt[pair]]);
  }
}
