import { createHmac, timingSafeEqual } from "node:crypto";
import { newSecret } from "../base/secret";
import { sharedSecret } from "./shared-secrets";

/** Vouches for a value that a page holds and will send back, to any server of this database. */
export async function sealOf(value: unknown): Promise<string> {
  const secret = await sharedSecret("seal", newSecret());
  return createHmac("sha256", secret).update(JSON.stringify(value)).digest("base64url");
}

export async function isSealed(value: unknown, seal: string): Promise<boolean> {
  const [given, wanted] = [seal, await sealOf(value)].map((text) => Buffer.from(text));
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}
