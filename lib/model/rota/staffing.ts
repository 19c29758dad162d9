/** A rota as it stands, which says what keeps anyone from one more job. */
import { fact, list, type Fact, type Reference } from "../../wording/fact";
import { offFinder, type OffFinder } from "../plan/off-finder";
import { groupLimits, indexByKey, jobLimitIn, type KeyPair, type Plan } from "../plan/plan";
import { qualifies } from "../plan/skills";
import { spellFact } from "../plan/spells";
import type { ObstacleKind } from "./obstacle-kinds";
import { Timetable, type Clash } from "./timetable";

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
  readonly timetable: Timetable;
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
    [this.workerAt, this.jobAt] = [indexByKey(workers), indexByKey(jobs)];
    this.jobsOf = workers.map(() => new Set());
    this.workersOf = jobs.map(() => new Set());
    this.timetable = new Timetable(plan);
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
  positionsOf({ worker, job }: KeyPair): [worker: number, job: number] {
    return [this.workerAt.get(worker) ?? -1, this.jobAt.get(job) ?? -1];
  }

  add(worker: number, job: number): void {
    this.jobsOf[worker].add(job);
    this.workersOf[job].add(worker);
    this.timetable.add(worker, job);
    this.useGroup(job, 1);
  }

  remove(worker: number, job: number): void {
    this.jobsOf[worker].delete(job);
    this.workersOf[job].delete(worker);
    this.timetable.remove(worker, job);
    this.useGroup(job, -1);
  }

  openIn(job: number): number {
    return this.plan.jobs[job].capacity - this.workersOf[job].size;
  }

  hasGroupRoom(job: number): boolean {
    return (this.groupRoom.get(this.plan.jobs[job].group) ?? Infinity) > 0;
  }

  /** Whether the worker can take a place of the job as things stand. */
  isFree(worker: number, job: number): boolean {
    const hasRoom = this.openIn(job) > 0 && this.hasGroupRoom(job);
    return (
      hasRoom &&
      this.isOpenTo(worker, job) &&
      !this.workersOf[job].has(worker) &&
      this.obstaclesTo(worker, job).length === 0
    );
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

  /** Everything on the worker's side, the plainest first. They must not have the job already. */
  obstaclesTo(worker: number, job: number): Obstacle[] {
    const obstacles: Obstacle[] = [];
    const meet = (kind: ObstacleKind, explain: () => Fact, clash?: Clash): number =>
      obstacles.push({ kind, explain, clash });
    const id = this.idOf(worker, job);
    const spell = this.offOf(worker, job);
    const limit = this.jobLimits[worker];
    const missing = this.missingSkills(worker, job).map((name) => fact("name.quoted", { name }));
    if (missing.length > 0)
      meet("skill", () => fact("obstacle.skill", { count: missing.length, skills: list(missing) }));
    if (spell) meet("off", () => fact("obstacle.off", { spell: spellFact(spell) }));
    if (this.plan.unlisted === "forbid" && !this.listed.has(id)) meet("unlisted", () => fact("obstacle.unlisted"));
    if (this.forbidden.has(id)) meet("forbidden", () => fact("obstacle.forbidden"));
    for (const clash of this.timetable.clashesOf(worker, job))
      meet(clash.rule, () => this.clashFact(worker, job, clash), clash);
    if (this.jobsOf[worker].size >= limit) meet("max_jobs", () => fact("obstacle.maxJobs", { limit }));
    return obstacles;
  }

  private clashFact(worker: number, job: number, clash: Clash): Fact {
    const obstacle = this.timetable.clashFact(worker, job, clash);
    return clash.jobs.some((other) => this.isPinned(worker, other)) ? fact("obstacle.pinned", { obstacle }) : obstacle;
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
