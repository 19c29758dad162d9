import { fact, type Fact } from "../../wording/fact";
import type { Move } from "./result";
import { choiceFact, jobListIn, workerIn, type Names } from "./view";

const MOST_JOBS = 5;

/** Such as: Ada moves from “Robots” to “Tides”. */
export function moveFact(move: Move, names: Names): Fact {
  const worker = workerIn(names, move.worker);
  const from = jobListIn(names, move.from, MOST_JOBS);
  const to = jobListIn(names, move.to, MOST_JOBS);
  if (move.from.length === 0) return fact("move.gets", { worker, to });
  if (move.to.length === 0) return fact("move.loses", { worker, from });
  return fact("move.moves", { worker, from, to, ranks: move.ranks ? rankMoveFact(move.ranks, names) : null });
}

/** Such as: choice 1 to choice 3. */
export const rankMoveFact = ([from, to]: [number, number], { emptyRank }: Names): Fact =>
  fact("move.ranks", { from: choiceFact(from, emptyRank), to: choiceFact(to, emptyRank) });

/** Such as: 45 pairs stay, and 2 students have a change. */
export const moveCountFact = (kept: number | undefined, moved: number): Fact =>
  moved === 0 ? fact("move.none") : fact("move.count", { kept: kept ?? 0, moved });
