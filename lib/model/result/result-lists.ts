/** A result as the lists that its pages and the API show, each in the order in which it is shown. */
import { byCodeUnit, byReading } from "../../base/order";
import type { Fact } from "../../wording/fact";
import { labelOf } from "../plan/plan";
import { loadsOf } from "./figures";
import { byWorker } from "./move-rows";
import { overviewOf, sampleOf, type Overview, type Sample } from "./overview";
import type { Member } from "./report";
import type { Assignment, Bottleneck, Breach, Fix, GroupLoad, Move, Unassigned, Unfilled } from "./result";
import { convertBreach, convertUnassigned, convertUnfilled } from "./result-facts";
import { brokenRulesIn, jobsToldOf, missedWishesIn, type BrokenRule, type MissedWishes } from "./shortfalls";
import { byLabel, pairsBy, type Finders, type View } from "./view";

/** A worker or a job with its pairs. */
export interface PairsRow {
  member: Member;
  pairs: Assignment[];
  isClosed?: true;
  /** For a worker who has a namesake. */
  distinctName?: string;
  /** For a worker who has nothing: their position in `leftOut`. */
  leftOutAt?: number;
  /** For a worker who has nothing, and whom it was right not to use. */
  isSpare?: true;
}

export interface ShortageRow extends Omit<Bottleneck, "workers" | "jobs" | "groups"> {
  workers: Sample<string>;
  jobs: Sample<string>;
  groups: Sample<string>;
}

export interface Rows {
  /** Has one row. */
  overview: Overview;
  assignments: Assignment;
  unassigned: Unassigned;
  unfilled: Unfilled;
  byWorker: PairsRow;
  byJob: PairsRow;
  jobs: { job: string; load: number };
  leftOut: Unassigned;
  open: Unfilled & { isClosed: boolean };
  shortOfPlaces: ShortageRow;
  shortOfWorkers: ShortageRow;
  groups: GroupLoad;
  moves: Move;
  breaches: Breach;
  brokenRules: BrokenRule;
  missedWishes: MissedWishes;
}

export type ListName = keyof Rows;

/** A row of pairs names this many, and counts the rest. */
export const MOST_PARTNERS = 100;

export interface ListDefinition<Row> {
  rowsOf: (view: View) => Row[];
  /** Looks up everyone whose name it takes to show the row. */
  mention?: (row: Row, find: Finders) => void;
  /** The row with each of its facts replaced. */
  withFacts?: (row: Row, convert: (given: Fact) => Fact) => Row;
  /** For a list in which a row can be looked up. */
  keyOf?: (row: Row) => string;
  /** For a list that can be searched: the row's own member, and then its partners. */
  searched?: (row: Row, find: Finders) => Member[];
}

const each = (keys: (string | undefined)[], find: (key: string) => Member): void =>
  keys.forEach((key) => key !== undefined && find(key));

function mentionFix(fix: Fix, find: Finders): void {
  each(["worker" in fix ? fix.worker : undefined, fix.helps, fix.takes?.worker, fix.handsOver?.to], find.worker);
  each(["job" in fix ? fix.job : undefined, fix.handsOver?.job], find.job);
  if ("group" in fix) find.group(fix.group);
}

function mentionSamples(samples: Record<"workers" | "jobs" | "groups", Sample<string>>, find: Finders): void {
  each(samples.workers.first, find.worker);
  each(samples.jobs.first, find.job);
  each(samples.groups.first, find.group);
}

const leftOutIn = ({ result, worker }: View): Unassigned[] =>
  result.unassigned
    .filter(({ cause }) => cause !== "spare")
    .sort((a, b) => byLabel(worker(a.worker), worker(b.worker)));

const shortages = (short: Bottleneck["short"]): ListDefinition<ShortageRow> => ({
  rowsOf: ({ result }) =>
    result.bottlenecks
      .filter((found) => found.short === short)
      .map((found) => ({
        ...found,
        workers: sampleOf(found.workers),
        jobs: sampleOf(found.jobs),
        groups: sampleOf(found.groups),
      })),
  mention: mentionSamples,
});

export const LISTS: { [Name in ListName]: ListDefinition<Rows[Name]> } = {
  overview: {
    rowsOf: (view) => [overviewOf(view)],
    mention({ closed, added, fixes, proof }, find) {
      each(closed.first, find.job);
      for (const fix of fixes) mentionFix(fix, find);
      if (proof) mentionSamples(proof, find);
      for (const { worker, job } of [...added.first, ...(proof?.pairs.first ?? [])]) {
        find.worker(worker);
        find.job(job);
      }
    },
  },
  assignments: { rowsOf: ({ result }) => result.assignments },
  unassigned: { rowsOf: ({ result }) => result.unassigned, withFacts: convertUnassigned },
  unfilled: { rowsOf: ({ result }) => result.unfilled, withFacts: convertUnfilled },
  byWorker: {
    rowsOf(view) {
      const pairsOf = pairsBy(view.report, "worker");
      const leftOutAt = new Map(leftOutIn(view).map(({ worker }, at) => [worker, at]));
      return view.report.workers.toSorted(byLabel).map((member) => {
        const shown = view.worker(member.key);
        return {
          member,
          pairs: pairsOf.get(member.key) ?? [],
          distinctName: shown.name === member.name ? undefined : labelOf(shown),
          leftOutAt: leftOutAt.get(member.key),
          isSpare: (!pairsOf.has(member.key) && !leftOutAt.has(member.key)) || undefined,
        };
      });
    },
    mention: ({ pairs }, find) => pairs.forEach(({ job }) => find.job(job)),
    keyOf: ({ member }) => member.key,
    searched: ({ member, pairs }, find) => [member, ...pairs.map(({ job }) => find.job(job))],
  },
  byJob: {
    // Jobs keep the plan's order, which for shifts is the week's.
    rowsOf({ report, result }) {
      const pairsOf = pairsBy(report, "job");
      const closed = new Set(result.closed);
      return report.jobs.map((member) => ({
        member,
        pairs: pairsOf.get(member.key) ?? [],
        isClosed: closed.has(member.key) || undefined,
      }));
    },
    mention: ({ pairs }, find) => pairs.slice(0, MOST_PARTNERS).forEach(({ worker }) => find.worker(worker)),
    searched: ({ member, pairs }, find) => [member, ...pairs.map(({ worker }) => find.worker(worker))],
  },
  jobs: {
    rowsOf({ report, result }) {
      const loads = loadsOf(result, "job");
      return report.jobs.map(({ key }) => ({ job: key, load: loads.get(key) ?? 0 }));
    },
    mention: ({ job }, find) => find.job(job),
    keyOf: ({ job }) => job,
    searched: ({ job }, find) => [find.job(job)],
  },
  leftOut: {
    rowsOf: leftOutIn,
    mention({ worker, fix }, find) {
      find.worker(worker);
      if (fix) mentionFix(fix, find);
    },
    withFacts: convertUnassigned,
  },
  open: {
    rowsOf({ result, job }) {
      const closed = new Set(result.closed);
      const inOrder = (a: Unfilled, b: Unfilled): number =>
        Number(a.started ?? false) - Number(b.started ?? false) ||
        byCodeUnit(job(a.job).start ?? "", job(b.job).start ?? "") ||
        byLabel(job(a.job), job(b.job));
      return result.unfilled.toSorted(inOrder).map((entry) => ({ ...entry, isClosed: closed.has(entry.job) }));
    },
    mention({ job, fixes = [] }, find) {
      find.job(job);
      for (const fix of fixes) mentionFix(fix, find);
    },
    withFacts: (row, convert) => ({ ...row, ...convertUnfilled(row, convert) }),
  },
  shortOfPlaces: shortages("places"),
  shortOfWorkers: shortages("workers"),
  groups: { rowsOf: ({ result }) => (result.groups ?? []).toSorted((a, b) => byReading(a.group, b.group)) },
  moves: {
    rowsOf: (view) => byWorker(view.result.moves ?? [], view),
    mention({ worker, from, to }, find) {
      find.worker(worker);
      each([...from, ...to], find.job);
    },
  },
  breaches: {
    rowsOf: ({ result }) => result.breaches ?? [],
    mention({ worker, job }, find) {
      each([worker], find.worker);
      each([job], find.job);
    },
    withFacts: convertBreach,
  },
  brokenRules: { rowsOf: brokenRulesIn },
  missedWishes: {
    rowsOf: missedWishesIn,
    mention(row, find) {
      find.worker(row.worker);
      each(jobsToldOf(row), find.job);
    },
  },
};
