/** A rota, with its exact total at every level kept up to date. The caller keeps it free of clashes. */
import type { DayCharge } from "./automaton";
import { chargeMeter, type Person } from "./person";
import type { Problem } from "./problem";
import { chargeRow } from "./rows";

/** By step: the pair that is chosen in it, or -1. */
export type Picks = Int32Array;

export const idlePicks = ({ steps }: Person): Picks => new Int32Array(steps).fill(-1);

interface Diary {
  picks: Picks;
  used: Float64Array;
  /** By step: the automaton's state before the step's day, and what a day that ends with the step adds. */
  states: Int32Array;
  charges: DayCharge[];
  /** The steps that have changed since the automaton last ran. */
  from: number;
  to: number;
}

export class Schedule {
  readonly levels: Float64Array;
  readonly load: Float64Array;
  readonly dials: Float64Array;
  readonly diaries: Diary[];
  size = 0;
  /** By worker. */
  private readonly pairCosts: { level: number; cost: (pair: number) => number }[][];
  private readonly changed: number[] = [];

  constructor(readonly problem: Problem) {
    const { aims, rows, people } = problem;
    this.levels = Float64Array.from(aims, ({ offset = 0 }) => offset);
    const shared = aims.flatMap(({ pairCost, workers }, level) =>
      pairCost && !workers ? { level, cost: pairCost } : [],
    );
    this.pairCosts = people.map(() => shared);
    aims.forEach(({ pairCost: cost, workers = [] }, level) => {
      if (cost) for (const worker of workers) this.pairCosts[worker] = [...this.pairCosts[worker], { level, cost }];
    });
    this.load = Float64Array.from(rows.list, ({ base }) => base);
    rows.list.forEach((row) => chargeRow(this.levels, row, row.base, 1));
    this.dials = new Float64Array(rows.dials.length);
    rows.dials.forEach((_, dial) => this.turn(dial));
    this.diaries = people.map((person) => {
      const { steps, meters, automaton } = person;
      for (const meter of meters) chargeMeter(this.levels, meter, 0, 1);
      if (!automaton.isEmpty) this.changed.push(person.worker);
      const charges = new Array<DayCharge>(automaton.isEmpty ? 0 : steps).fill(automaton.nothing);
      const states = new Int32Array(charges.length + 1);
      return { picks: idlePicks(person), used: new Float64Array(meters.length), states, charges, from: 0, to: steps };
    });
    this.settle();
  }

  has(pair: number): boolean {
    const person = this.problem.people[this.problem.worker[pair]];
    return this.diaries[person.worker].picks[person.stepOf[pair - person.first]] === pair;
  }

  /** A chosen pair that this one, which is not chosen, cannot stand beside. -1 if there is none. */
  clashWith(pair: number): number {
    const { people, worker, next } = this.problem;
    const { stepOf, stepStart, first, steps } = people[worker[pair]];
    const { picks } = this.diaries[worker[pair]];
    const own = stepOf[pair - first];
    for (let step = own; step < steps && stepStart[step] < next[pair]; step++)
      if (picks[step] !== -1 && (step === own || picks[step] < next[pair])) return picks[step];
    let step = own - 1;
    while (step >= 0 && picks[step] === -1) step--;
    return step >= 0 && next[picks[step]] > pair ? picks[step] : -1;
  }

  /** Adds a pair or removes it. The levels are right again after `settle`. */
  toggle(pair: number): void {
    const { levels, problem } = this;
    const person = problem.people[problem.worker[pair]];
    const pairCosts = this.pairCosts[person.worker];
    const diary = this.diaries[person.worker];
    const own = pair - person.first;
    const step = person.stepOf[own];
    const sign = diary.picks[step] === pair ? -1 : 1;
    diary.picks[step] = sign === 1 ? pair : -1;
    this.size += sign;
    for (let at = 0; at < pairCosts.length; at++) levels[pairCosts[at].level] += sign * pairCosts[at].cost(pair);
    const { ofPair, dialOf } = problem.rows;
    for (let at = ofPair.start[pair]; at < ofPair.start[pair + 1]; at++) {
      const row = ofPair.index[at];
      this.shift(row, sign * ofPair.amount[at]);
      if (dialOf[row] !== -1) this.turn(dialOf[row]);
    }
    const { uses } = person;
    for (let at = uses.start[own]; at < uses.start[own + 1]; at++)
      this.use(person, uses.index[at], sign * uses.amount[at]);
    if (person.automaton.isEmpty) return;
    if (diary.to === -1) {
      this.changed.push(person.worker);
      diary.from = diary.to = step;
    } else if (step < diary.from) diary.from = step;
    else if (step > diary.to) diary.to = step;
  }

  /** Runs the automata over what has changed, each until it is back in the state that it had. */
  settle(): void {
    const { levels, changed } = this;
    for (let worker = changed.pop(); worker !== undefined; worker = changed.pop()) {
      const person = this.problem.people[worker];
      const { automaton, closes, steps, first } = person;
      const diary = this.diaries[worker];
      const { picks, states, charges } = diary;
      let step = diary.from;
      while (step > 0 && closes[step - 1] === -1) step--;
      for (let state = states[step], input = 0; step < steps; step++) {
        if (picks[step] !== -1) input = automaton.union(input, person.input[picks[step] - first]);
        if (closes[step] === -1) continue;
        const outcome = automaton.step(state, input, closes[step]);
        const [was, now] = [charges[step], outcome.charge];
        if (was !== now) {
          for (let level = 0; level < now.units.length; level++) levels[level] += now.units[level] - was.units[level];
          for (const meter of was.counted) this.use(person, meter, -1);
          for (const meter of now.counted) this.use(person, meter, 1);
          charges[step] = now;
        }
        if (step >= diary.to && states[step + 1] === outcome.state) break;
        state = states[step + 1] = outcome.state;
        input = 0;
      }
      diary.to = -1;
    }
  }

  /** Gives each worker these picks. */
  become(rota: readonly Picks[]): void {
    rota.forEach((wanted, worker) => {
      const { picks } = this.diaries[worker];
      for (let step = 0; step < picks.length; step++) {
        if (picks[step] === wanted[step]) continue;
        if (picks[step] !== -1) this.toggle(picks[step]);
        if (wanted[step] !== -1) this.toggle(wanted[step]);
      }
    });
    this.settle();
  }

  copy(): Picks[] {
    return this.diaries.map(({ picks }) => picks.slice());
  }

  private use({ worker, meters }: Person, meter: number, amount: number): void {
    const { used } = this.diaries[worker];
    chargeMeter(this.levels, meters[meter], used[meter], -1);
    chargeMeter(this.levels, meters[meter], (used[meter] += amount), 1);
  }

  private shift(row: number, amount: number): void {
    const costs = this.problem.rows.list[row];
    chargeRow(this.levels, costs, this.load[row], -1);
    chargeRow(this.levels, costs, (this.load[row] += amount), 1);
  }

  /** Sets a dial to the highest of its links. */
  private turn(dial: number): void {
    const { links, row, factor } = this.problem.rows.dials[dial];
    let rise = -Infinity;
    for (const link of links) rise = Math.max(rise, this.load[link]);
    if (rise === 0) return;
    this.dials[dial] += rise;
    for (const link of links) this.shift(link, -rise);
    this.shift(row, factor * rise);
  }
}
