import type { Diaries } from "./diaries";
import type { Finding, Reader } from "./finding";
import type { Gap } from "./primitive";

/** None if the two lie far enough apart, or one has no times. */
function between(gap: Gap, { duties }: Diaries, worker: number, other: number | undefined, duty: number): Finding[] {
  if (other === undefined) return [];
  const [a, b] = [duties[other], duties[duty]];
  const amount = Math.max(a.from - b.to, b.from - a.to);
  if (!(amount < gap.minutes)) return [];
  const spot = other * duties.length + duty;
  const days = { first: Math.min(a.day, b.day), last: Math.max(a.day, b.day) };
  return [{ primitive: gap, side: "over", units: 1, spot, worker, amount, duties: [other, duty], ...days }];
}

/** Among the duties before a place in the diary. Those that were worked may overlap, so it need not be the last of them. */
function lastToEnd({ duties, longest }: Diaries, diary: number[], place: number): number | undefined {
  let last = diary[place - 1];
  for (let at = place - 2; at >= 0 && duties[diary[at]].from + longest > duties[last].to; at--)
    if (duties[diary[at]].to > duties[last].to) last = diary[at];
  return last;
}

export const GAP: Reader<Gap> = {
  holdsFor: () => "worker",
  reads: () => true,
  isMonotone: () => true,
  findings(gap, diaries, worker) {
    const diary = diaries.of[worker];
    return diary.flatMap((duty, place) => between(gap, diaries, worker, lastToEnd(diaries, diary, place), duty));
  },
  /** An overlap comes before too little rest. */
  added(gap, diaries, worker, job) {
    const diary = diaries.of[worker];
    const place = diaries.placeOf(worker, job);
    const before = between(gap, diaries, worker, lastToEnd(diaries, diary, place), job);
    const after = between(gap, diaries, worker, diary.at(place), job);
    return (after[0]?.amount ?? 0) < 0 ? [...after, ...before] : [...before, ...after];
  },
};
