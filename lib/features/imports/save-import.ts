/** An import into a plan, saved together with the way back. */

import type { Access } from "../../base/access";
import { MINUTE_MS } from "../../base/calendar";
import { Clock } from "../../base/clock";
import { InputError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { readContent, writeContent, type LoadedPlan } from "../../db/plan/content";
import { computeDigest } from "../../db/plan/digest";
import { readRemoved } from "../../db/plan/removed";
import { assertRevision, editPlan, raiseRevision, viewPlan, withPlanLock, type PlanRecord } from "../../db/plan/scope";
import { pack, unpack } from "../../db/plan/snapshot";
import { identityOf } from "../../model/plan/identity";
import type { Plan } from "../../model/plan/plan";
import { withIdentitiesOf } from "../../model/plan/successors";
import { fact, type Fact } from "../../wording/fact";
import { replaceLinks } from "../collect/links";
import { insertResult, packed, readResult, type NewResult } from "../results/saved-results";
import type { LinkState } from "./links-affected";

export interface ImportTarget extends LoadedPlan {
  links: LinkState[];
}

export interface Import {
  before: Plan;
  /** `before` with the keys that the import corrects. */
  renamed?: Plan;
  after: Plan;
  note: Fact;
  /** The ids of the workers whose links are to be replaced. */
  endedLinks?: number[];
}

/**
 * Refuses a plan that has changed since `fromRevision`. With `result`, that is saved too, as one of the new plan, and
 * becomes final if it builds on the final one.
 */
export async function saveImport(
  access: Access,
  planId: string,
  fromRevision: number,
  made: Import,
  result?: NewResult,
): Promise<void> {
  const packedResult = result && (await packed(result));
  const save = async (tx: Transaction, plan: PlanRecord): Promise<void> => {
    await writeImport(tx, access, plan, made);
    if (!packedResult) return;
    const number = await insertResult(tx, access, planId, await computeDigest(tx, planId), packedResult);
    if (plan.finalResult === packedResult.report.basis?.number)
      await tx.plan.update({ where: { id: planId }, data: { finalResult: number } });
  };
  return editPlan(access, planId, save, fromRevision);
}

/** Holds the plan from loading to saving, so that no other change can come between. `work` need not save. */
export function importInTurn<Value>(
  access: Access,
  planId: string,
  work: (target: ImportTarget, save: (made: Import) => Promise<void>) => Promise<Value>,
): Promise<Value> {
  return withPlanLock(access, planId, async (tx, record) =>
    work(await readTarget(tx, record), async (made) => writeImport(tx, access, await raiseRevision(tx, planId), made)),
  );
}

export const loadTarget = (access: Access, planId: string): Promise<ImportTarget> =>
  viewPlan(access, planId, readTarget);

/** `after` with the identities that saving it would give. */
export const identify = (access: Access, planId: string, before: Plan, after: Plan): Promise<Plan> =>
  viewPlan(access, planId, (tx) => identified(tx, planId, before, after));

async function identified(tx: Transaction, planId: string, before: Plan, after: Plan): Promise<Plan> {
  const departed = { workers: await readRemoved(tx, planId, "workers"), jobs: await readRemoved(tx, planId, "jobs") };
  return withIdentitiesOf(before, after, departed);
}

async function readTarget(tx: Transaction, record: PlanRecord): Promise<ImportTarget> {
  const links = await tx.$queryRaw<LinkState[]>`
    SELECT "workerId", "key", "token" IS NOT NULL AS "isLive", "answeredAt" IS NOT NULL AS "hasAnswered", "mailedTo" IS NOT NULL AS "wasMailed"
    FROM "Link" AS link JOIN "Worker" AS worker ON worker."planId" = link."planId" AND "id" = "workerId"
    WHERE link."planId" = ${record.id}::uuid`;
  return { ...(await readContent(tx, record)), links };
}

async function writeImport(
  tx: Transaction,
  access: Access,
  { id: planId, revision }: PlanRecord,
  { before, renamed = before, after, note, endedLinks = [] }: Import,
): Promise<void> {
  const content = await identified(tx, planId, renamed, after);
  const [snapshot] = await Promise.all([pack(before), writeContent(tx, planId, content)]);
  await tx.lastImport.deleteMany({ where: { planId } });
  await tx.lastImport.createMany({
    data: { planId, revision, note: note as object, before: snapshot, createdAt: new Date() },
  });
  await logActivity(tx, access, planId, { code: "activity.imported", params: { source: note } });
  if (endedLinks.length > 0) await replaceLinks(tx, access, planId, endedLinks);
}

/** The note of the import that can still be undone, if there is one. */
export function getUndoableImport(
  access: Access,
  planId: string,
): Promise<{ note: Fact; revision: number } | undefined> {
  return viewPlan(access, planId, async (tx, { revision }) => {
    const last = await tx.lastImport.findFirst({ where: { planId, revision }, select: { note: true } });
    return last ? { note: noteIn(last), revision } : undefined;
  });
}

const noteIn = ({ note }: { note: unknown }): Fact => note as Fact;

/** With `revision`, only the import that led to it. */
export function undoImport(access: Access, planId: string, revision?: number): Promise<void> {
  return editPlan(access, planId, async (tx, plan) => {
    const last = await tx.lastImport.findFirst({ where: { planId, revision: plan.revision - 1 } });
    if (!last) throw new InputError(fact("import.cannotUndo"));
    assertRevision(last.revision, revision ?? last.revision);
    const before = await unpack(last.before);
    const restored = await withEarlierFinal(tx, plan, last.revision);
    if (last.createdAt && !(await hasSettledSince(tx, restored, last.revision)))
      await forgetUnworked(tx, plan, before, last.createdAt);
    await writeContent(tx, planId, before, true);
    await logActivity(tx, access, planId, { code: "activity.undidImport", params: { source: noteIn(last) } });
    await tx.lastImport.deleteMany({ where: { planId } });
  });
}

/** Where the import's own result became final, the one that it built on is so again. */
async function withEarlierFinal(tx: Transaction, plan: PlanRecord, revision: number): Promise<PlanRecord> {
  const { id, finalResult: number, publishedResult } = plan;
  if (number === null || number === publishedResult) return plan;
  if ((await tx.result.count({ where: { planId: id, number, planRevision: revision, origin: "fixed" } })) === 0)
    return plan;
  const { basis } = (await readResult(tx, plan, number)).report;
  return tx.plan.update({ where: { id }, data: { finalResult: basis?.number } });
}

async function hasSettledSince(tx: Transaction, plan: PlanRecord, revision: number): Promise<boolean> {
  const inForce = [plan.finalResult, plan.publishedResult].filter((number) => number !== null);
  return (
    (await tx.result.count({ where: { planId: plan.id, number: { in: inForce }, planRevision: { gte: revision } } })) >
    0
  );
}

/** A shift that had started before it was imported, has only been in drafts, and is now taken back, was never worked. */
async function forgetUnworked(tx: Transaction, plan: PlanRecord, before: Plan, importedAt: Date): Promise<void> {
  const staying = new Set(before.jobs.map(identityOf));
  const jobs = await tx.job.findMany({ where: { planId: plan.id, start: { not: null } } });
  const added = jobs.filter((job) => !staying.has(identityOf(job)));
  if (added.length === 0) return;
  const then = new Clock(plan.zone).wallAt(Math.floor(importedAt.getTime() / MINUTE_MS));
  const unworked = added.filter(({ start }) => (start ?? then) < then).map(identityOf);
  await tx.startedShift.deleteMany({ where: { planId: plan.id, identity: { in: unworked } } });
}
