/** A worker's page of a published rota. It is made from shares, and never loads the result. */
import type { Pass } from "../../base/access";
import { MINUTE_MS } from "../../base/calendar";
import { Clock } from "../../base/clock";
import { ConflictError } from "../../base/errors";
import { byReading } from "../../base/order";
import { stampOf } from "../../base/stamp";
import { direct, type Statements } from "../../db/direct";
import { withLinkPermit } from "../../db/link-semaphore";
import { editOwn } from "../../db/plan/scope";
import { identityOf } from "../../model/plan/identity";
import { isTimed, type Job } from "../../model/plan/plan";
import { isSameShift, jobIdentityOf } from "../../model/plan/same-shift";
import { ownWeeksOf, type OwnShift, type OwnWeek } from "../../model/result/own-weeks";
import {
  changeBetween,
  sharedJobText,
  withPresentName,
  type ShareChange,
  type SharedJob,
} from "../../model/result/share";
import { typeTonesOf } from "../../model/result/type-tones";
import { fact } from "../../wording/fact";
import { readPublishedRota, requirePublishedRota, type PublishedRota } from "./published-rota";

export interface Colleagues {
  count: number;
  /** Null unless there are some, and the plan shows them. */
  names: string[] | null;
}

export interface OwnRota {
  zone: string;
  /** The shift that is under way, or else the first to come. */
  next: { shift: OwnShift; colleagues: Colleagues } | null;
  weeks: OwnWeek[];
  untimed: SharedJob[];
  /** Since they last confirmed. */
  change: (ShareChange & { stamp: string }) | null;
}

type PresentJob = Pick<Job, "key" | "name" | "group" | "start" | "types" | "breakMinutes"> & { identity: string };

/** Null unless a rota is published. */
export const getOwnRota = (pass: Pass): Promise<OwnRota | null> =>
  withLinkPermit(false, async () => {
    const rota = await readPublishedRota(direct, pass);
    return rota && pageOf(direct, pass, rota);
  });

/** Confirms the change with this stamp. Another has not been seen, and is refused. */
export function confirmChange(pass: Pass, stamp: string): Promise<null> {
  return editOwn(pass, async (tx) => {
    const change = changeIn(await requirePublishedRota(tx, pass));
    if (!change) return null;
    if (change.stamp !== stamp) throw new ConflictError(fact("phone.changedAgain"));
    await tx.$executeRaw`
      UPDATE "Link" SET "seen" = NULL, "seenAt" = ${new Date().toISOString()}::text::timestamptz
      WHERE "planId" = ${pass.planId}::uuid AND "workerId" = ${pass.workerId}`;
    return null;
  });
}

function changeIn({ seen, share }: PublishedRota): OwnRota["change"] {
  const change = seen && changeBetween(seen, share);
  return change && { ...change, stamp: stampOf([change.gained, change.lost].map((jobs) => jobs.map(sharedJobText))) };
}

async function pageOf(tx: Statements, pass: Pass, rota: PublishedRota): Promise<OwnRota> {
  const { jobs, zone } = rota.share;
  const change = changeIn(rota);
  const shown = await readShown(tx, pass.planId, [...jobs, ...(change?.lost ?? [])]);
  const own = jobs.map(shown);
  const weeks = ownWeeksOf(own, new Clock(zone), Date.now() / MINUTE_MS);
  const shift = weeks.flatMap(({ shifts }) => shifts).find(({ stage }) => stage !== "over");
  return {
    zone,
    next: shift ? { shift, colleagues: await readColleagues(tx, pass, shift) } : null,
    weeks,
    untimed: own.filter((job) => !isTimed(job)),
    change: change && { ...change, gained: change.gained.map(shown), lost: change.lost.map(shown) },
  };
}

/** Gives each of the jobs its present name. A share from an earlier release takes its types and break from the plan too. */
async function readShown(tx: Statements, planId: string, jobs: SharedJob[]): Promise<(job: SharedJob) => SharedJob> {
  const identities = jobs.map(identityOf);
  const rows = await tx.$queryRaw<PresentJob[]>`
    -- shown_jobs
    SELECT coalesce("identity", "key") AS "identity", "key", "name", "group", "start", "types", "breakMinutes" FROM "Job"
    WHERE "planId" = ${planId}::uuid
      AND ("identity" = ANY (${identities}::text[]) OR ("identity" IS NULL AND "key" = ANY (${identities}::text[])))`;
  const present = new Map(rows.map((row) => [row.identity, row]));
  const tones = typeTonesOf(rows.map(({ key, name, types }) => ({ key, name, types, limit: 0 })));
  return (job) => {
    const now = present.get(identityOf(job));
    const named = withPresentName(job, now);
    if (job.breakMinutes !== undefined || !now || !isSameShift(job, now)) return named;
    return { ...named, types: now.types, breakMinutes: now.breakMinutes ?? 0, tone: tones.get(now.types[0]) };
  };
}

/** Those whose own shares have the shift, so that it follows whatever is published. A name is read only if it may be shown. */
async function readColleagues(tx: Statements, { planId, workerId }: Pass, shift: OwnShift): Promise<Colleagues> {
  const times = JSON.stringify({ start: shift.start, end: shift.end });
  const rows = await tx.$queryRaw<{ job: SharedJob; name: string | null }[]>`
    SELECT "job", CASE WHEN "showsColleagues" THEN coalesce(worker."name", worker."key") END AS "name"
    FROM "Link" AS link JOIN "Worker" AS worker ON worker."planId" = link."planId" AND worker."id" = "workerId"
    JOIN "Plan" AS plan ON plan."id" = link."planId", jsonb_array_elements("share" -> 'jobs') AS "job"
    WHERE link."planId" = ${planId}::uuid AND "workerId" <> ${workerId} AND "share" ->> 'zone' IS NOT NULL
      AND "share" -> 'jobs' @> ${`[${times}]`}::text::jsonb AND "job" @> ${times}::text::jsonb`;
  const others = rows.filter(({ job }) => jobIdentityOf(job) === jobIdentityOf(shift));
  const names = others.flatMap(({ name }) => name ?? []).sort(byReading);
  return { count: others.length, names: names.length > 0 ? names : null };
}
