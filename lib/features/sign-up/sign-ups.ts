/** A plan's public link as an organiser sees it. It lets anyone change the plan, so a viewer is not given it. */
import type { Access } from "../../base/access";
import { DAY_MINUTES, MINUTE_MS } from "../../base/calendar";
import { Clock } from "../../base/clock";
import { InputError } from "../../base/errors";
import { assertUnchanged, withEdits, type ExpectedValues } from "../../base/expected-values";
import { newSecret } from "../../base/secret";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { viewPlan, withPlanLock, type PlanRecord } from "../../db/plan/scope";
import type { JobLabel } from "../../db/plan/stored-pairs";
import { takesAnswers } from "../../model/plan/collection";
import type { Unlisted } from "../../model/plan/plan";
import type { SignUp } from "../../model/plan/sign-up";
import { fact } from "../../wording/fact";
import { readCollection } from "../collect/collection-status";
import { countTaken, readSignUp } from "./stored-sign-up";
import { signUpUrl } from "./urls";

export interface SignUpStanding {
  /** Null until it is first opened. */
  signUp: SignUp | null;
  url: string | null;
  joined: number;
  /** How many places people have taken. */
  taken: number;
  /** The jobs that some have taken, but fewer than their minimum. Assign must run them, and may be unable to. */
  underMinimum: JobLabel[];
  asksChoices: boolean;
  showsColleagues: boolean;
  /** Whether the latest import can be undone until someone signs up, or could until they did in the last day. */
  undo: "atRisk" | "ended" | null;
}

const LABELS = {
  cap: fact("signUp.capNoun"),
  deadline: fact("collect.deadlineNoun"),
  note: fact("collect.noteNoun"),
};

export function getSignUp(access: Access, planId: string): Promise<SignUpStanding> {
  return viewPlan(access, planId, async (tx, plan) => {
    const stored = await readSignUp(tx, planId);
    const taken = [...(await countTaken(tx, planId)).values()].reduce((sum, own) => sum + own, 0);
    return {
      signUp: stored?.settings ?? null,
      url: stored && access.role !== "viewer" ? signUpUrl(stored.token) : null,
      joined: stored?.joined ?? 0,
      taken,
      underMinimum: taken > 0 ? await readUnderMinimum(tx, plan) : [],
      asksChoices: takesAnswers(await readCollection(tx, planId)),
      showsColleagues: plan.showsColleagues,
      undo: stored && (await readUndo(tx, plan, takesAnswers(stored.settings))),
    };
  });
}

function readUnderMinimum(tx: Transaction, { id: planId, zone }: PlanRecord): Promise<JobLabel[]> {
  return tx.$queryRaw`
    SELECT "key", "name", "start", "end" FROM "Job" AS job
    JOIN "Override" AS pin ON pin."planId" = job."planId" AND pin."jobId" = job."id" AND "rule" = 'pin'
    WHERE job."planId" = ${planId}::uuid AND "minimum" > 1 AND ("start" IS NULL OR "start" > ${new Clock(zone).now()})
    GROUP BY job."planId", job."id" HAVING count(*) < "minimum" ORDER BY "start", job."id"`;
}

async function readUndo(tx: Transaction, plan: PlanRecord, isOpen: boolean): Promise<SignUpStanding["undo"]> {
  const planId = plan.id;
  const last = await tx.lastImport.findFirst({ where: { planId }, select: { revision: true, createdAt: true } });
  if (!last) return null;
  if (last.revision === plan.revision) return isOpen ? "atRisk" : null;
  const since = new Date(Math.max(last.createdAt?.getTime() ?? 0, Date.now() - DAY_MINUTES * MINUTE_MS));
  const where = { planId, code: "activity.signUpEndedUndo", createdAt: { gte: since } };
  return (await tx.activity.count({ where })) > 0 ? "ended" : null;
}

/** Unless `unlisted` says otherwise, a plan that has nobody yet gives people only the places that they take. */
export function setSignUp(
  access: Access,
  planId: string,
  given: SignUp,
  { unlisted, expected }: { unlisted?: Unlisted; expected?: ExpectedValues } = {},
): Promise<void> {
  return withPlanLock(access, planId, async (tx, plan) => {
    const before = (await readSignUp(tx, planId))?.settings ?? null;
    const wanted = before ? withEdits(expected, before, given) : given;
    assertUnchanged(expected, before ?? {}, wanted, LABELS);
    if (wanted.isOpen && !takesAnswers(wanted)) throw new InputError(fact("answer.deadlinePassed"));
    await tx.signUp.upsert({ where: { planId }, create: { planId, token: newSecret(), ...wanted }, update: wanted });
    const startsEmpty =
      wanted.isFirstCome && !before?.isFirstCome && !(await tx.worker.findFirst({ where: { planId } }));
    const rule = unlisted ?? (startsEmpty ? "forbid" : plan.unlisted);
    if (rule !== plan.unlisted)
      await tx.plan.update({ where: { id: planId }, data: { unlisted: rule, revision: { increment: 1 } } });
    const turned = wanted.isOpen ? "activity.openedSignUp" : "activity.closedSignUp";
    await logActivity(tx, access, planId, {
      code: wanted.isOpen === takesAnswers(before) ? "activity.changedSignUp" : turned,
    });
  });
}

export function closeSignUp(access: Access, planId: string): Promise<void> {
  return withPlanLock(access, planId, async (tx) => {
    const { count } = await tx.signUp.updateMany({ where: { planId, isOpen: true }, data: { isOpen: false } });
    if (count > 0) await logActivity(tx, access, planId, { code: "activity.closedSignUp" });
  });
}

/** Ends the link, and the confirmations that it led to. Those who have signed up keep their private links. */
export function replaceSignUpLink(access: Access, planId: string): Promise<void> {
  return withPlanLock(access, planId, async (tx) => {
    const { count } = await tx.signUp.updateMany({ where: { planId }, data: { token: newSecret() } });
    await tx.unconfirmed.deleteMany({ where: { planId } });
    if (count > 0) await logActivity(tx, access, planId, { code: "activity.replacedSignUp" });
  });
}
