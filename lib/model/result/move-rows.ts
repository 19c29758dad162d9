/** Moves in words, ready for a page that has not loaded the result. */
import { byCodeUnit } from "../../base/order";
import { word } from "../../wording/word";
import { listSome } from "../../wording/words";
import { labelOf, type Labelled } from "../plan/plan";
import { rankMoveFact } from "./move-words";
import type { Move } from "./result";
import { byLabel, type Names } from "./view";

export interface MoveRow {
  worker: Labelled;
  /** Empty where they lose nothing, or gain nothing. */
  from: string;
  to: string;
  /** Such as: choice 1 to choice 3. */
  ranks?: string;
}

export const MOVES_A_PAGE = 10;
const MOST_JOBS = 20;

export const byWorker = (moves: Move[], view: Names): Move[] =>
  moves.toSorted((a, b) => byLabel(view.worker(a.worker), view.worker(b.worker)));

export function rowOf({ worker, from, to, ranks }: Move, view: Names): MoveRow {
  const names = (keys: string[]): string =>
    listSome(
      keys.map(view.job).sort((a, b) => byCodeUnit(a.start ?? "", b.start ?? "")),
      MOST_JOBS,
      labelOf,
    );
  const { key, name } = view.worker(worker);
  return { worker: { key, name }, from: names(from), to: names(to), ranks: ranks && word(rankMoveFact(ranks, view)) };
}
