/** Users, passwords and sessions. These queries come before there is an `Access`, so only lib/auth may call them. */
import { z } from "zod";
import type { Member } from "../base/access";
import { database, type Transaction } from "../db/client";
import { queueAccountMail } from "../db/queue";

export interface User {
  id: string;
  email: string;
  passwordHash: string | null;
}

const USER = { id: true, email: true, passwordHash: true } as const;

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

export const findUser = (email: string): Promise<User | null> =>
  database().user.findUnique({ where: { email }, select: USER });

export async function listOwners(): Promise<string[]> {
  const where = { memberships: { some: { role: "owner" as const } } };
  return (await database().user.findMany({ where, orderBy: { email: "asc" } })).map(({ email }) => email);
}

/** Null if the password has changed since it was checked. Also forgets the user's sessions that began before `oldest`. */
export function insertSession({ id: userId, passwordHash }: User, oldest: Date): Promise<string | null> {
  return database().$transaction(async (tx) => {
    const unchanged = await tx.$queryRaw<unknown[]>`
      SELECT 1 FROM "User" WHERE "id" = ${userId}::uuid AND "passwordHash" IS NOT DISTINCT FROM ${passwordHash}::text FOR SHARE`;
    if (unchanged.length === 0) return null;
    await tx.session.deleteMany({ where: { userId, createdAt: { lt: oldest } } });
    return (await tx.session.create({ data: { userId } })).id;
  });
}

export async function deleteSession(id: string): Promise<void> {
  await database().session.deleteMany({ where: { id } });
}

export const findSessionUser = (id: string, oldest: Date): Promise<User | null> =>
  database().user.findFirst({ where: { sessions: { some: { id, createdAt: { gte: oldest } } } }, select: USER });

/** What a request says of the workspace that it means. */
export interface WorkspaceHint {
  planId?: string;
  workspaceId?: string;
}

/**
 * In the workspace that `hint` names, if the user is a member of it. Else in the one that the session has switched to,
 * or the one that its user joined last.
 */
export async function findMember(sessionId: string, oldest: Date, hint: WorkspaceHint): Promise<Member | null> {
  const [planId, workspaceId] = [hint.planId, hint.workspaceId].map((id) => z.uuid().safeParse(id).data ?? null);
  const [member] = await database().$queryRaw<Member[]>`
    SELECT "userId", "email", member."workspaceId", "role"::text, session."id" AS "sessionId"
    FROM "Session" AS session JOIN "Membership" AS member USING ("userId") JOIN "User" ON "User"."id" = "userId"
    WHERE session."id" = ${sessionId}::uuid AND session."createdAt" >= ${oldest}
    ORDER BY member."workspaceId" IS DISTINCT FROM
        coalesce((SELECT "workspaceId" FROM "Plan" WHERE "id" = ${planId}::uuid), ${workspaceId}::uuid),
      member."workspaceId" IS DISTINCT FROM session."workspaceId", "joinedAt" DESC LIMIT 1`;
  return member ?? null;
}

/** Ends every session but `spared`, and every reset under way. `countedAs` marks the user's tries, which start anew. */
export function replacePassword(
  userId: string,
  passwordHash: string,
  countedAs: string,
  spared?: string,
): Promise<void> {
  return database().$transaction((tx) => writePassword(tx, userId, passwordHash, countedAs, spared));
}

async function writePassword(
  tx: Transaction,
  userId: string,
  passwordHash: string,
  countedAs: string,
  spared?: string,
): Promise<void> {
  await tx.user.update({ where: { id: userId }, data: { passwordHash } });
  await tx.session.deleteMany({ where: { userId, id: { not: spared } } });
  await tx.passwordReset.deleteMany({ where: { userId } });
  await tx.rateLimit.deleteMany({ where: { key: { startsWith: "signIn", contains: countedAs } } });
}

/** Saves a reset together with the mail that carries its secret. */
export function insertReset(user: User, secret: string, tokenHash: string, expiresAt: Date): Promise<void> {
  return database().$transaction(async (tx) => {
    await tx.passwordReset.deleteMany({ where: { userId: user.id, expiresAt: { lt: new Date() } } });
    await tx.message.deleteMany({ where: { kind: "reset", recipient: user.email, status: { not: "waiting" } } });
    await tx.passwordReset.create({ data: { userId: user.id, tokenHash, expiresAt } });
    await queueAccountMail(tx, { kind: "reset", recipient: user.email, secret });
  });
}

export const findResetUser = (tokenHash: string): Promise<User | null> =>
  database().user.findFirst({
    where: { resets: { some: { tokenHash, expiresAt: { gt: new Date() } } } },
    select: USER,
  });

/** False if the reset has been used in the meantime. */
export function spendReset(
  tokenHash: string,
  userId: string,
  passwordHash: string,
  countedAs: string,
): Promise<boolean> {
  return database().$transaction(async (tx) => {
    if ((await tx.passwordReset.deleteMany({ where: { tokenHash, userId } })).count === 0) return false;
    await writePassword(tx, userId, passwordHash, countedAs);
    return true;
  });
}
