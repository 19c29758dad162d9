/** Records who did what, in the transaction of the change itself. */
import type { Access } from "../base/access";
import type { Code, Params } from "../wording/fact";
import type { Transaction } from "./client";
import type { Prisma } from "./generated/client";

/** A worker and a result's note are not among the params. The log adds them as it is read, so no name is stored twice. */
export interface ActivityEvent {
  code: Extract<Code, `activity.${string}`>;
  params?: Params;
  workerId?: number;
  resultNumber?: number;
}

export async function logActivity(
  tx: Transaction,
  { email, workspaceId, via }: Pick<Access, "email" | "workspaceId" | "via">,
  planId: string | null,
  { params = {}, ...event }: ActivityEvent,
): Promise<void> {
  await tx.activity.createMany({
    data: { workspaceId, planId, actor: email, via, ...event, params: params as Prisma.InputJsonObject },
  });
}
