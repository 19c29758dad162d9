import { createHash } from "node:crypto";

/** Stands for a value, such as what a page showed, so that a change can be noticed. Some are stored, so it must not change. */
export const stampOf = (shown: unknown): string =>
  createHash("sha256").update(JSON.stringify(shown)).digest("base64url");
