/** From blends to whole rotas: the likeliest choices are fixed a few at a time, and a choice that costs too much is taken back. */
import { tracking } from "../pricing/bidders";
import { allowAll, allows, force, narrowed, type Allowed } from "../pricing/narrow";
import type { Picks } from "../problem/schedule";
import { OPEN, type Master } from "./master";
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
const MOST_ARCS = 3000;

interface Choice {
  member: number;
  step: number;
  /** A pair, or -1 for a rest. */
  pick: number;
  share: number;
}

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
    const untried: { state: ReturnType<Master["save"]>; choice: Choice }[] = [];
    while (!options.time.isOver) {
      const bound = this.relax(this.nodes++ === 0 ? RELAXING.firstRounds : RELAXING.rounds);
      if (this.nodes === 1) this.firstBound = bound;
      const choices = bound < this.cutoff ? this.choose() : [];
      if (choices.length > 0) {
        const choice = choices[choices.length - 1];
        if (this.retreats > 0 && choice.share < SURE) untried.push({ state: master.save(), choice });
        if (this.apply(choices, true)) continue;
      }
      if (this.firstBound >= this.cutoff) return;
      let isResumed = false;
      while (!isResumed) {
        const last = untried.pop();
        if (!last || this.retreats-- <= 0) return;
        master.restore(last.state);
        isResumed = this.apply([last.choice], false);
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
    const columns = this.master.members.map((member) => member.columns.reduce((a, b) => (b.share > a.share ? b : a)));
    const total = this.master.totalOf(columns);
    if (total >= this.cutoff) return;
    this.best = columns.map(({ picks }) => picks);
    this.total = total;
    this.cutoff = total - this.options.grain * 0.999;
  }

  /** Those that are sure, and then some that are likely, the least likely last. */
  private choose(): Choice[] {
    const sure: Choice[] = [];
    const doubtful: Choice[] = [];
    let count = 0;
    this.master.members.forEach(({ columns, settled }, member) => {
      const used = columns.filter(({ share }) => share > 0);
      let likeliest: Choice | undefined;
      for (let step = 0; step < settled.length; step++) {
        if (settled[step] !== OPEN) continue;
        const choice = { member, step, pick: -1, share: 0 };
        let rest = 0;
        for (let at = 0, left = 1; at < used.length && left > choice.share; at++) {
          const pick = used[at].picks[step];
          let share = 0;
          for (let other = at; other < used.length; other++)
            if (used[other].picks[step] === pick) share += used[other].share;
          if (pick === -1) rest = Math.max(rest, share);
          if (share > choice.share && pick !== -1) [choice.pick, choice.share] = [pick, share];
          left -= used[at].share;
        }
        if (rest >= SURE) sure.push({ member, step, pick: -1, share: rest });
        else if (choice.share >= SURE) sure.push(choice);
        else {
          count++;
          choice.share = Math.min(SURE - 1e-9, choice.share * (1 - NOISE * this.random.fraction()));
          if (!likeliest || choice.share > likeliest.share) likeliest = choice;
        }
      }
      if (likeliest) doubtful.push(likeliest);
    });
    if (doubtful.length === 0) return sure;
    doubtful.sort((a, b) => b.share - a.share);
    const wanted = PACE * count;
    return [...sure, ...doubtful.filter(({ share }, at) => at === 0 || (at < wanted && share > LIKELY))];
  }

  /** Makes the choices, or rules them out. False if that leaves someone no rota. */
  private apply(choices: readonly Choice[], isMade: boolean): boolean {
    const { master } = this;
    const changes = new Map<number, Allowed>();
    for (const { member, step, pick } of choices) {
      const { person } = master.members[member];
      const allowed = changes.get(member) ?? allowAll(person);
      changes.set(member, allowed);
      if (isMade) force(allowed, person, step, pick);
      else if (pick === -1) allowed.mustWork[step] = 1;
      else allowed.isBanned[pick - person.first] = 1;
    }
    for (const [at, allowed] of changes) {
      const member = master.members[at];
      const diagram = narrowed(member.diagram, allowed);
      const bidder = diagram && tracking(master.pricer.costs, { ...member, diagram }, diagram.open, MOST_ARCS);
      if (!bidder) return false;
      master.seat(
        at,
        bidder,
        member.columns.filter(({ picks }) => allows(allowed, member.person, picks)),
      );
    }
    return true;
  }
}
