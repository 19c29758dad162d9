import type { Access } from "../../base/access";
import { viewPlan } from "../../db/plan/scope";
import { identityOf } from "../../model/plan/identity";

/** Each worker's skills as they are now, by identity. No result stores them. */
export function getStaffSkills(access: Access, planId: string): Promise<Map<string, string[]>> {
  return viewPlan(access, planId, async (tx) => {
    const workers = await tx.worker.findMany({
      where: { planId },
      select: { key: true, identity: true, skills: true },
    });
    return new Map(workers.map((worker) => [identityOf(worker), worker.skills]));
  });
}
