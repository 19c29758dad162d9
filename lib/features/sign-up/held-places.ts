/** Who holds which place, as someone who wants one must find it. The caller must have checked who is asking. */
import { distinctBy } from "../../base/lists";
import type { Transaction } from "../../db/client";
import { readContent } from "../../db/plan/content";
import type { PlanRecord } from "../../db/plan/scope";
import { readPast } from "../../db/plan/started-shifts";
import { byIdentity, identityOf } from "../../model/plan/identity";
import { hasTimes, pairText, type KeyPair, type Plan } from "../../model/plan/plan";
import { isSameShift } from "../../model/plan/same-shift";
import { asSessions } from "../../model/plan/workshops";
import type { SharedJob } from "../../model/result/share";
import { withPast } from "../../model/rota/past";
import { pinsOf } from "../../model/rota/pins";
import { Staffing } from "../../rules/staffing";

export interface HeldPlaces {
  /** Has what was worked, what is pinned and what is published. A draft holds nothing, since Assign makes way for pins. */
  staffing: Staffing;
  /** By `pairText`. */
  published: Set<string>;
}

export async function readHeldPlaces(tx: Transaction, record: PlanRecord): Promise<HeldPlaces> {
  const { plan: stored } = await readContent(tx, record);
  const tables = record.kind === "sessions" ? asSessions(stored) : stored;
  const plan = withPast(tables, hasTimes(tables) ? await readPast(tx, record) : []);
  const published = record.publishedResult === null ? [] : await readPublished(tx, record.id, plan);
  // To take a place is to choose it, so it need not be listed for them.
  const staffing = new Staffing({ ...plan, unlisted: "allow" }, distinctBy([...pinsOf(plan), ...published], pairText));
  return { staffing, published: new Set(published.map(pairText)) };
}

/** What people's pages show them of the jobs to come, by today's keys. */
async function readPublished(tx: Transaction, planId: string, plan: Plan): Promise<KeyPair[]> {
  const shares = await tx.$queryRaw<{ worker: string; jobs: SharedJob[] }[]>`
    SELECT "key" AS "worker", "share"->'jobs' AS "jobs"
    FROM "Link" AS link JOIN "Worker" AS worker ON worker."planId" = link."planId" AND worker."id" = "workerId"
    WHERE link."planId" = ${planId}::uuid AND jsonb_typeof("share"->'jobs') = 'array'`;
  const jobOf = byIdentity(plan.jobs);
  return shares.flatMap(({ worker, jobs }) =>
    jobs.flatMap((shared) => {
      const job = jobOf.get(identityOf(shared));
      return job && !job.hasStarted && (!shared.start || isSameShift(shared, job)) ? { worker, job: job.key } : [];
    }),
  );
}
