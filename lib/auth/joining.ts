/** Taking up an invitation to a workspace. */
import { InputError, UnknownCallerError } from "../base/errors";
import { hashSecret } from "../base/secret";
import { fact } from "../wording/fact";
import { findUser } from "./accounts";
import { findInvited, spendInvitation, type Invited } from "./admissions";
import { checkPassword } from "./authenticate";
import { passwordSchema } from "./credentials";
import { hashPassword } from "./password";
import { refuseSecret } from "./rate-limits";

export interface Guest {
  secret: string;
  client: string;
  /** The address that they are signed in with, if any. */
  email: string | null;
}

export interface Welcome extends Invited {
  /** What joining takes of them. */
  needs: "nothing" | "password" | "new password" | "provider";
}

const ended = (): Error => new UnknownCallerError(fact("invitation.ended"));

export async function readInvitation({ secret, client, email }: Guest): Promise<Welcome> {
  const invited = (await findInvited(hashSecret(secret))) ?? (await refuseSecret(client, ended()));
  if (invited.email === email) return { ...invited, needs: "nothing" };
  const user = await findUser(invited.email);
  return { ...invited, needs: !user ? "new password" : user.passwordHash ? "password" : "provider" };
}

/** The inviter has seen the link, so it alone never opens an account that exists. */
export async function acceptInvitation(guest: Guest, password: string): Promise<void> {
  const { email, needs } = await readInvitation(guest);
  const who =
    needs === "new password"
      ? { passwordHash: await hashPassword(passwordSchema.parse(password)) }
      : await (needs === "nothing" ? findUser(email) : checkPassword({ email, password }, guest.client));
  if (!who) throw new InputError(fact("invitation.wrongPassword", { email }));
  if (!(await spendInvitation(hashSecret(guest.secret), who))) throw ended();
}

export const INVITATION_DAYS = 7;
