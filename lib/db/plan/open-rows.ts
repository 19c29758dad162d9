/** Reads a rota without the weeks that are long past. Nothing is moved or deleted: those rows are just not read. */
import type { Plan } from "../../model/plan/plan";
import { identityOf } from "../../model/plan/identity";
import type { Carried } from "../../model/plan/frame";
import { appendTo } from "../../base/lists";
import { fragments, type Transaction } from "../client";
import type { Prisma } from "../generated/client";
import { readContentText, type RowFilter } from "./content";
import { parseContent, type ContentText } from "./content-text";
import type { PlanRecord } from "./scope";

const HANDFUL = 14;

/** All are wall-clock times. */
export interface Extent {
  /** The starts of the first shift and the last. */
  first: string;
  last: string;
  /** That of the first which has no record of who worked it. */
  unrecorded: string | null;
  /** That of the shift which has a handful before it, if there are so many. */
  afterHandful: string | null;
  /** That of the first row of the history, or record. */
  earliest: string | null;
  hasMostJobs: boolean;
  hasGroupLimits: boolean;
}

/** Null for a plan with no times. */
export async function readExtent(tx: Transaction, planId: string): Promise<Extent | null> {
  const [extent] = await tx.$queryRaw<Extent[]>`
    SELECT min(job."start" COLLATE "C") AS "first", max(job."start" COLLATE "C") AS "last",
      min(job."start" COLLATE "C") FILTER (WHERE shift."start" IS NULL) AS "unrecorded",
      (SELECT "start" FROM "Job" WHERE "planId" = ${planId}::uuid AND "start" IS NOT NULL
        ORDER BY "start" COLLATE "C" OFFSET ${HANDFUL} LIMIT 1) AS "afterHandful",
      least((SELECT min("start" COLLATE "C") FROM "PastShift" WHERE "planId" = ${planId}::uuid),
        (SELECT min("start" COLLATE "C") FROM "StartedShift" WHERE "planId" = ${planId}::uuid)) AS "earliest",
      EXISTS (SELECT FROM "Worker" WHERE "planId" = ${planId}::uuid AND "maxJobs" IS NOT NULL) AS "hasMostJobs",
      EXISTS (SELECT FROM "Group" WHERE "planId" = ${planId}::uuid AND ("capacity" IS NOT NULL OR "minimum" > 0)) AS "hasGroupLimits"
    FROM "Job" AS job
    LEFT JOIN "StartedShift" AS shift ON shift."planId" = ${planId}::uuid
      AND (shift."identity", shift."start", shift."end") = (coalesce(job."identity", job."key"), job."start", job."end")
    WHERE job."planId" = ${planId}::uuid AND job."start" IS NOT NULL HAVING count(*) > 0`;
  return extent ?? null;
}

/** The shifts from the date `from` with their pairs, pins and wishes, and the history and time off from `since`. */
export async function readOpenRows(tx: Transaction, record: PlanRecord, from: string, since: string): Promise<Plan> {
  const { sql } = fragments();
  const isOpen = sql`("start" IS NULL OR "start" >= ${from} COLLATE "C")`;
  const ofOpenJob = sql`AND ("jobId" IS NULL OR "jobId" IN (SELECT "id" FROM "Job" WHERE "planId" = ${record.id}::uuid AND ${isOpen}))`;
  const filters: Record<string, Prisma.Sql> = {
    Job: sql`AND ${isOpen}`,
    Override: sql`AND ${isOpen}`,
    Wish: ofOpenJob,
    PastShift: sql`AND "start" >= ${since} COLLATE "C"`,
    // A weekly one ends on a weekday, whose name sorts after every date.
    TimeOff: sql`AND "end" >= ${since} COLLATE "C" AND ("last" = '' OR "last" >= ${since} COLLATE "C")`,
  };
  const only: RowFilter = (table) => filters[table] ?? sql``;
  const text = await readContentText(tx, record, only);
  if (from === "") return parseContent(text);
  const plan = parseContent({ ...text, pairs: openPairs(text) });
  const keys = new Set(plan.jobs.map(({ key }) => key));
  return { ...plan, rankings: plan.rankings.filter(({ job }) => job === null || keys.has(job)) };
}

/** A worker's pairs are one row, which is quicker to thin here than in SQL. */
function openPairs({ pairs, jobs }: ContentText): string {
  const open = new Set(JSON.parse(jobs.id ?? "[]") as number[]);
  const numbers = JSON.parse(pairs) as number[];
  const lists: number[][] = [];
  for (let at = 0; at < numbers.length; at += 2 + 2 * numbers[at + 1]) {
    const count = numbers[at + 1];
    const kept: number[] = [];
    for (let own = at + 2; own < at + 2 + count; own++) if (open.has(numbers[own])) kept.push(own);
    lists.push(
      [numbers[at], kept.length],
      kept.map((own) => numbers[own]),
      kept.map((own) => numbers[own + count]),
    );
  }
  return JSON.stringify(lists.flat());
}

/**
 * Gives each worker the totals of what they worked before the date `since`, with each of `dates` counted apart.
 * A shift that both the history and a record have counts once.
 */
export async function withCarried(
  tx: Transaction,
  planId: string,
  plan: Plan,
  since: string,
  dates: string[],
): Promise<Plan> {
  const [{ json }] = await tx.$queryRaw<{ json: string }[]>`
    WITH listed AS (
      SELECT coalesce("identity", "key") AS "identity", "start", "end", "types" FROM "PastShift" AS own
      JOIN "Worker" AS worker ON worker."planId" = ${planId}::uuid AND worker."id" = own."workerId"
      WHERE own."planId" = ${planId}::uuid AND "start" < ${since} COLLATE "C"
    ), recorded AS (
      SELECT jsonb_array_elements("people") ->> 'identity' AS "identity", "start", "end", "types" FROM "StartedShift"
      WHERE "planId" = ${planId}::uuid AND "start" < ${since} COLLATE "C"
    ), worked AS (
      SELECT "identity", "types", left("start", 10) AS "date" FROM listed
      UNION ALL SELECT "identity", "types", left("start", 10) FROM recorded WHERE NOT EXISTS (
        SELECT FROM listed WHERE (listed."identity", left(listed."start", 10)) = (recorded."identity", left(recorded."start", 10))
          AND listed."start" < recorded."end" COLLATE "C" AND recorded."start" < listed."end" COLLATE "C")
    )
    SELECT coalesce(json_agg(total), '[]')::text AS "json" FROM (
      SELECT "identity" COLLATE "C", "types", ("date"::date - DATE '0001-01-01') % 7 AS "weekday",
        CASE WHEN "date" = ANY (${`{${dates.join()}}`}::text::text[]) THEN "date" END AS "date", count(*)
      FROM worked GROUP BY 1, 2, 3, 4) AS total`;
  const carried = new Map<string, Carried[]>();
  for (const { identity, ...total } of JSON.parse(json) as (Carried & { identity: string })[])
    appendTo(carried, identity, total);
  return { ...plan, workers: plan.workers.map((worker) => ({ ...worker, carried: carried.get(identityOf(worker)) })) };
}
