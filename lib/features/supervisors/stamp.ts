import { createHash } from "node:crypto";

/** Stands for what a page showed, so that a save over something else can be refused. */
export const stampOf = (shown: unknown): string =>
  createHash("sha256").update(JSON.stringify(shown)).digest("base64url");
