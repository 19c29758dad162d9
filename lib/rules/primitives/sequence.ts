import type { Diaries } from "./diaries";
import type { Finding, Reader } from "./finding";
import type { Sequence, Step } from "./primitive";

/** A worker's way through the automaton. Each list starts at the first known day. */
interface Trace {
  worked: Uint8Array;
  /** The state before each day, and after the last. */
  states: Int32Array;
  tally: number;
  findings: Finding[];
}

const bitsOf = ({ watched }: Sequence, duty: number): number =>
  watched.reduce((bits, picks, bit) => bits | (picks[duty] << bit), 0);

function ofStep(
  sequence: Sequence,
  worker: number,
  state: number,
  day: number,
  step: Step,
  side: Finding["side"],
): Finding {
  const [first, last] = sequence.about?.(state, day, step) ?? [day, day];
  const continues = side === "over" && step.state === state;
  return { primitive: sequence, side, units: step[side] ?? 0, spot: day, worker, first, last, continues };
}

function ofTally(primitive: Sequence, worker: number, amount: number): Finding[] {
  const { least = 0, most = Infinity } = primitive.tally ?? {};
  const units = Math.max(amount - most, least - amount);
  const days = primitive.period && { first: primitive.period.first, last: primitive.period.last };
  return units > 0
    ? [{ primitive, side: amount > most ? "over" : "short", units, spot: Infinity, worker, amount, ...days }]
    : [];
}

function traceOf(sequence: Sequence, { of, duties, rules: { known, last } }: Diaries, worker: number): Trace {
  const worked = new Uint8Array(last - known + 1);
  for (const duty of of[worker])
    if (duties[duty].day <= last) worked[duties[duty].day - known] |= bitsOf(sequence, duty);
  const states = new Int32Array(worked.length + 1);
  const findings: Finding[] = [];
  let tally = 0;
  for (let at = 0; at < worked.length; at++) {
    const step = sequence.step(states[at], worked[at], known + at);
    if (step.over) findings.push(ofStep(sequence, worker, states[at], known + at, step, "over"));
    if (step.short) findings.push(ofStep(sequence, worker, states[at], known + at, step, "short"));
    if (step.counts) tally++;
    states[at + 1] = step.state;
  }
  return { worked, states, tally, findings: [...findings, ...ofTally(sequence, worker, tally)] };
}

export const SEQUENCE: Reader<Sequence> = {
  holdsFor: () => "worker",
  reads: (sequence, job) => bitsOf(sequence, job) !== 0,
  isMonotone: ({ isMonotone = false }) => isMonotone,
  findings: (sequence, diaries, worker) => traceOf(sequence, diaries, worker).findings,
  /** Goes from the job's day only until the two ways meet again. */
  added(sequence, diaries, worker, job) {
    const { known } = diaries.rules;
    const start = diaries.duties[job].day - known;
    if (Number.isNaN(start)) return [];
    const { worked, states, tally } = diaries.note(worker, sequence, () => traceOf(sequence, diaries, worker));
    let [state, gained] = [states[start], 0];
    for (let at = start; at === start || (at < worked.length && state !== states[at]); at++) {
      const was = sequence.step(states[at], worked[at], known + at);
      const step = sequence.step(state, at === start ? worked[at] | bitsOf(sequence, job) : worked[at], known + at);
      if ((step.over ?? 0) > (was.over ?? 0)) return [ofStep(sequence, worker, state, known + at, step, "over")];
      gained += Number(step.counts ?? false) - Number(was.counts ?? false);
      state = step.state;
    }
    return gained > 0 ? ofTally(sequence, worker, tally + gained).filter(({ side }) => side === "over") : [];
  },
};
