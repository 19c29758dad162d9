/** Decides which supervisors are mailed, and queues it. */
import type { Access } from "../../base/access";
import { addressOf } from "../../base/email-address";
import { InputError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { withPlanLock, type PlanRecord } from "../../db/plan/scope";
import { queueWorkerMail, type Addressee, type MessageKind } from "../../db/queue";
import { takesAnswers } from "../../model/plan/collection";
import { partsMissing } from "../../model/plan/consultation";
import type { Report } from "../../model/result/report";
import { fact } from "../../wording/fact";
import { countApplicants } from "../supervisors/applicants";
import { readConsultation } from "../supervisors/consultations";
import { placementsDigest, storePlacements, type Linked } from "../supervisors/placements";
import { hasHadMail, readLinked, withSupervisorLinks } from "../supervisors/supervisor-links";
import { AUDIENCES, type Mailing } from "./mailings";

export const SUPERVISOR_AUDIENCES = [...AUDIENCES, "untold"] as const;
/** A number is one group's id. */
export type SupervisorAudience = (typeof SUPERVISOR_AUDIENCES)[number] | number;

type KindsFor = (group: Linked) => MessageKind[];

export function mailSupervisors(access: Access, planId: string, audience: SupervisorAudience): Promise<Mailing> {
  return withPlanLock(access, planId, async (tx, plan) => {
    const kindsFor = await kindsOf(tx, plan, audience);
    const groups = await withSupervisorLinks(tx, plan, typeof audience === "number" ? audience : undefined);
    const mailing = await mailEachSupervisor(tx, access, planId, groups, kindsFor);
    if (audience === "failed")
      await tx.$executeRaw`
        DELETE FROM "Message" AS earlier USING "Message" AS again
        WHERE earlier."planId" = ${planId}::uuid AND earlier."status" = 'failed' AND again."status" = 'waiting'
          AND (again."planId", again."groupId", again."kind") = (earlier."planId", earlier."groupId", earlier."kind")`;
    if (mailing.queued > 0)
      await logActivity(tx, access, planId, { code: "activity.supervisors.mailed", params: { count: mailing.queued } });
    return mailing;
  });
}

async function kindsOf(tx: Transaction, plan: PlanRecord, audience: SupervisorAudience): Promise<KindsFor> {
  if (audience === "untold") {
    if (plan.publishedResult === null) throw new InputError(fact("supervisor.nothingPublished"));
    return newsFor;
  }
  if (audience === "failed") {
    const failed = await tx.message.findMany({
      where: { planId: plan.id, groupId: { not: null }, status: "failed" },
      distinct: ["groupId", "kind"],
    });
    return ({ id }) => failed.filter(({ groupId }) => groupId === id).map(({ kind }) => kind);
  }
  if (audience !== "silent") return (group) => (audience === "uninvited" && hasHadMail(group) ? [] : ["invitation"]);
  const asked = await readConsultation(tx, plan.id);
  if (!takesAnswers(asked)) throw new InputError(fact("mail.nothingToRemindOf"));
  const applicants = await countApplicants(tx, plan.id);
  return ({ key, link }) => (partsMissing(asked, link, applicants.get(key) ?? 0).length > 0 ? ["reminder"] : []);
}

function newsFor(group: Linked): MessageKind[] {
  if (!hasHadMail(group) || group.link.told === null) return ["result"];
  return group.link.told === placementsDigest(group.link) ? [] : ["change"];
}

/** Gives the supervisors who have a link their part of the result that `plan` has just published. */
export async function publishToSupervisors(
  tx: Transaction,
  access: Pick<Access, "email">,
  plan: PlanRecord,
  report: Report,
  byMail: boolean,
): Promise<Mailing> {
  const groups = await storePlacements(tx, plan, await readLinked(tx, plan.id), report);
  return mailEachSupervisor(tx, access, plan.id, byMail ? groups : [], newsFor);
}

/** Queues no message of which the like is waiting, so a double click sends one. */
async function mailEachSupervisor(
  tx: Transaction,
  access: Pick<Access, "email">,
  planId: string,
  groups: Linked[],
  kindsFor: KindsFor,
): Promise<Mailing> {
  if (groups.length === 0) return { queued: 0, unreachable: 0 };
  const rows = await tx.message.findMany({ where: { planId, groupId: { not: null }, status: "waiting" } });
  const waiting = new Set(rows.map(({ groupId, kind }) => `${groupId} ${kind}`));
  const addressees: Addressee[] = [];
  let unreachable = 0;
  for (const group of groups) {
    const kinds = kindsFor(group).filter((kind) => !waiting.has(`${group.id} ${kind}`));
    const recipient = group.link.token && addressOf(group);
    if (recipient) addressees.push(...kinds.map((kind) => ({ groupId: group.id, kind, recipient })));
    else if (kinds.length > 0) unreachable++;
  }
  return { queued: await queueWorkerMail(tx, planId, access.email, addressees), unreachable };
}
