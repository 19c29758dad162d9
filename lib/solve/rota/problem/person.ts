/** One worker's side of the problem: their pairs as a series of steps, their automaton, and their sums. */
import type { Total } from "../../../rules/primitives/primitive";
import { Automaton, type Automata } from "./automaton";
import { chargeOf, FREE, LIMITS, TINY, type Charge } from "./charge";
import { amountOf, fixedSum, stretchIn, type Pairs } from "./pairs";
import { entriesOf, type Entries } from "./rows";

/** A sum over one worker's pairs, in whole numbers, with a convex cost. What is fixed has been taken off its bounds. */
export interface Meter {
  least: number;
  most: number;
  short: Charge;
  over: Charge;
  /** For the square of its distance from `target`. */
  square: Charge;
  target: number;
  /** No rota takes it higher. */
  reach: number;
}

/** A meter before it has a place, with its pairs in order. */
export interface Metered extends Partial<Meter> {
  pairs: number[];
  amounts: number[];
}

/** A step is some pairs of one day, of which at most one can be chosen. With an automaton, every day has a step. */
export interface Person {
  worker: number;
  /** Their pairs. */
  first: number;
  end: number;
  steps: number;
  stepStart: Int32Array;
  /** By step: the automaton's day that ends with it, or -1. */
  closes: Int32Array;
  /** By pair, less `first`. */
  stepOf: Int32Array;
  input: Int32Array;
  automaton: Automaton;
  /** Those of the automaton's tallies come first. */
  meters: Meter[];
  /** The meters of each pair, less `first`. */
  uses: Entries;
}

const IDLE: Meter = { least: 0, most: Infinity, short: FREE, over: FREE, square: FREE, target: 0, reach: 0 };

/** Adds `sign` times what the meter costs at a reading to the levels. */
export function chargeMeter(levels: Float64Array, meter: Meter, used: number, sign: number): void {
  if (used < meter.least - TINY) levels[meter.short.level] += sign * meter.short.weight * (meter.least - used);
  if (used > meter.most + TINY) levels[meter.over.level] += sign * meter.over.weight * (used - meter.most);
  if (meter.square.weight > 0) levels[meter.square.level] += sign * meter.square.weight * (used - meter.target) ** 2;
}

function meteredBy(pairs: Pairs, worker: number, total: Total): Metered[] {
  const { first, dayOf, rules } = pairs;
  const jobs = pairs.job.subarray(first[worker], first[worker + 1]);
  const [short, over] = [total.short, total.over].map((strength) => chargeOf(strength, total.unit));
  return total.periods.flatMap((period): Metered[] => {
    const { all, room } = fixedSum(pairs, total, period, [worker]);
    const least = period.isWhole ? total.least - all : 0;
    const [from, end] = stretchIn(jobs, dayOf, period);
    if (least <= 0 && room >= (total.measure === "duties" ? end - from : Infinity)) return [];
    const most = over.level === LIMITS ? Math.floor(Math.max(0, room) + TINY) : room;
    const metered: Metered = { least, most, short, over, pairs: [], amounts: [] };
    for (let at = from; at < end; at++) {
      if (!total.picked[jobs[at]]) continue;
      metered.pairs.push(first[worker] + at);
      metered.amounts.push(amountOf(total, rules, jobs[at]));
    }
    return [metered];
  });
}

type Steps = Pick<Person, "steps" | "stepStart" | "closes" | "stepOf">;

function stepsOf(pairs: Pairs, worker: number, metered: readonly Metered[], hasDays: boolean): Steps {
  const { job, next, dayOf, rules } = pairs;
  const [first, end] = [pairs.first[worker], pairs.first[worker + 1]];
  // Where a limit allows just one of a stretch of pairs, they exclude each other as if they clashed.
  const excludes = next.slice(first, end);
  for (const { pairs: members, amounts, most = Infinity, over } of metered) {
    const isStretch = members[members.length - 1] - members[0] + 1 === members.length;
    if (over?.level !== LIMITS || !isStretch || amounts.some((amount) => 2 * amount <= most)) continue;
    for (const pair of members) excludes[pair - first] = Math.max(excludes[pair - first], members[0] + members.length);
  }

  const [starts, closes]: number[][] = [[], []];
  const stepOf = new Int32Array(end - first);
  let day = rules.first;
  const idleUntil = (until: number, pair: number): void => {
    for (; hasDays && day < until && day <= rules.last; day++) {
      starts.push(pair);
      closes.push(day - rules.first);
    }
  };
  for (let pair = first; pair < end;) {
    const today = dayOf[job[pair]];
    idleUntil(today, pair);
    const step = starts.push(pair) - 1;
    for (let stop = end; pair < stop && dayOf[job[pair]] === today; pair++) {
      stop = Math.min(stop, excludes[pair - first]);
      stepOf[pair - first] = step;
    }
    const isLast = hasDays && today !== Infinity && (pair === end || dayOf[job[pair]] !== today);
    closes.push(isLast ? day++ - rules.first : -1);
  }
  idleUntil(Infinity, end);
  return {
    steps: starts.length,
    stepStart: Int32Array.from([...starts, end]),
    closes: Int32Array.from(closes),
    stepOf,
  };
}

/** `more` are the meters of the later aims. */
export function personOf(automata: Automata, worker: number, more: readonly Metered[]): Person {
  const { pairs } = automata;
  const [first, end] = [pairs.first[worker], pairs.first[worker + 1]];
  const automaton = new Automaton(automata, worker);
  const totals = pairs.own[worker].filter((primitive) => primitive.shape === "total");
  const metered = [...totals.flatMap((total) => meteredBy(pairs, worker, total)), ...more];
  const steps = stepsOf(pairs, worker, metered, !automaton.isEmpty);

  const meters = automaton.tallied.map(({ tally, short, over }, at): Meter => {
    const most = Math.max(tally?.most ?? Infinity, over === "limit" ? automaton.pastTallies[at] : 0);
    const reach = pairs.rules.last - pairs.rules.first + 1 || 0;
    return { ...IDLE, ...tally, most, short: chargeOf(short), over: chargeOf(over), reach };
  });
  const [owners, indices, amounts]: number[][] = [[], [], []];
  for (const { pairs: members, amounts: added, ...given } of metered) {
    const meter = { ...IDLE, ...given };
    for (let at = 0, step = -1, highest = 0; at < members.length; at++) {
      if (steps.stepOf[members[at] - first] !== step) [step, highest] = [steps.stepOf[members[at] - first], 0];
      meter.reach += Math.max(0, added[at] - highest);
      highest = Math.max(highest, added[at]);
    }
    if (meter.least <= 0 && meter.most >= meter.reach && meter.square.weight === 0) continue;
    for (let at = 0; at < members.length; at++) {
      owners.push(members[at] - first);
      indices.push(meters.length);
      amounts.push(added[at]);
    }
    meters.push(meter);
  }
  const input = pairs.job.slice(first, end).map((job) => (automaton.isEmpty ? 0 : automaton.inputOf(job)));
  return {
    worker,
    first,
    end,
    ...steps,
    input,
    automaton,
    meters,
    uses: entriesOf(end - first, owners, indices, amounts),
  };
}
