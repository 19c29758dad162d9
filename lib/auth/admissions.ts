/** What a secret or an identity provider admits to. These queries take no `Access`, so only lib/auth may call them. */
import type { GroupLinkHolder, LinkHolder, Member, OfPlan } from "../base/access";
import type { Role } from "../base/roles";
import { database, fragments, type Transaction } from "../db/client";
import { direct } from "../db/direct";
import type { Invitation } from "../db/generated/client";
import { logActivity } from "../db/log-activity";
import type { User } from "./accounts";

export interface Invited {
  email: string;
  role: Role;
  workspace: string;
}

const STALE_USE_MS = 60_000;

const unexpired = (): { expiresAt: { gt: Date } } => ({ expiresAt: { gt: new Date() } });

/** A token has its member's role, and never more than an editor's. */
export async function findTokenMember(tokenHash: string): Promise<Member | null> {
  const token = await database().apiToken.findUnique({
    where: { tokenHash },
    include: { member: { select: { role: true, user: { select: { email: true } } } } },
  });
  if (!token) return null;
  const { id, userId, workspaceId, name, mayEdit, usedAt, member } = token;
  if (!usedAt || Date.now() - usedAt.getTime() > STALE_USE_MS)
    await database().apiToken.updateMany({ where: { id }, data: { usedAt: new Date() } });
  const role = mayEdit && member.role !== "viewer" ? "editor" : "viewer";
  return { userId, workspaceId, email: member.user.email, role, via: name };
}

export async function findMembership(userId: string, workspaceId: string): Promise<Member | null> {
  const member = await database().membership.findFirst({ where: { userId, workspaceId }, include: { user: true } });
  return member && { userId, workspaceId, email: member.user.email, role: member.role };
}

export async function findLinkHolder(kind: "token" | "feedToken", secret: string): Promise<LinkHolder | null> {
  const { raw } = fragments();
  const [holder = null] = await direct.$queryRaw<LinkHolder[]>`
    -- link_by_${raw(kind)}
    SELECT "planId", "workerId" FROM "Link" WHERE "${raw(kind)}" = ${secret}`;
  return holder;
}

export async function findGroupLinkHolder(secret: string): Promise<GroupLinkHolder | null> {
  const [holder = null] = await direct.$queryRaw<GroupLinkHolder[]>`
    SELECT "workspaceId", "planId", "groupId" FROM "SupervisorLink" JOIN "Plan" ON "id" = "planId" WHERE "token" = ${secret}`;
  return holder;
}

export async function findSignUp(secret: string): Promise<OfPlan | null> {
  const [found = null] = await direct.$queryRaw<OfPlan[]>`
    -- sign_up_by_token
    SELECT "workspaceId", "planId" FROM "SignUp" JOIN "Plan" ON "id" = "planId" WHERE "token" = ${secret}`;
  return found;
}

export async function findUnconfirmed(secretHash: string): Promise<(OfPlan & { messageId: number }) | null> {
  const [found = null] = await direct.$queryRaw<(OfPlan & { messageId: number })[]>`
    SELECT "workspaceId", "planId", "messageId" FROM "Unconfirmed" JOIN "Plan" ON "id" = "planId"
    WHERE "secretHash" = ${secretHash} AND "expiresAt" > ${new Date().toISOString()}::text::timestamptz`;
  return found;
}

export async function findInvited(tokenHash: string): Promise<Invited | null> {
  const found = await database().invitation.findFirst({
    where: { tokenHash, ...unexpired() },
    select: { email: true, role: true, inviter: { select: { workspace: { select: { name: true } } } } },
  });
  return found && { email: found.email, role: found.role, workspace: found.inviter.workspace.name };
}

/** Admits a user, or a new one with this password. False if the invitation or the address was taken in the meantime. */
export function spendInvitation(tokenHash: string, who: User | { passwordHash: string }): Promise<boolean> {
  return database().$transaction(async (tx) => {
    const invitation = await tx.invitation.findFirst({ where: { tokenHash, ...unexpired() } });
    if (!invitation) return false;
    const data = { email: invitation.email, passwordHash: who.passwordHash };
    const [user] = "id" in who ? [who] : await tx.user.createManyAndReturn({ data, skipDuplicates: true });
    return user !== undefined && admit(tx, user, invitation);
  });
}

/**
 * The user whom a provider vouches for, known by `identity` or else by `email`, which is null unless it is verified.
 * Someone new needs an invitation. Null if they are not to be let in.
 */
export function admitIdentity(identity: string, email: string | null): Promise<User | null> {
  return database().$transaction(async (tx) => {
    const invitations = email ? await tx.invitation.findMany({ where: { email, ...unexpired() } }) : [];
    let user = await tx.user.findUnique({ where: { identity } });
    if (!user && email) {
      const namesake = await tx.user.findUnique({ where: { email } });
      // A provider may hand a leaver's address to someone new.
      const isAnothers = namesake?.identity?.split(" ")[0] === identity.split(" ")[0];
      if (namesake ? isAnothers : invitations.length === 0) return null;
      user = await tx.user.upsert({ where: { email }, create: { email, identity }, update: { identity } });
    }
    if (user) for (const invitation of invitations) await admit(tx, user, invitation);
    return user;
  });
}

async function admit(
  tx: Transaction,
  { id: userId, email }: User,
  { id, workspaceId, role }: Invitation,
): Promise<boolean> {
  if ((await tx.invitation.deleteMany({ where: { id } })).count === 0) return false;
  await tx.membership.createMany({ data: { userId, workspaceId, role }, skipDuplicates: true });
  // Their sessions then fall back on the workspace that they joined last.
  await tx.session.updateMany({ where: { userId }, data: { workspaceId: null } });
  await logActivity(tx, { email, workspaceId }, null, { code: "activity.joined", params: { role } });
  return true;
}
