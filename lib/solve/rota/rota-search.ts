/**
 * The best rota, an aim at a time. Flow gives a bound and a start, the auction and annealing improve it, and HiGHS
 * closes what is left. An aim is left as soon as it meets its bound, and never gets all the time.
 */
import type { Progress, Watcher } from "../../model/result/progress";
import type { Cause } from "../../model/result/result";
import type { Optimiser } from "../allocation/integer-model";
import { anneal } from "./anneal";
import { Auction } from "./auction";
import { bidForAims, bidForPlaces, PRESSURES } from "./auction-cycles";
import { Incumbent } from "./incumbent";
import type { Model } from "./model";
import { reaches, valueOf, type Aim } from "./objectives";
import { Prover } from "./prover";
import { Random } from "./search/random";
import { Relaxation } from "./relaxation";
import type { Schedule } from "./schedule";
import { TimeBudget } from "./search/time-budget";

export interface SearchOptions {
  seed: number;
  /** The time limit, which also scales the work, and when it runs out by `performance.now()`. */
  seconds: number;
  deadline: number;
  /** Pairs to start from, as flags. */
  start?: Uint8Array;
  /** Where it is known already that no schedule has more pairs. */
  most?: number;
  optimiser?: Optimiser;
  watcher?: Watcher;
}

export interface Searched {
  best: Schedule;
  /** No schedule has more pairs. */
  most: number;
  /** Whether every aim is proven. */
  isComplete: boolean;
  /** Where flow alone found the rota: for each worker, the aim after which nothing could place them. */
  lostTo?: (Cause | undefined)[];
}

/** An aim may use this much of the time that is left. */
const SHARE = 0.6;
/** HiGHS gets nowhere with more pairs than this in an ordinary time limit. */
const MOST_PAIRS_TO_PROVE = 12_000;
/** Flow cannot be stopped, so on more pairs it goes on to later aims only while it keeps the rules. */
const MOST_PAIRS_TO_RELAX = 60_000;
/** Work for each second of the time limit: pairs priced, and moves made. */
const PRICED_A_SECOND = 2_500_000;
const MOVES_A_SECOND = 80_000;
/** More work than this seldom finds anything on a small plan. */
const ROUNDS = { first: 150, growth: 4, most: 2500, aPair: 2, forAims: 600 };
const MOVES_A_PAIR = 300;
/** How long HiGHS may get nowhere, as shares of the time limit. A proof of the maximum is worth a longer wait. */
const PATIENCE = { filled: 0.3, later: 0.08 };
const USUAL_SECONDS = 30;
/** What is still spent on the later aims once the search is stopped, so that the rota is not plainly unfair. */
const LAST_TOUCH_MS = 150;

const effortOf = ({ seconds }: SearchOptions): number => Math.max(1, seconds / USUAL_SECONDS);

export const searchRota = (model: Model, aims: Aim[], options: SearchOptions): Searched =>
  new Search(model, aims, options).run();

class Search {
  private readonly incumbent: Incumbent;
  private readonly best: Schedule;
  private readonly random: Random;
  private readonly time: TimeBudget;
  private stage: Progress["stage"];
  private most: number;
  /** Null once its flows no longer include the best schedule. */
  private relaxation: Relaxation | null = null;
  private isFlowValid = true;
  private auction?: Auction;
  private prover?: Prover;

  constructor(
    private readonly model: Model,
    private readonly aims: Aim[],
    private readonly options: SearchOptions,
  ) {
    this.incumbent = new Incumbent(model, aims);
    this.best = this.incumbent.best;
    this.random = new Random(options.seed);
    this.time = new TimeBudget(options.deadline, () => this.checkIn());
    this.stage = aims[0].stage;
    this.most = Math.min(
      options.most ?? Infinity,
      model.size,
      model.room.job.reduce((sum, room) => sum + room, 0),
    );
  }

  run(): Searched {
    const { aims, best, model } = this;
    this.incumbent.offer(this.options.start ?? best.chosen);
    this.checkIn();
    this.relaxation = new Relaxation(model);
    const lostTo = new Array<Cause | undefined>(model.room.worker.length);
    const bounds: number[] = [];
    try {
      for (const [at, aim] of aims.entries()) {
        this.stage = aim.stage;
        bounds.push(this.meet(at));
        if (!this.isFlowValid || aims[at + 1]?.cause === aim.cause) continue;
        for (let u = 0; u < lostTo.length; u++) if (!this.relaxation?.mayPlace(u)) lostTo[u] ??= aim.cause;
      }
    } finally {
      this.prover?.dispose();
    }
    if (this.isFlowValid && this.relaxation) {
      this.relaxation.drawLottery();
      this.isFlowValid = this.incumbent.offer(this.relaxation.chosen);
    }
    this.incumbent.fillUp();
    const isComplete = aims.every((aim, at) => reaches(aim, valueOf(aim, best), bounds[at]));
    return { best, most: this.most, isComplete, lostTo: this.isFlowValid ? lostTo : undefined };
  }

  /** Improves one aim, and returns its bound among the schedules that are as good on the earlier ones. */
  private meet(at: number): number {
    const { aims, best, model, incumbent, options } = this;
    const aim = aims[at];
    const relaxed = this.relax(aim);
    let least = Math.max(relaxed, floorOf(aim, model), aim.stage === "filled" ? -this.most : -Infinity);
    const raise = (bound: number): void => {
      least = Math.max(least, bound);
      if (aim.stage === "filled") this.most = Math.min(this.most, -least);
    };
    const isMet = (): boolean => reaches(aim, valueOf(aim, best), least);
    raise(least);

    const timeBudget = this.time.part(at === aims.length - 1 ? 1 : SHARE);
    const optimiser = model.size <= MOST_PAIRS_TO_PROVE ? options.optimiser : undefined;
    const local = timeBudget.part(optimiser ? 0.5 : 1);
    if (!isMet()) this.bid(at, local.part(aim.stage === "filled" ? 0.9 : 0.6), raise, isMet);
    // On a large plan, annealing takes seconds to find what one more round of bids would.
    if (!isMet() && (aim.stage !== "filled" || model.size <= MOST_PAIRS_TO_RELAX || model.least.some(Boolean))) {
      const moves = Math.min(
        MOVES_A_PAIR * model.size * effortOf(options),
        MOVES_A_SECOND * Math.max(1, options.seconds),
      );
      const lastTouch = new TimeBudget(performance.now() + LAST_TOUCH_MS / aims.length);
      anneal(best, this.random, { aims, at, least, moves, timeBudget: local.isOver ? lastTouch : local.part(1) });
    }
    if (!isMet() && optimiser && !timeBudget.isOver) {
      this.prover ??= new Prover(optimiser, model, aims);
      const patience = aim.stage === "filled" || aim.stage === "minimum" ? PATIENCE.filled : PATIENCE.later;
      const verdict = this.prover.minimise(at, best, timeBudget, 1000 * patience * options.seconds);
      if (verdict.chosen) incumbent.offer(verdict.chosen);
      raise(verdict.least);
    }

    if (!reaches(aim, valueOf(aim, best), relaxed) && relaxed !== -Infinity) {
      if (aim.stage === "filled" && model.size <= MOST_PAIRS_TO_RELAX) this.relaxation?.restrictTo(best.size);
      else this.relaxation = null;
    }
    return least;
  }

  /** The flow's bound for an aim, or -Infinity. Its pairs are offered too. */
  private relax(aim: Aim): number {
    const { relaxation, model } = this;
    const isWorthwhile = this.isFlowValid || (model.size <= MOST_PAIRS_TO_RELAX && !this.time.isOver);
    if (!relaxation || aim.over === "week" || !(isWorthwhile || aim.stage === "filled")) {
      this.isFlowValid = false;
      return -Infinity;
    }
    const least = relaxation.meet(aim);
    this.isFlowValid = this.incumbent.offer(relaxation.chosen) && this.isFlowValid;
    return least;
  }

  private bid(at: number, timeBudget: TimeBudget, raise: (bound: number) => void, isMet: () => boolean): void {
    const { model, incumbent, options } = this;
    const aim = this.aims[at];
    const affordable = (PRICED_A_SECOND * options.seconds) / model.size;
    const auction = (): Auction => (this.auction ??= new Auction(model, this.random));
    const effort = effortOf(options);
    if (aim.stage === "filled") {
      let left = Math.min(affordable, effort * Math.min(2 * ROUNDS.most, ROUNDS.aPair * model.size));
      for (let cycle = ROUNDS.first; left > 0 && !isMet() && !timeBudget.isOver; cycle *= ROUNDS.growth) {
        const rounds = left < 2 * cycle ? left : Math.min(cycle, ROUNDS.most);
        const tighten = (most: number): void => raise(-most);
        bidForPlaces(auction(), incumbent, { most: this.most, rounds, timeBudget: timeBudget.part(1), tighten });
        left -= rounds;
      }
    } else if (aim.stage !== "minimum" && !timeBudget.isOver) {
      const aims = this.aims.slice(0, at + 1).filter(({ stage }) => stage !== "filled");
      const total = Math.min(effort * PRESSURES.length * ROUNDS.forAims, ROUNDS.aPair * model.size, affordable / 2);
      const cycles = Math.ceil(total / ROUNDS.forAims);
      for (let cycle = 0; cycle < cycles && !timeBudget.isOver; cycle++) {
        const pressures = PRESSURES[cycle % PRESSURES.length];
        const share = timeBudget.part(1 / (cycles - cycle));
        bidForAims(auction(), incumbent, { aims, pressures, rounds: total / cycles, timeBudget: share, isMet });
      }
    }
  }

  /** Tells the watcher how things stand, and returns whether to stop. */
  private checkIn(): boolean {
    const { watcher } = this.options;
    const pins = this.model.network.pins.length;
    watcher?.report({ stage: this.stage, assigned: this.best.size + pins, upperBound: this.most + pins });
    return watcher?.isStopped() ?? false;
  }
}

/** The aim's total if each item had the load that suits it best. */
function floorOf({ over, cost }: Aim, { size, room, pairsOfJob }: Model): number {
  if (over === "week") return 0;
  let total = 0;
  for (let item = 0; item < (over === "pair" ? size : room[over].length); item++) {
    const most = over === "job" ? Math.min(room.job[item], pairsOfJob.start[item + 1] - pairsOfJob.start[item]) : 1;
    total += Math.min(cost(item, 0), cost(item, most));
  }
  return total;
}
