import path from "node:path";
import { fileURLToPath } from "node:url";

/** The package's folder. This file and every bundle in dist/ lie one level below it. */
export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

export const MIGRATIONS: string = path.join(ROOT, "prisma/migrations");
