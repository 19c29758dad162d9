/** All of one worker's rules about days, as a single automaton that is worked out as it is needed. */
import type { Picks, Primitive, Sequence, Strength, Succession } from "../../../rules/primitives/primitive";
import { chargeOf } from "./charge";
import { isPast, type Pairs } from "./pairs";

/** What a day adds. Equal ones are the same object. */
export interface DayCharge {
  id: number;
  /** For limits, needs and the penalty. */
  units: readonly [number, number, number];
  /** The tallies that it adds 1 to, by their position in `Automaton.tallied`. */
  counted: readonly number[];
}

export interface Outcome {
  state: number;
  charge: DayCharge;
}

/** Gives each distinct list a small number, from 0. */
class Numbering {
  readonly lists: (readonly number[])[] = [];
  private readonly ids = new Map<string, number>();

  of(list: readonly number[]): number {
    const key = list.join();
    let id = this.ids.get(key);
    if (id === undefined) this.ids.set(key, (id = this.lists.push(list) - 1));
    return id;
  }
}

const asSequence = (succession: Succession, picked: Picks = succession.picked): Sequence => ({
  ...succession,
  shape: "sequence",
  watched: [picked, succession.then],
  step: (state, worked) => ({ state: worked & 1, over: state & (worked >> 1) }),
});

/** What the workers' automata share. */
export class Automata {
  /** By duty. Duties of one kind look alike to every automaton. */
  readonly kindOf: Int32Array;
  private readonly phases = new Map<Sequence, number[]>();
  private readonly merged = new Map<string, Sequence>();
  private readonly ids = new Map<Primitive, number>();

  constructor(readonly pairs: Pairs) {
    const { primitives, duties } = pairs.rules;
    primitives.forEach((primitive, at) => this.ids.set(primitive, at));
    const watched = primitives.flatMap((each) =>
      each.shape === "sequence" ? each.watched : each.shape === "succession" ? [each.picked, each.then] : [],
    );
    this.kindOf = new Int32Array(duties.length);
    for (const picks of new Set(watched)) {
      const split: number[] = [];
      let count = 0;
      this.kindOf = this.kindOf.map((kind, duty) => (split[2 * kind + picks[duty]] ??= count++));
    }
  }

  /** Limits that forbid the same shifts are merged, so that the state need not say which of them is at work. */
  sequencesOf(worker: number): Sequence[] {
    const sequences: Sequence[] = [];
    const alike = new Map<Picks | Succession, Succession[]>();
    for (const primitive of this.pairs.own[worker]) {
      if (primitive.shape === "sequence") sequences.push(primitive);
      if (primitive.shape !== "succession") continue;
      const key = primitive.over === "limit" ? primitive.then : primitive;
      alike.set(key, [...(alike.get(key) ?? []), primitive]);
    }
    for (const group of alike.values()) {
      const key = group.map((each) => this.ids.get(each)).join();
      const anyOf = (): Picks => group[0].picked.map((_, duty) => Number(group.some(({ picked }) => picked[duty])));
      const sequence = this.merged.get(key) ?? asSequence(group[0], anyOf());
      this.merged.set(key, sequence);
      sequences.push(sequence);
    }
    return sequences;
  }

  /** For each day of the plan, a number that is the same on days when the sequence does the same. */
  phasesOf(sequence: Sequence): number[] {
    const known = this.phases.get(sequence);
    if (known) return known;
    const { rules } = this.pairs;
    const inputs = [...Array(2 ** sequence.watched.length).keys()];
    const states = new Set([0]);
    for (let day = rules.known; day <= rules.last; day++)
      for (const state of [...states]) for (const worked of inputs) states.add(sequence.step(state, worked, day).state);
    const tables = new Numbering();
    const phases: number[] = [];
    for (let day = rules.first; day <= rules.last; day++) {
      const table: number[] = [];
      for (const state of states) {
        for (const worked of inputs) {
          const step = sequence.step(state, worked, day);
          table.push(step.state, step.over ?? 0, step.short ?? 0, Number(step.counts ?? 0));
        }
      }
      phases.push(tables.of(table));
    }
    this.phases.set(sequence, phases);
    return phases;
  }
}

/** Days count from the plan's first, and the state on its morning is 0. A day's input is 0 where nothing is chosen on it. */
export class Automaton {
  readonly tallied: Sequence[];
  readonly isEmpty: boolean;
  readonly nothing: DayCharge = { id: 0, units: [0, 0, 0], counted: [] };
  readonly charges = [this.nothing];
  /** By tally: what started shifts alone add to it. */
  readonly pastTallies: number[];
  private readonly states = new Numbering();
  private readonly inputs = new Numbering();
  private readonly inputOfKind: number[] = [];
  private readonly unions: number[][] = [];
  private readonly chargeIds = new Numbering();
  /** By day: what the fixed duties add to the input, the units of each limit that the past has broken, and the phase. */
  private readonly days: { fixed: number; forgiven: number[]; phase: number }[] = [];
  /** By phase, state and input. */
  private readonly outcomes: Outcome[][][] = [];

  constructor(
    private readonly automata: Automata,
    worker: number,
    private readonly sequences: readonly Sequence[] = automata.sequencesOf(worker),
  ) {
    const { pairs } = automata;
    const { rules } = pairs;
    this.tallied = sequences.filter(({ tally }) => tally);
    this.pastTallies = this.tallied.map(() => 0);
    this.isEmpty = sequences.length === 0 || Number.isNaN(rules.first);
    this.inputs.of(sequences.map(() => 0));
    this.chargeIds.of([0, 0, 0]);
    if (this.isEmpty) return;

    const [fixed, past] = [new Map<number, number>(), new Map<number, number>()];
    for (const duty of pairs.fixed[worker]) {
      const { day } = rules.duties[duty];
      for (const inputs of isPast(pairs, duty) ? [fixed, past] : [fixed])
        inputs.set(day, this.union(inputs.get(day) ?? 0, this.inputOf(duty)));
    }
    const phases = new Numbering();
    const ownPhases = sequences.map((sequence) => automata.phasesOf(sequence));
    let states = sequences.map(() => 0);
    for (let day = rules.known; day <= rules.last; day++) {
      if (day === rules.first) this.states.of(states);
      const worked = this.inputs.lists[past.get(day) ?? 0];
      const steps =
        past.size > 0 || day < rules.first ? sequences.map(({ step }, at) => step(states[at], worked[at], day)) : [];
      states = steps.length > 0 ? steps.map(({ state }) => state) : states;
      if (day < rules.first) continue;
      steps.forEach(
        ({ counts }, at) => counts && sequences[at].tally && this.pastTallies[this.tallied.indexOf(sequences[at])]++,
      );
      const forgiven = steps.map(({ over = 0 }, at) => (sequences[at].over === "limit" ? over : 0));
      const today = { fixed: fixed.get(day) ?? 0, forgiven };
      const phase = phases.of([today.fixed, ...ownPhases.map((list) => list[day - rules.first]), ...forgiven]);
      this.days.push({ ...today, phase });
      this.outcomes[phase] ??= [];
    }
  }

  inputOf(duty: number): number {
    if (this.sequences.length === 0) return 0;
    return (this.inputOfKind[this.automata.kindOf[duty]] ??= this.inputs.of(
      this.sequences.map(({ watched }) => watched.reduce((bits, picks, bit) => bits | (picks[duty] << bit), 0)),
    ));
  }

  /** The input of a day that has both. */
  union(a: number, b: number): number {
    if (a === 0 || b === 0) return a + b;
    const { lists } = this.inputs;
    return ((this.unions[a] ??= [])[b] ??= this.inputs.of(lists[a].map((bits, at) => bits | lists[b][at])));
  }

  step(state: number, input: number, day: number): Outcome {
    const table = this.outcomes[this.days[day].phase];
    return ((table[state] ??= [])[input] ??= this.workOut(state, input, day));
  }

  private workOut(state: number, input: number, day: number): Outcome {
    const { fixed, forgiven } = this.days[day];
    const worked = this.inputs.lists[this.union(input, fixed)];
    const before = this.states.lists[state];
    const units: [number, number, number] = [0, 0, 0];
    const counted: number[] = [];
    const add = (strength: Strength, amount: number): void => {
      const { level, weight } = chargeOf(strength);
      units[level] += weight * Math.max(0, amount);
    };
    const after = this.sequences.map((sequence, at) => {
      const step = sequence.step(before[at], worked[at], this.automata.pairs.rules.first + day);
      if (step.over) add(sequence.over, step.over - (forgiven[at] ?? 0));
      if (step.short) add(sequence.short, step.short);
      if (step.counts && sequence.tally) counted.push(this.tallied.indexOf(sequence));
      return step.state;
    });
    const id = this.chargeIds.of([...units, ...counted]);
    return { state: this.states.of(after), charge: (this.charges[id] ??= { id, units, counted }) };
  }
}
