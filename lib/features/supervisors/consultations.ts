/** What the organiser asks of the supervisors. */
import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { assertUnchanged, withEdits, type ExpectedValues } from "../../base/expected-values";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { withPlanLock } from "../../db/plan/scope";
import { takesAnswers } from "../../model/plan/collection";
import { type Consultation } from "../../model/plan/consultation";
import { consultationSchema } from "../../model/plan/consultation-forms";
import { fact } from "../../wording/fact";

const ASKED = fact("collect.askNoun");
const LABELS = {
  asksProjects: ASKED,
  asksLimit: ASKED,
  applicants: ASKED,
  deadline: fact("collect.deadlineNoun"),
  note: fact("collect.noteNoun"),
};

export async function readConsultation(tx: Transaction, planId: string): Promise<Consultation | null> {
  const row = await tx.consultation.findUnique({ where: { planId }, omit: { planId: true } });
  return row && { ...row, deadline: row.deadline?.toISOString() ?? null };
}

/** In a new round everyone counts as not having answered, and keeps their answers to start from. */
export function setConsultation(
  access: Access,
  planId: string,
  given: Consultation,
  { isNewRound, expected }: { isNewRound?: boolean; expected?: ExpectedValues } = {},
): Promise<void> {
  return withPlanLock(access, planId, async (tx) => {
    const before = await readConsultation(tx, planId);
    const wanted = consultationSchema.parse(before ? withEdits(expected, before, given) : given);
    assertUnchanged(expected, before ?? {}, wanted, LABELS);
    if (wanted.isOpen && !takesAnswers(wanted)) throw new InputError(fact("answer.deadlinePassed"));
    await tx.consultation.upsert({ where: { planId }, create: { planId, ...wanted }, update: wanted });
    if (isNewRound)
      await tx.supervisorLink.updateMany({
        where: { planId },
        data: { projectsAt: null, limitAt: null, rankedAt: null },
      });
    const opened = takesAnswers(before) && !isNewRound ? "activity.supervisors.changed" : "activity.supervisors.opened";
    await logActivity(tx, access, planId, { code: wanted.isOpen ? opened : "activity.supervisors.closed" });
  });
}

export const closeConsultation = (access: Access, planId: string): Promise<void> =>
  withPlanLock(access, planId, (tx) => stopConsulting(tx, access, planId));

export async function stopConsulting(tx: Transaction, access: Access, planId: string): Promise<void> {
  const { count } = await tx.consultation.updateMany({ where: { planId, isOpen: true }, data: { isOpen: false } });
  if (count > 0) await logActivity(tx, access, planId, { code: "activity.supervisors.closed" });
}
