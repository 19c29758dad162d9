import type { Access, Caller, Member } from "../base/access";
import { NotFoundError, UnknownCallerError } from "../base/errors";
import { hasRole } from "../base/roles";
import { hashSecret } from "../base/secret";
import { fact } from "../wording/fact";
import {
  deleteSession,
  findMember,
  findSessionUser,
  findUser,
  insertSession,
  type User,
  type WorkspaceHint,
} from "./accounts";
import { admitIdentity, findMembership, findTokenMember } from "./admissions";
import { credentialsSchema, emailSchema, type Credentials } from "./credentials";
import { verifyPassword } from "./password";
import { refuseSecret, spend } from "./rate-limits";

export type { WorkspaceHint };

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

const NO_MEMBER = fact("workspace.noLongerMember");

const oldestSession = (): Date => new Date(Date.now() - SESSION_SECONDS * 1000);

/** The user, if the password is theirs. Only wrong tries count against the limits. */
export async function checkPassword({ email, password }: Credentials, client: string): Promise<User | null> {
  // The narrow limit comes first, so that tries which it refuses cannot lock the account for everyone.
  const refunds = [
    await spend("signInPair", email, client),
    await spend("signInClient", client),
    await spend("signInAccount", email),
  ];
  const user = await findUser(email);
  if (!(await verifyPassword(password, user?.passwordHash ?? undefined))) return null;
  for (const refund of refunds) await refund();
  return user;
}

/** The id of a new session, or null if the address or the password is wrong. `client` is a network address. */
export async function openSession(given: unknown, client: string = ""): Promise<string | null> {
  const credentials = credentialsSchema.safeParse(given).data;
  const user = credentials && (await checkPassword(credentials, client));
  return user ? insertSession(user, oldestSession()) : null;
}

/** As `openSession`, for someone whom the identity provider has signed in. */
export async function openSessionOf(issuer: string, subject: string, verifiedEmail?: string): Promise<string | null> {
  const user = await admitIdentity(`${issuer} ${subject}`, emailSchema.safeParse(verifiedEmail).data ?? null);
  return user && insertSession(user, oldestSession());
}

export const closeSession = (sessionId: string): Promise<void> => deleteSession(sessionId);

/** Null also for someone who is signed in, but is a member of no workspace. */
export async function accessOfSession(sessionId: string, hint: WorkspaceHint = {}): Promise<Access | null> {
  return (await findMember(sessionId, oldestSession(), hint)) as Access | null;
}

export async function emailOfSession(sessionId: string): Promise<string | null> {
  return (await findSessionUser(sessionId, oldestSession()))?.email ?? null;
}

/** The same session in the workspace that `hint` names. An action never falls back on another one. */
export async function accessIn(access: Access, hint: WorkspaceHint): Promise<Access> {
  const named = await accessOfSession(access.sessionId ?? "", hint);
  // A plan that is out of reach is refused by the query that looks for it.
  if (named && (hint.planId !== undefined || hint.workspaceId === named.workspaceId)) return named;
  throw new NotFoundError(NO_MEMBER);
}

type RunClaim = NonNullable<Member["run"]> & Pick<Member, "userId" | "workspaceId"> & { via: string | null };

/** With the rights that whoever asked for the run has now. */
export async function accessOfRun({ id, claims, userId, workspaceId, via }: RunClaim): Promise<Access> {
  const member = await findMembership(userId, workspaceId);
  if (!member) throw new UnknownCallerError(fact("run.askerLeft"));
  return { ...member, via: via ?? undefined, run: { id, claims } } as Member as Access;
}

/** With the rights that they had then and still have. A token may have fewer than its member. */
export async function accessOfCaller({ userId, workspaceId, role, via }: Caller): Promise<Access> {
  const member = await findMembership(userId, workspaceId);
  if (!member) throw new NotFoundError(NO_MEMBER);
  return { ...member, via, role: hasRole(member, role) ? role : member.role } as Member as Access;
}

export async function accessOfToken(token: string, client: string): Promise<Access> {
  const member = await findTokenMember(hashSecret(token));
  if (!member) {
    const advice = fact("request.needsToken");
    return refuseSecret(client, new UnknownCallerError(advice));
  }
  await spend("api", token);
  return member as Access;
}
