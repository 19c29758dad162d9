import fs from "node:fs";
import { constants, gunzipSync } from "node:zlib";
import { InputError } from "../lib/base/errors";
import { FORMAT } from "../lib/db/backup/backup-format";
import { backUp } from "../lib/db/backup/write-backup";
import { packed } from "../lib/files/gzip-lines";
import { fact } from "../lib/wording/fact";
import { count, PLAN } from "../lib/wording/words";
import { openDraft } from "./backup-draft";
import { MIGRATIONS } from "./root";
import { withInstallation } from "./server/attach";
import { onDisk } from "./server/disk";

export async function backupCommand(file: string, { data }: { data?: string }): Promise<void> {
  const existing = onDisk(file, () => fs.statSync(file, { throwIfNoEntry: false }));
  if (existing?.isFile() === false) throw new InputError(fact("backup.notAFile", { file }));
  if (existing?.size && !startsAsBackup(file)) throw new InputError(fact("backup.wouldOverwrite", { file }));
  // An earlier backup of that name stays until this one is whole and on the disk.
  const draft = openDraft(file);
  const save = async (text: AsyncIterable<string | Uint8Array>): Promise<void> => {
    for await (const piece of packed(text)) draft.write(piece as Buffer);
  };
  const plans = await withInstallation({ data }, (url) => backUp(url, MIGRATIONS, save));
  draft.commit();
  console.error(
    `${file} holds ${count(plans, PLAN)}, with every account and private link. Keep it as safe as the database.`,
  );
}

function startsAsBackup(file: string): boolean {
  const start = Buffer.alloc(4096);
  const handle = onDisk(file, () => fs.openSync(file, "r"));
  try {
    const size = fs.readSync(handle, start);
    return gunzipSync(start.subarray(0, size), { finishFlush: constants.Z_SYNC_FLUSH }).includes(`"${FORMAT}"`);
  } catch {
    return false;
  } finally {
    fs.closeSync(handle);
  }
}
