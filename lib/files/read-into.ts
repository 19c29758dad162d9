/** Reads files into a plan that has a past, so that a corrected key is a rename and not one item gone and another added. */
import { diffPlans, type PlanChanges } from "../plan/diff";
import { emptyPlan, labelOf, type Keyed, type Plan } from "../plan/plan";
import { renamesBetween, withRenames, type Renames } from "../plan/renames";
import { listSome, quote, WORDS, type Words } from "../plan/words";
import type { InputFile } from "./open/grid";
import { readPlan, type Reading, type ReadOptions } from "./read-plan";

export interface ReadingInto extends Reading {
  changes: PlanChanges | null;
  /** Null unless some key is corrected. */
  renames: Renames | null;
}

const MOST_NAMES = 5;

const signsIn = ({ job }: Words): Record<keyof Renames, string> => ({
  workers: "they have the same e-mail address, and keep their choices, places and link",
  jobs: "they have the same name or times, and keep their people",
  groups: `they have the same ${job.many}, and keep their limit`,
});

export function readInto(files: InputFile[], options: ReadOptions): ReadingInto {
  const { base = emptyPlan() } = options;
  const first = readPlan(files, options);
  const renames = first.plan && renamesBetween(base, first.plan);
  const renamed = renames && withRenames(base, renames);
  const second = renamed && readPlan(files, { ...options, base: renamed });
  // Another of the files may still use an old key.
  if (!renames || !renamed || !second?.plan || second.problems.length > first.problems.length)
    return { ...first, renames: null, changes: first.plan && diffPlans(base, first.plan) };

  const changes = diffPlans(renamed, second.plan);
  const signs = signsIn(WORDS[options.kind ?? "general"]);
  for (const side of ["workers", "jobs", "groups"] as const) {
    const pairs = [...renames[side]];
    if (pairs.length === 0) continue;
    const list = listSome(pairs, MOST_NAMES, ([old, key]) => `${quote(old)} as ${quote(key)}`);
    second.problems.push({ severity: "warning", message: `This renames ${list}: ${signs[side]}.` });
    noteRenames(changes[side], renamed, second.plan, side, pairs);
  }
  return { ...second, renames, changes };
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
