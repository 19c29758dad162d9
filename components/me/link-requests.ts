import type { Refusal, Reply } from "@/lib/web/reply";
import { fact, type Fact } from "@/lib/wording/fact";
import { shownWording } from "../ui/use-wording";

export type OwnReply<Data> = Reply<Data> & { status?: number };

const MOST_TRIES = 4;
/** A longer wait is the reader's to decide on. */
const MOST_SECONDS = 10;

const inOwnWords = (reason: Fact): Refusal => ({ ok: false, error: shownWording().word(reason), fact: reason });

/** A request in the name of a private link. With a body, it saves. A server that is busy is asked again. */
export async function ask<Data>(token: string, path: string, body?: object): Promise<OwnReply<Data>> {
  try {
    for (let tries = 1; ; tries++) {
      const response = await fetch(`/api/me${path}`, {
        method: body ? "PUT" : "GET",
        headers: { Authorization: `Bearer ${token}`, ...(body && { "Content-Type": "application/json" }) },
        body: body && JSON.stringify(body),
      });
      const seconds = Number(response.headers.get("Retry-After") ?? Infinity);
      if (tries === MOST_TRIES || !(seconds <= MOST_SECONDS)) {
        const reply = (await response.json()) as Reply<Data>;
        return { ...(!reply.ok && reply.fact ? inOwnWords(reply.fact) : reply), status: response.status };
      }
      // At a random time, so that those who were turned away together do not come back together.
      await new Promise((resolve) => setTimeout(resolve, 1000 * seconds * tries * (0.5 + Math.random())));
    }
  } catch {
    return inOwnWords(fact("phone.offline"));
  }
}
