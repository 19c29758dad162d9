/** Improves one level of a rota at a time: by prices, by annealing, and on a small plan by HiGHS. */
import type { Optimiser } from "../allocation/integer-model";
import { LIMITS, NEEDS, PENALTY, TINY } from "./problem/charge";
import { anneal } from "./search/anneal";
import { PricedSearch, type Searching } from "./search/priced-search";
import { Program } from "./search/program";
import { Prover } from "./search/prover";
import { isAllocation, Rounding, suitsRounding } from "./search/rounding";
import { TimeBudget } from "./search/time-budget";
import { weighingOf, type Weighing } from "./search/weights";

export interface Means extends Searching {
  /** The time limit, which scales the work. */
  seconds: number;
  optimiser?: Optimiser;
}

/** Shares of the time that is left. What follows a penalty only breaks its ties, while what follows the places still counts. */
export const SHARE = {
  usual: 0.6,
  needs: 0.25,
  places: 0.75,
  penalty: 0.94,
  warming: 0.3,
  settling: 0.4,
  secondBound: 0.1,
  beforeRanks: 0.4,
  beforeRounding: 0.25,
  rounding: 0.9,
};
/** An auction's first pressure, as a share of the dearest cost. From an earlier level's prices it can start lower. */
const WARM_FROM = { nothing: 0.2, prices: 0.01 };
/** HiGHS gets nowhere with more pairs than this in an ordinary time limit. */
const MOST_PAIRS_TO_PROVE = { plain: 12_000, ruled: 1500 };
const MOST_PAIRS_TO_REBID = 100_000;
/** How long HiGHS may get nowhere, as shares of the time limit. A proof of the penalty is worth a longer wait. */
const HIGHS_PATIENCE = { first: 0.3, later: 0.08 };
/** For each second of the time limit. */
const A_SECOND = { work: 5e8, moves: 80_000 };
/** For each pair: more moves, or more work that brings nothing, seldom find anything on a small plan. */
const A_PAIR = { moves: 300, workBeforeHighs: 1e6, work: 6e6 };
const USUAL_SECONDS = 30;
/** What is still spent on the later aims once the search is stopped, so that the rota is not plainly unfair. */
const LAST_TOUCH_MS = 150;
/** With more later aims to hold than this, their weights grow too far apart for prices. */
const MOST_HELD = 2;

export class LevelSearch {
  private priced?: PricedSearch;
  private program?: Program;

  constructor(private readonly means: Means) {}

  /**
   * A first rota for a plan with rules. Most plans can meet every need, so it begins as if this one could, on the
   * smaller diagrams that allows. Returns whether they are met.
   */
  begin(time: TimeBudget): boolean {
    const { incumbent } = this.means;
    const { problem } = incumbent;
    // A flow may have given the bound already, and a rota that meets it.
    const isDone = (): boolean => isAllocation(problem) && this.isMet && incumbent.isSettled(PENALTY);
    if (isDone()) return true;
    this.priced = this.pricedBy(weighingOf(problem, PENALTY, true), SHARE.penalty);
    this.priced.fill();
    if (isDone()) return true;
    this.priced.warm(WARM_FROM.nothing * problem.scales[PENALTY].most, time.part(SHARE.warming));
    return this.isMet;
  }

  /** Misses as few needs as it can, where `begin` has missed some. */
  meetNeeds(time: TimeBudget): void {
    const { incumbent } = this.means;
    const { problem } = incumbent;
    const lenient = this.pricedBy(weighingOf(problem, PENALTY, false), SHARE.penalty - SHARE.needs);
    const dearest = lenient.weighing.weights[NEEDS] * problem.scales[NEEDS].most;
    lenient.fill();
    lenient.warm(WARM_FROM.nothing * dearest, time.part(SHARE.warming));
    if (this.isMet || time.isOver) return;

    const [unmet, part] = [incumbent.levels[NEEDS], time.part(SHARE.needs)];
    const needs = this.pricedBy(weighingOf(problem, NEEDS, false), SHARE.needs);
    needs.warm(WARM_FROM.nothing * needs.weighing.worth, part.part(SHARE.warming));
    this.close(NEEDS, needs, part);
    if (!this.isMet) this.priced = lenient;
    // That search cared nothing for the penalty.
    const from = WARM_FROM.nothing * problem.scales[PENALTY].most;
    if (incumbent.levels[NEEDS] < unmet) this.priced?.warm(from, time.part(SHARE.warming));
    if (this.isMet || incumbent.isProven(NEEDS)) return;

    // Blends can miss fewer needs than whole rotas, and a bound that weighs needs heavily then says nothing.
    const weights = lenient.weighing.weights.with(NEEDS, lenient.weighing.unit);
    const [light, brief] = [
      this.pricedBy({ ...lenient.weighing, weights }, SHARE.secondBound),
      time.part(SHARE.secondBound),
    ];
    light.warm(from, brief.part(SHARE.warming));
    light.settle(brief);
  }

  /** `share` is how much of the whole search `time` is. */
  improve(level: number, share: number, time: TimeBudget): void {
    if (this.roundsFirst(level)) this.round(level, time.part(SHARE.rounding));
    if (!this.means.incumbent.isSettled(level)) this.close(level, this.pricedFor(level, share, time), time);
  }

  /** Prices are quicker at filling places, and the linear program at costs that differ from pair to pair. */
  private roundsFirst(level: number): boolean {
    return level > PENALTY && this.means.incumbent.problem.aims[level].pairCost !== undefined;
  }

  private round(level: number, time: TimeBudget): void {
    const { incumbent, optimiser, random } = this.means;
    if (!optimiser || !suitsRounding(incumbent.problem)) return;
    new Rounding(optimiser, (this.program ??= new Program(incumbent.problem)), incumbent, random).minimise(level, time);
  }

  private get isMet(): boolean {
    const { levels } = this.means.incumbent;
    return levels[LIMITS] + levels[NEEDS] < TINY;
  }

  private pricedBy(weighing: Weighing, share: number): PricedSearch {
    return new PricedSearch(this.means, weighing, A_SECOND.work * Math.max(1, this.means.seconds) * share);
  }

  private pricedFor(level: number, share: number, time: TimeBudget): PricedSearch | null {
    const { incumbent } = this.means;
    const { problem } = incumbent;
    const earlier = this.priced;
    if (earlier?.weighing.level === level) return earlier;
    const held = [...problem.aims.keys()].slice(PENALTY + 1, level);
    // An auction must win back the earlier levels too, which it seldom does where they were too hard to prove.
    const isSmall = !problem.hasPenalty && problem.size <= MOST_PAIRS_TO_REBID;
    const isWorthwhile = level === PENALTY || isSmall || incumbent.isProven(PENALTY);
    if (held.length > MOST_HELD || !isWorthwhile || time.isOver) return null;
    const weighing = weighingOf(problem, level, incumbent.levels[NEEDS] < TINY, held);
    const priced = (this.priced = this.pricedBy(weighing, share));
    const growth = weighing.weights[PENALTY] / (earlier?.weighing.weights[PENALTY] ?? 1);
    if (earlier) priced.multipliers = earlier.multipliers.map((price) => price * growth);
    const dearest = weighing.weights[PENALTY] * problem.scales[PENALTY].most;
    priced.warm(dearest * WARM_FROM[earlier ? "prices" : "nothing"], time.part(SHARE.warming));
    return priced;
  }

  private close(level: number, priced: PricedSearch | null, time: TimeBudget): void {
    const { incumbent, seconds } = this.means;
    const { size, hasPenalty } = incumbent.problem;
    const isOpen = (): boolean => !incumbent.isSettled(level);
    const isFirst = level <= PENALTY;
    const optimiser = size <= MOST_PAIRS_TO_PROVE[hasPenalty ? "ruled" : "plain"] ? this.means.optimiser : undefined;
    const rounds = !this.roundsFirst(level) && this.means.optimiser && suitsRounding(incumbent.problem);
    const byPrices = rounds ? time.part(SHARE.beforeRounding) : time;
    if (isOpen()) priced?.settle(byPrices.part(SHARE.settling));
    priced?.close(A_PAIR.workBeforeHighs * size, byPrices.part(rounds ? 1 : isFirst && !optimiser ? 0.9 : 0.5));
    if (rounds && isOpen()) this.round(level, time.part(SHARE.rounding));
    if (isOpen()) this.polish(level, isFirst && priced ? 0.03 : optimiser ? 0.5 : 1, time);
    if (isOpen() && optimiser && !time.isOver) {
      const prover = new Prover(optimiser, (this.program ??= new Program(incumbent.problem)), incumbent);
      const patienceMs = 1000 * seconds * HIGHS_PATIENCE[isFirst ? "first" : "later"];
      prover.minimise(level, time.part(isFirst ? SHARE.usual : 1), patienceMs);
    }
    if (level === PENALTY) priced?.close(A_PAIR.work * size * this.effort, time);
    priced?.end();
  }

  private get effort(): number {
    return Math.max(1, this.means.seconds / USUAL_SECONDS);
  }

  private polish(level: number, share: number, time: TimeBudget): void {
    const { incumbent, random, seconds } = this.means;
    const { trial, problem } = incumbent;
    const moves = Math.min(A_PAIR.moves * problem.size * this.effort, A_SECOND.moves * Math.max(1, seconds) * share);
    const lastTouch = new TimeBudget(performance.now() + LAST_TOUCH_MS / problem.aims.length);
    trial.become(incumbent.rota);
    anneal(
      trial,
      { level, least: incumbent.boundOf(level), moves },
      random,
      time.isOver ? lastTouch : time.part(share),
    );
    incumbent.offer(trial.copy());
  }
}
