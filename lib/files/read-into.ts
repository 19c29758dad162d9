/** Reads files into an existing plan. A corrected key counts as a rename, not as one item removed and another added. */
import { diffPlans, type ChangeListener, type PlanChanges } from "../model/plan/diff";
import { emptyPlan, labelOf, type Keyed } from "../model/plan/plan";
import { renamesBetween, withRenames, type Renames } from "../model/result/renames";
import { fact, listFirst, quoted, type Fact } from "../wording/fact";
import type { InputFile } from "./open/grid";
import { readPlan, type Reading, type ReadOptions } from "./read-plan";

export interface ReadingInto extends Reading {
  changes: PlanChanges | null;
  /** Null unless some key is corrected. */
  renames: Renames | null;
}

interface IntoOptions extends ReadOptions {
  /** Whether the plan has a result or a link. */
  isInUse?: boolean;
  onChange?: ChangeListener;
}

const MOST_NAMES = 5;
const SIDES = ["workers", "jobs", "groups"] as const;

const keysOf = (items: Keyed[]): Set<string> => new Set(items.map(({ key }) => key));

export function readInto(files: InputFile[], options: IntoOptions): ReadingInto {
  const { base = emptyPlan(), kind = "general", onChange } = options;
  const first = readPlan(files, options);
  const renames = first.plan && renamesBetween(base, first.plan, options.isInUse);
  const renamed = renames && withRenames(base, renames);
  const second = renamed && readPlan(files, { ...options, base: renamed });
  const byKey = (): ReadingInto => ({
    ...first,
    renames: null,
    changes: first.plan && diffPlans(base, first.plan, { onChange }),
  });
  if (!first.plan || !renames || !renamed || !second) return byKey();
  // Another of the files may still use a key that has gone.
  const inFiles = { workers: keysOf(first.plan.workers), jobs: keysOf(first.plan.jobs), groups: null };
  const changesHands = SIDES.some((side) => [...renames[side].keys()].some((key) => inFiles[side]?.has(key)));
  if (!changesHands && (!second.plan || second.problems.length > first.problems.length)) return byKey();
  if (!second.plan) return { ...second, renames: null, changes: null };

  const formerKeys: Partial<Renames> = {};
  const warn = (told: Fact): void => void second.problems.push({ severity: "warning", fact: told });
  for (const side of SIDES) {
    const isSpare = ([, key]: [string, string]): boolean => inFiles[side]?.has(key) === false;
    const pairs = [...renames[side]].filter((pair) => !isSpare(pair));
    const renamings = listFirst(pairs, MOST_NAMES, ([old, key]) =>
      fact("read.renaming", { old: quoted(old), key: quoted(key) }),
    );
    if (pairs.length > 0) warn(fact("read.renames", { renamings, side, kind }));
    formerKeys[side] = new Map(pairs.map(([old, key]) => [key, old]));
    const displaced = [...renames[side]].filter(isSpare);
    if (displaced.length > 0) warn(displacedFact(displaced, base[side], keysOf(second.plan[side])));
  }
  return { ...second, renames, changes: diffPlans(renamed, second.plan, { formerKeys, onChange }) };
}

function displacedFact(displaced: [string, string][], before: Keyed[], staying: Set<string>): Fact {
  const labels = new Map(before.map((item) => [item.key, labelOf(item)]));
  const holders = listFirst(displaced, MOST_NAMES, ([old, spare]) =>
    fact("read.formerHolder", {
      key: quoted(old),
      name: labels.get(old) ?? old,
      isKept: staying.has(spare),
      spare: quoted(spare),
    }),
  );
  return fact("read.keyReassigned", { holders });
}
