import { notFound, redirect } from "next/navigation";
import { currentAccess, currentUrl } from "../auth/current-user";
import type { Access } from "../base/access";
import { NotFoundError } from "../base/errors";
import { hasRole } from "../base/roles";
import { signInPath } from "./paths";

/** Loads a page's data. A stranger goes to sign in, and what is not theirs is not found. */
export async function load<Data>(query: (access: Access) => Promise<Data>): Promise<Data> {
  const access = (await currentAccess()) ?? redirect(signInPath(await currentUrl()));
  try {
    return await query(access);
  } catch (error) {
    if (error instanceof NotFoundError) notFound();
    throw error;
  }
}

export const loadAccess = (): Promise<Access> => load(async (access) => access);

export const mayEdit = async (): Promise<boolean> => hasRole(await loadAccess(), "editor");
