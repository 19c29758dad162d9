import type { Access } from "../../base/access";
import { assertRole } from "../../base/roles";
import { offload } from "../../offload/child-task";
import { getRevision } from "../plans/plans";
import type { eraseWorker } from "./erase-worker";

/** Someone has confirmed it, so it goes on even if they close the page. */
export async function erase(access: Access, planId: string, key: string, inResult?: number): Promise<void> {
  assertRole(access, "editor");
  await offload<typeof eraseWorker>(access, "eraseWorker", [planId, key, inResult], {
    state: await getRevision(access, planId),
  });
}
