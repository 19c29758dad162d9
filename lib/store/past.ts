/**
 * The record of who worked each shift. No clock drives it: a shift is recorded before the first change to its plan
 * after it starts, and until then the same answer is worked out on reading. For the store's own transactions.
 */
import { isTimed } from "../plan/plan";
import type { Report } from "../plan/report";
import { MINUTE_MS, wallOf } from "../plan/time/calendar";
import { Clock } from "../plan/time/clock";
import { recorderOf, recordFinder, type StartedShift } from "../plan/time/past";
import type { Transaction } from "./client";
import type { Plan as PlanRecord } from "./generated/client";
import { readResultRow, reportIn } from "./result-rows";

type Shift = Omit<StartedShift, "people">;

/** No zone's clock is further ahead of UTC. */
const MOST_MINUTES_AHEAD = 14 * 60;

export async function readPast(tx: Transaction, plan: PlanRecord): Promise<StartedShift[]> {
  if (plan.lastResult === 0) return [];
  const recorded = await readRecords(tx, plan.id);
  const past = [...recorded, ...(await newRecords(tx, plan, async () => recorded))];
  if (past.length === 0) return past;

  // What has left the plan goes by its last name.
  const removed = await tx.removed.findMany({
    where: { planId: plan.id },
    select: { side: true, identity: true, key: true, name: true },
  });
  const labels = new Map(removed.map(({ side, identity, ...label }) => [`${side} ${identity}`, label]));
  return past.map((shift) => ({
    ...shift,
    ...labels.get(`jobs ${shift.identity}`),
    people: shift.people.map((person) => ({ ...person, ...labels.get(`workers ${person.identity}`) })),
  }));
}

/** The transaction must hold the plan. */
export async function recordPast(tx: Transaction, plan: PlanRecord): Promise<void> {
  if (plan.lastResult > 0) await writeRecords(tx, plan.id, await newRecords(tx, plan, () => readRecords(tx, plan.id)));
}

export async function readRecords(tx: Transaction, planId: string): Promise<StartedShift[]> {
  const [{ json }] = await tx.$queryRaw<{ json: string | null }[]>`
    SELECT json_agg(shift ORDER BY "start", "identity")::text AS "json"
    FROM (SELECT "identity", "key", "name", "start", "end", "people" FROM "StartedShift" WHERE "planId" = ${planId}::uuid) AS shift`;
  return JSON.parse(json ?? "[]") as StartedShift[];
}

/** Adds the records, or gives new people to those that are there. */
export async function writeRecords(tx: Transaction, planId: string, shifts: StartedShift[]): Promise<void> {
  if (shifts.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "StartedShift" ("planId", "identity", "start", "end", "key", "name", "people")
    SELECT ${planId}::uuid, "identity", "start", "end", "key", "name", "people"
    FROM json_populate_recordset(NULL::"StartedShift", ${JSON.stringify(shifts)}::text::json)
    ON CONFLICT ("planId", "identity", "start") DO UPDATE SET "people" = excluded."people"`;
}

/** A shift was worked as the final result says, else the published one, else the latest. One that none has stays free. */
async function newRecords(
  tx: Transaction,
  plan: PlanRecord,
  readRecorded: () => Promise<StartedShift[]>,
): Promise<StartedShift[]> {
  const minute = Math.floor(Date.now() / MINUTE_MS);
  const near = await tx.$queryRaw<Shift[]>`
    SELECT coalesce("identity", "key") AS "identity", "key", "name", "start", "end" FROM "Job" AS job
    WHERE "planId" = ${plan.id}::uuid AND "start" <= ${wallOf(minute + MOST_MINUTES_AHEAD)} COLLATE "C" AND NOT EXISTS (
      SELECT FROM "StartedShift" AS shift
      WHERE shift."planId" = job."planId" AND shift."identity" = coalesce(job."identity", job."key") AND shift."start" = job."start")`;
  if (near.length === 0) return [];
  const clock = new Clock(plan.zone);
  const started = near.filter(({ start }) => clock.instantOf(start) <= minute);
  if (started.length === 0) return [];

  const recorded = await readRecorded();
  const recordOf = recordFinder(recorded);
  let open = started.filter((shift) => !recordOf(shift));
  const records: StartedShift[] = [];
  const inForce = [plan.finalResult, plan.publishedResult].filter((number) => number !== null);
  for (const number of new Set([...inForce, plan.lastResult])) {
    if (open.length === 0) break;
    const row = await readResultRow(tx, plan.id, number);
    const report = await reportIn(tx, plan.id, row);
    const isInUse = inForce.includes(number) || recorded.length + records.length > 0;
    if (!isInUse && isAllBefore(report, clock.wallAt(Math.floor(row.createdAt.getTime() / MINUTE_MS)))) break;
    const record = recorderOf(report);
    const found = open.map(record);
    records.push(...found.filter((shift) => shift !== null));
    open = open.filter((_, at) => found[at] === null);
  }
  return records;
}

/** A draft for dates that were all over when it was made is an exercise, which nobody worked. */
const isAllBefore = ({ jobs }: Report, time: string): boolean =>
  jobs.filter(isTimed).every(({ start }) => start <= time);
