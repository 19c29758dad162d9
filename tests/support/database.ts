import path from "node:path";
import { afterAll, beforeAll } from "vitest";
import { startPostgres } from "../../cli/server/postgres";
import { accessOfSession, openSession } from "../../lib/auth/authenticate";
import { database } from "../../lib/db/client";
import { prepareDatabase } from "../../lib/db/migrate";
import { saveImport } from "../../lib/features/imports/save-import";
import { emptyPlan } from "../../lib/model/plan/plan";
import { fact } from "../../lib/wording/fact";
import { ROOT } from "./allot";
import { Scratch } from "./scratch";
import { addOutsider } from "./sql";

export const MIGRATIONS = path.join(ROOT, "prisma/migrations");

/** Gives a test file a real, migrated Postgres of its own, at `process.env.DATABASE_URL`. */
export function withDatabase(migrations = () => MIGRATIONS) {
  const scratch = new Scratch();
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres(scratch.folder(), "test-password", console.error);
    Object.assign(process.env, { DATABASE_URL: postgres.url, ALLOT_ROOT: ROOT });
    await prepareDatabase(postgres.url, migrations());
  });
  afterAll(async () => {
    await database().$disconnect();
    await postgres?.stop();
    scratch.clear();
  });
}

/** Signs in a new user with a workspace of their own. */
export async function newAccess(email: string) {
  const credentials = { email, password: "a long password" };
  await addOutsider(process.env.DATABASE_URL, credentials);
  return accessOfSession(await openSession(credentials));
}

export const replaceContent = (access, planId, plan, revision) =>
  saveImport(access, planId, revision, { before: emptyPlan(), after: plan, note: fact("import.files", { files: "" }) });
