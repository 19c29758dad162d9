import { eligiblePairs } from "../plan/eligibility";
import { JOB_TABLE, WORKER_TABLE, type ItemTable } from "../plan/fields";
import { assertWithinLimit } from "../plan/limits";
import { emptyPlan, type Labelled, type Override, type Plan, type Unlisted } from "../plan/plan";
import { count, OVERRIDE, type PlanKind } from "../plan/words";
import { keyDoubter } from "./doubtful-keys";
import { kindSuggestedBy, type TableName } from "./headers";
import { Problems, type Problem } from "./problems";
import { readGroups } from "./read-groups";
import { readItems } from "./read-items";
import { OverrideRows, type KeyResolver } from "./read-overrides";
import { PairRows, readPairs, withoutRepeats, type Resolver } from "./read-pairs";
import { readSettings } from "./read-settings";
import { Roster } from "./roster";
import { openTable, type Table, type TableFile, type TablePreview } from "./table";

export const IMPORT_MODES = ["merge", "replace"] as const;
export type ImportMode = (typeof IMPORT_MODES)[number];

export interface ReadOptions {
  /** The plan to import into. */
  base?: Plan;
  /** `merge` adds and updates; `replace` swaps each table that the files hold for the plan's own. */
  mode?: ImportMode;
  unlisted?: Unlisted;
}

export interface Reading {
  /** Null when any problem is an error. */
  plan: Plan | null;
  /** What the files' settings or headers suggest. */
  kind: PlanKind;
  tables: TablePreview[];
  problems: Problem[];
}

/** Reads clean tables, in any order, into a plan. Bad input is reported in `problems`, and never thrown. */
export function readPlan(
  files: TableFile[],
  { base = emptyPlan(), mode = "merge", unlisted }: ReadOptions = {},
): Reading {
  const problems = new Problems();
  const tables = withoutStrayResults(
    files.flatMap((file) => openTable(file, problems) ?? []),
    problems,
  );
  const of = (name: TableName): Table[] => tables.filter((table) => table.name === name);
  const keeps = (name: TableName): boolean => mode === "merge" || of(name).length === 0;

  const settings = readSettings(of("settings"));
  const workers = new Roster("worker", keeps("workers") ? base.workers : []);
  const jobs = new Roster("job", keeps("jobs") ? base.jobs : []);
  readItems(of("workers"), WORKER_TABLE, workers, problems);
  readItems(of("jobs"), JOB_TABLE, jobs, problems);

  // A row that failed above is missing from its roster, and each reference to it would only add noise.
  const referenceProblems = problems.hasErrors ? new Problems() : problems;
  const rows = new PairRows();
  if (keeps("eligibility")) carryOver(base, workers, jobs, rows);
  readPairs(
    of("eligibility"),
    resolver(workers, of("workers").length > 0 ? null : WORKER_TABLE, referenceProblems),
    resolver(jobs, of("jobs").length > 0 ? null : JOB_TABLE, referenceProblems),
    rows,
  );

  // A slip in a pin must not add a person to a plan that has its people already.
  const keyIn = <Item extends Labelled>(
    roster: Roster<Item>,
    table: "workers" | "jobs",
    schema: ItemTable<Item>,
  ): KeyResolver => {
    const find = resolver(roster, of(table).length + base[table].length > 0 ? null : schema, referenceProblems);
    return (reference, place) => roster.items[find(reference, place) ?? -1]?.key ?? null;
  };
  const overrides = new OverrideRows(keeps("overrides") ? survivors(base.overrides, workers, jobs, problems) : []);
  overrides.read(of("overrides"), keyIn(workers, "workers", WORKER_TABLE), keyIn(jobs, "jobs", JOB_TABLE));

  const isNew = base.workers.length + base.jobs.length === 0 && base.unlisted === "forbid";
  const members = {
    workers: workers.items,
    ...readGroups(of("groups"), keeps("groups") ? base.groups : [], jobs.items, problems),
  };
  const plan: Plan = {
    ...members,
    listed: withoutRepeats(rows, members, of("eligibility"), problems),
    overrides: overrides.list,
    aims: { ...base.aims, ...settings.aims },
    unlisted: unlisted ?? settings.unlisted ?? (isNew && of("eligibility").length === 0 ? "allow" : base.unlisted),
  };
  problems.attempt(null, () => assertWithinLimits(plan));
  if (!problems.hasErrors) overrides.reportConflicts(plan, problems);
  return {
    plan: problems.hasErrors ? null : plan,
    kind: settings.kind ?? kindSuggestedBy(tables.flatMap(({ headers }) => headers)) ?? "general",
    tables: tables.map(({ preview }) => preview),
    problems: problems.list(),
  };
}

/** Beside the real table of who can do what, a result would make its own pairs eligible, and so vouch for itself. */
function withoutStrayResults(tables: Table[], problems: Problems): Table[] {
  const hasEligibility = tables.some(({ name, isResult }) => name === "eligibility" && !isResult);
  for (const { preview } of tables.filter(({ isResult }) => isResult)) {
    const fate = hasEligibility ? "was ignored" : "was read as a table of who can do what";
    problems.warn(
      { file: preview.file },
      `this is an exported result, and ${fate}. To bring it back as a result, choose Import, then An assignment.`,
    );
  }
  return tables.filter(({ isResult }) => !(isResult && hasEligibility));
}

/** With `creates`, an unknown reference makes a new item. Without, it is reported. */
function resolver<Item extends Labelled>(
  roster: Roster<Item>,
  creates: ItemTable<Item> | null,
  problems: Problems,
): Resolver {
  const doubtAbout = keyDoubter(roster.noun);
  return (reference, place) => {
    const found = roster.find(reference);
    if (typeof found === "number") return found;
    if (found === "unknown" && creates) {
      const doubt = doubtAbout(reference);
      if (doubt) problems.warn(place, doubt);
      return roster.put(creates.blank(reference));
    }
    problems.warn(place, () => roster.explainMiss(reference));
    return null;
  };
}

/** The plan's pairs whose worker and job are both still there. */
function carryOver(base: Plan, workers: Roster<Labelled>, jobs: Roster<Labelled>, rows: PairRows): void {
  const newWorker = base.workers.map(({ key }) => workers.indexOfKey(key));
  const newJob = base.jobs.map(({ key }) => jobs.indexOfKey(key));
  base.listed.rank.forEach((rank, pair) => {
    const worker = newWorker[base.listed.worker[pair]];
    const job = newJob[base.listed.job[pair]];
    if (worker !== undefined && job !== undefined) rows.add(worker, job, rank);
  });
}

/** The plan's pins and forbids whose worker and job are both still there. */
function survivors(
  overrides: Override[],
  workers: Roster<Labelled>,
  jobs: Roster<Labelled>,
  problems: Problems,
): Override[] {
  const kept = overrides.filter(
    ({ worker, job }) => workers.indexOfKey(worker) !== undefined && jobs.indexOfKey(job) !== undefined,
  );
  const lost = count(overrides.length - kept.length, OVERRIDE);
  if (kept.length < overrides.length)
    problems.warn(null, `Replacing removes the worker or job of ${lost}, which will go too.`);
  return kept;
}

function assertWithinLimits(plan: Plan): void {
  assertWithinLimit("workers", plan.workers.length);
  assertWithinLimit("jobs", plan.jobs.length);
  assertWithinLimit("groups", plan.groups.length);
  assertWithinLimit("overrides", plan.overrides.length);
  assertWithinLimit("pairs", plan.listed.worker.length);
  if (plan.unlisted === "allow") eligiblePairs(plan);
}
