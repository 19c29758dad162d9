/** Requests as a manager sees and decides them. */
import type { Access } from "../../base/access";
import { ConflictError } from "../../base/errors";
import { offsetOf, PAGE_SIZE, positionOf, type Page } from "../../base/paging";
import { assertRole } from "../../base/roles";
import { logActivity } from "../../db/log-activity";
import { viewPlan, withPlanLock, type PlanRecord } from "../../db/plan/scope";
import { readRequests } from "../../db/request-rows";
import { causeFact, isAbsence, isPending, PENDING, type StaffRequest } from "../../model/plan/requests";
import { withinQuota } from "../../offload/quota";
import { fact, sentences, type Fact } from "../../wording/fact";
import { inTurn, MOST_TRIES, prepareApproval } from "./approval";
import { assertPending, closeRequest, findRequest, type Ending } from "./closing";
import { bestOutcomeOf, changeIn, effectOf, isRefusal, outcomeOf, type Effect } from "./effects";
import { Places } from "./places";
import { standingOf } from "./standing";
import type { Refusal } from "./trial";

export type RequestSettings = Pick<PlanRecord, "showsColleagues" | "approvesByItself">;

/** `waiting` is for a manager to decide, and `open` waits for a colleague. */
export const SHELVES = ["waiting", "open", "closed"] as const;
export type Shelf = (typeof SHELVES)[number];

export interface Review {
  /** As it is stored, even if it can no longer be granted. */
  request: StaffRequest;
  /** A request that waits for a manager has one of these two. */
  effect: Effect | null;
  obstacle: Fact | null;
}

const obstacleOf = ({ cause, detail }: Refusal): Fact => sentences(causeFact(cause), detail);

const requestIn = (access: Access, planId: string, id: number): Promise<StaffRequest> =>
  viewPlan(access, planId, (tx) => findRequest(tx, planId, id));

/**
 * The pending ones with sickness first and then the oldest, and the closed ones with the latest first.
 * One that is pending but no longer fits the rota has a `cause`.
 */
export async function listRequests(
  access: Access,
  planId: string,
  shelf: Shelf,
  page: number,
  size: number = PAGE_SIZE,
): Promise<Page<StaffRequest>> {
  const found = await viewPlan(access, planId, async (tx) => {
    const where = { planId, status: shelf === "closed" ? { notIn: PENDING } : shelf };
    const position = positionOf(page, await tx.request.count({ where }), size);
    const range = { skip: offsetOf(position), take: size };
    const orderBy = [{ closedAt: "desc" as const }, { id: "desc" as const }];
    if (shelf === "closed") return { ...position, items: await readRequests(tx, planId, where, { orderBy, ...range }) };
    const ids = await tx.$queryRaw<{ id: number }[]>`
      SELECT "id" FROM "Request" WHERE "planId" = ${planId}::uuid AND "status"::text = ${shelf}
      ORDER BY "kind" <> 'sick', "id" OFFSET ${range.skip} LIMIT ${size}`;
    const items = await readRequests(tx, planId, { id: { in: ids.map(({ id }) => id) } });
    return { ...position, items: items.sort((a, b) => Number(b.kind === "sick") - Number(a.kind === "sick")) };
  });
  if (shelf === "closed" || found.items.every(isAbsence)) return found;
  const places = new Places(await standingOf(planId));
  return { ...found, items: found.items.map((request) => ({ ...request, cause: places.judged(request).cause })) };
}

/** Without `isCovered`, the shifts that time off frees are left open. */
export async function getRequest(
  access: Access,
  planId: string,
  id: number,
  isCovered: boolean = true,
): Promise<Review> {
  const request = await requestIn(access, planId, id);
  const review = { request, effect: null, obstacle: null };
  if (!isPending(request)) return review;
  const standing = await standingOf(planId);
  if (request.status === "open") {
    const { cause } = new Places(standing).judged(request);
    return { ...review, obstacle: cause && causeFact(cause) };
  }
  const outcome = await withinQuota(access, () => bestOutcomeOf(standing, request, isCovered));
  if (isRefusal(outcome)) return { ...review, obstacle: obstacleOf(outcome) };
  return { ...review, effect: effectOf(standing, request, outcome) };
}

/** `stamp` is that of the effect which the manager saw. */
export async function approveRequest(access: Access, planId: string, id: number, stamp: string): Promise<StaffRequest> {
  assertRole(access, "editor");
  await requestIn(access, planId, id);
  return inTurn(planId, async () => {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const request = assertPending(await requestIn(access, planId, id));
      if (request.status === "open") throw new ConflictError(fact("requests.needsColleague"));
      const standing = await standingOf(planId, true);
      const outcome = await outcomeOf(standing, request, changeIn(stamp));
      if (isRefusal(outcome) && !isAbsence(request))
        throw new ConflictError(fact("requests.notApproved", { obstacle: obstacleOf(outcome) }));
      if (isRefusal(outcome) || effectOf(standing, request, outcome).stamp !== stamp)
        throw new ConflictError(fact("requests.effectChanged"));
      const commit = await prepareApproval(standing, request, outcome, access);
      if (await withPlanLock(access, planId, commit)) return requestIn(access, planId, id);
    }
    throw new ConflictError(fact("edit.planChanged"));
  });
}

/** One that could no longer be granted is closed as stale, so that the worker learns why. */
export async function declineRequest(
  access: Access,
  planId: string,
  id: number,
  reason: string = "",
): Promise<StaffRequest> {
  assertRole(access, "editor");
  const seen = assertPending(await requestIn(access, planId, id));
  let cause: Ending["cause"] = null;
  if (!isAbsence(seen)) {
    const standing = await standingOf(planId);
    const outcome = seen.status === "waiting" ? await outcomeOf(standing, seen) : null;
    cause = (outcome && isRefusal(outcome) ? outcome : new Places(standing).judged(seen)).cause;
  }
  return withPlanLock(access, planId, async (tx, plan) => {
    const request = assertPending(await findRequest(tx, planId, id));
    await closeRequest(tx, plan, access, request, { status: cause ? "stale" : "declined", cause, reason });
    return findRequest(tx, planId, id);
  });
}

const settingsIn = ({ showsColleagues, approvesByItself }: PlanRecord): RequestSettings => ({
  showsColleagues,
  approvesByItself,
});

export const getRequestSettings = (access: Access, planId: string): Promise<RequestSettings> =>
  viewPlan(access, planId, async (_, plan) => settingsIn(plan));

/** Neither bears on the assignment, so results stay up to date. */
export function setRequestSettings(
  access: Access,
  planId: string,
  { showsColleagues, approvesByItself }: Partial<RequestSettings>,
): Promise<RequestSettings> {
  return withPlanLock(access, planId, async (tx, before) => {
    const plan = await tx.plan.update({ where: { id: planId }, data: { showsColleagues, approvesByItself } });
    for (const name of ["showsColleagues", "approvesByItself"] as const)
      if (plan[name] !== before[name])
        await logActivity(tx, access, planId, { code: `activity.request.${name}`, params: { isOn: plan[name] } });
    return settingsIn(plan);
  });
}
