import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import type { Access } from "../auth/access";
import { currentAccess, currentUrl } from "../auth/request";
import { hasRole } from "../auth/roles";
import { NotFoundError } from "../plan/input-error";
import { getPlan, type PlanOverview } from "../store/plans";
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

/** A plan's layout and its page both need this, and share one query. */
export const loadOverview = cache((planId: string): Promise<PlanOverview> => load((access) => getPlan(access, planId)));
