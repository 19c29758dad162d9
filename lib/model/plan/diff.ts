import { tellSpan } from "../../base/calendar";
import { appendTo } from "../../base/lists";
import { ABSENT, matchItems, matchPairs, type Match } from "./counterparts";
import { GROUP_TABLE, JOB_TABLE, SCHEMAS, WORKER_TABLE } from "./fields";
import { labelOf, pairText, type Keyed, type Override, type Plan, type TimeOff } from "./plan";
import { RankingLists } from "./rankings";
import { SUBJECT_OF } from "./rule-edits";
import type { RuleRows, RuleTable, RuleTables } from "./rule-rows";
import { flatSettings, SETTINGS } from "./settings";
import { spellText, tellSpell } from "./spells";
import { cellsOf, sameItem, type ItemTable } from "./table-schema";

/** A count, with the names of the first few. */
export interface Tally {
  count: number;
  examples: string[];
}

export type Changes = Record<"added" | "changed" | "removed", Tally>;
export type PlanChanges = Record<
  "workers" | "jobs" | "groups" | "pairs" | "overrides" | "timeOff" | RuleTable | "rankings" | "settings",
  Changes
>;

const MOST_EXAMPLES = 5;

export function diffPlans(before: Plan, after: Plan): PlanChanges {
  const [workers, jobs, groups] = (["workers", "jobs", "groups"] as const).map((side) =>
    matchItems<Keyed>(before[side], after[side], ({ key }) => key),
  );
  return {
    workers: diffItems(WORKER_TABLE, before.workers, after.workers, workers),
    jobs: diffItems(JOB_TABLE, before.jobs, after.jobs, jobs),
    groups: diffItems(GROUP_TABLE, before.groups, after.groups, groups),
    pairs: diffPairs(before, after, workers, jobs),
    overrides: diffOverrides(before.overrides, after.overrides),
    timeOff: diffTimeOff(before, after),
    wishes: diffRows("wishes", before, after),
    history: diffRows("history", before, after),
    rules: diffRows("rules", before, after),
    rankings: diffRankings(before, after),
    settings: diffSettings(before, after),
  };
}

function noChanges(): Changes {
  return {
    added: { count: 0, examples: [] },
    changed: { count: 0, examples: [] },
    removed: { count: 0, examples: [] },
  };
}

function note(tally: Tally, label: () => string): void {
  if (tally.count++ < MOST_EXAMPLES) tally.examples.push(label());
}

function diffItems<Item extends Keyed>(table: ItemTable<Item>, before: Item[], after: Item[], match: Match): Changes {
  const changes = noChanges();
  after.forEach((item, at) => {
    const old = before[match.formerAt[at]];
    if (!old) note(changes.added, () => labelOf(item));
    else if (old !== item && !sameItem(table, old, item)) note(changes.changed, () => labelOf(item));
  });
  for (const at of match.removed) note(changes.removed, () => labelOf(before[at]));
  return changes;
}

function diffOverrides(before: Override[], after: Override[]): Changes {
  const changes = noChanges();
  const label = ({ worker, job, rule }: Override): string => `${worker} – ${job} (${rule})`;
  const unmatched = new Map(before.map((override) => [pairText(override), override]));
  for (const override of after) {
    const old = unmatched.get(pairText(override));
    if (old?.rule !== override.rule) note(old ? changes.changed : changes.added, () => label(override));
    unmatched.delete(pairText(override));
  }
  for (const override of unmatched.values()) note(changes.removed, () => label(override));
  return changes;
}

function diffTimeOff(before: Plan, after: Plan): Changes {
  const changes = noChanges();
  const [old, fresh] = [before, after].map(
    ({ timeOff }) => new Map(timeOff.map((spell) => [`${spellText(spell)} ${spell.worker}`, spell])),
  );
  const label = (spell: TimeOff) => (): string => `${spell.worker}, ${tellSpell(spell)}`;
  for (const [text, spell] of fresh) if (!old.has(text)) note(changes.added, label(spell));
  for (const [text, spell] of old) if (!fresh.has(text)) note(changes.removed, label(spell));
  return changes;
}

const ROW_LABELS: { [Table in RuleTable]: (row: RuleRows[Table]) => string } = {
  wishes: ({ worker, job, wish }) => `${worker} – ${job} (${wish})`,
  history: (shift) => `${shift.worker}, ${tellSpan(shift)}`,
  rules({ kind, workers, skills, types }) {
    const picks = [...workers, ...skills, ...types].slice(0, MOST_EXAMPLES);
    return picks.length > 0 ? `${kind} (${picks.join(", ")})` : kind;
  },
};

function diffRows<Table extends RuleTable>(table: Table, before: RuleTables, after: RuleTables): Changes {
  const changes = noChanges();
  const [subjectOf, labelOf] = [SUBJECT_OF[table], ROW_LABELS[table]];
  const textOf = (row: RuleRows[Table]): string => cellsOf(SCHEMAS[table], { ...row }).join("\0");
  const unmatched = new Map<string, RuleRows[Table][]>();
  for (const row of before[table].toReversed()) appendTo(unmatched, subjectOf(row), row);
  for (const row of after[table]) {
    const old = unmatched.get(subjectOf(row))?.pop();
    if (!old) note(changes.added, () => labelOf(row));
    else if (old !== row && textOf(old) !== textOf(row)) note(changes.changed, () => labelOf(row));
  }
  for (const row of [...unmatched.values()].flat()) note(changes.removed, () => labelOf(row));
  return changes;
}

function diffRankings(before: Plan, after: Plan): Changes {
  const changes = noChanges();
  const unmatched = new RankingLists(before.rankings);
  for (const [ranker, list] of new RankingLists(after.rankings)) {
    const old = unmatched.find(ranker);
    for (const [worker, rank] of list) {
      const was = old?.get(worker);
      if (was !== rank) note(was === undefined ? changes.added : changes.changed, () => `${ranker.key} – ${worker}`);
      old?.delete(worker);
    }
  }
  for (const [ranker, list] of unmatched)
    for (const worker of list.keys()) note(changes.removed, () => `${ranker.key} – ${worker}`);
  return changes;
}

function diffSettings(before: Plan, after: Plan): Changes {
  const changes = noChanges();
  const [old, fresh] = [before, after].map(flatSettings);
  for (const { property, label } of SETTINGS) if (old[property] !== fresh[property]) note(changes.changed, () => label);
  return changes;
}

function diffPairs(before: Plan, after: Plan, workers: Match, jobs: Match): Changes {
  const changes = noChanges();
  const notePair = (tally: Tally, plan: Plan, pair: number): void =>
    note(
      tally,
      () => `${labelOf(plan.workers[plan.listed.worker[pair]])} – ${labelOf(plan.jobs[plan.listed.job[pair]])}`,
    );
  const formerAt = matchPairs(before, after, workers, jobs);
  const nowAt = new Int32Array(before.listed.rank.length).fill(ABSENT);
  for (let pair = 0; pair < formerAt.length; pair++) {
    if (formerAt[pair] === ABSENT) notePair(changes.added, after, pair);
    else nowAt[formerAt[pair]] = pair;
  }
  for (let pair = 0; pair < nowAt.length; pair++) {
    if (nowAt[pair] === ABSENT) notePair(changes.removed, before, pair);
    else if (before.listed.rank[pair] !== after.listed.rank[nowAt[pair]]) notePair(changes.changed, before, pair);
  }
  return changes;
}
