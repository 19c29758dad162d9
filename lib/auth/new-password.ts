/** The three ways to a new password. Each signs out whoever had the old one. */
import type { Access } from "../base/access";
import { InputError, UnknownCallerError } from "../base/errors";
import { hashSecret, newSecret } from "../base/secret";
import { fact, list, quoted } from "../wording/fact";
import { findResetUser, findUser, insertReset, listOwners, replacePassword, spendReset } from "./accounts";
import { checkPassword } from "./authenticate";
import { hashPassword } from "./password";
import { refuseSecret, spend } from "./rate-limits";

export const RESET_MS = 60 * 60_000;

export const hasPassword = async ({ email }: Access): Promise<boolean> =>
  Boolean((await findUser(email))?.passwordHash);

/** The caller's own session stays. */
export async function changePassword(access: Access, current: string, password: string, client: string): Promise<void> {
  const { email, userId, sessionId } = access;
  if (!(await checkPassword({ email, password: current }, client))) throw new InputError(fact("password.wrong"));
  await replacePassword(userId, await hashPassword(password), hashSecret(email), sessionId);
}

/** Answers the same whether or not the address has an account. */
export async function requestReset(email: string, client: string): Promise<void> {
  await spend("resetClient", client);
  await spend("resetAccount", email);
  const user = await findUser(email);
  // A password would let someone in after their identity provider has shut them out.
  if (!user?.passwordHash) return;
  const secret = newSecret();
  await insertReset(user, secret, hashSecret(secret), new Date(Date.now() + RESET_MS));
}

const resetEnded = (): Error => new UnknownCallerError(fact("password.resetEnded"));

/** Refuses a link that would fail, before its form is filled in. It does not use the link up. */
export async function checkReset(secret: string, client: string): Promise<void> {
  if (!(await findResetUser(hashSecret(secret)))) await refuseSecret(client, resetEnded());
}

/** Returns the account's address. */
export async function finishReset(secret: string, password: string, client: string): Promise<string> {
  const tokenHash = hashSecret(secret);
  const user = await findResetUser(tokenHash);
  if (user && (await spendReset(tokenHash, user.id, await hashPassword(password), hashSecret(user.email))))
    return user.email;
  return refuseSecret(client, resetEnded());
}

/** For whoever runs the server. With no address, it means the only owner. */
export async function rescueAccount(given?: string): Promise<{ email: string; password: string }> {
  const owners = await listOwners();
  if (owners.length === 0) throw new InputError(fact("rescue.noAccount"));
  const email = given?.trim().toLowerCase() ?? (owners.length === 1 ? owners[0] : undefined);
  const user = email === undefined ? null : await findUser(email);
  if (!user) {
    const fault =
      email === undefined ? fact("rescue.nameAccount") : fact("rescue.unknownAccount", { email: quoted(email) });
    throw new InputError(fact("rescue.owners", { fault, owners: list(owners) }));
  }
  const password = newSecret(12);
  await replacePassword(user.id, await hashPassword(password), hashSecret(user.email));
  return { email: user.email, password };
}
