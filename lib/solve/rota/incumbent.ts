import { itemsIn, type Model } from "./model";
import { valueOf, type Aim } from "./objectives";
import { Schedule } from "./schedule";

/** The best schedule so far. Every engine only suggests pairs, and this keeps those that the rules allow. */
export class Incumbent {
  readonly best: Schedule;
  readonly trial: Schedule;
  /** Shortest first, since those leave most hours for others. */
  private readonly fillOrder: Int32Array;

  constructor(
    private readonly model: Model,
    private readonly aims: Aim[],
  ) {
    const { minutes } = model;
    this.best = new Schedule(model);
    this.trial = new Schedule(model);
    this.fillOrder = minutes.map((_, pair) => pair).sort((a, b) => minutes[a] - minutes[b] || a - b);
  }

  /** Takes the suggestion, mended and filled up, unless that is worse. Returns whether it needed no mending. */
  offer(suggested: Uint8Array): boolean {
    const { trial, best } = this;
    trial.become(trial.chosen.map((flag, pair) => flag & suggested[pair]));
    for (let pair = 0; pair < suggested.length; pair++) if (suggested[pair] && trial.fits(pair)) trial.add(pair);
    this.closeShortJobs();
    const isWhole = trial.chosen.every((flag, pair) => flag === suggested[pair]);
    this.fillUp(trial);
    if (this.differenceFromBest() <= 0) best.become(trial.chosen);
    return isWhole;
  }

  /** Fills every place that can be filled with no other change. */
  fillUp(schedule: Schedule = this.best): void {
    const { job, least, pairsOfJob, network } = this.model;
    const isClosed = (v: number): boolean => least[v] > 0 && schedule.load.job[v] + network.held.right[v] === 0;
    for (let v = 0; v < least.length; v++) {
      if (least[v] <= schedule.load.job[v]) continue;
      const pairs = itemsIn(pairsOfJob, v);
      for (const pair of pairs) if (schedule.load.job[v] < least[v] && schedule.fits(pair)) schedule.add(pair);
      if (schedule.isShort(v)) for (const pair of pairs) if (schedule.chosen[pair]) schedule.remove(pair);
    }
    for (const pair of this.fillOrder) if (schedule.fits(pair) && !isClosed(job[pair])) schedule.add(pair);
  }

  private closeShortJobs(): void {
    const { trial } = this;
    const { job, least } = this.model;
    if (!least.some(Boolean)) return;
    for (let pair = 0; pair < job.length; pair++)
      if (trial.chosen[pair] && trial.isShort(job[pair])) trial.remove(pair);
  }

  private differenceFromBest(): number {
    for (const aim of this.aims) {
      const difference = valueOf(aim, this.trial) - valueOf(aim, this.best);
      if (Math.abs(difference) > aim.step / 2) return difference;
    }
    return 0;
  }
}
