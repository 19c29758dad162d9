/** Records who did what, in the transaction of the change itself. */
import type { Access } from "../base/access";
import type { Transaction } from "./client";

/** Reads as a sentence after the actor: verb, worker, detail. */
export interface ActivityEvent {
  verb: string;
  workerId?: number;
  detail?: string;
  resultNumber?: number;
}

export async function logActivity(
  tx: Transaction,
  { email, workspaceId, via }: Pick<Access, "email" | "workspaceId" | "via">,
  planId: string | null,
  event: ActivityEvent,
): Promise<void> {
  await tx.activity.createMany({ data: { workspaceId, planId, actor: email, via, ...event } });
}
