import { setTimeout as sleep } from "node:timers/promises";
import { database } from "./client";

/** A database that has gone silent gives no error, and whoever asks is waiting to send requests elsewhere. */
const PATIENCE_MS = 5000;

export function isDatabaseUp(): Promise<boolean> {
  const answered = database().$queryRaw`SELECT 1`.then(
    () => true,
    () => false,
  );
  return Promise.race([answered, sleep(PATIENCE_MS, false, { ref: false })]);
}
