/** The best rota, a level at a time. A level is left as soon as it meets its bound, and only the last gets all the time. */
import type { Progress, Watcher } from "../../model/result/progress";
import type { Cause } from "../../model/result/result";
import { rounded } from "../../model/result/score";
import { FlowSearch, suitsFlow } from "./flow-search";
import { LevelSearch, SHARE, type Means } from "./level-search";
import { LIMITS, NEEDS, PENALTY } from "./problem/charge";
import type { Problem } from "./problem/problem";
import { Incumbent } from "./search/incumbent";
import { filledUp, mended } from "./search/mend";
import { Random } from "./search/random";
import { TimeBudget } from "./search/time-budget";

export interface SearchOptions extends Omit<Means, "incumbent" | "random"> {
  seed: number;
  /** When the time limit runs out, by `performance.now()`. */
  deadline: number;
  /** Pairs to start from. */
  start: readonly number[];
  /** Where it is known already that no rota has more pairs. */
  most?: number;
  watcher?: Watcher;
}

export interface Searched {
  best: Incumbent;
  /** No rota has more pairs. */
  most: number;
  /** Whether every level is proven. */
  isComplete: boolean;
  /** Where flow alone found the rota: for each worker, the aim after which nothing could place them. */
  lostTo?: (Cause | undefined)[];
}

/** With no penalty, the bound on open places is one on pairs. With one, `room` is all that is known. */
const mostPairsOf = (best: Incumbent, room: number): number =>
  best.problem.hasPenalty ? room : best.size + Math.round(best.levels[PENALTY] - best.boundOf(PENALTY));

function progressOf(best: Incumbent, level: number, room: number): Progress {
  const { aims, network, hasPenalty } = best.problem;
  const pins = network.pins.length;
  const counts = { stage: aims[level].stage, assigned: best.size + pins, upperBound: mostPairsOf(best, room) + pins };
  const [unmet, penalty, lowerBound] = [best.levels[NEEDS], best.levels[PENALTY], best.boundOf(PENALTY)].map((value) =>
    rounded(Math.max(0, value)),
  );
  return hasPenalty ? { ...counts, score: { unmet, penalty, lowerBound } } : counts;
}

export function searchRota(
  problem: Problem,
  { seed, deadline, start, most = Infinity, watcher, ...means }: SearchOptions,
): Searched {
  const { aims, hasPenalty, network, rows } = problem;
  const best = new Incumbent(problem);
  const search = new LevelSearch({ ...means, incumbent: best, random: new Random(seed) });
  const pairsOn = (job: number): number => rows.ofRow.start[job + 1] - rows.ofRow.start[job];
  const room = network.limits.right.reduce((sum, left, job) => sum + Math.min(left, pairsOn(job)), 0);
  let level: number = PENALTY;
  const checkIn = (): boolean => {
    watcher?.report(progressOf(best, level, room));
    return watcher?.isStopped() ?? false;
  };
  const time = new TimeBudget(deadline, checkIn);

  if (!hasPenalty) best.raise(PENALTY, best.levels[PENALTY] - most);
  best.offer(mended(best.trial, start));
  const hasFlow = suitsFlow(problem);
  if (hasFlow) {
    best.offer(filledUp(best.trial, best.rota));
    checkIn();
  } else if (!search.begin(time)) {
    level = NEEDS;
    search.meetNeeds(time);
  }
  const flow = hasFlow ? new FlowSearch(best) : null;
  for (level = PENALTY; level < aims.length; level++) {
    flow?.open(level, time);
    const share = level === aims.length - 1 ? 1 : SHARE[level > PENALTY ? "usual" : hasPenalty ? "penalty" : "places"];
    if (!best.isSettled(level)) search.improve(level, share, time.part(share));
    flow?.close(level);
  }
  const lostTo = flow?.finish();
  best.offer(filledUp(best.trial, best.rota));
  const isComplete = aims.every((_, each) => each === LIMITS || best.isProven(each));
  return { best, most: mostPairsOf(best, room), isComplete, lostTo };
}
