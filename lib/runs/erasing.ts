import type { Access } from "../auth/access";
import { assertRole } from "../auth/roles";
import { getRevision } from "../store/plans";
import { offload } from "./offload";

/** Someone has confirmed it, so it goes on even if they close the page. */
export async function erase(access: Access, planId: string, key: string, inResult?: number): Promise<void> {
  assertRole(access, "editor");
  await offload(access, "eraseWorker", [planId, key, inResult], { state: await getRevision(access, planId) });
}
