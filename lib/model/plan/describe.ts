import { fact, list, type Fact } from "../../wording/fact";
import { word } from "../../wording/word";
import type { PlanKind } from "../../wording/words";
import { NO_RANK, type Plan } from "./plan";
import { RULE_TABLES } from "./rule-rows";

/** A plan in one sentence, such as: 51 students, each ranking 5 of 155 projects. */
function planFact(plan: Plan): Fact {
  const { workers, jobs, groups, listed, overrides, timeOff, unlisted } = plan;
  const counts = new Int32Array(workers.length);
  for (const owner of listed.worker) counts[owner]++;
  const most = counts.reduce((a, b) => Math.max(a, b), 0);
  const least = counts.reduce((a, b) => Math.min(a, b), most);
  const sides = {
    people: fact("describe.workers", { n: workers.length }),
    posts: fact("describe.jobs", { n: jobs.length }),
  };
  const isRanked = listed.rank.some((rank) => rank !== NO_RANK);
  const amount = fact("describe.amount", { least, most, isExact: least === most });
  const main =
    most > 0
      ? fact("describe.listed", { ...sides, workers: workers.length, isRanked, amount })
      : fact("describe.unlisted", { ...sides, unlisted: workers.length > 0 && jobs.length > 0 ? unlisted : null });
  const limited = groups.filter(({ capacity }) => capacity !== null).length;
  const extras = [
    limited > 0 && fact("describe.limits", { n: limited }),
    overrides.length > 0 && fact("describe.overrides", { n: overrides.length }),
    timeOff.length > 0 && fact("describe.timeOff", { n: timeOff.length }),
    ...RULE_TABLES.map((table) => plan[table].length > 0 && fact(`describe.${table}`, { n: plan[table].length })),
    plan.rankings.length > 0 && fact("describe.rankings", { n: plan.rankings.length }),
  ].filter((part) => part !== false);
  return fact("describe.plan", { main, count: extras.length, extras: list(extras), isListed: most > 0 });
}

export const describePlan = (plan: Plan, kind: PlanKind): string => word(planFact(plan), kind);
