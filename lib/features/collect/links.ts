/** Private links as an organiser sees them. A link lets its holder answer, so a viewer is never given one. */

import type { Access } from "../../base/access";
import { addressOf } from "../../base/email-address";
import { offsetOf, PAGE_SIZE, positionOf, type Page, type PageRequest } from "../../base/paging";
import { intList } from "../../db/bulk";
import type { Transaction } from "../../db/client";
import { DELIVERY, type Delivery } from "../../db/deliveries";
import type { Prisma } from "../../db/generated/client";
import { logActivity } from "../../db/log-activity";
import { itemNotFound, searchFilter, type Stored } from "../../db/plan/items";
import { viewPlan, withPlanLock, type PlanRecord } from "../../db/plan/scope";
import type { Labelled } from "../../model/plan/plan";
import type { Share } from "../../model/result/share";
import { askedAmong } from "./collection-status";
import { heldWorkers, WITHOUT_PIN } from "./later-round";

export interface Respondent extends Stored<Labelled> {
  address: string | null;
  answeredAt: Date | null;
  choices: number;
  isOff: boolean;
  /** Whether a later round holds their place, and so does not ask them. */
  isHeld: boolean;
  mail?: Delivery;
}

/** A worker with all that is kept for their link. */
export interface Linked extends Stored<Labelled> {
  email: string | null;
  token: string | null;
  answeredAt: Date | null;
  share: Share | null;
  isChanged: boolean;
  mailedTo: string | null;
  told: Share | null;
}

/** What went to another address, or with a link that has been replaced, counts for nothing. */
export const hasBeenMailed = (worker: Pick<Linked, "key" | "email" | "mailedTo">): boolean =>
  worker.mailedTo !== null && worker.mailedTo === addressOf(worker);

export function listRespondents(
  access: Access,
  planId: string,
  { search, page }: PageRequest,
  isSilentOnly: boolean = false,
): Promise<Page<Respondent>> {
  return viewPlan(access, planId, async (tx) => {
    const held = await heldWorkers(tx, planId);
    const where: Prisma.WorkerWhereInput = {
      planId,
      ...(isSilentOnly && held.size > 0 && WITHOUT_PIN),
      ...searchFilter(search),
      ...(isSilentOnly && { NOT: { link: { is: { answeredAt: { not: null } } } } }),
    };
    const position = positionOf(page, await tx.worker.count({ where }), PAGE_SIZE);
    const workers = await tx.worker.findMany({
      where,
      orderBy: { id: "asc" },
      skip: offsetOf(position),
      take: PAGE_SIZE,
    });
    const onPage = { planId, workerId: { in: workers.map(({ id }) => id) } };
    const links = await tx.link.findMany({
      where: onPage,
      select: { workerId: true, token: true, answeredAt: true, mailedTo: true },
    });
    const listed = await tx.eligibility.findMany({ where: onPage, select: { workerId: true, jobIds: true } });
    const mails = await tx.message.findMany({
      where: onPage,
      select: { ...DELIVERY, workerId: true },
      orderBy: { id: "desc" },
    });
    const items = workers.map(({ id, key, name, email }): Respondent => {
      const isOwn = ({ workerId }: { workerId: number | null }): boolean => workerId === id;
      const link = links.find(isOwn);
      const mail = mails.find(isOwn);
      const isStale = mail?.status === "sent" && !hasBeenMailed({ key, email, mailedTo: link?.mailedTo ?? null });
      return {
        id,
        key,
        name,
        address: addressOf({ key, email }),
        answeredAt: link?.answeredAt ?? null,
        choices: listed.find(isOwn)?.jobIds.length ?? 0,
        isOff: link?.token === null,
        isHeld: held.has(id),
        mail: isStale ? undefined : mail,
      };
    });
    return { ...position, items };
  });
}

/** The token of a worker's link, which is made on first use. Null while it is switched off. */
export function getLink(access: Access, planId: string, workerId: number): Promise<string | null> {
  return withPlanLock(
    access,
    planId,
    async (tx) => ((await withLinks(tx, planId, workerId)).at(0) ?? itemNotFound()).token,
  );
}

/** Ends a worker's link and calendar feed. With `isReplaced` they get new ones, and the link's token is returned. */
export function revokeLink(
  access: Access,
  planId: string,
  workerId: number,
  isReplaced: boolean,
): Promise<string | null> {
  return withPlanLock(access, planId, async (tx) => {
    if ((await withLinks(tx, planId, workerId)).length === 0) itemNotFound();
    const [{ token }] = await tx.$queryRaw<{ token: string | null }[]>`
      UPDATE "Link" SET "mailedTo" = NULL, "token" = CASE WHEN ${isReplaced} THEN "new_link_token"() END,
        "feedToken" = CASE WHEN ${isReplaced} THEN "new_link_token"() END
      WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId} RETURNING "token"`;
    await logActivity(tx, access, planId, {
      code: isReplaced ? "activity.replacedLink" : "activity.switchedOffLink",
      workerId,
    });
    return token;
  });
}

/** Gives new tokens to those of the workers who have a link. */
export async function replaceLinks(
  tx: Transaction,
  access: Access,
  planId: string,
  workerIds: number[],
): Promise<void> {
  const replaced = await tx.$queryRaw<{ workerId: number }[]>`
    UPDATE "Link" SET "mailedTo" = NULL, "token" = "new_link_token"(), "feedToken" = "new_link_token"()
    WHERE "planId" = ${planId}::uuid AND "workerId" = ANY (${intList(workerIds)}::text::int[]) AND "token" IS NOT NULL
    RETURNING "workerId"`;
  if (replaced.length === 1) await logActivity(tx, access, planId, { code: "activity.replacedLink", ...replaced[0] });
  else if (replaced.length > 1)
    await logActivity(tx, access, planId, { code: "activity.replacedLinks", params: { count: replaced.length } });
}

/** While a later round takes answers, only those whom it asks, unless `isEveryone`. */
export function listLinks(
  access: Access,
  planId: string,
  isEveryone: boolean = false,
): Promise<{ plan: PlanRecord; workers: Linked[] }> {
  return withPlanLock(access, planId, async (tx, plan) => {
    await logActivity(tx, access, planId, { code: "activity.downloadedLinks" });
    const workers = await withLinks(tx, planId);
    return { plan, workers: isEveryone ? workers : await askedAmong(tx, planId, workers) };
  });
}

/** Every worker, or one, each with a link. For the store's own transactions, which must hold the plan. */
export async function withLinks(tx: Transaction, planId: string, workerId?: number): Promise<Linked[]> {
  const only = workerId ?? null;
  await tx.$executeRaw`
    INSERT INTO "Link" ("planId", "workerId", "token", "feedToken")
    SELECT "planId", "id", "new_link_token"(), "new_link_token"() FROM "Worker"
    WHERE "planId" = ${planId}::uuid AND (${only}::int IS NULL OR "id" = ${only}::int) ON CONFLICT DO NOTHING`;
  return tx.$queryRaw`
    SELECT "id", "key", "identity", "name", "email", "token", "answeredAt", "share", "isChanged", "mailedTo", "told"
    FROM "Worker" AS worker JOIN "Link" AS link ON link."planId" = worker."planId" AND link."workerId" = worker."id"
    WHERE worker."planId" = ${planId}::uuid AND (${only}::int IS NULL OR "id" = ${only}::int) ORDER BY "id"`;
}
