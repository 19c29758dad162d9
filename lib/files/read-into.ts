/** Reads files into a plan that has a past, so that a corrected key is a rename and not one item gone and another added. */
import { diffPlans, type PlanChanges } from "../model/plan/diff";
import { emptyPlan, labelOf, type Keyed, type Plan } from "../model/plan/plan";
import { renamesBetween, withRenames, type Renames } from "../model/result/renames";
import { fact } from "../wording/fact";
import { listSome, quote, WORDS, type Words } from "../wording/words";
import type { InputFile } from "./open/grid";
import { readPlan, type Reading, type ReadOptions } from "./read-plan";

export interface ReadingInto extends Reading {
  changes: PlanChanges | null;
  /** Null unless some key is corrected. */
  renames: Renames | null;
}

const MOST_NAMES = 5;
const SIDES = ["workers", "jobs", "groups"] as const;

const keysOf = (items: Keyed[]): Set<string> => new Set(items.map(({ key }) => key));

const signsIn = ({ job }: Words): Record<keyof Renames, string> => ({
  workers: "they have the same e-mail address or name, and keep their choices, places and link",
  jobs: "they have the same name or times, and keep their people",
  groups: `they have the same ${job.many}, and keep their limit`,
});

/** A plan `isInUse` once it has a result or a link. */
export function readInto(files: InputFile[], options: ReadOptions & { isInUse?: boolean }): ReadingInto {
  const { base = emptyPlan(), kind = "general" } = options;
  const first = readPlan(files, options);
  const renames = first.plan && renamesBetween(base, first.plan, options.isInUse);
  const renamed = renames && withRenames(base, renames);
  const second = renamed && readPlan(files, { ...options, base: renamed });
  const byKey = (): ReadingInto => ({ ...first, renames: null, changes: first.plan && diffPlans(base, first.plan) });
  if (!first.plan || !renames || !renamed || !second) return byKey();
  // Another of the files may still use a key that has gone.
  const inFiles = { workers: keysOf(first.plan.workers), jobs: keysOf(first.plan.jobs), groups: null };
  const changesHands = SIDES.some((side) => [...renames[side].keys()].some((key) => inFiles[side]?.has(key)));
  if (!changesHands && (!second.plan || second.problems.length > first.problems.length)) return byKey();
  if (!second.plan) return { ...second, renames: null, changes: null };

  const changes = diffPlans(renamed, second.plan);
  const signs = signsIn(WORDS[kind]);
  const warn = (message: string): void =>
    void second.problems.push({ severity: "warning", fact: fact("text", { text: message }) });
  for (const side of SIDES) {
    const isSpare = ([, key]: [string, string]): boolean => inFiles[side]?.has(key) === false;
    const pairs = [...renames[side]].filter((pair) => !isSpare(pair));
    const list = listSome(pairs, MOST_NAMES, ([old, key]) => `${quote(old)} as ${quote(key)}`);
    if (pairs.length > 0) warn(`This renames ${list}: ${signs[side]}.`);
    noteRenames(changes[side], renamed, second.plan, side, pairs);
    const displaced = [...renames[side]].filter(isSpare);
    if (displaced.length > 0) warn(tellDisplaced(displaced, base[side], keysOf(second.plan[side])));
  }
  return { ...second, renames, changes };
}

function tellDisplaced(displaced: [string, string][], before: Keyed[], staying: Set<string>): string {
  const labels = new Map(before.map((item) => [item.key, labelOf(item)]));
  const list = listSome(displaced, MOST_NAMES, ([old, spare]) => {
    const fate = staying.has(spare) ? `kept as ${quote(spare)}` : "removed";
    return `${quote(old)} was ${labels.get(old)} (${fate})`;
  });
  return `A key goes to another, without its choices, places or link: ${list}. If only the name is new, change it in the table before you import.`;
}

/** Counts as changed those of which nothing but the key changes. */
function noteRenames(
  { changed }: PlanChanges[keyof Renames],
  before: Plan,
  after: Plan,
  side: keyof Renames,
  pairs: [string, string][],
): void {
  const keys = new Set(pairs.map(([, key]) => key));
  const only = (plan: Plan): Plan => ({
    ...emptyPlan(),
    [side]: (plan[side] as Keyed[]).filter(({ key }) => keys.has(key)),
  });
  const counted = diffPlans(only(before), only(after))[side].changed;
  changed.count += keys.size - counted.count;
  const labels = only(after)[side].map(labelOf);
  changed.examples = [...new Set([...changed.examples, ...labels])].slice(0, MOST_NAMES);
}
