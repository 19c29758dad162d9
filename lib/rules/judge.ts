import { appendTo } from "../base/lists";
import { indexByKey, type KeyPair, type Plan } from "../model/plan/plan";
import { compileRules, type RuledPlan } from "./compile";
import { Diaries } from "./primitives/diaries";
import { ROUNDING, type Finding } from "./primitives/finding";
import type { Primitive, RuleSet } from "./primitives/primitive";
import { findingsAt, placesOf, readerOf, riseOver } from "./primitives/readers";

export type JudgedPlan = RuledPlan & Pick<Plan, "aims" | "groups">;

export type Pair = [worker: number, job: number];

/** A limit that one more job would break. */
export interface Clash {
  /** `rule` is any row of the rules table. */
  rule: "overlap" | "rest" | "per_day" | "hours" | "max_jobs" | "rule";
  finding: Finding;
}

export const isOfTable = ({ source }: Primitive): boolean => typeof source === "number";

export const isOfSettings = (primitive: Primitive): boolean => !isOfTable(primitive);

export function clashOf(finding: Finding): Clash {
  const { source } = finding.primitive;
  if (source === "rest") return { rule: (finding.amount ?? 0) < 0 ? "overlap" : "rest", finding };
  if (source === "period_jobs") return { rule: "max_jobs", finding };
  return { rule: source === "per_day" || source === "hours" ? source : "rule", finding };
}

/**
 * A rota held against its plan's primitives, for the checker, the explanations and edits by hand alike. Workers and
 * jobs go by their position in the plan. Most jobs is left to its callers, who count loads anyway.
 */
export class Judge {
  readonly workerAt: Map<string, number>;
  readonly jobAt: Map<string, number>;
  readonly rules: RuleSet;
  readonly diaries: Diaries;
  /** Those of the settings, and then those of the table in its order. */
  readonly primitives: Primitive[];
  private readonly byWorker: Primitive[][];
  private readonly onJobs: Primitive[];

  constructor(
    readonly plan: JudgedPlan,
    pairs: readonly KeyPair[] = [],
  ) {
    [this.workerAt, this.jobAt] = [indexByKey(plan.workers), indexByKey(plan.jobs)];
    this.rules = compileRules(plan);
    this.primitives = this.rules.primitives.filter(({ source }) => source !== "max_jobs");
    this.onJobs = this.primitives.filter((primitive) => "jobs" in primitive);
    this.byWorker = plan.workers.map(() => []);
    for (const primitive of this.primitives)
      for (const worker of primitive.workers) this.byWorker[worker].push(primitive);
    this.diaries = new Diaries(this.rules, plan.workers.length);
    for (const pair of pairs) this.diaries.add(...this.positionsOf(pair));
  }

  /** -1 for a key that the plan does not have. */
  positionsOf({ worker, job }: KeyPair): Pair {
    return [this.workerAt.get(worker) ?? -1, this.jobAt.get(job) ?? -1];
  }

  keysOf([worker, job]: Pair): KeyPair {
    return { worker: this.plan.workers[worker].key, job: this.plan.jobs[job].key };
  }

  /** Those that pick the worker. */
  primitivesOf(worker: number): readonly Primitive[] {
    return this.byWorker[worker];
  }

  /** The limits that one more job would break, the plainest first, among those that `asks` passes. */
  *clashesOf(worker: number, job: number, asks?: (primitive: Primitive) => boolean): Generator<Clash, undefined> {
    for (const primitive of this.byWorker[worker]) {
      if (primitive.over !== "limit" || asks?.(primitive) === false) continue;
      const reader = readerOf(primitive);
      if (!reader.reads(primitive, job)) continue;
      for (const finding of reader.added(primitive, this.diaries, worker, job)) yield clashOf(finding);
    }
  }

  /** The first that no other shift could mend. */
  sureClashOf(worker: number, job: number): Clash | undefined {
    return this.clashesOf(worker, job, (primitive) => readerOf(primitive).isMonotone(primitive)).next().value;
  }

  /** The limits that are broken, beyond what the started shifts and the history break by themselves. */
  *faults(): Generator<Finding, undefined> {
    let past: Diaries | undefined;
    for (const primitive of this.primitives.filter(({ over }) => over === "limit")) {
      for (const at of placesOf(primitive)) {
        const found = findingsAt(primitive, this.diaries, at).filter(({ side }) => side === "over");
        if (found.length === 0) continue;
        const forgiven = findingsAt(primitive, (past ??= this.pastAlone()), at);
        yield* found.filter((finding) => riseOver(forgiven, finding) > ROUNDING);
      }
    }
  }

  /** Each primitive of the table that a change to these pairs bears on, with the workers or jobs to judge it for. */
  touchedBy(pairs: readonly Pair[]): Map<Primitive, number[]> {
    const touched = new Map<Primitive, number[]>();
    const touch = (primitive: Primitive, job: number, at: number): void => {
      if (isOfTable(primitive) && readerOf(primitive).reads(primitive, job) && !touched.get(primitive)?.includes(at))
        appendTo(touched, primitive, at);
    };
    for (const [worker, job] of pairs) {
      // These also turn on workers whom they do not pick.
      for (const primitive of this.onJobs) touch(primitive, job, job);
      for (const primitive of this.byWorker[worker]) {
        const holdsFor = readerOf(primitive).holdsFor(primitive);
        if (holdsFor !== "job") touch(primitive, job, holdsFor === "worker" ? worker : 0);
      }
    }
    return touched;
  }

  /** The pairs of the rota that make up a finding, each worker's in order of time. */
  pairsBehind({ primitive, worker, workers: onJob = [], job, duties, first, last = NaN }: Finding): Pair[] {
    if (job !== undefined) return (worker === undefined ? onJob : [worker]).map((each) => [each, job]);
    const isBehind = (duty: number): boolean => {
      const { day, owner } = this.rules.duties[duty];
      if (owner !== undefined || (first !== undefined && !(day >= first && day <= last))) return false;
      return duties ? duties.includes(duty) : readerOf(primitive).reads(primitive, duty);
    };
    const workers = worker === undefined ? primitive.workers : [worker];
    return workers.flatMap((each) => this.diaries.of[each].filter(isBehind).map((duty): Pair => [each, duty]));
  }

  private pastAlone(): Diaries {
    const past = new Diaries(this.rules, this.plan.workers.length);
    this.plan.jobs.forEach(({ hasStarted }, job) => {
      if (hasStarted) for (const worker of this.diaries.on[job]) past.add(worker, job);
    });
    return past;
  }
}
