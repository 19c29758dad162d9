import fs from "node:fs";
import { afterAll, beforeAll, inject } from "vitest";
import { accessOfSession, openSession } from "../../lib/auth/authenticate";
import { database } from "../../lib/db/client";
import { prepareDatabase } from "../../lib/db/migrate";
import { saveImport } from "../../lib/features/imports/save-import";
import { emptyPlan } from "../../lib/model/plan/plan";
import { fact } from "../../lib/wording/fact";
import { ROOT } from "./allot";
import { Scratch } from "./scratch";
import { addOutsider } from "./sql";
import { MIGRATIONS, startThrowawayPostgres } from "./template";

export { MIGRATIONS };

/** Gives a test file a real, migrated Postgres of its own, at `process.env.DATABASE_URL`. */
export function withDatabase(migrations?: () => string) {
  const scratch = new Scratch();
  let postgres;
  beforeAll(async () => {
    const folder = scratch.folder();
    if (!migrations) fs.cpSync(inject("migratedFolder"), folder, { recursive: true });
    postgres = await startThrowawayPostgres(folder);
    Object.assign(process.env, { DATABASE_URL: postgres.url, ALLOT_ROOT: ROOT });
    if (migrations) await prepareDatabase(postgres.url, migrations());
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
