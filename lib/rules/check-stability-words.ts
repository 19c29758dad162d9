/** What a change does to stability, for the organiser. */
import type { KeyPair, Plan } from "../model/plan/plan";
import { wantsStable } from "../model/plan/stable-refusals";
import { standingsOf } from "../model/plan/standings";
import type { Result } from "../model/result/result";
import { fact, reference, type Fact, type Reference } from "../wording/fact";
import { blockingPairsIn } from "./check-stability";

const MOST_TOLD = 3;

/**
 * `plan` is from before the change. Its new pins and forbids would hide the very pairs that the change makes block.
 * Under `stable`, nothing is said only if `after` is a stable result of that plan.
 */
export function stabilityCost(plan: Plan, before: Result, after: Result): Fact[] {
  if (!wantsStable(plan)) {
    const { blocking: was } = before;
    const { blocking: now } = after;
    if (was === undefined || now === undefined || was === now) return [];
    return [fact("stable.countMoves", { rises: now > was, before: was, after: now })];
  }
  const blocking = blockingPairsIn(plan, after.assignments);
  if (blocking.length === 0) return [];
  const byPriority = plan.rankings.length === 0;
  const person = (at: number): Reference => reference("worker", plan.workers[at]);
  const told = blocking.slice(0, MOST_TOLD).map(({ worker, job, rival }) => {
    const pair = { worker: person(worker), job: reference("job", plan.jobs[job]) };
    return rival === null
      ? fact("stable.wantsRoom", pair)
      : fact("stable.wantsPlace", { ...pair, rival: person(rival), byPriority });
  });
  const more = blocking.length - told.length;
  return [fact("stable.upsets"), ...told, ...(more > 0 ? [fact("stable.moreUpset", { count: more })] : [])];
}

/** How the job ranks a worker beside those whom it holds, where that is what the goal goes by. */
export function standingFacts(plan: Plan, { worker, job }: KeyPair, holders: Result["assignments"]): Fact[] {
  const free = new Set(holders.flatMap((holder) => (holder.pinned ? [] : holder.worker)));
  if (!wantsStable(plan) || free.size === 0) return [];
  const standing = standingsOf(plan);
  const at = plan.jobs.findIndex(({ key }) => key === job);
  const own = standing(
    plan.workers.findIndex(({ key }) => key === worker),
    at,
  );
  const worst = plan.workers.reduce((most, { key }, u) => (free.has(key) ? Math.max(most, standing(u, at)) : most), 0);
  if (own < worst) return [];
  const params = { byPriority: plan.rankings.length === 0, hasPins: free.size < holders.length };
  return [fact(own === worst ? "stable.standsLevel" : "stable.standsBelow", params)];
}
