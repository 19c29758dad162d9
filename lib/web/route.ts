import { currentAccess } from "../auth/current-user";
import type { Access } from "../base/access";
import { fact, type Fact } from "../wording/fact";
import { word } from "../wording/word";
import { refusalOf } from "./refusal";
import { messageOf, SIGNED_OUT } from "./reply";

export type Handler<Params> = (request: Request, context: { params: Promise<Params> }) => Promise<Response>;

const refusal = (status: number, reason: Fact): Response =>
  Response.json({ ok: false, error: word(reason) }, { status });

/** Gives a route handler its sign-in check and error shape. */
export function route<Params>(
  handle: (access: Access, params: Params, request: Request) => Promise<Response>,
): Handler<Params> {
  return async (request, { params }) => {
    const access = await currentAccess();
    if (!access) return refusal(401, SIGNED_OUT);
    if (request.method === "POST" && isFromAnotherSite(request)) return refusal(403, fact("request.otherSite"));
    const response = await answering(async () => handle(access, await params, request));
    // Programs know these routes to answer 400 to an import from a stale preview.
    return response.status === 409 ? new Response(response.body, { status: 400, headers: response.headers }) : response;
  };
}

/** Turns an error that the caller can mend into its response. */
export const answering = (work: () => Promise<Response>): Promise<Response> =>
  work().catch((error: unknown) => Response.json({ ok: false, error: messageOf(error) }, refusalOf(error)));

/** The cookie alone is not enough, since a page on another port of the same host can make a browser send it. */
function isFromAnotherSite({ headers }: Request): boolean {
  const origin = headers.get("origin");
  if (origin === null || origin === process.env.NEXTAUTH_URL) return false;
  return !URL.canParse(origin) || new URL(origin).host !== (headers.get("x-forwarded-host") ?? headers.get("host"));
}
