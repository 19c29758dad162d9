/** Workspaces, their members, and invitations. */

import { INVITATION_DAYS } from "../../auth/joining";
import type { Access } from "../../base/access";
import { InputError, NotFoundError } from "../../base/errors";
import { assertUnchanged, type ExpectedValues } from "../../base/expected-values";
import { assertRole, hasRole, type Role } from "../../base/roles";
import { hashSecret, newSecret } from "../../base/secret";
import { database, type Transaction } from "../../db/client";
import { DELIVERY, type Delivery } from "../../db/deliveries";
import { logActivity } from "../../db/log-activity";
import { queueAccountMail } from "../../db/queue";
import { fact } from "../../wording/fact";

export interface Workspace {
  id: string;
  name: string;
}

export interface TeamMember {
  userId: string;
  email: string;
  role: Role;
  /** Of their latest password reset, for an owner to see. */
  reset?: Delivery;
}

export interface OpenInvitation {
  id: string;
  email: string;
  role: Role;
  expiresAt: Date;
  mail?: Delivery;
}

export const listWorkspaces = ({ userId }: Access): Promise<Workspace[]> =>
  database().workspace.findMany({
    where: { memberships: { some: { userId } } },
    select: { id: true, name: true },
    orderBy: [{ name: "asc" }, { createdAt: "asc" }],
  });

/** Only an owner may, since a workspace's owner can send mail and let new people in. */
export async function createWorkspace(access: Access, name: string): Promise<void> {
  assertRole(access, "owner");
  await database().$transaction(async (tx) => {
    const { id } = await tx.workspace.create({ data: { name, memberships: { create: { userId: access.userId } } } });
    // Their other browsers stay where they are.
    await tx.session.updateMany({
      where: { userId: access.userId, workspaceId: null },
      data: { workspaceId: access.workspaceId },
    });
    await tx.session.updateMany({ where: { id: access.sessionId ?? "" }, data: { workspaceId: id } });
  });
}

export function renameWorkspace(access: Access, name: string, expected?: ExpectedValues): Promise<void> {
  return editTeam(access, "owner", async (tx) => {
    const where = { id: access.workspaceId };
    assertUnchanged(expected, await tx.workspace.findUniqueOrThrow({ where }), { name });
    await tx.workspace.update({ where, data: { name } });
  });
}

/** Only an owner sees the invitations. */
export async function listTeam(access: Access): Promise<{ members: TeamMember[]; invitations: OpenInvitation[] }> {
  const where = { workspaceId: access.workspaceId };
  const rows = await database().membership.findMany({
    where,
    select: { userId: true, role: true, user: { select: { email: true } } },
    orderBy: { user: { email: "asc" } },
  });
  const members = rows.map(({ user, ...member }) => ({ ...member, ...user }));
  if (!hasRole(access, "owner")) return { members, invitations: [] };

  const resets = await database().message.findMany({
    where: { planId: null, kind: "reset", recipient: { in: members.map(({ email }) => email) } },
    select: DELIVERY,
    orderBy: { id: "desc" },
  });
  const invitations = await database().invitation.findMany({
    where,
    select: { id: true, email: true, role: true, expiresAt: true, messages: { select: DELIVERY } },
    orderBy: { email: "asc" },
  });
  return {
    members: members.map((each) => ({ ...each, reset: resets.find(({ recipient }) => recipient === each.email) })),
    invitations: invitations.map(({ messages, ...invitation }) => ({ ...invitation, mail: messages.at(0) })),
  };
}

/** Replaces any earlier invitation of that address, and returns the secret, which is not kept. */
export function inviteMember(access: Access, email: string, role: Role, byMail: boolean): Promise<string> {
  const { workspaceId, userId: inviterId } = access;
  return editTeam(access, "owner", async (tx) => {
    if ((await tx.membership.count({ where: { workspaceId, user: { email } } })) > 0)
      throw new InputError(fact("team.alreadyMember", { email }));
    const secret = newSecret();
    const expiresAt = new Date(Date.now() + INVITATION_DAYS * 24 * 60 * 60_000);
    await tx.invitation.deleteMany({ where: { workspaceId, email } });
    const { id } = await tx.invitation.create({
      data: { workspaceId, inviterId, email, role, expiresAt, tokenHash: hashSecret(secret) },
    });
    if (byMail)
      await queueAccountMail(tx, { kind: "team", recipient: email, replyTo: access.email, secret, invitationId: id });
    await logActivity(tx, access, null, { code: "activity.invited", params: { email, role } });
    return secret;
  });
}

export function revokeInvitation(access: Access, id: string): Promise<void> {
  return editTeam(access, "owner", async (tx) => {
    if ((await tx.invitation.deleteMany({ where: { id, workspaceId: access.workspaceId } })).count === 0)
      throw new NotFoundError(fact("team.invitationGone"));
  });
}

export function setRole(access: Access, userId: string, role: Role, expected?: ExpectedValues): Promise<void> {
  const { workspaceId } = access;
  return editTeam(access, "owner", async (tx) => {
    const member = await memberOf(tx, workspaceId, userId);
    assertUnchanged(expected, member, { role });
    await tx.membership.updateMany({ where: { workspaceId, userId }, data: { role } });
    if (role !== "owner") await tx.invitation.deleteMany({ where: { workspaceId, inviterId: userId } });
    await logActivity(tx, access, null, { code: "activity.changedRole", params: { email: member.email, role } });
  });
}

/** Anyone may leave. Their API tokens and the invitations that they made go with them. */
export function removeMember(access: Access, userId: string): Promise<void> {
  const isLeaving = userId === access.userId;
  return editTeam(access, isLeaving ? "viewer" : "owner", async (tx) => {
    const { email } = await memberOf(tx, access.workspaceId, userId);
    await tx.membership.deleteMany({ where: { workspaceId: access.workspaceId, userId } });
    await logActivity(
      tx,
      access,
      null,
      isLeaving ? { code: "activity.left" } : { code: "activity.removedMember", params: { email } },
    );
  });
}

async function memberOf(tx: Transaction, workspaceId: string, userId: string): Promise<TeamMember> {
  const found = await tx.membership.findFirst({ where: { workspaceId, userId }, include: { user: true } });
  if (!found) throw new NotFoundError(fact("team.notMember"));
  return { userId, role: found.role, email: found.user.email };
}

/** Changes take turns, and the caller's role is read again in its turn, so two owners cannot each remove the other. */
function editTeam<Value>(access: Access, needed: Role, edit: (tx: Transaction) => Promise<Value>): Promise<Value> {
  const { workspaceId, userId } = access;
  return database().$transaction(async (tx) => {
    assertRole(access, needed);
    await tx.$queryRaw`SELECT 1 FROM "Workspace" WHERE "id" = ${workspaceId}::uuid FOR NO KEY UPDATE`;
    assertRole(await memberOf(tx, workspaceId, userId), needed);
    const value = await edit(tx);
    if ((await tx.membership.count({ where: { workspaceId, role: "owner" } })) === 0)
      throw new InputError(fact("team.lastOwner"));
    return value;
  });
}
