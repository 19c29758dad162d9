/**
 * The best rota, a level at a time. Flow gives a bound and a start where there is no penalty, prices and annealing
 * improve the rota, and HiGHS closes what is left. A level is left as soon as it meets its bound.
 */
import type { Watcher } from "../../model/result/progress";
import type { Cause } from "../../model/result/result";
import { rounded } from "../../model/result/score";
import type { Optimiser } from "../allocation/integer-model";
import { LIMITS, NEEDS, PENALTY, TINY } from "./problem/charge";
import type { Problem } from "./problem/problem";
import { idlePicks } from "./problem/schedule";
import { anneal } from "./search/anneal";
import type { Crew } from "./search/crew";
import { Incumbent } from "./search/incumbent";
import { filledUp, mended } from "./search/mend";
import { PricedSearch } from "./search/priced-search";
import { Prover } from "./search/prover";
import { Random } from "./search/random";
import { Relaxation } from "./search/relaxation";
import { TimeBudget } from "./search/time-budget";
import { weighingOf, type Weighing } from "./search/weights";

const log = (...words: unknown[]): void =>
  void (process.env.V && console.error(Math.round(performance.now()), ...words));

export interface SearchOptions {
  seed: number;
  /** The time limit, which also scales the work, and when it runs out by `performance.now()`. */
  seconds: number;
  deadline: number;
  /** Pairs to start from. */
  start: readonly number[];
  /** Where it is known already that no rota has more pairs. */
  most?: number;
  optimiser?: Optimiser;
  watcher?: Watcher;
  crew: Crew;
}

export interface Searched {
  best: Incumbent;
  /** No rota has more pairs. */
  most: number;
  /** Whether every level is proven. */
  isComplete: boolean;
  /** Where flow alone found the rota: for each worker, the aim after which nothing could place them. */
  lostTo?: (Cause | undefined)[];
}

/** A level may use this much of the time that is left. What follows a penalty only breaks its ties. */
const SHARE = { usual: 0.6, needs: 0.25, penalty: 0.94, warming: 0.3 };
/** An auction's first pressure, as a share of the dearest cost. From an earlier level's prices it can start lower. */
const WARM_FROM = 0.2;
const REWARM_FROM = 0.01;
/** HiGHS gets nowhere with more pairs than this in an ordinary time limit. */
const MOST_PAIRS_TO_PROVE = { plain: 12_000, ruled: 1500 };
/** Flow cannot be stopped, so on more pairs it goes on to later aims only while it keeps the rules. */
const MOST_PAIRS_TO_RELAX = 60_000;
/** For each second of the time limit. */
const WORK_A_SECOND = 5e8;
const MOVES_A_SECOND = 80_000;
/** More than this seldom finds anything on a small plan. */
const MOVES_A_PAIR = 300;
const PATIENCE_A_PAIR = { beforeHighs: 1e6, inAll: 6e6 };
/** How long HiGHS may get nowhere, as shares of the time limit. A proof of the penalty is worth a longer wait. */
const PATIENCE = { first: 0.3, later: 0.08 };
const USUAL_SECONDS = 30;
/** What is still spent on the later aims once the search is stopped, so that the rota is not plainly unfair. */
const LAST_TOUCH_MS = 150;
/** With more later aims to hold than this, their weights grow too far apart for prices. */
const MOST_HELD = 2;

export function searchRota(problem: Problem, options: SearchOptions): Searched {
  try {
    return new Search(problem, options).run();
  } finally {
    options.crew.dismiss();
  }
}

class Search {
  private readonly best: Incumbent;
  private readonly random: Random;
  private readonly time: TimeBudget;
  private readonly hasPenalty: boolean;
  private level = PENALTY;
  /** Null once its flows no longer include the best rota. */
  private relaxation: Relaxation | null = null;
  private isFlowValid: boolean;
  private priced?: PricedSearch;
  private prover?: Prover;
  private readonly room: number;

  constructor(
    private readonly problem: Problem,
    private readonly options: SearchOptions,
  ) {
    this.best = new Incumbent(problem);
    this.random = new Random(options.seed);
    this.time = new TimeBudget(options.deadline, () => this.checkIn());
    this.hasPenalty = problem.aims[PENALTY].stage === "penalty";
    this.isFlowValid = !this.hasPenalty;
    const { start } = problem.rows.ofRow;
    this.room = problem.network.limits.right.reduce(
      (sum, room, job) => sum + Math.min(room, start[job + 1] - start[job]),
      0,
    );
    if (!this.hasPenalty) this.best.raise(PENALTY, this.best.levels[PENALTY] - (options.most ?? Infinity));
  }

  /** With no penalty, the bound on open places is one on pairs. */
  private get most(): number {
    const { best } = this;
    return this.hasPenalty ? this.room : best.size + Math.round(best.levels[PENALTY] - best.boundOf(PENALTY));
  }

  run(): Searched {
    const { best, problem } = this;
    const { aims, people } = problem;
    best.offer(mended(best.trial, this.options.start));
    if (this.hasPenalty) this.meetNeeds();
    else {
      best.offer(filledUp(best.trial, best.rota));
      this.checkIn();
      this.relaxation = new Relaxation(problem);
      if (aims[LIMITS].rise) this.relaxation.meet(aims[LIMITS]);
    }
    const lostTo = new Array<Cause | undefined>(people.length);
    for (let level = PENALTY; level < aims.length; level++) {
      this.meet((this.level = level));
      log("met", level, best.levels.join(" "), best.bounds.join(" "));
      if (!this.isFlowValid || aims[level + 1]?.cause === aims[level].cause) continue;
      for (let u = 0; u < lostTo.length; u++) if (!this.relaxation?.mayPlace(u)) lostTo[u] ??= aims[level].cause;
    }
    if (this.isFlowValid && this.relaxation) {
      this.relaxation.drawLottery();
      this.isFlowValid = this.offerFlow(this.relaxation);
    }
    best.offer(filledUp(best.trial, best.rota));
    const isComplete = aims.every((_, level) => level === LIMITS || best.isProven(level));
    return { best, most: this.most, isComplete, lostTo: this.isFlowValid ? lostTo : undefined };
  }

  private pricedBy(weighing: Weighing, share: number): PricedSearch {
    const {
      best: incumbent,
      random,
      options: { crew, seconds },
    } = this;
    return new PricedSearch({ incumbent, crew, random }, weighing, WORK_A_SECOND * Math.max(1, seconds) * share);
  }

  /** Most plans can meet every need, so the search begins as if this one could, on the smaller diagrams that allows. */
  private meetNeeds(): void {
    const { best, problem, time } = this;
    const isMet = (): boolean => best.levels[LIMITS] + best.levels[NEEDS] < TINY;
    this.priced = this.pricedBy(weighingOf(problem, PENALTY, true), SHARE.penalty);
    this.priced.fill();
    this.priced.warm(WARM_FROM * problem.scales[PENALTY].most, time.part(SHARE.warming));
    if (isMet()) return;

    const lenient = this.pricedBy(weighingOf(problem, PENALTY, false), SHARE.penalty - SHARE.needs);
    const dearest = lenient.weighing.weights[NEEDS] * problem.scales[NEEDS].most;
    lenient.warm(WARM_FROM * dearest, time.part(SHARE.warming));
    if (isMet()) return;
    const [unmet, part] = [best.levels[NEEDS], time.part(SHARE.needs)];
    const needs = this.pricedBy(weighingOf(problem, (this.level = NEEDS), false), SHARE.needs);
    needs.warm(WARM_FROM * needs.weighing.worth, part.part(SHARE.warming));
    this.close(NEEDS, needs, part);
    this.level = PENALTY;
    // That search cared nothing for the penalty.
    if (!isMet()) this.priced = lenient;
    if (best.levels[NEEDS] < unmet)
      this.priced.warm(WARM_FROM * problem.scales[PENALTY].most, time.part(SHARE.warming));
  }

  /** Improves one level, and bounds it among the rotas that are as good on the earlier ones. */
  private meet(level: number): void {
    const { best, problem } = this;
    const relaxed = this.relax(level);
    best.raise(level, relaxed);
    const share =
      level === problem.aims.length - 1 ? 1 : level === PENALTY && this.hasPenalty ? SHARE.penalty : SHARE.usual;
    const time = this.time.part(share);
    if (!best.isSettled(level)) this.close(level, this.pricedFor(level, share, time), time);

    if (best.levels[level] > relaxed + problem.grains[level] / 2 && relaxed !== -Infinity) {
      if (level === PENALTY && problem.size <= MOST_PAIRS_TO_RELAX && !problem.aims[LIMITS].rise)
        this.relaxation?.restrictTo(best.size);
      else this.relaxation = null;
    }
  }

  private pricedFor(level: number, share: number, time: TimeBudget): PricedSearch | null {
    const { best, problem, priced: earlier } = this;
    if (earlier?.weighing.level === level) return earlier;
    const held = [...problem.aims.keys()].slice(PENALTY + 1, level);
    if (held.length > MOST_HELD || time.isOver || (level > PENALTY && this.hasPenalty && !best.isProven(PENALTY)))
      return null;
    const weighing = weighingOf(problem, level, best.levels[NEEDS] < TINY, held);
    const priced = (this.priced = this.pricedBy(weighing, share));
    const growth = earlier ? weighing.weights[PENALTY] / earlier.weighing.weights[PENALTY] : 0;
    if (earlier) priced.multipliers = earlier.multipliers.map((price) => price * growth);
    const dearest = weighing.weights[PENALTY] * problem.scales[PENALTY].most;
    priced.warm(dearest * (earlier ? REWARM_FROM : WARM_FROM), time.part(SHARE.warming));
    return priced;
  }

  private close(level: number, priced: PricedSearch | null, time: TimeBudget): void {
    const { best, problem, options, random } = this;
    const { size } = problem;
    const effort = Math.max(1, options.seconds / USUAL_SECONDS);
    const isFirst = level <= PENALTY;
    const polish = (part: number): void => {
      const moves = Math.min(MOVES_A_PAIR * size * effort, MOVES_A_SECOND * Math.max(1, options.seconds) * part);
      const lastTouch = new TimeBudget(performance.now() + LAST_TOUCH_MS / problem.aims.length);
      if (best.isSettled(level)) return;
      best.trial.become(best.rota);
      const timeBudget = time.isOver && !isFirst ? lastTouch : time.part(part);
      anneal(best.trial, { level, least: best.boundOf(level), moves }, random, timeBudget);
      best.offer(best.trial.copy());
      log("annealed", best.levels.join(" "));
    };
    if (!best.isSettled(level)) priced?.settle(time.part(0.4));
    const optimiser = size <= MOST_PAIRS_TO_PROVE[this.hasPenalty ? "ruled" : "plain"] ? options.optimiser : undefined;
    priced?.close(PATIENCE_A_PAIR.beforeHighs * size, time.part(isFirst && !optimiser ? 0.9 : 0.4));
    polish(isFirst ? 0.03 : optimiser ? 0.5 : 1);
    if (!best.isSettled(level) && optimiser && !time.isOver) {
      this.prover ??= new Prover(optimiser, best);
      const patienceMs = 1000 * PATIENCE[isFirst ? "first" : "later"] * options.seconds;
      this.prover.minimise(level, time.part(isFirst ? 0.6 : 1), patienceMs);
      log("highs", best.levels.join(" "), best.bounds.join(" "));
    }
    if (level === PENALTY) priced?.close(PATIENCE_A_PAIR.inAll * size * effort, time);
    priced?.end();
  }

  /** The flow's bound for a level, or -Infinity. Its pairs are offered too. */
  private relax(level: number): number {
    const { relaxation, problem, best } = this;
    const aim = problem.aims[level];
    const isWorthwhile = this.isFlowValid || (problem.size <= MOST_PAIRS_TO_RELAX && !this.time.isOver);
    if (!relaxation || (level > PENALTY && !(isWorthwhile && (aim.rise ?? aim.pairCost)))) {
      this.isFlowValid = false;
      return -Infinity;
    }
    if (level === PENALTY) relaxation.maximise();
    else relaxation.meet(aim);
    const picks = problem.people.map(idlePicks);
    for (const pair of relaxation.chosen) {
      const { worker, stepOf, first } = problem.people[problem.worker[pair]];
      picks[worker][stepOf[pair - first]] = pair;
    }
    best.trial.become(picks);
    const least = best.trial.levels[level];
    this.isFlowValid = this.offerFlow(relaxation) && this.isFlowValid;
    return least;
  }

  /** Returns whether the flow needed no mending. */
  private offerFlow({ chosen }: Relaxation): boolean {
    const { trial } = this.best;
    const rota = mended(trial, chosen);
    const isWhole = trial.size === chosen.length && trial.levels[LIMITS] < TINY;
    this.best.offer(isWhole ? rota : filledUp(trial, rota));
    return isWhole;
  }

  /** Tells the watcher how things stand, and returns whether to stop. */
  private checkIn(): boolean {
    const { watcher } = this.options;
    if (!watcher) return false;
    const pins = this.problem.network.pins.length;
    const { stage } = this.problem.aims[this.level];
    const { levels } = this.best;
    const [unmet, penalty, lowerBound] = [levels[NEEDS], levels[PENALTY], this.best.boundOf(PENALTY)].map((level) =>
      rounded(Math.max(0, level)),
    );
    const score = this.hasPenalty && Number.isFinite(penalty) ? { score: { unmet, penalty, lowerBound } } : {};
    watcher.report({ stage, assigned: this.best.size + pins, upperBound: this.most + pins, ...score });
    return watcher.isStopped();
  }
}
