/** A plan's run on the queue, as those who asked for it see it. */
import { randomUUID } from "node:crypto";
import type { Access } from "../../base/access";
import { ConflictError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import type { Run } from "../../db/generated/client";
import { endRun, type Ending } from "../../db/plan/end-run";
import { viewPlan, withPlanLock, type PlanRecord } from "../../db/plan/scope";
import { countPairs } from "../../db/plan/stored-pairs";
import { queueTurn } from "../../db/queue";
import type { Progress } from "../../model/result/progress";
import { fact } from "../../wording/fact";
import { word } from "../../wording/word";
import type { Order, RunState } from "./run-order";

const FRESH_SECONDS = 2;
const CANCELLED: Ending = { error: word(fact("run.cancelled")), isCancelled: true };

/** The most pairs to weigh within a request. A rota of that many takes about as long as the others. */
const SMALL = { pairs: 100_000, rotaPairs: 2000 };

/** Queues a run, unless the plan is small and `onlyIfLarge`. True if this order is now on the queue, however it got there. */
export function queueRun(access: Access, planId: string, given: Order, onlyIfLarge: boolean = false): Promise<boolean> {
  const { workspaceId, userId, via } = access;
  const order = JSON.stringify(given);
  return withPlanLock(access, planId, async (tx, plan) => {
    const { revision } = plan;
    const current = await tx.run.findFirst({ where: { planId, endedAt: null } });
    if (current?.order === order && current.revision === revision) return true;
    if (current) throw new ConflictError(fact("run.underWay"));
    await tx.run.deleteMany({ where: { planId } });
    if (onlyIfLarge && (await isSmall(tx, plan))) return false;
    await tx.run.createMany({ data: { planId, id: randomUUID(), workspaceId, userId, via, order, revision } });
    await queueTurn(tx, workspaceId, "in place");
    return true;
  });
}

async function isSmall(tx: Transaction, { id: planId, unlisted }: PlanRecord): Promise<boolean> {
  const { _count: jobs } = await tx.job.aggregate({ where: { planId }, _count: { _all: true, start: true } });
  const workers = await tx.worker.count({ where: { planId } });
  const most = jobs.start > 0 ? SMALL.rotaPairs : SMALL.pairs;
  if (workers * jobs._all <= most) return true;
  if (unlisted === "allow" || workers + jobs._all > most) return false;
  return (await countPairs(tx, planId)) <= most;
}

/** Null with none under way, and none that ended in the last ten minutes. */
export function getRun(access: Access, planId: string): Promise<RunState | null> {
  return viewPlan(access, planId, async (tx, { timeLimit }) => {
    // The database's clock, since those of the servers may differ.
    const [run] = await tx.$queryRaw<(Run & { now: Date })[]>`
      SELECT *, now() FROM "Run"
      WHERE "planId" = ${planId}::uuid AND coalesce("endedAt", now()) > now() - interval '10 minutes'`;
    if (!run) return null;
    const secondsSince = (time: Date): number => (run.now.getTime() - time.getTime()) / 1000;
    return {
      began: run.createdAt.getTime(),
      elapsed: secondsSince(run.startedAt ?? run.now),
      timeLimit,
      isWaiting: run.startedAt === null,
      progress: run.progress as Progress | null,
      ending: (run.ending as Ending | null) ?? undefined,
      isFresh: secondsSince(run.createdAt) < FRESH_SECONDS,
    };
  });
}

/** The best rota so far is then saved. A run that has none is cancelled. */
export function stopRun(access: Access, planId: string): Promise<void> {
  return withPlanLock(access, planId, async (tx) => {
    const stopped = await tx.$executeRaw`
      UPDATE "Run" SET "isStopped" = true WHERE "planId" = ${planId}::uuid AND ("progress" IS NOT NULL OR "isStopped")`;
    if (stopped === 0) await endRun(tx, planId, CANCELLED);
  });
}

export async function cancelRun(access: Access, planId: string): Promise<void> {
  await withPlanLock(access, planId, (tx) => endRun(tx, planId, CANCELLED));
}
