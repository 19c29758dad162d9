import type { Judge, Pair } from "./judge";
import type { Finding } from "./primitives/finding";

/** A pair that had to go, with the limit that it broke. None means that its job fell under its minimum. */
export interface Dropped {
  pair: Pair;
  fault?: Finding;
}

/**
 * Takes pairs off the judge's rota until it breaks no limit and no job is under its minimum, as far as `order` allows.
 * Of the pairs behind a fault the highest in `order` goes, and one with -Infinity never does.
 */
export function mend(judge: Judge, order: (pair: Pair) => number): Dropped[] {
  const { plan, diaries } = judge;
  const dropped: Dropped[] = [];
  const mayGo = (pair: Pair): boolean => !plan.jobs[pair[1]].hasStarted && order(pair) > -Infinity;
  const drop = (pair: Pair, fault?: Finding): void => {
    diaries.remove(...pair);
    dropped.push({ pair, fault });
  };
  // Dropping a pair can break another limit, as when a mentor leaves a trainee alone.
  for (let count = -1; count < dropped.length;) {
    count = dropped.length;
    // Faults that share a worker or a rule of all may go with one pair, so each waits for the next round.
    const changed = new Set<unknown>();
    for (const fault of [...judge.faults()]) {
      const behind = judge.pairsBehind(fault);
      if (changed.has(fault.primitive) && fault.worker === undefined && fault.job === undefined) continue;
      if (behind.some(([worker]) => changed.has(worker))) continue;
      const last = behind
        .filter(mayGo)
        .sort((a, b) => order(a) - order(b))
        .at(-1);
      if (!last) continue;
      drop(last, fault);
      changed.add(last[0]).add(fault.primitive);
    }
    plan.jobs.forEach(({ minimum }, job) => {
      const pairs = diaries.on[job].map((worker): Pair => [worker, job]);
      if (pairs.length < (minimum ?? 0)) for (const pair of pairs.filter(mayGo)) drop(pair);
    });
  }
  return dropped;
}
