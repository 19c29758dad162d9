/** Group limits, pins and forbids, a screenful at a time. */

import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { assertUnchanged, type ExpectedValues } from "../../base/expected-values";
import { byCodeUnit, byReading } from "../../base/order";
import { offsetOf, pageOf, positionOf, type Page } from "../../base/paging";
import { itemNotFound } from "../../db/plan/items";
import { editPlan, viewPlan } from "../../db/plan/scope";
import type { JobLabel } from "../../db/plan/stored-pairs";
import { GROUP_TABLE } from "../../model/plan/fields";
import type { Group, Labelled } from "../../model/plan/plan";
import { readItem } from "../../model/plan/table-schema";
import { TAKES_PART } from "./groups";
import type { RuledPair } from "./pairs";

export interface GroupEntry extends Group {
  jobs: number;
  places: number;
}

export interface OverrideEntry extends RuledPair {
  worker: Labelled;
  job: JobLabel;
}

const ROWS_A_PAGE = 20;

export function listGroups(access: Access, planId: string, page: number): Promise<Page<GroupEntry>> {
  return viewPlan(access, planId, async (tx) => {
    const entries = await tx.$queryRaw<GroupEntry[]>`
      SELECT team."key", team."capacity", count(job."id")::int AS "jobs", coalesce(sum(job."capacity"), 0)::float AS "places"
      FROM "Group" AS team LEFT JOIN "Job" AS job ON job."planId" = team."planId" AND job."group" = team."key"
      WHERE team."planId" = ${planId}::uuid GROUP BY team."planId", team."id"`;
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
  expected?: ExpectedValues,
): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    const cells: Record<string, string> = { group, capacity: limit };
    const { key, capacity } = readItem(GROUP_TABLE, GROUP_TABLE.blank(""), (column) => cells[column]);
    const stored = (await tx.group.findFirst({ where: { planId, key } })) ?? itemNotFound();
    assertUnchanged(expected, stored, { capacity });
    const conflict = GROUP_TABLE.conflictIn({ ...stored, capacity });
    if (conflict) throw new InputError(conflict);
    await tx.group.updateMany({ where: { planId, key }, data: { capacity, isListed: true } });
    if (capacity === null)
      await tx.group.deleteMany({ where: { planId, key, minimum: null, jobs: { none: {} }, NOT: TAKES_PART } });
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
