import { jobLimitIn, pairText, type KeyPair, type Plan } from "../../model/plan/plan";
import { pinsOf } from "../../model/rota/pins";
import { Judge, type Pair } from "../../rules/judge";
import { mend } from "../../rules/mend";

/** Far more than any count of minutes since 1970. */
const AFTER_ALL_TIMES = 1e12;

/** The pairs on shifts to come that the plan's past leaves no room for. The last to start go first, and pins last. */
export function crowdedOut(plan: Plan, pairs: KeyPair[]): KeyPair[] {
  const judge = new Judge(plan);
  const { diaries, rules } = judge;
  for (const pair of pairs.map((each) => judge.positionsOf(each))) if (!pair.includes(-1)) diaries.add(...pair);
  const pinned = new Set(pinsOf(plan).map(pairText));
  const order = (pair: Pair): number =>
    (rules.duties[pair[1]].from || AFTER_ALL_TIMES) -
    (pinned.has(pairText(judge.keysOf(pair))) ? 2 * AFTER_ALL_TIMES : 0);
  const lost = mend(judge, order).map(({ pair }) => pair);

  const jobLimit = jobLimitIn(plan);
  plan.workers.forEach((person, worker) => {
    const own = diaries.of[worker].filter((duty) => duty < plan.jobs.length).map((job): Pair => [worker, job]);
    const toCome = own.filter(([, job]) => !plan.jobs[job].hasStarted).sort((a, b) => order(b) - order(a));
    for (const pair of toCome.slice(0, Math.max(0, own.length - jobLimit(person)))) {
      diaries.remove(...pair);
      lost.push(pair);
    }
  });
  return [...lost, ...mend(judge, order).map(({ pair }) => pair)].map((pair) => judge.keysOf(pair));
}
