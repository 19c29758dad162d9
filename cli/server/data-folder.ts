import { randomBytes } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { z } from "zod";
import { InputError } from "../../lib/base/errors";
import { fact } from "../../lib/wording/fact";
import { codeOf, onDisk } from "./disk";

const secretsSchema = z.object({ authSecret: z.string().min(32), databasePassword: z.string().regex(/^[\w-]{32,}$/) });
export type Secrets = z.infer<typeof secretsSchema>;

/** Where this system keeps an application's data. */
export function defaultDataFolder(name: string): string {
  if (process.platform === "darwin") return path.join(os.homedir(), "Library/Application Support", name);
  if (process.platform === "win32") return path.join(process.env.LOCALAPPDATA ?? os.homedir(), name);
  return path.join(process.env.XDG_DATA_HOME || path.join(os.homedir(), ".local/share"), name);
}

export function makeDataFolder(given: string): string {
  const folder = path.resolve(given);
  onDisk(folder, () => {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    fs.accessSync(folder, fs.constants.W_OK);
  });
  return folder;
}

/** Reads the folder's secrets, making them on first use. */
export function loadSecrets(folder: string): Secrets {
  const file = path.join(folder, "secrets.json");
  const text = onDisk(file, () => {
    if (!fs.existsSync(file)) writeSecrets(file);
    return fs.readFileSync(file, "utf8");
  });
  try {
    return secretsSchema.parse(JSON.parse(text));
  } catch {
    throw new InputError(fact("folder.secretsDamaged", { file }));
  }
}

export const secretsIn = (folder: string): Secrets | undefined =>
  fs.existsSync(path.join(folder, "secrets.json")) ? loadSecrets(folder) : undefined;

/** A link appears whole or not at all, and fails if another start has won the race. */
function writeSecrets(file: string): void {
  const secret = (): string => randomBytes(32).toString("base64url");
  const secrets: Secrets = { authSecret: secret(), databasePassword: secret() };
  const draft = `${file}.${process.pid}`;
  try {
    fs.writeFileSync(draft, `${JSON.stringify(secrets, null, 2)}\n`, { mode: 0o600, flush: true });
    fs.linkSync(draft, file);
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
