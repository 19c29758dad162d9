/** What a plan asks of its workers, and how the answers stand. */

import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { assertUnchanged, withEdits, type ExpectedValues } from "../../base/expected-values";
import { offsetOf, PAGE_SIZE, positionOf, type Page, type PageRequest } from "../../base/paging";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { likePattern } from "../../db/plan/items";
import { viewPlan, withPlanLock } from "../../db/plan/scope";
import type { JobLabel } from "../../db/plan/stored-pairs";
import { takesAnswers, type Collection } from "../../model/plan/collection";
import { collectionSchema } from "../../model/plan/collection-forms";
import type { Unlisted } from "../../model/plan/plan";
import { fact } from "../../wording/fact";
import { heldWorkers, isHeld, isInRound, readRound, WITHOUT_PIN, type LaterRound } from "./later-round";

export interface Demand extends JobLabel {
  capacity: number;
  /** First choices where jobs are ranked, and else ticks. */
  wanted: number;
  chosen: number;
}

export interface Standing {
  collection: Collection | null;
  round: LaterRound | null;
  /** Of those who are asked. */
  answered: number;
  oversubscribed: number;
}

const LABELS = {
  ask: fact("collect.askNoun"),
  least: fact("collect.leastNoun"),
  most: fact("collect.mostNoun"),
  deadline: fact("collect.deadlineNoun"),
  note: fact("collect.noteNoun"),
};

export async function readCollection(tx: Transaction, planId: string): Promise<Collection | null> {
  const row = await tx.collection.findUnique({ where: { planId }, omit: { planId: true } });
  return row && { ...row, deadline: row.deadline?.toISOString() ?? null };
}

/** As one worker finds it: closed, if a later round holds their place. */
export async function readOwnCollection(tx: Transaction, planId: string, workerId: number): Promise<Collection | null> {
  const collection = await readCollection(tx, planId);
  return collection?.isOpen && (await isHeld(tx, planId, workerId)) ? { ...collection, isOpen: false } : collection;
}

/** All of these workers or, while a later round takes answers, those whom it asks. */
export async function askedAmong<Person extends { id: number }>(
  tx: Transaction,
  planId: string,
  workers: Person[],
): Promise<Person[]> {
  if (!takesAnswers(await readCollection(tx, planId))) return workers;
  const held = await heldWorkers(tx, planId);
  return workers.filter(({ id }) => !held.has(id));
}

export function getCollection(access: Access, planId: string): Promise<Collection | null> {
  return viewPlan(access, planId, (tx) => readCollection(tx, planId));
}

export function getStanding(access: Access, planId: string): Promise<Standing> {
  return viewPlan(access, planId, async (tx) => {
    const round = await readRound(tx, planId);
    return {
      collection: await readCollection(tx, planId),
      round,
      answered: await tx.link.count({
        where: { planId, answeredAt: { not: null }, ...(round && { worker: WITHOUT_PIN }) },
      }),
      oversubscribed: (await readDemand(tx, planId, "", 0, 1)).at(0)?.oversubscribed ?? 0,
    };
  });
}

/** In a new round everyone counts as not having answered, and keeps their answer to start from. */
export function setCollection(
  access: Access,
  planId: string,
  given: Collection,
  { isNewRound, unlisted, expected }: { isNewRound?: boolean; unlisted?: Unlisted; expected?: ExpectedValues } = {},
): Promise<void> {
  return withPlanLock(access, planId, async (tx, plan) => {
    const before = await readCollection(tx, planId);
    const wanted = before ? collectionSchema.parse(withEdits(expected, before, given)) : given;
    assertUnchanged(expected, before ?? {}, wanted, LABELS);
    if (wanted.isOpen && !takesAnswers(wanted)) throw new InputError(fact("answer.deadlinePassed"));
    await tx.collection.upsert({ where: { planId }, create: { planId, ...wanted }, update: wanted });
    if (unlisted && unlisted !== plan.unlisted)
      await tx.plan.update({ where: { id: planId }, data: { unlisted, revision: { increment: 1 } } });
    if (isNewRound) {
      await tx.link.updateMany({ where: { planId }, data: { answeredAt: null } });
      await tx.round.updateMany({ where: { planId }, data: { isOn: false } });
    }
    const opened = takesAnswers(before) && !isNewRound ? "activity.changedQuestion" : "activity.openedAnswers";
    await logActivity(tx, access, planId, { code: wanted.isOpen ? opened : "activity.closedAnswers" });
  });
}

export function closeCollection(access: Access, planId: string): Promise<void> {
  return withPlanLock(access, planId, (tx) => stopAnswers(tx, access, planId));
}

export async function stopAnswers(tx: Transaction, access: Access, planId: string): Promise<void> {
  const { count } = await tx.collection.updateMany({ where: { planId, isOpen: true }, data: { isOpen: false } });
  if (count > 0) await logActivity(tx, access, planId, { code: "activity.closedAnswers" });
}

/** The most oversubscribed first. In a later round, of the places left and by those who are asked. */
export function listDemand(access: Access, planId: string, { search, page }: PageRequest): Promise<Page<Demand>> {
  return viewPlan(access, planId, async (tx) => {
    const [first] = await readDemand(tx, planId, search, 0, 1);
    const position = positionOf(page, first?.total ?? 0, PAGE_SIZE);
    return { ...position, items: await readDemand(tx, planId, search, offsetOf(position), PAGE_SIZE) };
  });
}

async function readDemand(
  tx: Transaction,
  planId: string,
  search: string,
  offset: number,
  limit: number,
): Promise<(Demand & { total: number; oversubscribed: number })[]> {
  const pattern = `%${likePattern(search)}%`;
  const isLater = await isInRound(tx, planId);
  return tx.$queryRaw`
    WITH tally AS (
      SELECT "jobId" AS "id", count(*) AS chosen, count(*) FILTER (WHERE "rank" = 1) AS firsts, max("rank") AS worst
      FROM "Pair" WHERE "planId" = ${planId}::uuid
        AND "workerId" NOT IN (SELECT "workerId" FROM "HeldPlace" WHERE "planId" = ${planId}::uuid)
      GROUP BY "jobId"
    ), room AS (
      SELECT "jobId" AS "id", "places" FROM "places_left"(${planId}::uuid) WHERE ${isLater}
    ), demand AS (
      SELECT "id", "key", "name", "start", "end", coalesce("places", "capacity") AS "capacity", coalesce(chosen, 0)::int AS "chosen",
        coalesce(CASE WHEN (SELECT max(worst) FROM tally) IS NULL THEN chosen ELSE firsts END, 0)::int AS "wanted"
      FROM "Job" LEFT JOIN tally USING ("id") LEFT JOIN room USING ("id")
      WHERE "planId" = ${planId}::uuid AND "places" IS DISTINCT FROM 0 AND ("key" ILIKE ${pattern} OR "name" ILIKE ${pattern})
    )
    SELECT *, count(*) OVER ()::int AS "total", count(*) FILTER (WHERE "wanted" > "capacity") OVER ()::int AS "oversubscribed"
    FROM demand ORDER BY "wanted" - "capacity" DESC, "chosen" DESC, "id" OFFSET ${offset} LIMIT ${limit}`;
}
