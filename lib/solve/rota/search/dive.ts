/** From blends to whole rotas: the likeliest choices are fixed a few at a time, and a choice that costs too much is taken back. */
import type { Picks } from "../problem/schedule";
import { applyChoices, choicesIn, largestShares, type Choice } from "./choices";
import type { Master, Saved } from "./master";
import type { Random } from "./random";
import type { TimeBudget } from "./time-budget";

/** Shares at which a choice is fixed at once, and at which several are fixed together. */
const SURE = 0.98;
const LIKELY = 0.6;
/** The share of the doubtful choices that is fixed at a time, and how far chance may lower each one's share. */
const PACE = 0.03;
const NOISE = 0.1;
/** How often a choice may be taken back. */
const RETREATS = 3;
/** Column generation after each fixing, and at first. It ends early once it gains so few units. */
const RELAXING = { sweeps: 15, rounds: 6, firstRounds: 30, gain: 0.3 };

export interface DiveOptions {
  /** Only rotas that cost less are of interest. */
  cutoff: number;
  /** Totals differ by at least this. */
  grain: number;
  unit: number;
  time: TimeBudget;
}

export class Dive {
  /** By member: the best rota found, if any is under the cutoff. */
  best: Picks[] | null = null;
  total = Infinity;
  firstBound = -Infinity;
  nodes = 0;
  private cutoff: number;
  private retreats = RETREATS;

  constructor(
    private readonly master: Master,
    private readonly random: Random,
    private readonly options: DiveOptions,
  ) {
    this.cutoff = options.cutoff;
  }

  run(): void {
    const { master, options } = this;
    const untried: { state: Saved; choice: Choice }[] = [];
    while (!options.time.isOver) {
      const bound = this.relax(this.nodes++ === 0 ? RELAXING.firstRounds : RELAXING.rounds);
      if (this.nodes === 1) this.firstBound = bound;
      const choices = bound < this.cutoff ? this.choose() : [];
      if (choices.length > 0) {
        const choice = choices[choices.length - 1];
        if (this.retreats > 0 && choice.share < SURE) untried.push({ state: master.save(), choice });
        if (applyChoices(master, choices, true)) continue;
      }
      if (this.firstBound >= this.cutoff) return;
      let isResumed = false;
      while (!isResumed) {
        const last = untried.pop();
        if (!last || this.retreats-- <= 0) return;
        master.restore(last.state);
        isResumed = applyChoices(master, [last.choice], false);
      }
    }
  }

  private relax(rounds: number): number {
    const { master, options } = this;
    let bound = -Infinity;
    master.blend(RELAXING.sweeps);
    for (let round = 0; round < rounds && !options.time.isOver; round++) {
      const found = master.generate();
      bound = Math.max(bound, found.bound);
      if (bound >= this.cutoff) break;
      const residual = master.blend(RELAXING.sweeps);
      if (found.gain < RELAXING.gain * options.unit && residual < RELAXING.gain) break;
    }
    this.round();
    return bound;
  }

  /** Tries each member's largest share. */
  private round(): void {
    const columns = largestShares(this.master);
    const total = this.master.totalOf(columns);
    if (total >= this.cutoff) return;
    this.best = columns.map(({ picks }) => picks);
    this.total = total;
    this.cutoff = total - this.options.grain * 0.999;
  }

  /** Those that are sure, and then some that are likely, the least likely last. */
  private choose(): Choice[] {
    const sure: Choice[] = [];
    const likeliest = new Map<number, Choice>();
    let doubts = 0;
    for (const [rest, pair] of choicesIn(this.master)) {
      if (Math.max(rest.share, pair.share) >= SURE) sure.push(rest.share >= SURE ? rest : pair);
      else {
        doubts++;
        const share = pair.share * (1 - NOISE * this.random.fraction());
        if (share > (likeliest.get(pair.member)?.share ?? -1)) likeliest.set(pair.member, { ...pair, share });
      }
    }
    const doubtful = [...likeliest.values()].sort((a, b) => b.share - a.share);
    return [...sure, ...doubtful.filter(({ share }, at) => at === 0 || (at < PACE * doubts && share > LIKELY))];
  }
}
