/** From blends to whole rotas: the likeliest choices are fixed a few at a time, and a choice that costs too much is taken back. */
import { tracking } from "../pricing/bidders";
import { narrowed, type Allowed } from "../pricing/diagram";
import type { Picks } from "../problem/schedule";
import { allows, OPEN, type Master, type Member } from "./master";
import type { Random } from "./random";

const env = (name: string, value: number): number => Number(process.env[name] ?? value);
const SURE = env("D_SURE", 0.98);
const LIKELY = env("D_LIKELY", 0.6);
const SWEEPS = env("D_SW", 15);
const ROUNDS = env("D_R", 6);
const TOL = env("D_TOL", 0.3);
const NOISE = env("D_NOISE", 0.1);
const TRACK = env("D_TRACK", 3000);
const RESTS = env("D_RESTS", 1);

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
  /** The share of the doubtful choices that is fixed at a time. */
  pace: number;
  /** How often a choice may be taken back. */
  retreats: number;
  isOver: () => boolean;
}

export class Dive {
  /** By member: the best rota found, if any is under the cutoff. */
  best: Picks[] | null = null;
  total = Infinity;
  firstBound = -Infinity;
  nodes = 0;
  private cutoff: number;
  private retreats: number;

  constructor(
    private readonly master: Master,
    private readonly random: Random,
    private readonly options: DiveOptions,
  ) {
    this.cutoff = options.cutoff;
    this.retreats = options.retreats;
  }

  run(): void {
    const { master, options } = this;
    const untried: { state: ReturnType<Master["save"]>; choice: Choice }[] = [];
    while (!options.isOver()) {
      const bound = this.relax(this.nodes++ === 0 ? 5 * ROUNDS : ROUNDS);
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
    master.blend(SWEEPS);
    for (let round = 0; round < rounds && !options.isOver(); round++) {
      const found = master.generate();
      bound = Math.max(bound, found.bound);
      if (bound >= this.cutoff) break;
      const residual = master.blend(SWEEPS);
      if (found.gain < TOL * options.grain && residual < TOL) break;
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
          if (share > choice.share && (pick !== -1 || RESTS > 1)) [choice.pick, choice.share] = [pick, share];
          left -= used[at].share;
        }
        if (rest >= SURE) {
          if (RESTS > 0) sure.push({ member, step, pick: -1, share: rest });
        } else if (choice.share >= SURE) sure.push(choice);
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
    const wanted = this.options.pace * count;
    return [...sure, ...doubtful.filter(({ share }, at) => at === 0 || (at < wanted && share > LIKELY))];
  }

  /** Makes the choices, or rules them out. False if that leaves someone no rota. */
  private apply(choices: readonly Choice[], isMade: boolean): boolean {
    const { master } = this;
    const changes = new Map<number, Allowed>();
    for (const { member, step, pick } of choices) {
      const { person } = master.members[member];
      const allowed = changes.get(member) ?? allowAll(master.members[member]);
      changes.set(member, allowed);
      const [from, end] = [person.stepStart[step] - person.first, person.stepStart[step + 1] - person.first];
      if (isMade) allowed.isBanned.fill(1, from, end);
      if (pick !== -1) allowed.isBanned[pick - person.first] = Number(!isMade);
      allowed.mustWork[step] = Number(isMade === (pick !== -1));
    }
    for (const [at, allowed] of changes) {
      const member = master.members[at];
      const diagram = narrowed(member.diagram, allowed);
      const bidder = diagram && tracking(master.pricer.costs, { ...member, diagram }, diagram.open, TRACK);
      if (!bidder) return false;
      master.seat(
        at,
        bidder,
        member.columns.filter(({ picks }) => allows(allowed, picks, member.person.first)),
      );
    }
    return true;
  }
}

export const allowAll = ({ person }: Pick<Member, "person">): Allowed => ({
  isBanned: new Uint8Array(person.end - person.first),
  mustWork: new Uint8Array(person.steps),
});
