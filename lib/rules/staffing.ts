/** A rota as it stands, which says what keeps anyone from one more job. */
import { plainSkills } from "../model/plan/kept-columns";
import { audienceFact } from "../model/plan/restrictions";
import { fact, list, type Fact, type Reference } from "../wording/fact";
import { offFinder, type OffFinder } from "../model/plan/off-finder";
import { groupLimits, jobLimitIn, roomIn, type KeyPair, type Plan } from "../model/plan/plan";
import { qualifies } from "../model/plan/skills";
import { spellFact } from "../model/plan/spells";
import type { ObstacleKind } from "../model/rota/obstacle-kinds";
import { hasPenalty } from "./compile";
import { isOfSettings, isOfTable, Judge, type Clash, type Pair } from "./judge";
import { pricerOf } from "./price";
import { Teller } from "./teller";

export interface Obstacle {
  kind: ObstacleKind;
  /** Completes a sentence that starts with the worker's name. */
  explain: () => Fact;
  clash?: Clash;
}

/** Such as: Ada is off every Tuesday. */
export const barredFact = (worker: Reference, obstacle: Fact): Fact => fact("candidate.barred", { worker, obstacle });

/** Workers and jobs go by their position in the plan. */
export class Staffing {
  readonly workerAt: Map<string, number>;
  readonly jobAt: Map<string, number>;
  /** Each worker's jobs, and each job's workers. */
  readonly jobsOf: Set<number>[];
  readonly workersOf: Set<number>[];
  readonly judge: Judge;
  readonly teller: Teller;
  readonly priceOf: ReturnType<typeof pricerOf>;
  readonly hasPenalty: boolean;
  private readonly groupRoom: Map<string | null, number>;
  private readonly jobLimits: number[];
  private readonly canDo: ReturnType<typeof qualifies>[];
  private readonly offOf: OffFinder;
  private readonly listed = new Set<number>();
  private readonly forbidden = new Set<number>();
  private readonly pinned = new Set<number>();

  constructor(
    readonly plan: Plan,
    pairs: readonly KeyPair[],
  ) {
    const { workers, jobs, listed, overrides } = plan;
    this.judge = new Judge(plan);
    this.teller = new Teller(this.judge);
    this.priceOf = pricerOf(this.judge);
    this.hasPenalty = hasPenalty(plan);
    [this.workerAt, this.jobAt] = [this.judge.workerAt, this.judge.jobAt];
    this.jobsOf = workers.map(() => new Set());
    this.workersOf = jobs.map(() => new Set());
    this.groupRoom = groupLimits(plan);
    this.jobLimits = workers.map(jobLimitIn(plan));
    this.canDo = workers.map(qualifies);
    this.offOf = offFinder(plan);
    if (plan.unlisted === "forbid") listed.job.forEach((job, at) => this.listed.add(this.idOf(listed.worker[at], job)));
    for (const pair of overrides)
      (pair.rule === "forbid" ? this.forbidden : this.pinned).add(this.idOf(...this.positionsOf(pair)));
    for (const pair of pairs) this.add(...this.positionsOf(pair));
  }

  /** -1 for a key that the plan does not have. */
  positionsOf(pair: KeyPair): Pair {
    return this.judge.positionsOf(pair);
  }

  add(worker: number, job: number): void {
    this.jobsOf[worker].add(job);
    this.workersOf[job].add(worker);
    this.judge.diaries.add(worker, job);
    this.useGroup(job, 1);
  }

  remove(worker: number, job: number): void {
    this.jobsOf[worker].delete(job);
    this.workersOf[job].delete(worker);
    this.judge.diaries.remove(worker, job);
    this.useGroup(job, -1);
  }

  /** Below 0 where it has extras. */
  openIn(job: number): number {
    return this.plan.jobs[job].capacity - this.workersOf[job].size;
  }

  /** For an extra too. */
  hasRoom(job: number): boolean {
    return roomIn(this.plan.jobs[job]) > this.workersOf[job].size;
  }

  hasGroupRoom(job: number): boolean {
    return (this.groupRoom.get(this.plan.jobs[job].group) ?? Infinity) > 0;
  }

  /** Whether the worker can take a place of the job as things stand. */
  isFree(worker: number, job: number): boolean {
    const hasRoom = this.openIn(job) > 0 && this.hasGroupRoom(job);
    return hasRoom && this.isOpenTo(worker, job) && !this.workersOf[job].has(worker) && !this.obstacleTo(worker, job);
  }

  /** False where no change of rules could give them the job. */
  isOpenTo(worker: number, job: number): boolean {
    return !this.plan.jobs[job].hasStarted && !this.plan.workers[worker].hasLeft;
  }

  /** Whether a pin holds them to a shift that is still to come. */
  isPinned(worker: number, job: number): boolean {
    return this.pinned.has(this.idOf(worker, job)) && !this.plan.jobs[job].hasStarted;
  }

  missingSkills(worker: number, job: number): string[] {
    return this.plan.jobs[job].skills.filter((skill) => !this.canDo[worker]({ skills: [skill] }));
  }

  /** Everything on the worker's side, the plainest first and the rules table last. They must not have the job already. */
  *obstaclesTo(worker: number, job: number): Generator<Obstacle, undefined> {
    const id = this.idOf(worker, job);
    const skills = this.missingSkills(worker, job);
    const audience = audienceFact(skills);
    if (audience) yield { kind: "skill", explain: () => fact("columns.obstacle", { audience }) };
    const missing = plainSkills({ skills }).map((name) => fact("name.quoted", { name }));
    if (missing.length > 0)
      yield { kind: "skill", explain: () => fact("obstacle.skill", { count: missing.length, skills: list(missing) }) };
    const spell = this.offOf(worker, job);
    if (spell) yield { kind: "off", explain: () => fact("obstacle.off", { spell: spellFact(spell) }) };
    if (this.plan.unlisted === "forbid" && !this.listed.has(id))
      yield { kind: "unlisted", explain: () => fact("obstacle.unlisted") };
    if (this.forbidden.has(id)) yield { kind: "forbidden", explain: () => fact("obstacle.forbidden") };
    for (const clash of this.judge.clashesOf(worker, job, isOfSettings)) yield this.obstacleOf(clash, worker, job);
    const limit = this.jobLimits[worker];
    if (this.jobsOf[worker].size >= limit)
      yield { kind: "max_jobs", explain: () => fact("obstacle.maxJobs", { limit }) };
    for (const clash of this.judge.clashesOf(worker, job, isOfTable)) yield this.obstacleOf(clash, worker, job);
  }

  /** The first that `counts` passes. The rest are not looked for. */
  obstacleTo(worker: number, job: number, counts?: (obstacle: Obstacle) => boolean): Obstacle | undefined {
    for (const obstacle of this.obstaclesTo(worker, job)) if (counts?.(obstacle) ?? true) return obstacle;
    return undefined;
  }

  /** The worker's own jobs that a clash is with. */
  jobsBehind({ finding }: Clash, worker: number): number[] {
    if (finding.worker !== worker || finding.job !== undefined) return [];
    return this.judge.pairsBehind(finding).map(([, job]) => job);
  }

  /** Whether a pin holds the worker to any of those. */
  isHeldByPin(clash: Clash, worker: number): boolean {
    return this.pinned.size > 0 && this.jobsBehind(clash, worker).some((job) => this.isPinned(worker, job));
  }

  private obstacleOf(clash: Clash, worker: number, job: number): Obstacle {
    const explain = (): Fact => {
      const obstacle = this.teller.clash(clash, job);
      return this.isHeldByPin(clash, worker) ? fact("obstacle.pinned", { obstacle }) : obstacle;
    };
    return { kind: clash.rule, explain, clash };
  }

  private idOf(worker: number, job: number): number {
    return worker * this.plan.jobs.length + job;
  }

  private useGroup(job: number, amount: number): void {
    const { group } = this.plan.jobs[job];
    const room = this.groupRoom.get(group);
    if (room !== undefined) this.groupRoom.set(group, room - amount);
  }
}
