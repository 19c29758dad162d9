import fs from "node:fs";
import path from "node:path";
import { packed } from "../lib/files/lines";
import { InputError } from "../lib/plan/input-error";
import { count, PLAN } from "../lib/plan/words";
import { backUp } from "../lib/store/backup";
import { onDisk } from "./disk";
import { MIGRATIONS } from "./root";
import { withInstallation } from "./server/attach";

export async function backupCommand(file: string, { data }: { data?: string }): Promise<void> {
  if (onDisk(file, () => fs.statSync(file, { throwIfNoEntry: false }))?.isFile() === false)
    throw new InputError(`${file}: this is not a plain file. Name one, such as allot.backup.`);
  // An earlier backup of that name stays until this one is whole and on the disk.
  const draft = path.join(path.dirname(file), `.allot-backup-${process.pid}`);
  const handle = onDisk(file, () => fs.openSync(draft, "w", 0o600));
  process.once("exit", () => fs.rmSync(draft, { force: true }));
  const save = async (text: AsyncIterable<string | Uint8Array>): Promise<void> => {
    for await (const piece of packed(text)) onDisk(file, () => fs.writeFileSync(handle, piece as Buffer));
  };
  const plans = await withInstallation({ data }, (url) => backUp(url, MIGRATIONS, save));
  onDisk(file, () => {
    fs.fsyncSync(handle);
    fs.closeSync(handle);
    fs.renameSync(draft, file);
  });
  console.error(
    `${file} holds ${count(plans, PLAN)}, with every account and private link. Keep it as safe as the database.`,
  );
}
