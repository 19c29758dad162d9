import { indexByKey, type Plan } from "./plan";
import { fold } from "./skills";

/** The plan without these jobs, and without the rows that name them. */
export function withoutJobs(plan: Plan, keys: Set<string>): Plan {
  if (keys.size === 0) return plan;
  const jobs = plan.jobs.filter(({ key }) => !keys.has(key));
  const jobAt = indexByKey(jobs);
  const moved = plan.jobs.map(({ key }) => jobAt.get(key) ?? -1);
  const stays = (_: number, pair: number): boolean => moved[plan.listed.job[pair]] !== -1;
  const { worker, job, rank } = plan.listed;
  const types = new Set(jobs.flatMap((each) => each.types.map(fold)));
  return {
    ...plan,
    jobs,
    listed: { worker: worker.filter(stays), job: job.filter(stays).map((at) => moved[at]), rank: rank.filter(stays) },
    overrides: plan.overrides.filter((row) => !keys.has(row.job)),
    wishes: plan.wishes.filter((row) => jobAt.has(row.job) || types.has(fold(row.job))),
    rankings: plan.rankings.filter((row) => row.job === null || !keys.has(row.job)),
  };
}
