import type { Diaries } from "./diaries";
import type { Finding, Reader } from "./finding";
import type { Succession } from "./primitive";

function daysOf(
  succession: Succession,
  { of, duties }: Diaries,
  worker: number,
): Record<"picked" | "then", Set<number>> {
  const daysWith = (picks: Uint8Array): Set<number> =>
    new Set(
      of[worker].filter((duty) => picks[duty] && !Number.isNaN(duties[duty].day)).map((duty) => duties[duty].day),
    );
  return { picked: daysWith(succession.picked), then: daysWith(succession.then) };
}

const on = (primitive: Succession, worker: number, day: number): Finding => ({
  primitive,
  side: "over",
  units: 1,
  spot: day,
  worker,
  first: day - 1,
  last: day,
});

export const SUCCESSION: Reader<Succession> = {
  holdsFor: () => "worker",
  reads: ({ picked, then }, job) => picked[job] === 1 || then[job] === 1,
  isMonotone: () => true,
  findings(succession, diaries, worker) {
    const { picked, then } = daysOf(succession, diaries, worker);
    return [...then].filter((day) => picked.has(day - 1)).map((day) => on(succession, worker, day));
  },
  added(succession, diaries, worker, job) {
    const { picked, then } = diaries.note(worker, succession, () => daysOf(succession, diaries, worker));
    const { day } = diaries.duties[job];
    if (succession.then[job] && !then.has(day) && picked.has(day - 1)) return [on(succession, worker, day)];
    return succession.picked[job] && !picked.has(day) && then.has(day + 1) ? [on(succession, worker, day + 1)] : [];
  },
};
