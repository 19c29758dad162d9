/** What working through the runs takes. The queue is the caller here, so only turns.ts may use these. */
import { database } from "../../db/client";
import type { Run } from "../../db/generated/client";
import { endRun, type Ending } from "../../db/plan/end-run";
import { queueTurn } from "../../db/queue";
import type { Progress } from "../../model/result/progress";
import type { Fact } from "../../wording/fact";
import { word } from "../../wording/word";
import type { Order } from "./run-order";

export interface Claim extends Pick<Run, "planId" | "id" | "claims" | "failures" | "workspaceId" | "userId" | "via"> {
  order: Order;
}

/** The workspace's oldest run that has not ended. The queue gives a workspace to one worker at a time. */
export async function claimRun(workspaceId: string): Promise<Claim | null> {
  const [claim] = await database().$queryRaw<Claim[]>`
    UPDATE "Run" SET "claims" = "claims" + 1, "failures" = "failures" + 1, "startedAt" = now(), "progress" = NULL
    WHERE "endedAt" IS NULL AND "planId" = (
      SELECT "planId" FROM "Run" WHERE "workspaceId" = ${workspaceId}::uuid AND "endedAt" IS NULL ORDER BY "createdAt" LIMIT 1)
    RETURNING "planId", "id", "claims", "failures", "workspaceId", "userId", "via", "order"::json`;
  return claim ?? null;
}

/** Null once the run has ended, or another worker has taken it over. */
export async function reportProgress(
  { planId, id, claims }: Claim,
  progress: Progress | null,
): Promise<{ isStopped: boolean } | null> {
  const [run] = await database().run.updateManyAndReturn({
    where: { planId, id, claims, endedAt: null },
    data: { claims, ...(progress && { progress: { ...progress } }) },
    select: { isStopped: true },
  });
  return run ?? null;
}

/** Null while it has none, and once a later run or claim has taken its place. */
export async function endingOf({ planId, id, claims }: Claim): Promise<Ending | null> {
  const run = await database().run.findFirst({ where: { planId, id, claims }, select: { ending: true } });
  return (run?.ending ?? null) as Ending | null;
}

export async function failRun(claim: Claim, reason: Fact): Promise<void> {
  const error = word(reason);
  // A refusal may repeat what was asked, and jsonb holds neither of these.
  await endRun(database(), claim.planId, { error: error.toWellFormed().replaceAll("\0", " ") }, claim);
}

/** Leaves a run for another worker, through no fault of its own. */
export async function handBack({ planId, id, claims }: Claim): Promise<void> {
  await database().$executeRaw`
    UPDATE "Run" SET "claims" = "claims" + 1, "failures" = "failures" - 1, "startedAt" = NULL, "progress" = NULL
    WHERE "planId" = ${planId}::uuid AND "id" = ${id}::uuid AND "claims" = ${claims} AND "endedAt" IS NULL`;
}

/** A workspace with more to do goes behind every other that is waiting. */
export async function endTurn(workspaceId: string): Promise<void> {
  if ((await database().run.count({ where: { workspaceId, endedAt: null } })) > 0)
    await queueTurn(database(), workspaceId, "last");
}
