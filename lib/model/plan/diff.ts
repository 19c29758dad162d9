import { GROUP_TABLE, JOB_TABLE, sameItem, WORKER_TABLE, type ItemTable } from "./fields";
import { PairFinder } from "./pair-finder";
import { labelOf, pairsByWorker, pairText, type Keyed, type Override, type Plan, type TimeOff } from "./plan";
import { flatSettings, SETTINGS } from "./settings";
import { spellText, tellSpell } from "./spells";

/** How many, with the names of the first few. */
export interface Tally {
  count: number;
  examples: string[];
}

export type Changes = Record<"added" | "changed" | "removed", Tally>;
export type PlanChanges = Record<
  "workers" | "jobs" | "groups" | "pairs" | "overrides" | "timeOff" | "settings",
  Changes
>;

const MOST_EXAMPLES = 5;

export function diffPlans(before: Plan, after: Plan): PlanChanges {
  return {
    workers: diffItems(WORKER_TABLE, before.workers, after.workers),
    jobs: diffItems(JOB_TABLE, before.jobs, after.jobs),
    groups: diffItems(GROUP_TABLE, before.groups, after.groups),
    pairs: diffPairs(before, after),
    overrides: diffOverrides(before.overrides, after.overrides),
    timeOff: diffTimeOff(before, after),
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

function diffItems<Item extends Keyed>(table: ItemTable<Item>, before: Item[], after: Item[]): Changes {
  const changes = noChanges();
  const unmatched = new Map(before.map((item) => [item.key, item]));
  for (const item of after) {
    const old = unmatched.get(item.key);
    if (!old) note(changes.added, () => labelOf(item));
    else if (!sameItem(table, old, item)) note(changes.changed, () => labelOf(item));
    unmatched.delete(item.key);
  }
  for (const item of unmatched.values()) note(changes.removed, () => labelOf(item));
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

function diffSettings(before: Plan, after: Plan): Changes {
  const changes = noChanges();
  const [old, fresh] = [before, after].map(flatSettings);
  for (const { property, label } of SETTINGS) if (old[property] !== fresh[property]) note(changes.changed, () => label);
  return changes;
}

function diffPairs(before: Plan, after: Plan): Changes {
  const changes = noChanges();
  const label =
    ({ workers, jobs, listed }: Plan, pair: number) =>
    (): string =>
      `${labelOf(workers[listed.worker[pair]])} – ${labelOf(jobs[listed.job[pair]])}`;
  const keys = Array.from(before.listed.worker, (worker, pair) => ({
    worker: before.workers[worker].key,
    job: before.jobs[before.listed.job[pair]].key,
  }));
  const { start, order } = pairsByWorker(after.workers.length, after.listed.worker);
  const found = new PairFinder(after, { start, job: order.map((pair) => after.listed.job[pair]) }).find(keys);

  const isOld = new Uint8Array(order.length);
  found.forEach((at, pair) => {
    if (at === -1) return note(changes.removed, label(before, pair));
    isOld[order[at]] = 1;
    if (before.listed.rank[pair] !== after.listed.rank[order[at]]) note(changes.changed, label(before, pair));
  });
  isOld.forEach((old, pair) => {
    if (!old) note(changes.added, label(after, pair));
  });
  return changes;
}
