/** The supervisor whom a link stands for. */
import { LINK_ENDED } from "../../auth/link-pass";
import type { GroupPass } from "../../base/access";
import { UnknownCallerError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import type { Group, SupervisorLink } from "../../db/generated/client";
import { logActivity, type ActivityEvent } from "../../db/log-activity";
import type { PlanRecord } from "../../db/plan/scope";
import type { Consultation } from "../../model/plan/consultation";
import { readConsultation } from "./consultations";

export interface Supervisor {
  plan: PlanRecord;
  group: Group;
  link: SupervisorLink;
  asked: Consultation | null;
}

export async function readSupervisor(tx: Transaction, { planId, groupId }: GroupPass): Promise<Supervisor> {
  const found = await tx.supervisorLink.findFirst({
    where: { planId, groupId, token: { not: null } },
    include: { group: { include: { plan: true } } },
  });
  if (!found) throw new UnknownCallerError(LINK_ENDED);
  const {
    group: { plan, ...group },
    ...link
  } = found;
  return { plan, group, link, asked: await readConsultation(tx, planId) };
}

export const logAs = (tx: Transaction, { plan, group }: Supervisor, event: ActivityEvent): Promise<void> =>
  logActivity(tx, { email: group.key, workspaceId: plan.workspaceId }, plan.id, event);
