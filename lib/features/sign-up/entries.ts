/** Who has signed up, and who has yet to confirm, for the organiser. */
import type { Access } from "../../base/access";
import { offsetOf, positionOf, type Page } from "../../base/paging";
import { fragments } from "../../db/client";
import type { Prisma } from "../../db/generated/client";
import { viewPlan, withPlanLock } from "../../db/plan/scope";
import type { Labelled } from "../../model/plan/plan";
import { readSignUp } from "./stored-sign-up";

export interface Newcomer extends Labelled {
  id: number;
  email: string | null;
  isConfirmed: boolean;
  createdAt: Date;
  taken: number;
  /** Whom they may be a duplicate of. */
  sameNameAs: Labelled | null;
  sameAddressAs: Labelled | null;
}

export interface Unconfirmed {
  id: number;
  name: string;
  address: string;
  expiresAt: Date;
  /** Whether the mail server refused the message. */
  hasFailed: boolean;
}

const ROWS_A_PAGE = 10;

/** Possible duplicates first, and else the latest. */
export function listNewcomers(
  access: Access,
  planId: string,
  page: number,
  size: number = ROWS_A_PAGE,
): Promise<Page<Newcomer> & { duplicates: number }> {
  return viewPlan(access, planId, async (tx) => {
    const { sql, raw } = fragments();
    const other = (column: string): Prisma.Sql => sql`(
      SELECT json_build_object('key', "key", 'name', "name") FROM "Worker"
      WHERE "planId" = own."planId" AND "id" = own."${raw(column)}") AS "${raw(column)}"`;
    const entries = sql`(
      SELECT "id", "key", "name", "email", "isConfirmed", "createdAt", ${other("sameNameAs")}, ${other("sameAddressAs")}
      FROM "Newcomer" AS own JOIN "Worker" AS worker ON worker."planId" = own."planId" AND "id" = "workerId"
      WHERE own."planId" = ${planId}::uuid) AS entry`;
    const isDuplicate = sql`coalesce("sameNameAs", "sameAddressAs") IS NOT NULL`;
    const position = positionOf(page, (await readSignUp(tx, planId))?.joined ?? 0, size);
    const [{ duplicates }] = await tx.$queryRaw<{ duplicates: number }[]>`
      SELECT count(*)::int AS "duplicates" FROM ${entries} WHERE ${isDuplicate}`;
    const items = await tx.$queryRaw<Newcomer[]>`
      SELECT *, (
        SELECT count(*)::int FROM "TakenPlace" JOIN "Override" USING ("planId", "workerId", "jobId")
        WHERE "planId" = ${planId}::uuid AND "workerId" = entry."id" AND "rule" = 'pin') AS "taken"
      FROM ${entries} ORDER BY ${isDuplicate} DESC, "id" DESC OFFSET ${offsetOf(position)} LIMIT ${size}`;
    return { ...position, items, duplicates };
  });
}

/** The latest first. */
export function listUnconfirmed(access: Access, planId: string, page: number): Promise<Page<Unconfirmed>> {
  return viewPlan(access, planId, async (tx) => {
    const where = { planId, expiresAt: { gt: new Date() } };
    const position = positionOf(page, await tx.unconfirmed.count({ where }), ROWS_A_PAGE);
    const rows = await tx.unconfirmed.findMany({
      where,
      orderBy: { messageId: "desc" },
      skip: offsetOf(position),
      take: ROWS_A_PAGE,
    });
    const failed = await tx.message.findMany({
      where: { id: { in: rows.map(({ messageId }) => messageId) }, status: "failed" },
    });
    const items = rows.map(({ messageId: id, name, address, expiresAt }) => ({
      id,
      name,
      address,
      expiresAt,
      hasFailed: failed.some((message) => message.id === id),
    }));
    return { ...position, items };
  });
}

/** For a newcomer who is not the person whose name or address they gave. */
export function keepNewcomer(access: Access, planId: string, workerId: number): Promise<void> {
  return withPlanLock(access, planId, async (tx) => {
    await tx.newcomer.updateMany({ where: { planId, workerId }, data: { sameNameAs: null, sameAddressAs: null } });
  });
}

export function deleteUnconfirmed(access: Access, planId: string, id: number): Promise<void> {
  return withPlanLock(access, planId, async (tx) => {
    await tx.unconfirmed.deleteMany({ where: { planId, messageId: id } });
  });
}
