/** The workspace that a session acts in when its page names none. */
import type { Access } from "../base/access";
import { NotFoundError } from "../base/errors";
import { database } from "../db/client";
import { fact } from "../wording/fact";

export async function switchWorkspace({ userId, sessionId = "" }: Access, workspaceId: string): Promise<void> {
  if ((await database().membership.count({ where: { userId, workspaceId } })) === 0)
    throw new NotFoundError(fact("workspace.notMember"));
  await database().session.updateMany({ where: { id: sessionId }, data: { workspaceId } });
}
