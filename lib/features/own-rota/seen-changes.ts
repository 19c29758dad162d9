/** Who has and has not seen the changes to their shifts, as the manager is shown it. */
import type { Access } from "../../base/access";
import type { Stored } from "../../db/plan/items";
import { viewPlan } from "../../db/plan/scope";
import type { Labelled } from "../../model/plan/plan";
import { changeBetween, type Share, type ShareChange } from "../../model/result/share";

export interface SeenChange extends Stored<Labelled> {
  /** What they have yet to confirm. */
  unseen: ShareChange | null;
  /** When they last confirmed a change. */
  seenAt: Date | null;
}

/** Those with a change to confirm, and then those who have confirmed theirs. Empty unless a rota is published. */
export function listSeenChanges(access: Access, planId: string): Promise<SeenChange[]> {
  return viewPlan(access, planId, async (tx, plan) => {
    if (plan.publishedResult === null || plan.kind === "sessions") return [];
    const rows = await tx.$queryRaw<(Omit<SeenChange, "unseen"> & { seen: Share | null; share: Share | null })[]>`
      SELECT "id", "key", "name", "seenAt", "seen", CASE WHEN "seen" IS NOT NULL THEN "share" END AS "share"
      FROM "Link" AS link JOIN "Worker" AS worker ON worker."planId" = link."planId" AND worker."id" = "workerId"
      WHERE link."planId" = ${planId}::uuid AND ("seen" IS NOT NULL OR "seenAt" IS NOT NULL) AND "share" ->> 'zone' IS NOT NULL
      ORDER BY "id"`;
    const people = rows.map(({ seen, share, ...row }) => ({
      ...row,
      unseen: seen && share && changeBetween(seen, share),
    }));
    return [...people.filter(({ unseen }) => unseen), ...people.filter(({ unseen, seenAt }) => !unseen && seenAt)];
  });
}
