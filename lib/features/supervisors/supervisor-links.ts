/** Supervisors' links as an organiser sees them. A link lets its holder answer, so a viewer is never given one. */
import type { Access } from "../../base/access";
import { addressOf } from "../../base/email-address";
import { NotFoundError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { withPlanLock, type PlanRecord } from "../../db/plan/scope";
import { resetSupervisorLinks } from "../../db/supervisor-rows";
import { partsAsked, partsMissing, type Part } from "../../model/plan/consultation";
import { fact } from "../../wording/fact";
import { countApplicants } from "./applicants";
import { readConsultation } from "./consultations";
import { readStudents, storePlacements, type Linked, type OwnStudent } from "./placements";

export interface MergeRecord extends Linked {
  /** Null while nothing is asked. */
  missing: Part[] | null;
  students: OwnStudent[];
}

export function supervisorNotFound({ kind }: PlanRecord): never {
  throw new NotFoundError(fact("supervisor.gone", { kind }));
}

/** What went to another address, or with a link that has been replaced, counts for nothing. */
export const hasHadMail = (group: Linked): boolean =>
  group.link.mailedTo !== null && group.link.mailedTo === addressOf(group);

/** Those who have a link, or one of them. */
export async function readLinked(tx: Transaction, planId: string, groupId?: number): Promise<Linked[]> {
  const links = await tx.supervisorLink.findMany({
    where: { planId, groupId },
    include: { group: true },
    orderBy: { groupId: "asc" },
  });
  return links.map(({ group, ...link }) => ({ ...group, link }));
}

/** Every supervisor, or one, each with a link. The transaction must hold the plan. */
export async function withSupervisorLinks(tx: Transaction, plan: PlanRecord, groupId?: number): Promise<Linked[]> {
  const only = groupId ?? null;
  await tx.$executeRaw`
    INSERT INTO "SupervisorLink" ("planId", "groupId", "token") SELECT "planId", "id", "new_link_token"() FROM "Group"
    WHERE "planId" = ${plan.id}::uuid AND (${only}::int IS NULL OR "id" = ${only}::int) ON CONFLICT DO NOTHING`;
  const groups = await readLinked(tx, plan.id, groupId);
  if (groupId !== undefined && groups.length === 0) supervisorNotFound(plan);
  return storePlacements(tx, plan, groups);
}

/** The token, which is made on first use. Null while it is switched off. */
export const getLinkOfSupervisor = (access: Access, planId: string, groupId: number): Promise<string | null> =>
  withPlanLock(access, planId, async (tx, plan) => (await withSupervisorLinks(tx, plan, groupId))[0].link.token);

/** With `isReplaced` they get a new one, whose token is returned. Their answers stay. */
export function revokeLinkOfSupervisor(
  access: Access,
  planId: string,
  groupId: number,
  isReplaced: boolean,
): Promise<string | null> {
  return withPlanLock(access, planId, async (tx, plan) => {
    const [{ key }] = await withSupervisorLinks(tx, plan, groupId);
    await resetSupervisorLinks(tx, planId, [groupId], isReplaced);
    const code = isReplaced ? "activity.supervisors.replacedLink" : "activity.supervisors.switchedOffLink";
    await logActivity(tx, access, planId, { code, params: { group: key } });
    return (await readLinked(tx, planId, groupId))[0].link.token;
  });
}

export function listLinksOfSupervisors(
  access: Access,
  planId: string,
): Promise<{ plan: PlanRecord; records: MergeRecord[] }> {
  return withPlanLock(access, planId, async (tx, plan) => {
    await logActivity(tx, access, planId, { code: "activity.supervisors.downloadedLinks" });
    const groups = await withSupervisorLinks(tx, plan);
    const asked = await readConsultation(tx, planId);
    const applicants = await countApplicants(tx, planId);
    const students =
      plan.publishedResult === null
        ? []
        : await readStudents(
            tx,
            planId,
            groups.map(({ link }) => link),
          );
    const records = groups.map((group, at) => ({
      ...group,
      missing: partsAsked(asked).length === 0 ? null : partsMissing(asked, group.link, applicants.get(group.key) ?? 0),
      students: students.at(at) ?? [],
    }));
    return { plan, records };
  });
}
