import { InputError } from "../../base/errors";
import { LIMITS } from "../../model/plan/limits";
import { pairsByWorker, type Labelled, type Pairs } from "../../model/plan/plan";
import { fact } from "../../wording/fact";
import { lazily, type Listing } from "./listing";

/** Workers down the side and jobs along the top. The corner says which way the ranks run. */
export function matrixOf(corner: string, workers: Labelled[], jobs: Labelled[], pairs: Pairs, noRank: string): Listing {
  if (workers.length * jobs.length > LIMITS.cells) throw new InputError(fact("limit.matrix", { cells: LIMITS.cells }));
  const { start, order } = pairsByWorker(workers.length, pairs.worker);
  return lazily([`${corner} (1 = best)`, ...jobs.map(({ key }) => key)], workers.length, (at) => {
    const cells = new Array<string>(jobs.length + 1).fill("").fill(workers[at].key, 0, 1);
    for (const pair of order.subarray(start[at], start[at + 1]))
      cells[pairs.job[pair] + 1] = String(pairs.rank[pair] || noRank);
    return cells;
  });
}
