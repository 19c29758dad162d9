/** A job that is given a date in another week, under the same key, is another shift: the first may have been worked. */
import { DAY_MINUTES, minutesOf } from "../../base/calendar";
import { byIdentity, identityOf } from "./identity";
import type { Identified } from "./plan";

type Dated = Identified & { start?: string | null };

/** No key holds a control character. */
const DATE_MARK = "\x1e";

/** A start that moves by less than a day has only been corrected. */
export const isSameShift = (a: Pick<Dated, "start">, b: Pick<Dated, "start">): boolean =>
  Boolean(a.start && b.start && Math.abs(minutesOf(a.start) - minutesOf(b.start)) < DAY_MINUTES);

/** The identity of a worked shift whose job has since been given another date. */
export const formerShiftOf = (job: Dated): string => `${jobIdentityOf(job)}${DATE_MARK}${job.start}`;

export const jobIdentityOf = (job: Identified): string => {
  const identity = identityOf(job);
  return identity.includes(DATE_MARK) ? identity.split(DATE_MARK)[0] : identity;
};

/** Finds among `jobs` the one that stands for a job of another time: its worked shift if that is there, else itself. */
export function shiftFinder<Item extends Dated>(jobs: readonly Item[]): (job: Dated) => Item | undefined {
  const index = byIdentity(jobs);
  const hasFormer = jobs.some((job) => identityOf(job).includes(DATE_MARK));
  return (job) => {
    const former = hasFormer && job.start ? index.get(formerShiftOf(job)) : undefined;
    const own = index.get(jobIdentityOf(job));
    return former ?? (identityOf(job) === jobIdentityOf(job) || (own && isSameShift(own, job)) ? own : undefined);
  };
}
