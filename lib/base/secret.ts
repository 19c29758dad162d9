import { createHash, randomBytes } from "node:crypto";

export const newSecret = (bytes: number = 24): string => randomBytes(bytes).toString("base64url");

/** A random secret needs no salt and no slow hash. */
export const hashSecret = (secret: string): string => createHash("sha256").update(secret).digest("hex");
