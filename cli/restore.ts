import fs from "node:fs";
import { InputError } from "../lib/base/errors";
import { checkBackup, restore, type Source } from "../lib/db/backup/restore-backup";
import { unpackedLines } from "../lib/files/gzip-lines";
import { isPlanFile } from "../lib/model/plan/limits";
import { fact } from "../lib/wording/fact";
import { count, PLAN } from "../lib/wording/words";
import { MIGRATIONS } from "./root";
import { withInstallation } from "./server/attach";
import { onDisk } from "./server/disk";

/** About the longest text that Node.js can hold. */
const LONGEST_ROW = 500 * 2 ** 20;

export async function restoreCommand(file: string, { data, zone }: { data?: string; zone?: string }): Promise<void> {
  onDisk(file, () => fs.accessSync(file, fs.constants.R_OK));
  if (!fs.statSync(file).isFile()) throw new InputError(fact("restore.notAFile", { file }));
  const source: Source = () => unpackedLines(fs.createReadStream(file), LONGEST_ROW);
  const header = await checkBackup(source, MIGRATIONS).catch((error: unknown) => {
    const damage = isPlanFile(file) ? fact("restore.planFile") : fact("restore.damaged");
    throw new InputError(
      fact("path.problem", { path: file, problem: error instanceof InputError ? error.fact : damage }),
    );
  });
  const { plans, inferredZone } = await withInstallation({ data, mayCreate: true }, (url) =>
    restore(url, MIGRATIONS, { ...header, zone: header.zone ?? zone }, source),
  );
  if (inferredZone) {
    console.error(
      `This backup does not name the time zone of its Postgres, so its times were read as ${inferredZone}. If that is wrong, restore it into another empty installation with --zone.`,
    );
  }
  console.error(
    `Restored ${count(plans, PLAN)}, with every account. Start or restart every server, and sign in as before.`,
  );
}
