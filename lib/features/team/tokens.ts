/** API tokens. Each member sees their own, and an owner sees all of the workspace's. */

import type { Access } from "../../base/access";
import { InputError, NotFoundError } from "../../base/errors";
import { assertRole, hasRole } from "../../base/roles";
import { hashSecret, newSecret } from "../../base/secret";
import { database } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { fact } from "../../wording/fact";

export interface TokenEntry {
  id: string;
  name: string;
  email: string;
  mayEdit: boolean;
  usedAt: Date | null;
}

const MOST_A_MEMBER = 20;

const inReach = (access: Access): { workspaceId: string; userId?: string } => ({
  workspaceId: access.workspaceId,
  userId: hasRole(access, "owner") ? undefined : access.userId,
});

export async function listTokens(access: Access): Promise<TokenEntry[]> {
  const rows = await database().apiToken.findMany({
    where: inReach(access),
    select: {
      id: true,
      name: true,
      mayEdit: true,
      usedAt: true,
      member: { select: { user: { select: { email: true } } } },
    },
    orderBy: { createdAt: "asc" },
  });
  return rows.map(({ member, ...token }) => ({ ...token, email: member.user.email }));
}

/** Returns the token, of which only a hash is kept. */
export function createToken(access: Access, name: string, mayEdit: boolean): Promise<string> {
  const own = { userId: access.userId, workspaceId: access.workspaceId };
  return database().$transaction(async (tx) => {
    if (mayEdit) assertRole(access, "editor");
    if ((await tx.apiToken.count({ where: own })) >= MOST_A_MEMBER)
      throw new InputError(fact("token.tooMany", { mostAMember: MOST_A_MEMBER }));
    const token = `allot_${newSecret()}`;
    await tx.apiToken.create({ data: { ...own, name, mayEdit, tokenHash: hashSecret(token) } });
    await logActivity(tx, access, null, { code: "activity.madeToken", params: { name } });
    return token;
  });
}

export function revokeToken(access: Access, id: string): Promise<void> {
  return database().$transaction(async (tx) => {
    const token = await tx.apiToken.findFirst({ where: { id, ...inReach(access) } });
    if (!token) throw new NotFoundError(fact("token.gone"));
    await tx.apiToken.deleteMany({ where: { id } });
    await logActivity(tx, access, null, { code: "activity.revokedToken", params: { name: token.name } });
  });
}
