import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** Temporary folders. Each is private to its owner, which is the hard case for a Postgres that root starts. */
export class Scratch {
  private folders: string[] = [];

  folder(files: Record<string, string | Uint8Array> = {}) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot test "));
    this.folders.push(folder);
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
    return folder;
  }

  clear() {
    for (const folder of this.folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  }
}
