import type { Access } from "../base/access";
import { withSemaphore } from "../base/semaphore";

const AT_ONCE = 2;

/** For a question that takes a search. A workspace has two at a time on a server, which leaves threads for the others. */
export const withinQuota = <Value>({ workspaceId }: Access, work: () => Promise<Value>): Promise<Value> =>
  withSemaphore(`questions ${workspaceId}`, AT_ONCE, work);
