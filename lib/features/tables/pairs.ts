/** Who can do what, a screenful or a pair at a time. */

import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { assertUnchanged, expectedOf, type ExpectedValues } from "../../base/expected-values";
import { distinctBy } from "../../base/lists";
import type { Page, PageRequest } from "../../base/paging";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { itemNotFound, pageOfItems, type Stored } from "../../db/plan/items";
import { editPlan, shiftRulesOf, viewPlan, type PlanRecord } from "../../db/plan/scope";
import { readRecords, withoutPostponed } from "../../db/plan/started-shifts";
import {
  listedPairs,
  readListedRank,
  writeListedRank,
  writeRule,
  type JobLabel,
  type ListedPair,
  type PairIds,
  type PlanPair,
} from "../../db/plan/stored-pairs";
import { assertWithinLimit } from "../../model/plan/limits";
import { pairValues, reverseOf, withChange, type PairChange, type PairEdit } from "../../model/plan/pair-state";
import { emptyPlan, isTimed, type Job, type Labelled, type Rule, type Worker } from "../../model/plan/plan";
import { shiftFact } from "../../model/plan/shift-words";
import { recordFinder, withPast } from "../../model/rota/past";
import { pinConflicts } from "../../rules/pin-conflicts";
import { fact } from "../../wording/fact";
import { readWorkingSet } from "../results/working-set";
import { readWorkshopChoice } from "../sessions/workshop-choices";

export type { ListedPair };

export interface RuledPair extends PairIds {
  rule: Rule;
}

export interface PairGrid {
  workers: Page<Stored<Worker>>;
  jobs: Page<Stored<Job>>;
  pairs: ListedPair[];
  rules: RuledPair[];
}

export interface PairList {
  workers: Page<Stored<Worker>>;
  /** Each worker's first pairs, best rank first, with how many they have in all. */
  pairs: (ListedPair & JobLabel & { total: number })[];
  /** Each worker's first pins and forbids. */
  rules: (RuledPair & JobLabel)[];
}

export const GRID_COLUMNS = 30;
const LIST_ROWS = 25;
const LISTED_A_WORKER = 12;
const RULE_EVENTS = { pin: "activity.pinned", forbid: "activity.forbade" } as const;

export function getPairGrid(
  access: Access,
  planId: string,
  rows: PageRequest,
  columns: PageRequest,
): Promise<PairGrid> {
  return viewPlan(access, planId, async (tx) => {
    const workers = await pageOfItems(tx, planId, "workers", rows);
    const jobs = await pageOfItems(tx, planId, "jobs", columns, GRID_COLUMNS);
    const [workerIds, jobIds] = [workers, jobs].map(({ items }) => items.map(({ id }) => id));
    const rules = await tx.override.findMany({
      where: { planId, workerId: { in: workerIds }, jobId: { in: jobIds } },
      omit: { planId: true },
    });
    return { workers, jobs, pairs: await listedPairs(tx, planId, workerIds, jobIds), rules };
  });
}

export function getPairList(access: Access, planId: string, rows: PageRequest): Promise<PairList> {
  return viewPlan(access, planId, async (tx) => {
    const workers = await pageOfItems(tx, planId, "workers", rows, LIST_ROWS);
    const pairs = await tx.$queryRaw<PairList["pairs"]>`
      SELECT pair.*, job."key", job."name", job."start", job."end"
      FROM unnest(${workers.items.map(({ id }) => id)}::int[]) AS worker (id)
      CROSS JOIN LATERAL (
        SELECT "workerId", "jobId", "rank", count(*) OVER ()::int AS "total" FROM "Pair"
        WHERE "planId" = ${planId}::uuid AND "workerId" = worker.id
        ORDER BY "rank", "jobId" LIMIT ${LISTED_A_WORKER}
      ) AS pair
      JOIN "Job" AS job ON job."planId" = ${planId}::uuid AND job."id" = pair."jobId"
      ORDER BY pair."rank", pair."jobId"`;
    const rules = await tx.$queryRaw<PairList["rules"]>`
      SELECT pair.*, job."key", job."name", job."start", job."end"
      FROM unnest(${workers.items.map(({ id }) => id)}::int[]) AS worker (id)
      CROSS JOIN LATERAL (
        SELECT "workerId", "jobId", "rule"::text FROM "Override" AS ruled
        WHERE "planId" = ${planId}::uuid AND "workerId" = worker.id
        ORDER BY ruled."rule", "jobId" LIMIT ${LISTED_A_WORKER}
      ) AS pair
      JOIN "Job" AS job ON job."planId" = ${planId}::uuid AND job."id" = pair."jobId"`;
    return { workers, pairs, rules };
  });
}

export function setPair(
  access: Access,
  planId: string,
  ids: PairIds,
  listed: boolean,
  expected?: ExpectedValues,
): Promise<PairEdit> {
  return changePair(access, planId, ids, { listed }, expected);
}

/** Refused if someone has since changed again what the edit changed. */
export function undoPairEdit(access: Access, planId: string, ids: PairIds, edit: PairEdit): Promise<PairEdit> {
  const expected = expectedOf(pairValues(edit.after.rank, edit.after.rule));
  return changePair(access, planId, ids, reverseOf(edit), expected, true);
}

/** Makes the parts of `change` that are given, and returns what that did, for an undo. */
export function changePair(
  access: Access,
  planId: string,
  ids: PairIds,
  change: PairChange,
  expected?: ExpectedValues,
  isUndo: boolean = false,
): Promise<PairEdit> {
  return editPlan(access, planId, async (tx, plan) => {
    const pair = { planId, workerId: ids.workerId, jobId: ids.jobId };
    const job = (await tx.job.findFirst({ where: { planId, id: pair.jobId } })) ?? itemNotFound();
    if ((await tx.worker.count({ where: { planId, id: pair.workerId } })) === 0) itemNotFound();
    const { listed, rank, rule } = change;
    const { rank: oldRank, write } =
      plan.kind === "sessions"
        ? await readWorkshopChoice(tx, pair)
        : { rank: await readListedRank(tx, pair), write: writeListedRank.bind(null, tx, pair) };
    const oldRule = (await tx.override.findFirst({ where: pair }))?.rule ?? null;
    const before = { rank: oldRank, rule: oldRule };
    const after = withChange(before, change);
    assertUnchanged(expected, pairValues(oldRank, oldRule), pairValues(after.rank, after.rule));
    if (listed === false) {
      await write(undefined);
      // A tick that is taken back was never their choice.
      if (oldRank !== undefined && !isUndo)
        await tx.worker.updateMany({ where: { planId, id: pair.workerId }, data: { hasLostChoice: true } });
    } else if (listed || rank !== undefined) {
      await write(rank === undefined ? (oldRank ?? null) : rank);
    }
    if (rule === undefined) return { before, after };
    const hasStarted = await startedTest(tx, plan);
    if (rule && rule !== oldRule && hasStarted(job))
      throw new InputError(fact("edit.shiftStarted", { job: shiftFact(job) }));
    await writeRule(tx, pair, rule);
    assertWithinLimit("overrides", await tx.override.count({ where: { planId } }));
    if (rule === "pin") await assertPinFits(tx, plan, pair, hasStarted);
    if (rule === oldRule) return { before, after };
    await logActivity(tx, access, planId, {
      code: rule ? RULE_EVENTS[rule] : "activity.lifted",
      workerId: pair.workerId,
      params: { job: shiftFact(job), rule: oldRule },
    });
    return { before, after };
  });
}

type StartedTest = (job: Job) => boolean;

async function startedTest(tx: Transaction, plan: PlanRecord): Promise<StartedTest> {
  const recordOf = recordFinder(withoutPostponed(plan, await readRecords(tx, plan.id)));
  return (job) => isTimed(job) && recordOf(job) !== undefined;
}

/**
 * Judges the new pin on a plan of just the pins that share its worker, job or group, and still count.
 * Rules and history take the whole plan.
 */
async function assertPinFits(
  tx: Transaction,
  plan: PlanRecord,
  { planId, workerId, jobId }: PlanPair,
  hasStarted: StartedTest,
): Promise<void> {
  const { group, key } = await tx.job.findUniqueOrThrow({ where: { planId_id: { planId, id: jobId } } });
  const near = await tx.override.findMany({
    where: { planId, rule: "pin", OR: [{ workerId }, { jobId }, ...(group === null ? [] : [{ job: { group } }])] },
    include: { worker: true, job: true },
  });
  const rows = near.filter(({ job }) => !hasStarted(job));
  const distinct = <Item extends Labelled>(items: Item[]): Item[] => distinctBy(items, (item) => item.key);
  const worker = rows.find((row) => row.workerId === workerId)?.worker.key;
  // One job with times lifts the default limit of one job each.
  const timed = await tx.job.findMany({ where: { planId, start: { not: null } }, take: 1 });
  const isRuled =
    (await tx.planRule.count({ where: { planId } })) + (await tx.pastShift.count({ where: { planId, workerId } })) > 0;
  const open = isRuled || plan.periods ? await readWorkingSet(tx, plan, "open") : null;
  const conflict = pinConflicts(
    open
      ? withPast(open.plan, open.past)
      : {
          ...emptyPlan(),
          shiftRules: shiftRulesOf(plan),
          workers: distinct(rows.map((row) => row.worker)),
          jobs: distinct([...rows.map((row) => row.job), ...timed]),
          groups: group === null ? [] : await tx.group.findMany({ where: { planId, key: group } }),
          overrides: rows.map((row) => ({ worker: row.worker.key, job: row.job.key, rule: row.rule })),
        },
    true,
  ).find(({ pins }) => pins.some((pin) => pin.worker === worker && pin.job === key));
  if (conflict) throw new InputError(fact("pins.refused", { conflict: conflict.fact }));
}
