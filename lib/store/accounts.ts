/** Queries that come before there is an `Access`. Only lib/auth may call them. */
import { database } from "./client";

export interface Member {
  email: string;
  workspaceId: string;
}

export async function hasOwner(): Promise<boolean> {
  return (await database().user.findFirst({ select: { id: true } })) !== null;
}

/** False if there is an owner already. The lock makes the second of two racing visitors see the first. */
export function insertOwner(email: string, passwordHash: string): Promise<boolean> {
  return database().$transaction(async (tx) => {
    await tx.$executeRaw`LOCK TABLE "User" IN SHARE ROW EXCLUSIVE MODE`;
    if ((await tx.user.count()) > 0) return false;
    await tx.user.create({ data: { email, passwordHash, memberships: { create: { workspace: { create: {} } } } } });
    return true;
  });
}

export function findUser(email: string): Promise<{ id: string; passwordHash: string } | null> {
  return database().user.findUnique({ where: { email }, select: { id: true, passwordHash: true } });
}

/** Also forgets the user's sessions that began before `oldest`. */
export async function insertSession(userId: string, oldest: Date): Promise<string> {
  await database().session.deleteMany({ where: { userId, createdAt: { lt: oldest } } });
  return (await database().session.create({ data: { userId } })).id;
}

export async function deleteSession(id: string): Promise<void> {
  await database().session.deleteMany({ where: { id } });
}

export async function findMember(sessionId: string, oldest: Date): Promise<Member | null> {
  const membership = await database().membership.findFirst({
    where: { user: { sessions: { some: { id: sessionId, createdAt: { gte: oldest } } } } },
    select: { workspaceId: true, user: { select: { email: true } } },
  });
  return membership && { email: membership.user.email, workspaceId: membership.workspaceId };
}
