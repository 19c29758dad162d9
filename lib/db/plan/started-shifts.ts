/**
 * The record of who worked each shift. No clock drives it: a shift is recorded before the first change to its plan
 * after it starts, and until then the same answer is worked out on reading.
 */
import { DAY_MINUTES, MINUTE_MS, minutesOf, wallOf } from "../../base/calendar";
import { Clock } from "../../base/clock";
import { firstShiftOf, isTimed, type Labelled } from "../../model/plan/plan";
import type { Report } from "../../model/result/report";
import { recorderOf } from "../../model/result/result-past";
import { recordFinder, type StartedShift } from "../../model/rota/past";
import { fragments, type Transaction } from "../client";
import type { Plan as PlanRecord, Prisma } from "../generated/client";
import { readResultRow, reportIn } from "./result-rows";

type Shift = Omit<StartedShift, "people">;

/** `draft` is the number of the draft that it was taken from, where that was made after its start. */
type ShiftRecord = StartedShift & { draft?: number | null };

/** What would bring the stored records up to date. */
interface Update {
  dropped: ShiftRecord[];
  added: ShiftRecord[];
}

/** No zone's clock is further ahead of UTC. */
const MOST_MINUTES_AHEAD = 14 * 60;

const minuteOf = (time: number): number => Math.floor(time / MINUTE_MS);

const textOf = ({ identity, start }: Shift): string => `${identity}\0${start}`;

/** No record from before this is of a shift in the result, even one whose start was corrected. */
export function recordsSince({ jobs }: Report): string {
  const first = firstShiftOf({ jobs });
  return first ? wallOf(minutesOf(first.start) - DAY_MINUTES) : "";
}

/** With `since`, only the shifts that start then or later. */
export async function readPast(tx: Transaction, plan: PlanRecord, since: string = ""): Promise<StartedShift[]> {
  if (plan.lastResult === 0) return [];
  const recorded = await readRecords(tx, plan.id, since);
  const { dropped, added } = await pendingUpdate(tx, plan, since);
  const stale = new Set(dropped.map(textOf));
  const past = withoutPostponed(plan, [...recorded.filter((shift) => !stale.has(textOf(shift))), ...added]);
  if (past.length === 0) return past;

  // What has left the plan goes by its last name.
  const removed = await tx.$queryRaw<(Labelled & { side: string; identity: string })[]>`
    SELECT "side"::text, "identity", "key", "name" FROM "Removed" WHERE "planId" = ${plan.id}::uuid
      AND ("side" = 'workers' OR "identity" IN (SELECT json_array_elements_text(${identitiesOf(past)}::text::json)))`;
  const labels = new Map(removed.map(({ side, identity, ...label }) => [`${side} ${identity}`, label]));
  return past.map(({ draft: _, ...shift }) => ({
    ...shift,
    ...labels.get(`jobs ${shift.identity}`),
    people: shift.people.map((person) => ({ ...person, ...labels.get(`workers ${person.identity}`) })),
  }));
}

/** The transaction must hold the plan. */
export async function recordPast(tx: Transaction, plan: PlanRecord): Promise<void> {
  if (plan.lastResult === 0) return;
  const { dropped, added } = await pendingUpdate(tx, plan, "");
  await deleteRecords(tx, plan.id, dropped);
  await writeRecords(tx, plan.id, added);
  // This runs before each change, so a shift that is removed leaves the type and the break that it last had.
  await tx.$executeRaw`
    UPDATE "StartedShift" AS shift SET "types" = job."types", "breakMinutes" = job."breakMinutes" FROM "Job" AS job
    WHERE shift."planId" = ${plan.id}::uuid AND job."planId" = ${plan.id}::uuid
      AND (shift."identity", shift."start") = (coalesce(job."identity", job."key"), job."start")
      AND (shift."types", shift."breakMinutes") IS DISTINCT FROM (job."types", job."breakMinutes")`;
}

/** A corrected time or zone can put a recorded shift in the future. Its record then counts for nothing. */
export function withoutPostponed<Item extends Shift>(plan: PlanRecord, records: Item[]): Item[] {
  const now = minuteOf(Date.now());
  const surelyStarted = wallOf(now - DAY_MINUTES);
  let clock: Clock | undefined;
  return records.filter(
    ({ start }) => start < surelyStarted || (clock ??= new Clock(plan.zone)).instantOf(start) <= now,
  );
}

/** For when another result comes into force. Until then a postponed shift's record is kept, as that may be a slip too. */
export async function forgetPostponed(tx: Transaction, plan: PlanRecord): Promise<void> {
  const recent = await tx.$queryRaw<Shift[]>`
    SELECT "identity", "key", "name", "start", "end" FROM "StartedShift"
    WHERE "planId" = ${plan.id}::uuid AND "start" >= ${wallOf(minuteOf(Date.now()) - DAY_MINUTES)} COLLATE "C"`;
  const started = new Set(withoutPostponed(plan, recent));
  await deleteRecords(
    tx,
    plan.id,
    recent.filter((shift) => !started.has(shift)),
  );
}

const identitiesOf = (shifts: readonly Shift[]): string => JSON.stringify(shifts.map(({ identity }) => identity));

export const readRecords = (tx: Transaction, planId: string, since: string = ""): Promise<ShiftRecord[]> =>
  recordsWhere(tx, planId, fragments().sql`"start" >= ${since} COLLATE "C"`);

async function recordsWhere(tx: Transaction, planId: string, condition: Prisma.Sql): Promise<ShiftRecord[]> {
  const [{ json }] = await tx.$queryRaw<{ json: string | null }[]>`
    SELECT json_agg(shift ORDER BY "start", "identity")::text AS "json"
    FROM (SELECT "identity", "key", "name", "start", "end", "people", "draft", "types", "breakMinutes"
      FROM "StartedShift" WHERE "planId" = ${planId}::uuid AND ${condition}) AS shift`;
  return JSON.parse(json ?? "[]") as ShiftRecord[];
}

/** Adds the records, or gives new people to those that are there. */
export async function writeRecords(tx: Transaction, planId: string, shifts: ShiftRecord[]): Promise<void> {
  if (shifts.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "StartedShift" ("planId", "identity", "start", "end", "key", "name", "people", "draft", "types", "breakMinutes")
    SELECT ${planId}::uuid, "identity", "start", "end", "key", "name", "people", "draft", coalesce("types", '{}'), "breakMinutes"
    FROM json_populate_recordset(NULL::"StartedShift", ${JSON.stringify(shifts)}::text::json)
    ON CONFLICT ("planId", "identity", "start") DO UPDATE SET "people" = excluded."people", "draft" = excluded."draft"`;
}

async function deleteRecords(tx: Transaction, planId: string, shifts: Shift[]): Promise<void> {
  if (shifts.length === 0) return;
  await tx.$executeRaw`
    DELETE FROM "StartedShift" WHERE "planId" = ${planId}::uuid AND ("identity", "start") IN (
      SELECT "identity", "start" FROM json_populate_recordset(NULL::"StartedShift", ${JSON.stringify(shifts)}::text::json))`;
}

/** Shifts that have started get a record, and a record follows its shift's corrected times. */
async function pendingUpdate(tx: Transaction, plan: PlanRecord, since: string): Promise<Update> {
  const now = minuteOf(Date.now());
  const unrecorded = await tx.$queryRaw<(Shift & { hadOtherTimes: boolean })[]>`
    SELECT coalesce(job."identity", job."key") AS "identity", job."key", job."name", job."start", job."end",
      count(shift."start") > 0 AS "hadOtherTimes"
    FROM "Job" AS job
    LEFT JOIN "StartedShift" AS shift ON shift."planId" = job."planId" AND shift."identity" = coalesce(job."identity", job."key")
      AND shift."start" >= ${since && wallOf(minutesOf(since) - DAY_MINUTES)} COLLATE "C"
    WHERE job."planId" = ${plan.id}::uuid AND job."start" >= ${since} COLLATE "C"
      AND (job."start" <= ${wallOf(now + MOST_MINUTES_AHEAD)} COLLATE "C" OR shift."start" IS NOT NULL)
    GROUP BY job."planId", job."id"
    HAVING bool_or(shift."start" = job."start" AND shift."end" = job."end") IS NOT TRUE`;
  const started = withoutPostponed(plan, unrecorded);
  const retimed = unrecorded.filter(({ hadOtherTimes }) => hadOtherTimes);
  if (started.length + retimed.length === 0) return { dropped: [], added: [] };

  const theirs = fragments()
    .sql`"identity" IN (SELECT json_array_elements_text(${identitiesOf(unrecorded)}::text::json))`;
  const recorded = await recordsWhere(tx, plan.id, theirs);
  const recordOf = recordFinder(recorded);
  const redated = new Set(retimed.filter((shift) => !recordOf(shift)).map(({ identity }) => identity));
  // A date that was in the past when it was drafted, and is now changed, was a slip.
  const settled = Math.max(plan.finalResult ?? 0, plan.publishedResult ?? 0);
  const dropped = recorded.filter(({ identity, draft }) => (draft ?? 0) > settled && redated.has(identity));
  const isInUse =
    (await tx.startedShift.count({ where: { planId: plan.id }, take: dropped.length + 1 })) > dropped.length;
  const added = await newRecords(
    tx,
    plan,
    started.filter((shift) => !recordOf(shift)),
    isInUse,
  );
  for (const shift of retimed) {
    const record = recordOf(shift);
    if (!record) continue;
    dropped.push(record);
    added.push({ ...record, start: shift.start, end: shift.end });
  }
  return { dropped, added };
}

/** A shift was worked as the final result says, else the published one, else the latest. One that none has stays free. */
async function newRecords(
  tx: Transaction,
  plan: PlanRecord,
  shifts: Shift[],
  isInUse: boolean,
): Promise<ShiftRecord[]> {
  let open = shifts;
  const records: ShiftRecord[] = [];
  const inForce = [plan.finalResult, plan.publishedResult].filter((number) => number !== null);
  for (const number of new Set([...inForce, plan.lastResult])) {
    if (open.length === 0) break;
    const row = await readResultRow(tx, plan.id, number);
    const report = await reportIn(tx, plan.id, row);
    const madeAt = new Clock(plan.zone).wallAt(minuteOf(row.createdAt.getTime()));
    const isDraft = !inForce.includes(number);
    if (isDraft && !isInUse && records.length === 0 && isAllBefore(report, madeAt)) break;
    const found = open.map(recorderOf(report));
    for (const shift of found)
      if (shift) records.push({ ...shift, draft: isDraft && shift.start < madeAt ? number : null });
    open = open.filter((_, at) => found[at] === null);
  }
  return records;
}

/** A draft for dates that were all over when it was made is an exercise, which nobody worked. */
const isAllBefore = ({ jobs }: Report, time: string): boolean =>
  jobs.filter(isTimed).every(({ start }) => start <= time);
