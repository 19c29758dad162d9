/** All of an import that takes time, for a thread. A stored plan arrives as text, and only what changes goes back. */
import { parseContent, type ContentText } from "../../db/plan/content-text";
import { patchBetween, reversePatch, type Patch } from "../../db/plan/patch";
import { packPatch, type Packed } from "../../db/plan/snapshot";
import type { InputFile } from "../../files/open/grid";
import { readInto } from "../../files/read-into";
import type { Reading, ReadOptions } from "../../files/read-plan";
import { describePlan } from "../../model/plan/describe";
import { MOST_EXAMPLES, type ChangeListener, type PlanChanges, type RowChange } from "../../model/plan/diff";
import type { Plan, Unlisted } from "../../model/plan/plan";
import { withIdentitiesOf, type RemovedItem } from "../../model/plan/successors";
import { withRenames } from "../../model/result/renames";
import { clockReadings } from "../../model/rota/shifts";
import { threadCaller } from "../../offload/thread-pool";
import { PLAN_KINDS, type PlanKind } from "../../wording/words";
import { findChanges, findEntries } from "./look-into-import";
import { workersAffected, type AffectedWorker } from "./links-affected";

/** The plan that is imported into. */
export interface StoredPlan {
  content: ContentText;
  removed: Record<"workers" | "jobs", RemovedItem[]>;
  periods: string | null;
  hasResults: boolean;
  hasLinks: boolean;
}

/** The plan as it would be. */
export interface Outcome {
  workers: number;
  jobs: number;
  pairs: number;
  unlisted: Unlisted;
  changes: PlanChanges;
  /** The old and new values of the first few rows that change in each table. */
  firstChanged: RowChange[];
  sentences: Record<PlanKind, string>;
}

export interface Change {
  patch: Patch;
  /** The patch that takes it back. */
  undo: Packed;
}

export interface PreparedImport extends Omit<Reading, "plan"> {
  /** Null when an error stops the import. */
  outcome: Outcome | null;
  /** Empty for a plan with no links. */
  affected: AffectedWorker[];
  /** What there is to save: a new plan, or a change to the stored one. */
  plan?: Plan;
  change?: Change;
}

export async function changeBetween(before: Plan, after: Plan): Promise<Change> {
  const patch = patchBetween(before, after);
  return { patch, undo: await packPatch(reversePatch(before, after, patch)) };
}

async function prepareImport(
  files: InputFile[],
  { isSaving, ...options }: Omit<ReadOptions, "base"> & { isSaving: boolean },
  stored?: StoredPlan,
): Promise<PreparedImport> {
  const base = stored && parseContent(stored.content);
  const isInUse = stored && (stored.hasResults || stored.hasLinks);
  const firstChanged: RowChange[] = [];
  const counts = new Map<string, number>();
  const onChange: ChangeListener = (table, verb, describe) => {
    if (verb !== "changed") return;
    const count = (counts.get(table) ?? 0) + 1;
    counts.set(table, count);
    if (count <= MOST_EXAMPLES) firstChanged.push(describe());
  };
  const { plan, changes, renames, ...reading } = readInto(files, {
    ...options,
    base,
    isInUse,
    periods: stored?.periods,
    onChange: base && onChange,
  });
  if (!plan || !changes) return { ...reading, outcome: null, affected: [] };

  for (const warning of clockReadings(plan)) reading.problems.push({ severity: "warning", fact: warning });
  const prepared = { ...reading, outcome: outcomeOf(plan, changes, firstChanged), affected: [] };
  if (!base) return { ...prepared, plan: isSaving ? plan : undefined };
  if (!isSaving && !stored.hasLinks) return prepared;

  const renamed = renames ? withRenames(base, renames) : base;
  const after = withIdentitiesOf(renamed, plan, stored.removed);
  const change = isSaving ? await changeBetween(base, after) : undefined;
  const affected = stored.hasLinks ? workersAffected(renamed, change?.patch ?? patchBetween(base, after)) : [];
  return { ...prepared, affected, change };
}

function outcomeOf(plan: Plan, changes: PlanChanges, firstChanged: RowChange[]): Outcome {
  const sentences = Object.fromEntries(PLAN_KINDS.map((kind) => [kind, describePlan(plan, kind)]));
  return {
    workers: plan.workers.length,
    jobs: plan.jobs.length,
    pairs: plan.listed.rank.length,
    unlisted: plan.unlisted,
    changes,
    firstChanged,
    sentences: sentences as Outcome["sentences"],
  };
}

export const IMPORT_TASKS = { prepareImport, findChanges, findEntries };

export const inImportThread = threadCaller<typeof IMPORT_TASKS>();
