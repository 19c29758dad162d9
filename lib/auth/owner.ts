import { createHash, timingSafeEqual } from "node:crypto";
import { InputError } from "../base/errors";
import { fact } from "../wording/fact";
import { hasOwner, insertOwner } from "./accounts";
import type { Credentials } from "./credentials";
import { hashPassword } from "./password";

export interface Visitor {
  /** The request's Host header. */
  host: string | null;
  token: string;
}

const LOOPBACK_HOST = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

export const needsOwner = async (): Promise<boolean> => !(await hasOwner());

/**
 * A server that others can reach has a one-time token. One on loopback has none, but still refuses a foreign
 * host name, under which another site's page could reach it.
 */
export function mayBecomeOwner({ host, token }: Visitor): boolean {
  const expected = process.env.ALLOT_SETUP_TOKEN;
  return expected ? timingSafeEqual(digest(token), digest(expected)) : LOOPBACK_HOST.test(host ?? "");
}

export async function createOwner(visitor: Visitor, { email, password }: Credentials): Promise<void> {
  const alreadyOwned = new InputError(fact("setup.done"));
  if (await hasOwner()) throw alreadyOwned;
  if (!mayBecomeOwner(visitor)) throw new InputError(fact("setup.needsLink"));
  if (!(await insertOwner(email, await hashPassword(password)))) throw alreadyOwned;
}
