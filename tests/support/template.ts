/** Makes and migrates one Postgres cluster before the tests, since a copy of it takes a fraction of that time. */
import path from "node:path";
import { startPostgres } from "../../cli/server/postgres";
import { systemLauncher } from "../../cli/server/postgres-launch";
import { prepareDatabase } from "../../lib/db/migrate";
import { ROOT } from "./allot";
import { Scratch } from "./scratch";

export const MIGRATIONS = path.join(ROOT, "prisma/migrations");

/** A Postgres that does not wait for the disk, which matters only if the machine fails. */
export function startThrowawayPostgres(folder: string) {
  const launcher = systemLauncher();
  const launch = (cluster, settings, log) => launcher.launch(cluster, [...settings, "fsync=off"], log);
  return startPostgres(folder, "test-password", console.error, { ...launcher, launch });
}

export async function setup({ provide }) {
  const scratch = new Scratch();
  const folder = scratch.folder();
  const postgres = await startThrowawayPostgres(folder);
  await prepareDatabase(postgres.url, MIGRATIONS).finally(() => postgres.stop());
  provide("migratedFolder", folder);
  return () => scratch.clear();
}
