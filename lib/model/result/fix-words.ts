import { fact, reference, type Fact, type Params } from "../../wording/fact";
import type { Member } from "./report";
import type { Fix, Result } from "./result";
import { jobIn, workerIn, type Names, type Naming } from "./view";

/** Equal for two fixes that make the same change for the same person. */
export const fixIdOf = (fix: Fix): string =>
  JSON.stringify([
    fix.kind,
    "worker" in fix && fix.worker,
    "job" in fix && fix.job,
    "group" in fix && fix.group,
    "hours" in fix && fix.hours,
    "skill" in fix && fix.skill,
    fix.helps,
    fix.takes?.job,
  ]);

/** Those that stand beside someone left out, or beside an open place. */
export const personalFixes = ({ unassigned, unfilled }: Result): Fix[] => [
  ...unassigned.flatMap(({ fix }) => fix ?? []),
  ...unfilled.flatMap(({ fixes = [] }) => fixes),
];

/** Such as: Places Ada. */
export function benefitFact({ helps, takes, handsOver }: Fix, names: Names): Fact {
  if (takes && handsOver) {
    const { job, to } = handsOver;
    return fact("gain.handsOver", {
      from: workerIn(names, takes.worker),
      job: jobIn(names, job),
      to: workerIn(names, to),
    });
  }
  return helps === undefined ? fact("gain.place") : fact("gain.worker", { worker: workerIn(names, helps) });
}

/** Such as: Give “Chess engine” 3 places instead of 2. As a note it is shown away from its plan, so it has the kind. */
export function fixFact(fix: Fix, names: Naming): Fact {
  const { kind } = names;
  const oneMore = ({ limit }: Member): Params => ({ limit, raised: limit + 1 });
  switch (fix.kind) {
    case "capacity":
      return fact("note.capacity", { job: jobIn(names, fix.job), ...oneMore(names.job(fix.job)) });
    case "group":
      return fact("note.group", {
        kind,
        group: reference("group", { key: fix.group }),
        ...oneMore(names.group(fix.group)),
      });
    case "max_jobs":
      return fact("note.maxJobs", { kind, worker: workerIn(names, fix.worker), ...oneMore(names.worker(fix.worker)) });
    case "max_weekly_hours": {
      const limit = names.worker(fix.worker).maxHours ?? 0;
      return fact("note.hours", { worker: workerIn(names, fix.worker), raised: fix.hours, limit });
    }
    case "skill":
      return fact("note.skill", { worker: workerIn(names, fix.worker), skill: fix.skill });
    case "eligibility":
      return fact("note.eligibility", { worker: workerIn(names, fix.worker), job: jobIn(names, fix.job) });
  }
}

/** Whether it would bring back a job, or a group, that was given no places on purpose. The screens do not offer that. */
export const revivesWithdrawn = (fix: Fix, { job, group }: Names): boolean =>
  (fix.kind === "capacity" && job(fix.job).limit === 0) || (fix.kind === "group" && group(fix.group).limit === 0);
