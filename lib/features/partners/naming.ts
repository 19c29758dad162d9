/** A worker names their partner. While two name each other, a rule keeps them together. */
import type { Statements } from "../../db/direct";
import { assertWithinLimit } from "../../model/plan/limits";
import { meantBy, nameKey, type Nameable } from "../../model/plan/partner-names";

interface Own {
  planId: string;
  workerId: number;
}

interface Naming {
  typed: string;
  partnerId: number | null;
}

/** All that a worker may know. It is `waiting` whether or not the name is anyone's, so the page tells nothing of the list. */
export interface OwnPartner {
  typed: string;
  standing: "waiting" | "together" | "overruled";
}

const PARTNER_LOCKS = 72707391;

/** Gives whether the plan's rules changed. What they typed `before` stands for the same person, though renamed since. */
export async function writePartner(tx: Statements, own: Own, typed: string, before: string): Promise<boolean> {
  if (typed === "" && before === "") return false;
  const { planId, workerId } = own;
  // Two who name each other at the same moment must not both miss the other's answer.
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${PARTNER_LOCKS}::int, hashtext(${planId}::text))`;
  const formerId = (await namingOf(tx, own))?.partnerId ?? null;
  const isSettled = typed === before && formerId !== null && (await isInPlan(tx, planId, formerId));
  if (isSettled) return false;
  const partnerId = await idMeant(tx, own, typed);
  await tx.$executeRaw`
    INSERT INTO "Partner" ("planId", "workerId", "typed", "partnerId") VALUES (${planId}::uuid, ${workerId}, ${typed}, ${partnerId}::int)
    ON CONFLICT ("planId", "workerId") DO UPDATE SET "typed" = excluded."typed", "partnerId" = excluded."partnerId"`;
  if (partnerId === formerId) return false;
  const hasParted = formerId !== null && (await dropRule(tx, own, formerId));
  const hasJoined =
    partnerId !== null && (await isNamedBack(tx, own, partnerId)) && (await makeRule(tx, own, partnerId, false));
  return hasParted || hasJoined;
}

async function namingOf(tx: Statements, { planId, workerId }: Own): Promise<Naming | undefined> {
  const rows = await tx.$queryRaw<Naming[]>`
    SELECT "typed", "partnerId" FROM "Partner" WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId}`;
  return rows.at(0);
}

async function isInPlan(tx: Statements, planId: string, id: number): Promise<boolean> {
  const rows = await tx.$queryRaw<
    unknown[]
  >`SELECT "id" FROM "Worker" WHERE "planId" = ${planId}::uuid AND "id" = ${id}`;
  return rows.length > 0;
}

/** Null unless it means just one other worker. */
async function idMeant(tx: Statements, { planId, workerId }: Own, typed: string): Promise<number | null> {
  if (typed === "") return null;
  // A rough match spares loading the whole list. Postgres may know no letters but A to Z, so the rest all come.
  const [longest = ""] = (nameKey(typed).match(/[a-z\d]+/g) ?? []).sort((a, b) => b.length - a.length);
  const rough = await tx.$queryRaw<(Nameable & { id: number })[]>`
    SELECT "id", "key", "name", "email" FROM "Worker", replace(concat_ws(' ', "key", "name", "email"), '''', '') AS labels
    WHERE "planId" = ${planId}::uuid AND "id" <> ${workerId} AND (labels ILIKE ${`%${longest}%`} OR octet_length(labels) > length(labels))`;
  const meant = meantBy(typed, rough);
  return meant.length === 1 ? meant[0].id : null;
}

/** What the other typed may have meant nobody then, and mean this worker now that the list is corrected. */
async function isNamedBack(tx: Statements, { planId, workerId }: Own, partnerId: number): Promise<boolean> {
  const other = { planId, workerId: partnerId };
  const naming = await namingOf(tx, other);
  if (!naming || naming.partnerId === workerId) return naming !== undefined;
  if (naming.partnerId !== null && (await isInPlan(tx, planId, naming.partnerId))) return false;
  if ((await idMeant(tx, other, naming.typed)) !== workerId) return false;
  await tx.$executeRaw`
    UPDATE "Partner" SET "partnerId" = ${workerId} WHERE "planId" = ${planId}::uuid AND "workerId" = ${partnerId}`;
  return true;
}

/** Adds none beside a rule of the organiser's own. One that the organiser deleted comes back only `byOrganiser`. */
export async function makeRule(
  tx: Statements,
  { planId, workerId }: Own,
  partnerId: number,
  byOrganiser: boolean,
): Promise<boolean> {
  const [{ rules, isRuled, wasRuled }] = await tx.$queryRaw<{ rules: number; isRuled: boolean; wasRuled: boolean }[]>`
    SELECT count(*)::int AS "rules",
      coalesce(bool_or("kind" = 'together' AND "workerIds" @> ARRAY[${workerId}::int, ${partnerId}::int]), false) AS "isRuled",
      EXISTS (SELECT FROM "Partner" WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId} AND ${partnerId}::int = ANY ("ruledWith")) AS "wasRuled"
    FROM "PlanRule" WHERE "planId" = ${planId}::uuid`;
  if (isRuled || (wasRuled && !byOrganiser)) return false;
  assertWithinLimit("rules", rules + 1);
  await tx.$executeRaw`
    INSERT INTO "PlanRule" ("planId", "position", "kind", "workerIds")
    SELECT ${planId}::uuid, coalesce(max("position") + 1, 0), 'together', ARRAY[${Math.min(workerId, partnerId)}::int, ${Math.max(workerId, partnerId)}::int]
    FROM "PlanRule" WHERE "planId" = ${planId}::uuid`;
  await noteRule(tx, planId, [workerId, partnerId], true);
  return true;
}

/** Only a rule that their answers made, and that still names just the two. */
async function dropRule(tx: Statements, { planId, workerId }: Own, partnerId: number): Promise<boolean> {
  const dropped = await tx.$executeRaw`
    DELETE FROM "PlanRule"
    WHERE "planId" = ${planId}::uuid AND "kind" = 'together' AND cardinality("workerIds") = 2
      AND "workerIds" @> ARRAY[${workerId}::int, ${partnerId}::int]
      AND EXISTS (SELECT FROM "Partner" WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId} AND ${partnerId}::int = ANY ("ruledWith"))`;
  if (dropped > 0) await noteRule(tx, planId, [workerId, partnerId], false);
  return dropped > 0;
}

async function noteRule(tx: Statements, planId: string, pair: [number, number], isMade: boolean): Promise<void> {
  for (const [own, other] of [pair, pair.toReversed()])
    await tx.$executeRaw`
      UPDATE "Partner" SET "ruledWith" = array_remove("ruledWith", ${other}::int) || CASE WHEN ${isMade}::boolean THEN ARRAY[${other}::int] ELSE '{}' END
      WHERE "planId" = ${planId}::uuid AND "workerId" = ${own}`;
}
