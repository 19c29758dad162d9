import type { Access } from "../auth/access";

interface Share {
  busy: number;
  waiting: (() => void)[];
}

const AT_ONCE = 2;

const shared = globalThis as { allotShares?: Map<string, Share> };

/** For a search that answers a page. A workspace has two at a time on a server, which leaves threads for the others. */
export async function withinShare<Value>({ workspaceId }: Access, work: () => Promise<Value>): Promise<Value> {
  const shares = (shared.allotShares ??= new Map<string, Share>());
  const share = shares.get(workspaceId) ?? { busy: 0, waiting: [] };
  shares.set(workspaceId, share);
  if (++share.busy > AT_ONCE) await new Promise<void>((start) => share.waiting.push(start));
  try {
    return await work();
  } finally {
    share.waiting.shift()?.();
    if (--share.busy === 0) shares.delete(workspaceId);
  }
}
