import { emptyRankOf } from "./eligibility";
import { jobLimit, type Labelled, type Plan } from "./plan";
import type { KeyPair, Result } from "./result";
import type { Steps } from "./steps";
import { formatNumber, type PlanKind } from "./words";

/** A worker with their most jobs, or a job with its places. */
export interface Member extends Labelled {
  limit: number;
  /** For a job that has one. */
  group?: string;
}

/** The earlier result whose pairs were kept. */
export interface Basis {
  number: number;
  /** Set where nobody whom it placed was to lose out, with the worker who had first call on a new place. */
  change?: { first?: string };
}

/** A result with as much of its plan as showing it takes, so that later edits leave it whole. This is what is stored. */
export interface Report {
  version: 1;
  kind: PlanKind;
  workers: Member[];
  jobs: Member[];
  /** The rank that stands for a pair which has none. */
  emptyRank: number;
  result: Result;
  /** Only for a small plan that Allot solved. */
  steps?: Steps;
  basis?: Basis;
  /** Those of the basis that the plan no longer has. */
  gone?: { workers: Member[]; jobs: Member[] };
  /** The pairs that a fix added, in a stored result that has no `moves`. */
  added?: KeyPair[];
}

export interface Summary {
  assigned: number;
  upperBound: number;
  workers: number;
  /** Workers with at least one job. */
  placed: number;
  places: number;
  /** Whether some worker may take several jobs. Places, not people, are then the measure. */
  severalJobs: boolean;
  /** Set when the time limit ended the search, so `upperBound` may be out of reach. */
  timedOut?: true;
}

export function reportOf(plan: Plan, kind: PlanKind, result: Result): Report {
  return {
    version: 1,
    kind,
    workers: plan.workers.map((worker) => ({ key: worker.key, name: worker.name, limit: jobLimit(worker) })),
    jobs: plan.jobs.map(({ key, name, capacity, group }) => ({
      key,
      name,
      limit: capacity,
      ...(group !== null && { group }),
    })),
    emptyRank: emptyRankOf(plan),
    result,
  };
}

export function withWarnings(report: Report, warnings: string[]): Report {
  return { ...report, result: { ...report.result, warnings } };
}

export function summaryOf({ workers, jobs, result }: Report): Summary {
  return {
    assigned: result.assigned,
    upperBound: result.upperBound,
    workers: workers.length,
    placed: workers.length - result.unassigned.length,
    places: jobs.reduce((sum, { limit }) => sum + limit, 0),
    severalJobs: workers.some(({ limit }) => limit > 1),
    ...(result.timedOut && { timedOut: true }),
  };
}

/** "47 of 51 placed". */
export function headlineOf({ assigned, workers, places, severalJobs }: Summary): string {
  const [total, what] = severalJobs ? [places, "places filled"] : [workers, "placed"];
  return `${formatNumber(assigned)} of ${formatNumber(total)} ${what}`;
}

/** How the result stands against the maximum. */
export function verdictOf({ assigned, upperBound, severalJobs, timedOut }: Summary): string {
  if (assigned === upperBound) return `No assignment ${severalJobs ? "fills" : "places"} more.`;
  const gain = formatNumber(upperBound - assigned);
  if (timedOut) return `At most ${gain} more could be ${severalJobs ? "filled" : "placed"}.`;
  return `Allot can ${severalJobs ? "fill" : "place"} ${formatNumber(upperBound)}, which is ${gain} more.`;
}
