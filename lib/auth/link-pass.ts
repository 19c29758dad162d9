import type { Pass } from "../base/access";
import { UnknownCallerError } from "../base/errors";
import { withLinkPermit } from "../db/link-semaphore";
import { fact } from "../wording/fact";
import { findLinkHolder } from "./admissions";
import { refuseSecret, spend } from "./rate-limits";

/** `kind` says which of the link's two tokens is expected. Neither stands in for the other. */
export async function passOf(
  kind: "token" | "feedToken",
  secret: string,
  client: string,
  isSaving: boolean = false,
): Promise<Pass> {
  const holder = /^[\w-]{32}$/.test(secret) ? await withLinkPermit(isSaving, () => findLinkHolder(kind, secret)) : null;
  if (!holder) return refuseSecret(client, new UnknownCallerError(LINK_ENDED));
  await spend("link", secret);
  return holder as Pass;
}

export const LINK_ENDED = fact("link.ended");
