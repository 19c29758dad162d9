import { count, listSome, PAIR } from "../../wording/words";
import { labelOf } from "../plan/plan";
import type { Move } from "./result";
import type { View } from "./view";

const MOST_JOBS = 5;

/** Such as: Ada moves from “Robots” to “Tides”. */
export function describeMove({ worker, from, to, ranks }: Move, view: View): string {
  const names = (keys: string[]): string => listSome(keys, MOST_JOBS, (key) => `“${labelOf(view.job(key))}”`);
  const change =
    from.length === 0
      ? `gets ${names(to)}`
      : to.length === 0
        ? `loses ${names(from)}`
        : `moves from ${names(from)} to ${names(to)}`;
  return `${labelOf(view.worker(worker))} ${change}${ranks ? ` (${view.choice(ranks[0])} to ${view.choice(ranks[1])})` : ""}.`;
}

/** Such as: 45 pairs stay, and 2 students change. */
export function tellMoves({ result, words }: View, moves: Move[] = result.moves ?? []): string {
  const { kept = 0 } = result;
  if (moves.length === 0) return "Every pair stays, and nobody moves.";
  return `${count(kept, PAIR)} ${kept === 1 ? "stays" : "stay"}, and ${count(moves.length, words.worker)} ${moves.length === 1 ? "has" : "have"} a change.`;
}
