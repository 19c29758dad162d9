import { z } from "zod";
import { distinctBy } from "../../base/lists";
import { indexByKey, isTimed, pairText, type Job, type Override, type Plan, type Worker } from "../plan/plan";
import { withWorked } from "../rota/past";

const keyPair = z.object({ worker: z.string(), job: z.string() });

/** The parts of a result that can be rechecked. Sentences and fixes are advice, and are not among them. */
export const claimSchema = z.object({
  assigned: z.number(),
  upperBound: z.number(),
  optimal: z.boolean().optional(),
  assignments: z.array(keyPair.extend({ rank: z.number().nullish(), worked: z.boolean().optional() })),
  unassigned: z.array(z.object({ worker: z.string() })).optional(),
  unfilled: z.array(z.object({ job: z.string(), open: z.number(), started: z.boolean().optional() })).optional(),
  proof: z
    .object({
      workers: z.array(z.string()),
      jobs: z.array(z.string()),
      groups: z.array(z.string()).default([]),
      pairs: z.array(keyPair).default([]),
    })
    .nullable(),
  unmet: z.number().optional(),
  penalty: z.number().optional(),
  lowerBound: z.number().optional(),
  breaches: z
    .array(
      z.object({
        rule: z.number(),
        units: z.number(),
        penalty: z.number().optional(),
        worker: z.string().nullish(),
        job: z.string().nullish(),
        group: z.string().nullish(),
      }),
    )
    .optional(),
  costs: z.object({ moves: z.number().min(0).optional() }).optional(),
  extras: z.number().optional(),
  blocking: z.number().optional(),
  leavers: z.array(z.string()).optional(),
});

export type Claim = z.infer<typeof claimSchema>;

/** The plan in which the shifts that the result says had started have just the people that it gives them. */
export function withClaimedPast(plan: Plan, { assignments, unfilled = [], leavers = [] }: Claim): Plan {
  const claimed = new Set(
    [...assignments.filter(({ worked }) => worked), ...unfilled.filter(({ started }) => started)].map(({ job }) => job),
  );
  const started = new Set(plan.jobs.filter((job) => isTimed(job) && claimed.has(job.key)).map(({ key }) => key));
  if (started.size === 0) return plan;
  const workers = indexByKey(plan.workers);
  const jobs = plan.jobs.map((job): Job => (started.has(job.key) ? { ...job, minimum: null, hasStarted: true } : job));
  const worked = assignments
    .filter(({ worker, job }) => started.has(job) && workers.has(worker))
    .map(({ worker, job }): Override => ({ worker, job, rule: "pin" }));
  const haveWorked = new Set(worked.map(({ worker }) => worker));
  const gone = new Set(leavers.filter((key) => haveWorked.has(key)));
  const staff = plan.workers.map((worker): Worker => (gone.has(worker.key) ? { ...worker, hasLeft: true } : worker));
  return withWorked({ ...plan, workers: staff, jobs }, distinctBy(worked, pairText));
}
