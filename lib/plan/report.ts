import { emptyRankOf } from "./eligibility";
import { jobLimit, type Labelled, type Plan } from "./plan";
import type { KeyPair, Result } from "./result";
import type { Steps } from "./steps";
import { formatNumber, type PlanKind } from "./words";

/** A worker with their most jobs, or a job with its places. */
export interface Member extends Labelled {
  limit: number;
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
  /** For a result that builds on another: the pairs that are new. */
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
}

export function reportOf(plan: Plan, kind: PlanKind, result: Result): Report {
  return {
    version: 1,
    kind,
    workers: plan.workers.map((worker) => ({ key: worker.key, name: worker.name, limit: jobLimit(worker) })),
    jobs: plan.jobs.map(({ key, name, capacity }) => ({ key, name, limit: capacity })),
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
  };
}

/** "47 of 51 placed". */
export function headlineOf({ assigned, workers, places, severalJobs }: Summary): string {
  const [total, what] = severalJobs ? [places, "places filled"] : [workers, "placed"];
  return `${formatNumber(assigned)} of ${formatNumber(total)} ${what}`;
}

/** How the result stands against the maximum. */
export function verdictOf({ assigned, upperBound, severalJobs }: Summary): string {
  if (assigned === upperBound) return `No assignment ${severalJobs ? "fills" : "places"} more.`;
  const gain = formatNumber(upperBound - assigned);
  return `Allot can ${severalJobs ? "fill" : "place"} ${formatNumber(upperBound)}, which is ${gain} more.`;
}
