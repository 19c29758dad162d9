import { database } from "./client";

export async function isDatabaseUp(): Promise<boolean> {
  return database().$queryRaw`SELECT 1`.then(
    () => true,
    () => false,
  );
}
