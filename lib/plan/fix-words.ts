import { labelOf } from "./plan";
import type { Fix, Result } from "./result";
import type { View } from "./view";
import { count, formatNumber, PLACE } from "./words";

/** Equal for two fixes that make the same change for the same person. */
export const identityOf = (fix: Fix): string =>
  JSON.stringify([fix.kind, "worker" in fix && fix.worker, "job" in fix && fix.job, fix.helps]);

export const personalFixes = ({ unassigned }: Result): Fix[] => unassigned.flatMap(({ fix }) => fix ?? []);

/** Such as: Give “Chess engine” 3 places instead of 2. */
export function describeFix(fix: Fix, { words, worker, job }: View): string {
  switch (fix.kind) {
    case "capacity": {
      const post = job(fix.job);
      return `Give “${labelOf(post)}” ${count(post.limit + 1, PLACE)} instead of ${formatNumber(post.limit)}`;
    }
    case "max_jobs": {
      const person = worker(fix.worker);
      return `Let ${labelOf(person)} take ${count(person.limit + 1, words.job)} instead of ${formatNumber(person.limit)}`;
    }
    case "eligibility":
      return `Let ${labelOf(worker(fix.worker))} take “${labelOf(job(fix.job))}”`;
  }
}
