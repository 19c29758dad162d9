/** How a draft differs from what the staff have been told. */
import { pairText, type KeyPair } from "../plan/plan";
import { alignedWith, labelsOf } from "../result/relabel";
import type { Member, Report } from "../result/report";

export interface Unpublished {
  added: KeyPair[];
  /** Each with its job as it was published. */
  removed: { worker: string; job: Member }[];
}

/** A shift whose times have changed is removed and added. One that is over and has left the plan is no change. */
export function unpublishedIn(draft: Report, given: Report, now: string): Unpublished {
  const published = alignedWith(given, labelsOf({ ...draft, gone: undefined }));
  const [jobs, oldJobs] = [draft, published].map((report) => new Map(report.jobs.map((job) => [job.key, job])));
  const [has, had] = [draft, published].map(({ result }) => new Set(result.assignments.map(pairText)));
  const isAsTold = ({ job }: KeyPair): boolean =>
    jobs.get(job)?.start === oldJobs.get(job)?.start && jobs.get(job)?.end === oldJobs.get(job)?.end;
  return {
    added: draft.result.assignments.filter((pair) => !had.has(pairText(pair)) || !isAsTold(pair)),
    removed: published.result.assignments.flatMap((pair) => {
      const job = oldJobs.get(pair.job);
      if (!job || (isAsTold(pair) && has.has(pairText(pair)))) return [];
      return !isAsTold(pair) && job.end !== undefined && job.end <= now ? [] : { worker: pair.worker, job };
    }),
  };
}
