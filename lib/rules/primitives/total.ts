import { countWhile } from "../../base/lists";
import type { Diaries } from "./diaries";
import { ROUNDING, type Finding, type Reader } from "./finding";
import type { Total } from "./primitive";

/** By period. */
type Sums = Record<"all" | "past", Float64Array>;

function valueOf({ measure, rates }: Total, { duties }: Diaries, worker: number, duty: number): number {
  return (measure === "duties" ? 1 : duties[duty].minutes) * (rates?.[worker] ?? 1);
}

/** The positions of the periods that hold a day, up to but not including the second. */
function periodsWith({ periods }: Total, day: number): [from: number, to: number] {
  if (periods[0]?.first === -Infinity) return [0, 1];
  return [countWhile(periods, ({ last }) => last < day), countWhile(periods, ({ first }) => first <= day)];
}

const noSums = ({ periods: { length } }: Total): Sums => ({
  all: new Float64Array(length),
  past: new Float64Array(length),
});

function ownSums(total: Total, diaries: Diaries, worker: number): Sums {
  const sums = noSums(total);
  for (const duty of diaries.of[worker]) {
    if (!total.picked[duty]) continue;
    const { day, owner } = diaries.duties[duty];
    const value = valueOf(total, diaries, worker, duty);
    const [from, to] = periodsWith(total, day);
    for (let period = from; period < to; period++) {
      sums.all[period] += value;
      if (owner !== undefined) sums.past[period] += value;
    }
  }
  return sums;
}

const notedSums = (total: Total, diaries: Diaries, worker: number): Sums =>
  diaries.note(worker, total, () => ownSums(total, diaries, worker));

/** All the workers' together, in the periods from `from` up to `to`. */
function sharedSums(total: Total, diaries: Diaries, from: number, to: number): Sums {
  const sums = noSums(total);
  for (const worker of total.workers) {
    const { all, past } = notedSums(total, diaries, worker);
    for (let period = from; period < to; period++) {
      sums.all[period] += all[period];
      sums.past[period] += past[period];
    }
  }
  return sums;
}

function findingIn(total: Total, worker: number, spot: number, all: number, past: number): Finding | null {
  const { first, last, isWhole } = total.periods[spot];
  const over = (all - Math.max(total.most, past)) / total.unit;
  const short = isWhole ? (total.least - all) / total.unit : 0;
  if (over < ROUNDING && short < ROUNDING) return null;
  return {
    primitive: total,
    side: over > short ? "over" : "short",
    units: Math.max(over, short),
    spot,
    amount: all,
    ...(!total.rates && { worker }),
    ...(first > -Infinity && { first, last }),
  };
}

export const TOTAL: Reader<Total> = {
  holdsFor: ({ rates }) => (rates ? "all" : "worker"),
  reads: ({ picked }, job) => picked[job] === 1,
  isMonotone: () => true,
  findings(total, diaries, worker) {
    const { length } = total.periods;
    const { all, past } = total.rates ? sharedSums(total, diaries, 0, length) : ownSums(total, diaries, worker);
    const found: Finding[] = [];
    for (let period = 0; period < length; period++) {
      const finding = findingIn(total, worker, period, all[period], past[period]);
      if (finding) found.push(finding);
    }
    return found;
  },
  added(total, diaries, worker, job) {
    const value = valueOf(total, diaries, worker, job);
    if (value === 0 || total.most === Infinity) return [];
    const [from, to] = periodsWith(total, diaries.duties[job].day);
    const { all, past } = total.rates ? sharedSums(total, diaries, from, to) : notedSums(total, diaries, worker);
    for (let period = from; period < to; period++) {
      const finding = findingIn(total, worker, period, all[period] + value, past[period]);
      if (finding?.side === "over") return [finding];
    }
    return [];
  },
};
