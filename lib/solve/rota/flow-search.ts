/** What flow can do for a rota with no rules of its own: bound each level, and where its pairs keep the rules, settle it outright. */
import { hasMinimum } from "../../model/plan/plan";
import type { Cause } from "../../model/result/result";
import { LIMITS, NEEDS, PENALTY, TINY } from "./problem/charge";
import type { Problem } from "./problem/problem";
import { idlePicks } from "./problem/schedule";
import type { Incumbent } from "./search/incumbent";
import { filledUp, mended } from "./search/mend";
import { Relaxation } from "./search/relaxation";
import { isAllocation } from "./search/rounding";
import type { TimeBudget } from "./search/time-budget";

/** Flow cannot be stopped, so on more pairs a rota's goes on to later aims only while it keeps the rules. */
const MOST_PAIRS = 60_000;

/** Flow takes whole costs, which must neither be rounded nor overflow. */
const GRAINS = { finest: 0.005, most: 100_000 };

/**
 * Weights, extras, wishes and moves are all costs on a flow's arcs. Rules are not. So are groups' minimums, but no search
 * for the needs follows a flow, which must therefore be a rota as it stands.
 */
export const suitsFlow = ({ rules, grains, scales, aims, network }: Problem): boolean =>
  rules.primitives.every(({ source }) => typeof source !== "number") &&
  (!aims[NEEDS].rise || (Number.isNaN(rules.first) && !network.jobs.some(hasMinimum))) &&
  grains[PENALTY] >= GRAINS.finest &&
  scales[PENALTY].most / grains[PENALTY] <= GRAINS.most;

export class FlowSearch {
  /** Null once its flows no longer include the best rota. */
  private relaxation: Relaxation | null;
  /** Whether every flow so far has been a rota. */
  private isValid = true;
  private bound = -Infinity;
  private readonly exact = new Set<number>();
  private readonly lostTo: (Cause | undefined)[];

  constructor(private readonly best: Incumbent) {
    const { problem } = best;
    this.relaxation = new Relaxation(problem);
    for (const level of [LIMITS, NEEDS]) if (problem.aims[level].rise) this.relaxation.meet(problem.aims[level]);
    this.lostTo = new Array<Cause | undefined>(problem.people.length);
  }

  /** Raises the level's bound, and offers the flow's pairs. */
  open(level: number, time: TimeBudget): void {
    const { relaxation, best } = this;
    const { aims, size, people, worker, hasPenalty, grains } = best.problem;
    const isWorthwhile = this.isValid || ((size <= MOST_PAIRS || isAllocation(best.problem)) && !time.isOver);
    this.bound = -Infinity;
    if (!relaxation || (level > PENALTY && !(isWorthwhile && (aims[level].rise ?? aims[level].pairCost)))) {
      this.isValid = false;
      return;
    }
    if (level === PENALTY && !hasPenalty) relaxation.maximise();
    else relaxation.meet(aims[level], level === PENALTY ? grains[level] : 1);
    const { chosen } = relaxation;
    const rota = people.map(idlePicks);
    for (const pair of chosen)
      rota[worker[pair]][people[worker[pair]].stepOf[pair - people[worker[pair]].first]] = pair;
    best.trial.become(rota);
    this.bound = best.trial.levels[level];
    if (level === PENALTY && aims[NEEDS].rise) best.raise(NEEDS, best.trial.levels[NEEDS]);
    this.isValid = this.offer(chosen) && this.isValid;
    best.raise(level, this.bound);
  }

  /** To be called once the level's search is over. */
  close(level: number): void {
    const { best, lostTo } = this;
    const { aims, size, grains, hasPenalty } = best.problem;
    if (this.bound > -Infinity && best.levels[level] > this.bound + grains[level] / 2) {
      if (level === PENALTY && !hasPenalty && size <= MOST_PAIRS && !aims[LIMITS].rise)
        this.relaxation?.restrictTo(best.size);
      else this.relaxation = null;
    }
    if (this.relaxation && this.bound > -Infinity && aims[level].cause === "priority") this.exact.add(level);
    if (!this.isValid || aims[level + 1]?.cause === aims[level].cause) return;
    for (let u = 0; u < lostTo.length; u++) if (!this.relaxation?.mayPlace(u)) lostTo[u] ??= aims[level].cause;
  }

  /** Whether a rough level is exact after all. Among flows, any weights that fall with priority give the exact order. */
  isExactAt(level: number): boolean {
    return this.exact.has(level);
  }

  /** Where flow alone has found the rota, draws its lottery and gives for each worker the aim after which nothing could place them. */
  finish(): (Cause | undefined)[] | undefined {
    if (!this.isValid || !this.relaxation) return undefined;
    this.relaxation.drawLottery();
    return this.offer(this.relaxation.chosen) ? this.lostTo : undefined;
  }

  /** Returns whether the pairs needed no mending. */
  private offer(chosen: readonly number[]): boolean {
    const { trial } = this.best;
    const rota = mended(trial, chosen);
    const isWhole = trial.size === chosen.length && trial.levels[LIMITS] < TINY;
    this.best.offer(isWhole ? rota : filledUp(trial, rota));
    return isWhole;
  }
}
