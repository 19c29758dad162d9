/** Ends requests, in a transaction that holds the plan, and tells whom it concerns. */
import type { Access } from "../../base/access";
import { ConflictError, NotFoundError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import type { PlanRecord } from "../../db/plan/scope";
import { NO_MEMBER, readRequests, type RequestFilter } from "../../db/request-rows";
import { isPending, PENDING, stateFact, type StaffRequest } from "../../model/plan/requests";
import { fact } from "../../wording/fact";
import { mailAboutRequest } from "../mail/request-mailings";
import type { Places } from "./places";

/** Null where no member acts. */
export type Decider = Pick<Access, "email" | "via"> | null;

export type Ending = { status: "approved" | "declined" | "refused" | "withdrawn" | "stale" } & Partial<
  Pick<StaffRequest, "reason" | "cause" | "resultNumber" | "isAutomatic" | "colleagueId">
>;

export const actorOf = ({ workspaceId }: PlanRecord, by: Decider): Pick<Access, "email" | "workspaceId" | "via"> => ({
  workspaceId,
  email: by?.email ?? NO_MEMBER,
  via: by?.via,
});

export async function findRequest(
  tx: Transaction,
  planId: string,
  id: number,
  where: RequestFilter = {},
): Promise<StaffRequest> {
  const isId = Number.isInteger(id) && id > 0 && id < 2 ** 31;
  const [request] = isId ? await readRequests(tx, planId, { ...where, id }) : [];
  if (!request) throw new NotFoundError(fact("requests.notFound"));
  return request;
}

export function assertPending(request: StaffRequest): StaffRequest {
  if (!isPending(request)) throw new ConflictError(fact("requests.closed", { state: stateFact(request) }));
  return request;
}

export async function closeRequest(
  tx: Transaction,
  plan: PlanRecord,
  by: Decider,
  { id, kind, workerId, colleagueId }: StaffRequest,
  ending: Ending,
): Promise<void> {
  const { status, cause, resultNumber } = ending;
  await tx.request.update({ where: { id }, data: { ...ending, closedAt: new Date() } });
  await logActivity(tx, actorOf(plan, by), plan.id, {
    code: `activity.request.${status}`,
    params: { what: kind },
    workerId,
    resultNumber: resultNumber ?? undefined,
  });
  const told = [
    ...(status === "withdrawn" ? [] : [workerId]),
    ...(kind === "swap" && colleagueId ? [colleagueId] : []),
  ];
  // That a shift has started is no news.
  if (cause !== "started") await mailAboutRequest(tx, plan.id, id, told, by?.email);
  if (kind !== "offer") return;
  for (const claim of await readRequests(tx, plan.id, { offerId: id, status: "waiting" }))
    await closeRequest(tx, plan, null, claim, {
      status: "stale",
      cause: status === "approved" ? "taken" : "offerEnded",
    });
}

/** Ends those that no longer fit the places. */
export async function closeStale(tx: Transaction, plan: PlanRecord, places: Places): Promise<void> {
  // A claim is later than its offer, and the offer's end would end it a second time.
  const pending = await readRequests(tx, plan.id, { status: { in: PENDING } }, { orderBy: { id: "desc" } });
  for (const request of pending.map(places.judged))
    if (request.status === "stale")
      await closeRequest(tx, plan, null, request, { status: "stale", cause: request.cause });
}
