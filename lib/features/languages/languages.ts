/** The language of a plan, and of each private link. Neither bears on a result. */
import { z } from "zod";
import type { Access, GroupPass, Pass } from "../../base/access";
import { direct } from "../../db/direct";
import { withLinkPermit } from "../../db/link-semaphore";
import { withPlanLock } from "../../db/plan/scope";
import { LANGUAGES, type Language } from "../../wording/languages";

export const languageSchema = z.object({ language: z.enum(LANGUAGES) });

export function setLanguage(access: Access, planId: string, language: Language): Promise<void> {
  return withPlanLock(access, planId, async (tx) => {
    await tx.plan.update({ where: { id: planId }, data: { language } });
  });
}

export function saveOwnLanguage({ planId, workerId }: Pass, language: Language): Promise<null> {
  return withLinkPermit(true, async () => {
    await direct.$executeRaw`
      UPDATE "Link" SET "language" = ${language} WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId}`;
    return null;
  });
}

export function saveSupervisorLanguage({ planId, groupId }: GroupPass, language: Language): Promise<null> {
  return withLinkPermit(true, async () => {
    await direct.$executeRaw`
      UPDATE "SupervisorLink" SET "language" = ${language} WHERE "planId" = ${planId}::uuid AND "groupId" = ${groupId}`;
    return null;
  });
}
