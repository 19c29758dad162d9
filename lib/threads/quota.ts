import type { Access } from "../auth/access";
import { throughGate } from "../store/gate";

const AT_ONCE = 2;

/** For a question that takes a search. A workspace has two at a time on a server, which leaves threads for the others. */
export const withinQuota = <Value>({ workspaceId }: Access, work: () => Promise<Value>): Promise<Value> =>
  throughGate(`questions ${workspaceId}`, AT_ONCE, work);
