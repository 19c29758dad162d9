import { getServerSession } from "next-auth";
import { headers } from "next/headers";
import { cache } from "react";
import { accessOfSession, emailOfSession, type Access } from "./access";
import { clientOf } from "./headers";
import { authOptions } from "./options";

/** Who made the current request, or null for a stranger. */
export const currentAccess = cache(async (): Promise<Access | null> => {
  const session = await getServerSession(authOptions);
  return session?.id ? accessOfSession(session.id) : null;
});

/** The address of whoever is signed in, even if they are in no workspace. */
export async function currentEmail(): Promise<string | null> {
  const session = await getServerSession(authOptions);
  return session?.id ? emailOfSession(session.id) : null;
}

export const currentClient = async (): Promise<string> => clientOf(await headers());
