import { deleteSession, findMember, findUser, insertSession, type Member } from "../store/accounts";
import { credentialsSchema } from "./credentials";
import { verifyPassword } from "./password";

declare const checked: unique symbol;

/** Proof of who is asking. Only this file can make one, and every query of plans takes one. */
export type Access = Readonly<Member> & { readonly [checked]: true };

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

const oldestSession = (): Date => new Date(Date.now() - SESSION_SECONDS * 1000);

/** The id of a new session, or null if the address or the password is wrong. */
export async function openSession(given: unknown): Promise<string | null> {
  const credentials = credentialsSchema.safeParse(given).data;
  if (!credentials) return null;
  const user = await findUser(credentials.email);
  const isRight = await verifyPassword(credentials.password, user?.passwordHash);
  return user && isRight ? insertSession(user.id, oldestSession()) : null;
}

export const closeSession = (sessionId: string): Promise<void> => deleteSession(sessionId);

export async function accessOfSession(sessionId: string): Promise<Access | null> {
  return (await findMember(sessionId, oldestSession())) as Access | null;
}
