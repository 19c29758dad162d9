import { isRestriction } from "../model/plan/kept-columns";
import { audienceFact } from "../model/plan/restrictions";
import { fact, type Fact } from "../wording/fact";
import { offFinder } from "../model/plan/off-finder";
import type { KeyPair, Plan } from "../model/plan/plan";
import { missingFor } from "../model/plan/skills";
import { spellFact } from "../model/plan/spells";
import { jobListIn, workerIn, type View } from "../model/result/view";
import { needsSearch } from "./compile";
import { barredFact, Staffing } from "./staffing";

/** The rules that keep a worker from a job, which only a pin overrules. */
export function rulesAgainst(plan: Plan, view: View, pair: KeyPair): Fact[] {
  const { workers, jobs, listed, unlisted, overrides } = plan;
  const worker = workers.findIndex(({ key }) => key === pair.worker);
  const job = jobs.findIndex(({ key }) => key === pair.job);
  const isListed = listed.worker.some((owner, at) => owner === worker && listed.job[at] === job);
  const spell = offFinder(plan)(worker, job);
  const own = overrides.filter((override) => override.worker === pair.worker);
  const pinned = own.filter(({ rule }) => rule === "pin").map((pin) => pin.job);
  const missing = missingFor(workers[worker], jobs[job]);
  const audience = audienceFact(missing);
  return [
    own.some((override) => override.job === pair.job) && fact("why.forbidden"),
    !isListed && unlisted === "forbid" && fact("why.unlisted"),
    audience !== null && fact("columns.isFor", { audience }),
    !missing.every(isRestriction) && fact("why.skill"),
    spell !== undefined && fact("why.off", { spell: spellFact(spell) }),
    pinned.length > 0 &&
      pinned.length === view.worker(pair.worker).limit &&
      fact("why.pinned", { jobs: jobListIn(view, pinned, Infinity) }),
  ].filter((each) => each !== false);
}

/** The limits that the job would break, together with the worker's shifts in the viewed result. */
export function clashesWith(plan: Plan, view: View, pair: KeyPair): Fact[] {
  if (!needsSearch(plan)) return [];
  const staffing = new Staffing(plan, view.result.assignments);
  return [...staffing.obstaclesTo(...staffing.positionsOf(pair))].flatMap(({ clash, explain }) =>
    clash ? barredFact(workerIn(view, pair.worker), explain()) : [],
  );
}
