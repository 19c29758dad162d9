/** Group limits, pins and forbids, a screenful at a time. */
import type { Access } from "../auth/access";
import { GROUP_TABLE, readItem } from "../plan/fields";
import { offsetOf, pageOf, positionOf, type Page } from "../plan/paging";
import type { Group, Labelled, Rule } from "../plan/plan";
import { assertUnchanged, type Seen } from "../plan/seen";
import { byCodeUnit, byReading } from "../plan/words";
import { itemNotFound } from "./items";
import type { JobLabel, RuledPair } from "./pairs";
import { editPlan, viewPlan } from "./scope";

export interface GroupEntry extends Group {
  jobs: number;
  places: number;
}

export interface OverrideEntry extends RuledPair {
  worker: Labelled;
  job: JobLabel;
}

export interface Choices {
  /** Best first. */
  ranks: Map<string, number | null>;
  rules: Map<string, Rule>;
}

const ROWS_A_PAGE = 20;

/** Every group that a job names or that has a row. */
export function listGroups(access: Access, planId: string, page: number): Promise<Page<GroupEntry>> {
  return viewPlan(access, planId, async (tx) => {
    const entries = await tx.$queryRaw<GroupEntry[]>`
      SELECT "key", "capacity", coalesce("jobs", 0)::int AS "jobs", coalesce("places", 0)::float AS "places"
      FROM (SELECT "key", "capacity" FROM "Group" WHERE "planId" = ${planId}::uuid) AS limits
      FULL JOIN (
        SELECT "group" AS "key", count(*) AS "jobs", sum("capacity") AS "places" FROM "Job"
        WHERE "planId" = ${planId}::uuid AND "group" IS NOT NULL GROUP BY "group"
      ) AS members USING ("key")`;
    return pageOf(
      entries.sort((a, b) => byReading(a.key, b.key) || byCodeUnit(a.key, b.key)),
      page,
      ROWS_A_PAGE,
    );
  });
}

/** `limit` is text as a person typed it, and empty for none. */
export function setGroupLimit(
  access: Access,
  planId: string,
  group: string,
  limit: string,
  seen?: Seen,
): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    const cells: Record<string, string> = { group, capacity: limit };
    const { key, capacity } = readItem(GROUP_TABLE, GROUP_TABLE.blank(""), (column) => cells[column]);
    assertUnchanged(seen, (await tx.group.findFirst({ where: { planId, key } })) ?? {}, { capacity });
    const { count } = await tx.group.updateMany({ where: { planId, key }, data: { capacity } });
    const isNamed = (await tx.job.findFirst({ where: { planId, group: key } })) !== null;
    if (!isNamed && count === 0) itemNotFound();
    if (count === 0) await tx.group.create({ data: { planId, key, capacity } });
    if (!isNamed && capacity === null) await tx.group.deleteMany({ where: { planId, key } });
  });
}

/** Pins first. */
export function listOverrides(access: Access, planId: string, page: number): Promise<Page<OverrideEntry>> {
  return viewPlan(access, planId, async (tx) => {
    const position = positionOf(page, await tx.override.count({ where: { planId } }), ROWS_A_PAGE);
    const label = { select: { key: true, name: true } };
    const items = await tx.override.findMany({
      where: { planId },
      select: {
        workerId: true,
        jobId: true,
        rule: true,
        worker: label,
        job: { select: { ...label.select, start: true, end: true } },
      },
      orderBy: [{ rule: "asc" }, { workerId: "asc" }, { jobId: "asc" }],
      skip: offsetOf(position),
      take: ROWS_A_PAGE,
    });
    return { ...position, items };
  });
}

/** One worker's listed jobs and rules, by the jobs' keys. */
export function getChoices(access: Access, planId: string, worker: string): Promise<Choices> {
  return viewPlan(access, planId, async (tx) => {
    const where = { planId, worker: { key: worker.replaceAll("\0", "") } };
    const job = { select: { key: true } };
    const listed = await tx.eligibility.findMany({
      where,
      select: { rank: true, job },
      orderBy: [{ rank: "asc" }, { jobId: "asc" }],
    });
    const rules = await tx.override.findMany({ where, select: { rule: true, job } });
    return {
      ranks: new Map(listed.map((pair) => [pair.job.key, pair.rank])),
      rules: new Map(rules.map((pair) => [pair.job.key, pair.rule])),
    };
  });
}
