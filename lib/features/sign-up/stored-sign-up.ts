/** What the parts of sign-up share. The caller must have checked who is asking. */
import type { Transaction } from "../../db/client";
import type { Statements } from "../../db/direct";
import { logActivity, type ActivityEvent } from "../../db/log-activity";
import { raiseRevision, type PlanRecord } from "../../db/plan/scope";
import type { SignUp } from "../../model/plan/sign-up";
import { fact, type Fact } from "../../wording/fact";
import { word } from "../../wording/word";
import type { PlanKind } from "../../wording/words";

export interface StoredSignUp {
  settings: SignUp;
  token: string;
  plan: string;
  kind: PlanKind;
  language: string;
  /** The newcomers whom the plan still has. */
  joined: number;
}

/** One statement, since a whole year may open the page at once. */
export async function readSignUp(tx: Statements, planId: string): Promise<StoredSignUp | null> {
  const [row] = await tx.$queryRaw<
    (Omit<StoredSignUp & SignUp, "settings" | "deadline"> & { deadline: Date | null })[]
  >`
    -- sign_up
    SELECT "token", "isOpen", "isFirstCome", "cap", "deadline", "note", plan."name" AS "plan", "kind"::text, "language", (
      SELECT count(*)::int FROM "Newcomer" AS own JOIN "Worker" AS worker ON worker."planId" = own."planId" AND worker."id" = own."workerId"
      WHERE own."planId" = plan."id") AS "joined"
    FROM "SignUp" JOIN "Plan" AS plan ON plan."id" = "planId" WHERE "planId" = ${planId}::uuid`;
  if (!row) return null;
  const { token, plan, kind, language, joined, deadline, ...settings } = row;
  return { token, plan, kind, language, joined, settings: { ...settings, deadline: deadline?.toISOString() ?? null } };
}

/** How many places each worker has taken, by their id. */
export async function countTaken(tx: Transaction, planId: string): Promise<Map<number, number>> {
  const rows = await tx.$queryRaw<{ workerId: number; taken: number }[]>`
    SELECT "workerId", count(*)::int AS "taken" FROM "TakenPlace" JOIN "Override" USING ("planId", "workerId", "jobId")
    WHERE "planId" = ${planId}::uuid AND "rule" = 'pin' GROUP BY "workerId"`;
  return new Map(rows.map(({ workerId, taken }) => [workerId, taken]));
}

export const isFull = ({ joined, settings }: StoredSignUp): boolean => joined >= settings.cap;

/** Records a visitor's change to the tables. Like any change it ends an import's undo, which the log then says. */
export async function recordChange(tx: Transaction, plan: PlanRecord, event: ActivityEvent): Promise<void> {
  const { id: planId, workspaceId, revision } = plan;
  const actor = { email: word(fact("signUp.actor")), workspaceId };
  const undoable = await tx.lastImport.findFirst({ where: { planId, revision }, select: { note: true } });
  await raiseRevision(tx, planId);
  await logActivity(tx, actor, planId, event);
  if (!undoable) return;
  const source = undoable.note as unknown as Fact;
  await logActivity(tx, actor, planId, { code: "activity.signUpEndedUndo", params: { source } });
}
