/** Any of a plan's tables in its clean columns, a page at a time. */

import type { Access } from "../../base/access";
import { offsetOf, positionOf, type Page } from "../../base/paging";
import { fragments } from "../../db/client";
import { viewPlan } from "../../db/plan/scope";

const OF_WORKER = `JOIN "Worker" AS worker ON worker."planId" = own."planId" AND worker."id" = own."workerId"`;
const OF_PAIR = `${OF_WORKER} JOIN "Job" AS job ON job."planId" = own."planId" AND job."id" = own."jobId"`;
const SKILLS = `array_to_string("skills", ';') AS "skills"`;
const PAIR = { order: `"workerId", "jobId"`, joins: OF_PAIR };
const ITEM = { order: `"id"`, joins: "" };

const QUERIES = {
  workers: {
    ...ITEM,
    from: "Worker",
    columns: `"key" AS "worker", "name", "email", "maxJobs" AS "max_jobs", "maxWeeklyHours" AS "max_weekly_hours",
      "targetWeeklyHours" AS "target_weekly_hours", ${SKILLS}`,
  },
  jobs: {
    ...ITEM,
    from: "Job",
    columns: `"key" AS "job", "name", "capacity", "minimum", "group", "start", "end", ${SKILLS}, "description"`,
  },
  groups: { ...ITEM, from: "Group", columns: `"key" AS "group", "capacity"` },
  eligibility: { ...PAIR, from: "Eligibility", columns: `worker."key" AS "worker", job."key" AS "job", "rank"` },
  "time-off": {
    from: "TimeOff",
    order: `"workerId", "start", "end", "first", "last"`,
    joins: OF_WORKER,
    columns: `worker."key" AS "worker", "start", "end", nullif("first", '') AS "first_day", nullif("last", '') AS "last_day"`,
  },
  overrides: { ...PAIR, from: "Override", columns: `worker."key" AS "worker", job."key" AS "job", "rule"::text` },
};

export type RowTable = keyof typeof QUERIES;

/** Only weekly time off has a first and a last day, and a program that was written before them expects none. */
const withoutNulls = (row: object): object =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));

export function listRows(
  access: Access,
  planId: string,
  table: RowTable,
  page: number,
  size: number,
): Promise<Page<object>> {
  return viewPlan(access, planId, async (tx) => {
    const { raw, sql } = fragments();
    const { from, columns, joins, order } = QUERIES[table];
    const only = raw(table === "groups" ? `AND "isListed"` : "");
    const rows = sql`${raw(`"${from}"`)} WHERE "planId" = ${planId}::uuid ${only}`;
    const [{ total }] = await tx.$queryRaw<{ total: number }[]>`SELECT count(*)::int AS "total" FROM ${rows}`;
    const position = positionOf(page, total, size);
    const items = await tx.$queryRaw<object[]>`
      SELECT ${raw(columns)}
      FROM (SELECT * FROM ${rows} ORDER BY ${raw(order)} OFFSET ${offsetOf(position)} LIMIT ${size}) AS own
      ${raw(joins)} ORDER BY ${raw(order)}`;
    return { ...position, items: table === "time-off" ? items.map(withoutNulls) : items };
  });
}
