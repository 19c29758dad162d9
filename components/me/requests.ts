import type { Reply } from "@/lib/web/reply";

export type OwnReply<Data> = Reply<Data> & { status?: number };

const OFFLINE = { ok: false, error: "Allot did not answer. Check your connection, then try again." } as const;

/** A request in the name of a private link. With a body, it saves. */
export async function ask<Data>(token: string, path: string, body?: object): Promise<OwnReply<Data>> {
  try {
    const response = await fetch(`/api/me${path}`, {
      method: body ? "PUT" : "GET",
      headers: { Authorization: `Bearer ${token}`, ...(body && { "Content-Type": "application/json" }) },
      body: body && JSON.stringify(body),
    });
    return { ...((await response.json()) as Reply<Data>), status: response.status };
  } catch {
    return OFFLINE;
  }
}
