import { count, formatNumber, PLACE } from "../../wording/words";
import { labelOf } from "../plan/plan";
import type { Fix, Result } from "./result";
import type { View } from "./view";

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
export function describeGain({ helps, takes, handsOver }: Fix, { worker, job }: View): string {
  if (takes && handsOver) {
    const [from, to] = [takes.worker, handsOver.to].map((key) => labelOf(worker(key)));
    return `${from} can then take it, and hand “${labelOf(job(handsOver.job))}” to ${to}`;
  }
  return helps === undefined ? "Fills one more place" : `Places ${labelOf(worker(helps))}`;
}

/** Such as: Give “Chess engine” 3 places instead of 2. */
export function describeFix(fix: Fix, { words, worker, job, group }: View): string {
  switch (fix.kind) {
    case "capacity": {
      const post = job(fix.job);
      return `Give “${labelOf(post)}” ${count(post.limit + 1, PLACE)} instead of ${formatNumber(post.limit)}`;
    }
    case "group": {
      const { limit } = group(fix.group);
      return `Let “${fix.group}” take ${count(limit + 1, words.worker)} instead of ${formatNumber(limit)}`;
    }
    case "max_jobs": {
      const person = worker(fix.worker);
      return `Let ${labelOf(person)} take ${count(person.limit + 1, words.job)} instead of ${formatNumber(person.limit)}`;
    }
    case "max_weekly_hours": {
      const person = worker(fix.worker);
      return `Let ${labelOf(person)} work ${formatNumber(fix.hours)} h a week instead of ${formatNumber(person.maxHours ?? 0)}`;
    }
    case "skill":
      return `Give ${labelOf(worker(fix.worker))} the skill “${fix.skill}”`;
    case "eligibility":
      return `Let ${labelOf(worker(fix.worker))} take “${labelOf(job(fix.job))}”`;
  }
}

/** Whether it would bring back a job, or a group, that was given no places on purpose. The screens do not offer that. */
export const revivesWithdrawn = (fix: Fix, { job, group }: View): boolean =>
  (fix.kind === "capacity" && job(fix.job).limit === 0) || (fix.kind === "group" && group(fix.group).limit === 0);
