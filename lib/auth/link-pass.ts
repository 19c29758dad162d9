import type { GroupPass, Pass } from "../base/access";
import { UnknownCallerError } from "../base/errors";
import { withLinkPermit } from "../db/link-semaphore";
import { fact } from "../wording/fact";
import { findGroupLinkHolder, findLinkHolder } from "./admissions";
import { refuseSecret, spend } from "./rate-limits";

/** `kind` says which of the link's two tokens is expected. Neither stands in for the other. */
export async function passOf(
  kind: "token" | "feedToken",
  secret: string,
  client: string,
  isSaving: boolean = false,
): Promise<Pass> {
  return (await admit(() => findLinkHolder(kind, secret), secret, client, isSaving)) as Pass;
}

/** A supervisor's token is looked for in a table of its own, so it opens no worker's page, nor theirs a supervisor's. */
export async function groupPassOf(secret: string, client: string, isSaving: boolean = false): Promise<GroupPass> {
  return (await admit(() => findGroupLinkHolder(secret), secret, client, isSaving)) as GroupPass;
}

export const isLinkToken = (secret: string): boolean => /^[\w-]{32}$/.test(secret);

async function admit<Holder>(
  find: () => Promise<Holder | null>,
  secret: string,
  client: string,
  isSaving: boolean,
): Promise<Holder> {
  const holder = isLinkToken(secret) ? await withLinkPermit(isSaving, find) : null;
  if (!holder) return refuseSecret(client, new UnknownCallerError(LINK_ENDED));
  await spend("link", secret);
  return holder;
}

export const LINK_ENDED = fact("link.ended");
