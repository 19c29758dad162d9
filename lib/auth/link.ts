import { UnknownCallerError } from "../plan/input-error";
import { findLinkHolder, type LinkHolder } from "../store/admissions";
import { amongLinks } from "../store/gate";
import { LINK_ENDED } from "../store/holder";
import { refuseSecret, spend } from "./rate-limits";

declare const checked: unique symbol;

/** Proof that the caller holds one worker's private link. Only this file can make one. */
export type Pass = Readonly<LinkHolder> & { readonly [checked]: true };

/** `kind` says which of the link's two tokens is expected. Neither stands in for the other. */
export async function passOf(
  kind: "token" | "feedToken",
  secret: string,
  client: string,
  isSaving: boolean = false,
): Promise<Pass> {
  const holder = /^[\w-]{32}$/.test(secret) ? await amongLinks(isSaving, () => findLinkHolder(kind, secret)) : null;
  if (!holder) return refuseSecret(client, new UnknownCallerError(LINK_ENDED));
  await spend("link", secret);
  return holder as Pass;
}
