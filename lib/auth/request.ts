import { getServerSession } from "next-auth";
import { cache } from "react";
import { accessOfSession, type Access } from "./access";
import { authOptions } from "./options";

/** Who made the current request, or null for a stranger. */
export const currentAccess = cache(async (): Promise<Access | null> => {
  const session = await getServerSession(authOptions);
  return session?.id ? accessOfSession(session.id) : null;
});
