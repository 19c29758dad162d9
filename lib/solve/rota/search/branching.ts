/** Branch and price: shows that no rota beats the best, by splitting the rotas until every part's bound is too high. */
import { applyChoices, choicesIn, largestShares, type Choice } from "./choices";
import type { Incumbent } from "./incumbent";
import { PRESSURE, type Master, type Saved } from "./master";
import type { TimeBudget } from "./time-budget";
import type { Weighing } from "./weights";

/** Column generation at each node. It ends early once the rows are this near to balance and the bound is out of reach. */
const RELAXING = { sweeps: 10, rounds: 12, residual: 0.3 };
/** Whether someone works at all splits the rotas more evenly than which shift they work. */
const REST_FIRST = 1.2;

/** For each member, beside pricing and blending. */
const NODE_WORK = 5000;

export class Branching {
  /** The share of the tree that is closed, if each branch were half. */
  closed = 0;
  work = 0;
  private readonly untried: { saved: Saved; choice: Choice; isMade: boolean; depth: number }[] = [];
  private depth = 0;
  /** Whether the present node leaves everyone a rota. */
  private isAlive = true;

  constructor(
    private readonly master: Master,
    private readonly incumbent: Incumbent,
    private readonly weighing: Weighing,
  ) {}

  private get cutoff(): number {
    const { incumbent, master, weighing } = this;
    return master.pricer.costs.total(incumbent.levels) - 0.999 * incumbent.problem.grains[weighing.level];
  }

  /** Goes on from where it was, for this much work. Returns whether the best rota is proven. */
  run(work: number, time: TimeBudget): boolean {
    const { master, untried } = this;
    master.press(this.weighing.unit * PRESSURE);
    const workNow = (): number => master.work + master.pricer.work;
    for (const end = this.work + work; this.work < end && !time.isOver;) {
      const began = workNow();
      const choice = this.isAlive && this.relax() < this.cutoff ? this.choose() : null;
      if (choice) {
        const isMade = choice.share >= 0.5;
        untried.push({ saved: master.save(), choice, isMade: !isMade, depth: ++this.depth });
        this.isAlive = applyChoices(master, [choice], isMade);
      } else {
        this.closed += 2 ** -this.depth;
        const next = untried.pop();
        if (!next) return true;
        master.restore(next.saved);
        this.depth = next.depth;
        this.isAlive = applyChoices(master, [next.choice], next.isMade);
      }
      this.work += workNow() - began + NODE_WORK * master.members.length;
    }
    return false;
  }

  private relax(): number {
    const { master, incumbent } = this;
    let bound = -Infinity;
    for (let round = 0; round < RELAXING.rounds && bound < this.cutoff; round++) {
      const residual = master.blend(RELAXING.sweeps);
      const found = master.generate();
      bound = Math.max(bound, found.bound);
      if (
        residual < RELAXING.residual &&
        found.bound + found.gain + residual * this.weighing.unit < this.cutoff &&
        round > 0
      )
        break;
    }
    const columns = largestShares(master);
    if (master.totalOf(columns) < this.cutoff) incumbent.offer(columns.map(({ picks }) => picks));
    return bound;
  }

  /** The choice that is nearest to even, and of those, on the dearest job. Null where nothing is left to choose. */
  private choose(): Choice | null {
    const { market, pricer } = this.master;
    const { job } = pricer.costs.problem;
    let [best, highest]: [Choice | null, number] = [null, -1];
    for (const [rest, pair] of choicesIn(this.master)) {
      const price = pair.pick === -1 ? 0 : Math.abs(market.multiplier[job[pair.pick]]);
      for (const choice of [rest, pair]) {
        const score =
          choice.share * (1 - choice.share) * (this.weighing.unit + price) * (choice === rest ? REST_FIRST : 1);
        if (score > highest && (score > 0 || choice === pair)) [best, highest] = [choice, score];
      }
    }
    return best;
  }
}
