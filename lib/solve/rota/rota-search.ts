/** The best rota, a level at a time. A level is left as soon as it meets its bound, and only the last gets all the time. */
import type { Progress, Watcher } from "../../model/result/progress";
import type { Cause } from "../../model/result/result";
import { rounded } from "../../model/result/score";
import { FlowSearch, suitsFlow } from "./flow-search";
import { LevelSearch, SHARE, type Means } from "./level-search";
import { LIMITS, NEEDS, PENALTY } from "./problem/charge";
import type { Problem } from "./problem/problem";
import { completeAfresh, completeBest, ruledIn } from "./search/completion";
import { Incumbent } from "./search/incumbent";
import { filledUp, mended } from "./search/mend";
import { isAllocation } from "./search/rounding";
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

/** The most pairs that the jobs could take, or the people. */
function roomIn({ network: { limits }, rows, people }: Problem): number {
  const pairsOn = (job: number): number => rows.ofRow.start[job + 1] - rows.ofRow.start[job];
  return Math.min(
    limits.right.reduce((sum, left, job) => sum + Math.min(left, pairsOn(job)), 0),
    people.reduce((sum, { worker, steps }) => sum + Math.min(limits.left[worker], steps), 0),
  );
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

const isFlowButForRules = (problem: Problem): boolean =>
  isAllocation(problem) && suitsFlow({ ...problem, rules: { ...problem.rules, primitives: [] } });

/** Musts only rule results out, so the flow that ignores them is a bound, and the answer where it happens to keep them. */
const isBoundedByFlow = (problem: Problem): boolean =>
  isFlowButForRules(problem) &&
  problem.rules.primitives.every(({ short, over }) => typeof short !== "number" && typeof over !== "number");

/** In an allocation the ranks are no mere tie-break, so the penalty leaves them more time. */
function shareOf(problem: Problem, level: number): number {
  const { aims, hasPenalty } = problem;
  if (level === aims.length - 1) return 1;
  const ranksCount = aims.some(({ stage }) => stage === "ranks") && isAllocation(problem);
  if (ranksCount) return aims[level].stage === "ranks" ? SHARE.usual : SHARE.beforeRanks;
  return SHARE[level > PENALTY ? "usual" : hasPenalty ? "penalty" : "places"];
}

export function searchRota(
  problem: Problem,
  { seed, deadline, start, most = Infinity, watcher, ...means }: SearchOptions,
): Searched {
  const { aims, hasPenalty } = problem;
  const best = new Incumbent(problem);
  const search = new LevelSearch({ ...means, incumbent: best, random: new Random(seed) });
  const room = roomIn(problem);
  let level: number = PENALTY;
  const checkIn = (): boolean => {
    watcher?.report(progressOf(best, level, room));
    return watcher?.isStopped() ?? false;
  };
  const time = new TimeBudget(deadline, checkIn);

  if (!hasPenalty) best.raise(PENALTY, best.levels[PENALTY] - most);
  best.offer(mended(best.trial, start));
  const hasFlow = suitsFlow(problem);
  const flow = hasFlow || isBoundedByFlow(problem) ? new FlowSearch(best) : null;
  if (hasFlow) {
    best.offer(filledUp(best.trial, best.rota));
    checkIn();
  }
  flow?.open(PENALTY, time);
  const ruled = !hasFlow && isFlowButForRules(problem) ? ruledIn(problem) : null;
  if (ruled) completeAfresh(best, ruled, time);
  if (!hasFlow && !search.begin(time)) {
    level = NEEDS;
    search.meetNeeds(time);
  }
  for (level = PENALTY; level < aims.length; level++) {
    if (level > PENALTY) flow?.open(level, time);
    const share = shareOf(problem, level);
    if (!best.isSettled(level)) search.improve(level, share, time.part(share));
    if (ruled && level === PENALTY) completeBest(best, ruled, time);
    flow?.close(level);
  }
  const lostTo = flow?.finish();
  best.offer(filledUp(best.trial, best.rota));
  const isExact = (each: number): boolean => !aims[each].isRough || best.levels[each] === 0 || !!flow?.isExactAt(each);
  const isComplete = aims.every((_, each) => each === LIMITS || (best.isProven(each) && isExact(each)));
  return { best, most: mostPairsOf(best, room), isComplete, lostTo };
}
