/**
 * One server a data folder. The lock is a listening socket, so the system releases it however the process
 * ends, and no process id can be mistaken for another's.
 */
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { text } from "node:stream/consumers";
import { InputError } from "../../lib/base/errors";
import { fact } from "../../lib/wording/fact";
import { codeOf } from "./disk";
import type { Stoppable } from "./shutdown";

export interface Lock extends Stoppable {
  /** Sets the address that a second start is told of. */
  announce(address: string): void;
}

export async function lockFolder(folder: string): Promise<Lock> {
  const name =
    process.platform === "win32"
      ? `\\\\.\\pipe\\allot-${createHash("sha256").update(folder).digest("hex")}`
      : "allot.lock";
  let address = "";
  const server = net.createServer((socket) => socket.on("error", () => {}).end(address));
  const tryToListen = async (): Promise<boolean> => {
    inFolder(folder, () => server.listen(name));
    try {
      await once(server, "listening");
      return true;
    } catch (error) {
      if (codeOf(error) === "EADDRINUSE") return false;
      throw new InputError(fact("folder.cannotLock", { folder, error: codeOf(error) ?? null }));
    }
  };

  while (!(await tryToListen())) {
    const holder = await askHolder(folder, name);
    if (holder !== null) {
      throw new InputError(fact("folder.inUse", { folder, holder: holder || null }));
    }
    fs.rmSync(path.join(folder, name), { force: true });
  }
  return {
    announce: (given) => (address = given),
    stop: async () => void inFolder(folder, () => server.close()),
  };
}

/** The address that the lock's holder serves, or null if the socket is a leftover. */
async function askHolder(folder: string, name: string): Promise<string | null> {
  const socket = inFolder(folder, () => net.connect(name));
  socket.setTimeout(2000, () => socket.destroy());
  return text(socket).catch((error) => (["ECONNREFUSED", "ENOENT"].includes(codeOf(error) ?? "") ? null : ""));
}

/** A socket's path is limited to about 100 bytes, so it is named from inside its folder. */
function inFolder<Value>(folder: string, work: () => Value): Value {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return work();
  } finally {
    process.chdir(before);
  }
}
