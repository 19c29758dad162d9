/** What sending a queued message takes. The queue is the caller here, so only lib/features/mail may use these. */
import type { Role } from "../../base/roles";
import { hashSecret } from "../../base/secret";
import { database, type Transaction } from "../../db/client";
import type { Message } from "../../db/generated/client";
import type { PlanRecord } from "../../db/plan/scope";
import { queueWorkerMail, type MessageStatus } from "../../db/queue";
import { readRequests } from "../../db/request-rows";
import type { Collection } from "../../model/plan/collection";
import { partsMissing, type Consultation, type Part } from "../../model/plan/consultation";
import type { Worker } from "../../model/plan/plan";
import type { StaffRequest } from "../../model/plan/requests";
import { changeBetween, type Share } from "../../model/result/share";
import { readOwnCollection } from "../collect/collection-status";
import { hasBeenMailed, type Linked } from "../collect/links";
import { countApplicants } from "../supervisors/applicants";
import { readConsultation } from "../supervisors/consultations";
import {
  placementsDigest,
  readStudents,
  withPlacements,
  type Linked as LinkedGroup,
  type OwnStudent,
} from "../supervisors/placements";
import { readProjects, type Project } from "../supervisors/projects";
import { readLinked } from "../supervisors/supervisor-links";

export interface Letter {
  subject: string;
  paragraphs: string[];
  told?: Share;
  /** The digest of the placements that it tells a supervisor of. */
  toldSupervisor?: string;
}

/** A letter, or why it is no longer to be sent. */
export type Draft = Letter | { cancelled: string };

export interface ToSupervisor {
  plan: PlanRecord;
  group: LinkedGroup;
  asked: Consultation | null;
  missing: Part[];
  projects: Project[];
  students: OwnStudent[];
}

export interface AboutRequest {
  plan: PlanRecord;
  request: StaffRequest;
}

export interface Outgoing extends Message {
  about?: AboutRequest;
  to?: { plan: PlanRecord; worker: Worker; collection: Collection | null; language: string | null } & Pick<
    Linked,
    "token" | "answeredAt" | "share" | "told"
  >;
  supervisor?: ToSupervisor;
  invited?: { workspace: string; role: Role };
  /** Whether the secret of an invitation or a reset still works. */
  isLive: boolean;
}

export interface Attempt extends Pick<Letter, "told" | "toldSupervisor"> {
  status: MessageStatus;
  problem?: string;
  recipient?: string;
}

/** Null for a message that is no longer waiting, or has gone with its worker. */
export function loadOutgoing(id: number): Promise<Outgoing | null> {
  return database().$transaction(
    async (tx) => {
      const message = await tx.message.findFirst({ where: { id, status: "waiting" } });
      if (!message) return null;
      const { planId, workerId, groupId, invitationId } = message;
      const about = await readAbout(tx, message);
      if (about && !workerId) return { ...message, isLive: true, about };
      if (planId && groupId)
        return { ...message, isLive: true, supervisor: await readToSupervisor(tx, planId, groupId) };
      if (planId && workerId) {
        const { worker, token, answeredAt, share, mailedTo, told, language } = await tx.link.findUniqueOrThrow({
          where: { planId_workerId: { planId, workerId } },
          include: { worker: { include: { plan: true } } },
        });
        const shares = {
          share: share as Share | null,
          told: hasBeenMailed({ ...worker, mailedTo }) ? (told as Share | null) : null,
        };
        const collection = await readOwnCollection(tx, planId, workerId);
        return {
          ...message,
          isLive: true,
          about,
          to: { plan: worker.plan, worker, collection, token, answeredAt, language, ...shares },
        };
      }
      const invitation =
        invitationId === null
          ? null
          : await tx.invitation.findUnique({
              where: { id: invitationId },
              include: { inviter: { include: { workspace: true } } },
            });
      const grant =
        invitation ?? (await tx.passwordReset.findUnique({ where: { tokenHash: hashSecret(message.secret ?? "") } }));
      return {
        ...message,
        isLive: grant !== null && grant.expiresAt > new Date(),
        ...(invitation && { invited: { workspace: invitation.inviter.workspace.name, role: invitation.role } }),
      };
    },
    { isolationLevel: "RepeatableRead" },
  );
}

async function readAbout(tx: Transaction, { planId, requestId }: Message): Promise<AboutRequest | undefined> {
  if (!planId || !requestId) return undefined;
  const [request] = await readRequests(tx, planId, { id: requestId });
  return request && { request, plan: await tx.plan.findUniqueOrThrow({ where: { id: planId } }) };
}

async function readToSupervisor(tx: Transaction, planId: string, groupId: number): Promise<ToSupervisor> {
  const plan = await tx.plan.findUniqueOrThrow({ where: { id: planId } });
  const [group] = await withPlacements(tx, plan, await readLinked(tx, planId, groupId));
  const asked = await readConsultation(tx, planId);
  const applicants = await countApplicants(tx, planId, group.key);
  return {
    plan,
    group,
    asked,
    missing: partsMissing(asked, group.link, applicants.get(group.key) ?? 0),
    projects: await readProjects(tx, group),
    students: (await readStudents(tx, planId, [group.link]))[0],
  };
}

export async function recordAttempt(
  { id, planId, workerId, groupId, replyTo, recipient }: Message,
  { told, toldSupervisor, status, ...attempt }: Attempt,
): Promise<void> {
  await database().$transaction(async (tx) => {
    // The link comes first, as it does for whoever publishes or erases.
    if (status === "sent" && planId && workerId) {
      const address = attempt.recipient ?? recipient;
      const [link] = await tx.$queryRaw<{ share: Share }[]>`
        UPDATE "Link" SET "mailedTo" = ${address},
          "told" = coalesce(${told ? JSON.stringify(told) : null}::text::jsonb, CASE WHEN "mailedTo" = ${address} THEN "told" END)
        WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId} RETURNING "share"`;
      // Whoever published while this was being sent took it for one that would tell the news.
      if (told && link && changeBetween(told, link.share))
        await queueWorkerMail(tx, planId, replyTo ?? "", [{ workerId, kind: "change", recipient }]);
    }
    if (status === "sent" && planId && groupId) {
      const address = attempt.recipient ?? recipient;
      const [link] = await tx.$queryRaw<Pick<LinkedGroup["link"], "placements">[]>`
        UPDATE "SupervisorLink" SET "mailedTo" = ${address},
          "told" = coalesce(${toldSupervisor ?? null}::text, CASE WHEN "mailedTo" = ${address} THEN "told" END)
        WHERE "planId" = ${planId}::uuid AND "groupId" = ${groupId} RETURNING "placements"`;
      if (toldSupervisor && link && toldSupervisor !== placementsDigest(link))
        await queueWorkerMail(tx, planId, replyTo ?? "", [{ groupId, kind: "change", recipient }]);
    }
    await tx.message.updateMany({
      where: { id },
      data: {
        status,
        problem: null,
        ...attempt,
        ...(status !== "waiting" && { secret: null }),
        ...(status !== "cancelled" && { attempts: { increment: 1 } }),
      },
    });
    if (planId && (status === "sent" || status === "failed")) await supersedeFailures(tx, planId, workerId, groupId);
  });
}

/** Every message carries the link, so any stands in for an invitation or a reminder. Only a result does for a result. */
async function supersedeFailures(
  tx: Transaction,
  planId: string,
  workerId: number | null,
  groupId: number | null,
): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Message" AS failed SET "status" = 'cancelled', "problem" = 'A later message reached them.'
    FROM "Message" AS later
    WHERE failed."planId" = ${planId}::uuid AND failed."status" = 'failed'
      AND (failed."workerId" = ${workerId}::int OR failed."groupId" = ${groupId}::int)
      AND later."planId" = failed."planId" AND (later."workerId" = ${workerId}::int OR later."groupId" = ${groupId}::int)
      AND later."status" = 'sent' AND later."id" > failed."id"
      AND (failed."kind" IN ('invitation', 'reminder') 
        OR (later."kind" = failed."kind" AND later."requestId" IS NOT DISTINCT FROM failed."requestId")
        OR (failed."kind" <> 'decision' AND later."kind" IN ('result', 'change')))`;
}
