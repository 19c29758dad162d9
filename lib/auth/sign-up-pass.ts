/** Who may use a plan's public link, and how often. */
import type { ConfirmationPass, SignUpPass } from "../base/access";
import { BusyError, RateLimitError, UnknownCallerError } from "../base/errors";
import { hashSecret } from "../base/secret";
import { withLinkPermit } from "../db/link-semaphore";
import { fact, type Fact } from "../wording/fact";
import { findSignUp, findUnconfirmed } from "./admissions";
import { isLinkToken } from "./link-pass";
import { refuseSecret, spend } from "./rate-limits";

export const SIGN_UP_ENDED = fact("signUp.linkEnded");
export const CONFIRMATION_ENDED = fact("signUp.confirmationEnded");

/** Everyone has the same token, so visits are counted by client: one visitor cannot shut the page for the rest. */
export async function signUpPassOf(secret: string, client: string, isSaving: boolean = false): Promise<SignUpPass> {
  const found = await admit(() => findSignUp(secret), secret, client, isSaving, SIGN_UP_ENDED);
  return { ...found, token: secret, client } as SignUpPass;
}

export async function confirmationPassOf(
  secret: string,
  client: string,
  isSaving: boolean = false,
): Promise<ConfirmationPass> {
  const find = (): ReturnType<typeof findUnconfirmed> => findUnconfirmed(hashSecret(secret));
  return (await admit(find, secret, client, isSaving, CONFIRMATION_ENDED)) as ConfirmationPass;
}

async function admit<Found>(
  find: () => Promise<Found | null>,
  secret: string,
  client: string,
  isSaving: boolean,
  ended: Fact,
): Promise<Found> {
  const found = isLinkToken(secret) ? await withLinkPermit(isSaving, find) : null;
  if (!found) return refuseSecret(client, new UnknownCallerError(ended));
  await spend("signUpVisit", client);
  return found;
}

/** Counts a form that is sent. The client comes first, so that one which is being refused uses up none of the link's. */
export async function countingSignUp<Value>({ token, client }: SignUpPass, work: () => Promise<Value>): Promise<Value> {
  const refunds = [await spend("signUpClient", client), await spend("signUpLink", token)];
  try {
    return await work();
  } catch (error) {
    // The page sends it again by itself.
    if (error instanceof BusyError) for (const refund of refunds) await refund();
    throw error;
  }
}

/** Whether an address may have another message. A refusal would tell that somebody else had typed it. */
export function mayMail({ planId }: SignUpPass, address: string): Promise<boolean> {
  return spend("signUpAddress", planId, address.toLowerCase()).then(
    () => true,
    (error: unknown) => {
      if (error instanceof RateLimitError) return false;
      throw error;
    },
  );
}
