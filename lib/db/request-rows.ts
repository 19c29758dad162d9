/** The rows of requests and of their mail, for transactions that have checked who is asking. */
import { InputError, RateLimitError } from "../base/errors";
import { identityOf } from "../model/plan/identity";
import type { Labelled } from "../model/plan/plan";
import { REQUEST_LIMITS, type Asked, type AskedShift, type StaffRequest } from "../model/plan/requests";
import { isSameShift } from "../model/plan/same-shift";
import { fact } from "../wording/fact";
import type { Transaction } from "./client";
import type { Statements } from "./direct";
import type { Prisma } from "./generated/client";
import { MAIL_TASK } from "./queue";

export type RequestFilter = Prisma.RequestWhereInput;

/** The actor in the log, for what no member did. */
export const NO_MEMBER = "Allot";

const HOUR = 3600;

export async function readRequests(
  tx: Transaction,
  planId: string,
  where: RequestFilter,
  range: Pick<Prisma.RequestFindManyArgs, "orderBy" | "skip" | "take"> = { orderBy: { id: "asc" } },
): Promise<StaffRequest[]> {
  const found = await tx.request.findMany({ where: { ...where, planId }, ...range });
  const rows = found as object[] as Omit<StaffRequest, "worker" | "colleague">[];
  if (rows.length === 0) return [];
  const colleagueOf = ({ colleagueId, askedIds }: Asked): number | null =>
    colleagueId ?? (askedIds.length === 1 ? askedIds[0] : null);
  const ids = rows.flatMap((row) => [row.workerId, colleagueOf(row) ?? row.workerId]);
  const label = { key: true, name: true };
  const workers = await tx.worker.findMany({ where: { planId, id: { in: ids } }, select: { id: true, ...label } });
  const people = new Map<number | null, Labelled>(workers.map(({ id, ...worker }) => [id, worker]));

  const identities = rows.flatMap(({ shift, other }) => [shift, other].flatMap((each) => each?.identity ?? []));
  const jobs = await tx.job.findMany({
    where: { planId, OR: [{ identity: { in: identities } }, { identity: null, key: { in: identities } }] },
    select: { ...label, identity: true, start: true },
  });
  const present = new Map(jobs.map((job) => [identityOf(job), job]));
  const renamed = (shift: AskedShift | null): AskedShift | null => {
    const job = shift && present.get(shift.identity);
    return job && isSameShift(job, shift) ? { ...shift, key: job.key, name: job.name } : shift;
  };
  return rows.flatMap((row) => {
    const [worker, colleague = null] = [people.get(row.workerId), people.get(colleagueOf(row))];
    return worker ? { ...row, worker, colleague, shift: renamed(row.shift), other: renamed(row.other) } : [];
  });
}

/** The transaction must hold the worker's lock or the plan's. Returns the request's id. */
export async function insertRequest(tx: Statements, planId: string, asked: Asked): Promise<number> {
  const [{ pending, today }] = await tx.$queryRaw<Record<"pending" | "today", number>[]>`
    SELECT count(*) FILTER (WHERE "status" IN ('open', 'waiting'))::int AS "pending",
      count(*) FILTER (WHERE "createdAt" > now() - interval '1 day')::int AS "today"
    FROM "Request" WHERE "planId" = ${planId}::uuid AND "workerId" = ${asked.workerId}`;
  if (pending >= REQUEST_LIMITS.pending)
    throw new InputError(fact("requests.tooManyPending", { most: REQUEST_LIMITS.pending }));
  if (today >= REQUEST_LIMITS.aDay)
    throw new RateLimitError(HOUR, fact("requests.tooManyToday", { most: REQUEST_LIMITS.aDay }));

  const status = asked.kind === "offer" || asked.kind === "swap" ? "open" : "waiting";
  const [{ id }] = await tx.$queryRaw<{ id: number }[]>`
    WITH made AS (
      INSERT INTO "Request" ("planId", "workerId", "kind", "status", "spells", "shift", "other", "askedIds", "colleagueId", "offerId", "note")
      SELECT ${planId}::uuid, "workerId", "kind", "status", "spells", "shift", "other", "askedIds", "colleagueId", "offerId", "note"
      FROM json_populate_record(NULL::"Request", ${JSON.stringify({ ...asked, status })}::text::json)
      RETURNING "id", "planId", "workerId", "kind"
    ), logged AS (
      INSERT INTO "Activity" ("workspaceId", "planId", "actor", "code", "params", "workerId")
      SELECT "workspaceId", "planId", ${NO_MEMBER}::text, 'activity.request.made', jsonb_build_object('what', made."kind"), "workerId"
      FROM made JOIN "Plan" AS plan ON plan."id" = "planId"
    )
    SELECT "id" FROM made`;
  return id;
}

/** Tells the workspace's owners and editors of a request. The message is dropped if it is decided within `seconds`. */
export async function queueInboxMail(tx: Statements, planId: string, id: number, seconds: number = 0): Promise<void> {
  await tx.$queryRaw`
    WITH queued AS (
      INSERT INTO "Message" ("planId", "requestId", "kind", "recipient")
      SELECT plan."id", ${id}::int, 'reminder', member."email"
      FROM "Plan" AS plan JOIN "Membership" USING ("workspaceId") JOIN "User" AS member ON member."id" = "userId"
      WHERE plan."id" = ${planId}::uuid AND "role" <> 'viewer' RETURNING "id"
    )
    SELECT count(*) FROM queued, graphile_worker.add_job(${MAIL_TASK}::text, json_build_object('id', queued."id"),
      run_at => now() + make_interval(secs => ${seconds}::int))`;
}

/** How many wait for a manager, by plan. */
export async function countWaiting(tx: Transaction, planIds: string[]): Promise<Map<string, number>> {
  const where = { planId: { in: planIds }, status: "waiting" as const };
  const counts = await tx.request.groupBy({ by: ["planId"], where, _count: true });
  return new Map(counts.map(({ planId, _count }) => [planId, _count]));
}
