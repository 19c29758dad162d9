import { getServerSession } from "next-auth";
import { headers } from "next/headers";
import { cache } from "react";
import type { Access } from "../base/access";
import { accessOfSession, emailOfSession } from "./authenticate";
import { clientOf, requestUrlOf, WORKSPACE_PARAMETER } from "./headers";
import { authOptions } from "./next-auth-options";

/** Who made the current request, in the workspace that its address names. Null for a stranger. */
export const currentAccess = cache(async (): Promise<Access | null> => {
  const session = await getServerSession(authOptions);
  if (!session?.id) return null;
  const { pathname, searchParams } = await currentUrl();
  const planId = /^(?:\/api)?\/plans\/([\da-f-]{36})\b/i.exec(pathname)?.[1];
  return accessOfSession(session.id, { planId, workspaceId: searchParams.get(WORKSPACE_PARAMETER) ?? undefined });
});

export const currentUrl = async (): Promise<URL> => requestUrlOf(await headers());

/** The address of whoever is signed in, even if they are in no workspace. */
export async function currentEmail(): Promise<string | null> {
  const session = await getServerSession(authOptions);
  return session?.id ? emailOfSession(session.id) : null;
}

export const currentClient = async (): Promise<string> => clientOf(await headers());
