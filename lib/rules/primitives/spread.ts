import type { Reader } from "./finding";
import type { Spread } from "./primitive";

export const SPREAD: Reader<Spread> = {
  holdsFor: () => "all",
  reads: ({ picked }, job) => picked[job] === 1,
  isMonotone: () => false,
  findings(primitive, diaries) {
    const { workers, picked, carried, most } = primitive;
    const counts = workers.map(
      (worker) =>
        carried[worker] +
        diaries.note(worker, picked, () => diaries.of[worker].reduce((sum, duty) => sum + picked[duty], 0)),
    );
    const high = counts.reduce((a, b) => Math.max(a, b), 0);
    const low = counts.reduce((a, b) => Math.min(a, b), Infinity);
    if (high - low <= most) return [];
    const [worker, other] = [high, low].map((count) => workers[counts.indexOf(count)]);
    return [
      { primitive, side: "short", units: high - low - most, spot: 0, worker, amount: high, lowest: [other, low] },
    ];
  },
  added: () => [],
};
