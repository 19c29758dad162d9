/** The shifts that a worker wants or would rather not have. Each mark is a row of the wishes table, with no weight. */
import type { Pass } from "../../base/access";
import { dateOf, dayOf, mondayOf, weekOf, type Span } from "../../base/calendar";
import { Clock } from "../../base/clock";
import { ConflictError, InputError } from "../../base/errors";
import { direct, type Statements } from "../../db/direct";
import { withLinkPermit } from "../../db/link-semaphore";
import type { Stored } from "../../db/plan/items";
import { editOwn } from "../../db/plan/scope";
import { assertWithinLimit } from "../../model/plan/limits";
import type { Job } from "../../model/plan/plan";
import { qualifies } from "../../model/plan/skills";
import { typeTonesOf } from "../../model/result/type-tones";
import { fact } from "../../wording/fact";
import type { OwnWish } from "./own-rota-forms";
import { requirePublishedRota } from "./published-rota";

/** A person's marks on shifts to come. Each costs a point, so all of them together weigh less than an open place. */
export const MOST_WISHES = 60;

export interface WishShift extends Stored<Pick<Job, "key" | "name" | "types">>, Span {
  tone?: number;
  wish: OwnWish["wish"];
  /** The manager has given the wish a weight, so it is theirs to change. */
  isFixed: boolean;
}

export interface WishWeek {
  /** Those in which they have a shift to mark. */
  weeks: number[];
  week: number | null;
  shifts: WishShift[];
  marked: number;
  most: number;
}

/** Of the first week from `from` on that has shifts for them, or else the last. It does not say who has any of them. */
export function listOwnWishes(pass: Pass, from: number = -Infinity): Promise<WishWeek> {
  return withLinkPermit(false, async () => {
    const rota = await requirePublishedRota(direct, pass);
    const now = new Clock(rota.planZone).now();
    const canDo = qualifies(rota);
    const kinds = await direct.$queryRaw<(Pick<Job, "skills" | "types"> & { date: string | null })[]>`
      SELECT DISTINCT CASE WHEN "start" > ${now} AND "capacity" > 0 THEN left("start", 10) END AS "date", "skills", "types"
      FROM "Job" WHERE "planId" = ${pass.planId}::uuid ORDER BY "date"`;
    const weeks = [...new Set(kinds.filter(canDo).flatMap(({ date }) => (date ? weekOf(dayOf(date)) : [])))];
    const week = weeks.find((each) => each >= from) ?? weeks.at(-1) ?? null;
    const tones = typeTonesOf(kinds.map(({ types }) => ({ key: "", name: null, limit: 0, types })));
    const shifts = (week === null ? [] : await readWeek(pass, week, now))
      .filter(canDo)
      .map(({ skills: _, ...shift }) => ({ ...shift, tone: tones.get(shift.types[0]) }));
    return { weeks, week, shifts, marked: await countMarks(direct, pass, now), most: MOST_WISHES };
  });
}

function readWeek({ planId, workerId }: Pass, week: number, now: string): Promise<(WishShift & Pick<Job, "skills">)[]> {
  return direct.$queryRaw`
    SELECT job."id", "key", "name", "start", "end", "types", "skills", own."wish"::text, own."weight" IS NOT NULL AS "isFixed"
    FROM "Job" AS job LEFT JOIN LATERAL (
      SELECT "wish", "weight" FROM "Wish" WHERE "planId" = job."planId" AND "jobId" = job."id" AND "workerId" = ${workerId}
      ORDER BY "weight" NULLS LAST LIMIT 1) AS own ON true
    WHERE job."planId" = ${planId}::uuid AND "capacity" > 0 AND "start" > ${now}
      AND left("start", 10) BETWEEN ${dateOf(mondayOf(week))} AND ${dateOf(mondayOf(week) + 6)}
    ORDER BY "start", "end", job."id"`;
}

async function countMarks(tx: Statements, { planId, workerId }: Pass, now: string): Promise<number> {
  const [{ marked }] = await tx.$queryRaw<{ marked: number }[]>`
    SELECT count(*)::int AS "marked" FROM "Wish" AS own JOIN "Job" AS job ON job."planId" = own."planId" AND job."id" = "jobId"
    WHERE own."planId" = ${planId}::uuid AND "workerId" = ${workerId} AND own."weight" IS NULL AND "start" > ${now}`;
  return marked;
}

/** Like an answer, it leaves earlier results out of date, and what is published as it is. */
export function saveOwnWish(pass: Pass, { jobId, wish }: OwnWish): Promise<Pick<WishWeek, "marked">> {
  const { planId, workerId } = pass;
  return editOwn(pass, async (tx) => {
    const rota = await requirePublishedRota(tx, pass);
    const now = new Clock(rota.planZone).now();
    const [job] = await tx.$queryRaw<Pick<Job, "skills">[]>`
      SELECT "skills" FROM "Job" WHERE "planId" = ${planId}::uuid AND "id" = ${jobId} AND "capacity" > 0 AND "start" > ${now}`;
    if (!job || !qualifies(rota)(job)) throw new InputError(fact("phone.wish.notOffered"));
    const former = await tx.$queryRaw<{ wish: string; weight: number | null }[]>`
      SELECT "wish"::text, "weight" FROM "Wish" WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId} AND "jobId" = ${jobId}`;
    const marked = await countMarks(tx, pass, now);
    if (former.length === 0 ? wish === null : former.every((row) => row.wish === wish)) return { marked };
    if (former.some(({ weight }) => weight !== null)) throw new ConflictError(fact("phone.wish.weighted"));
    if (former.length === 0 && marked >= MOST_WISHES)
      throw new InputError(fact("phone.wish.tooMany", { most: MOST_WISHES }));

    await tx.$executeRaw`DELETE FROM "Wish" WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId} AND "jobId" = ${jobId}`;
    if (wish) await addWishRow(tx, pass, { jobId, wish });
    const saved = { marked: await countMarks(tx, pass, now) };
    // This comes last, since it is the one step at which workers wait for each other.
    await tx.$executeRaw`UPDATE "Plan" SET "revision" = "revision" + 1, "updatedAt" = now() WHERE "id" = ${planId}::uuid`;
    return saved;
  });
}

async function addWishRow(tx: Statements, { planId, workerId }: Pass, { jobId, wish }: OwnWish): Promise<void> {
  const [{ total, position }] = await tx.$queryRaw<{ total: number; position: number }[]>`
    SELECT count(*)::int AS "total", coalesce(max("position") + 1, 0) AS "position" FROM "Wish" WHERE "planId" = ${planId}::uuid`;
  assertWithinLimit("wishes", total + 1);
  await tx.$executeRaw`
    INSERT INTO "Wish" ("planId", "position", "workerId", "jobId", "wish")
    VALUES (${planId}::uuid, ${position}, ${workerId}, ${jobId}, ${wish}::text::"WishKind")`;
}
