/** A page names people and jobs by key, and a key can change hands while the page is open. */

import type { Access } from "../../base/access";
import { ConflictError } from "../../base/errors";
import { viewPlan } from "../../db/plan/scope";
import { fact, quoted } from "../../wording/fact";

/** How the page knew them: by the plan's revision when it was drawn, or by the worker's row. */
export interface Shown {
  revision?: number;
  workerId?: number;
}

export type Named = Partial<Record<"worker" | "job" | "group", string>>;

/** Refuses an action if a key that it names may no longer mean whom the page showed. */
export function assertKeysStand(
  access: Access,
  planId: string,
  { revision, workerId }: Shown,
  ...named: Named[]
): Promise<void> {
  const among = (side: keyof Named): { planId: string; key: { in: string[] } } => ({
    planId,
    key: { in: named.flatMap((each) => each[side]?.replaceAll("\0", "") ?? []) },
  });
  return viewPlan(access, planId, async (tx, plan) => {
    const since = { gt: revision ?? plan.revision };
    const otherRow = workerId === undefined ? [] : [{ id: { not: workerId } }];
    const changed =
      (await tx.worker.findFirst({
        where: { ...among("worker"), OR: [{ renamedAt: since }, { keyedAt: since }, ...otherRow] },
      })) ??
      (await tx.job.findFirst({ where: { ...among("job"), renamedAt: since } })) ??
      (await tx.group.findFirst({ where: { ...among("group"), renamedAt: since } }));
    if (changed) throw new ConflictError(fact("result.keyChanged", { key: quoted(changed.key) }));
  });
}
