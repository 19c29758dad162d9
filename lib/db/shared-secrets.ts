import { database } from "./client";

/** The secret that all the servers of this database use. The first to ask sets it. */
export async function sharedSecret(name: string, proposed: string): Promise<string> {
  await database().secret.createMany({ data: { name, value: proposed }, skipDuplicates: true });
  return (await database().secret.findUniqueOrThrow({ where: { name } })).value;
}
