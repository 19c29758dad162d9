/** Who has signed up, and who has yet to confirm, for the organiser. */
import type { Access } from "../../base/access";
import { offsetOf, pageOf, positionOf, type Page } from "../../base/paging";
import { viewPlan, withPlanLock } from "../../db/plan/scope";
import type { Labelled } from "../../model/plan/plan";
import { ownName } from "../../model/plan/sign-up";
import { bearerFinder, readListed, type Listed } from "./newcomers";
import { countTaken } from "./stored-sign-up";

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

const mayBeDuplicate = ({ sameNameAs, sameAddressAs }: Newcomer): boolean => Boolean(sameNameAs ?? sameAddressAs);

/** Possible duplicates first, and else the latest. */
export function listNewcomers(
  access: Access,
  planId: string,
  page: number,
  size: number = ROWS_A_PAGE,
): Promise<Page<Newcomer> & { duplicates: number }> {
  return viewPlan(access, planId, async (tx) => {
    const rows = await tx.newcomer.findMany({ where: { planId }, orderBy: { workerId: "desc" } });
    const listed = rows.length > 0 ? await readListed(tx, planId) : [];
    const byId = new Map(listed.map((worker) => [worker.id, worker]));
    const isNewcomer = new Set(rows.map(({ workerId }) => workerId));
    // They are looked for anew, since a later import may list someone who has signed up.
    const bearersOf = bearerFinder(listed);
    const taken = await countTaken(tx, planId);
    const all = rows.flatMap(({ workerId: id, isConfirmed, createdAt, checkedUpTo, sameAddressAs }) => {
      const worker = byId.get(id);
      if (!worker) return [];
      // Of two newcomers, the later is the duplicate.
      const firstOf = (others: (Listed | undefined)[]): Listed | null =>
        others.find((other) => other && other.id > checkedUpTo && (other.id < id || !isNewcomer.has(other.id))) ?? null;
      const alike = {
        sameNameAs: firstOf(bearersOf(ownName(worker))),
        sameAddressAs: firstOf(worker.email ? bearersOf(worker.email) : [byId.get(sameAddressAs ?? 0)]),
      };
      return { ...worker, ...alike, isConfirmed, createdAt, taken: taken.get(id) ?? 0 };
    });
    const duplicates = all.filter(mayBeDuplicate);
    const ordered = [...duplicates, ...all.filter((each) => !mayBeDuplicate(each))];
    return { ...pageOf(ordered, page, size), duplicates: duplicates.length };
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

/** For a newcomer who is none of those now listed with their name or address. */
export function keepNewcomer(access: Access, planId: string, workerId: number): Promise<void> {
  return withPlanLock(access, planId, async (tx) => {
    const latest = await tx.worker.findFirst({ where: { planId }, orderBy: { id: "desc" } });
    await tx.newcomer.updateMany({ where: { planId, workerId }, data: { checkedUpTo: latest?.id } });
  });
}

export function deleteUnconfirmed(access: Access, planId: string, id: number): Promise<void> {
  return withPlanLock(access, planId, async (tx) => {
    await tx.unconfirmed.deleteMany({ where: { planId, messageId: id } });
  });
}
