import { z } from "zod";
import type { Access } from "../auth/access";
import { currentAccess } from "../auth/request";
import { LAYOUTS, type Layout } from "../files/write/rows";
import { NotFoundError } from "../plan/input-error";
import { messageOf, SIGNED_OUT } from "./reply";

export type Handler<Params> = (request: Request, context: { params: Promise<Params> }) => Promise<Response>;

const refusal = (status: number, error: string): Response => Response.json({ ok: false, error }, { status });

/** Gives a route handler its sign-in check and error shape. */
export function route<Params>(
  handle: (access: Access, params: Params, request: Request) => Promise<Response>,
): Handler<Params> {
  return async (request, { params }) => {
    const access = await currentAccess();
    if (!access) return refusal(401, SIGNED_OUT);
    if (request.method === "POST" && isFromAnotherSite(request))
      return refusal(403, "Send this from Allot's own pages.");
    try {
      return await handle(access, await params, request);
    } catch (error) {
      return refusal(error instanceof NotFoundError ? 404 : 400, messageOf(error));
    }
  };
}

/** The cookie alone is not enough, since a page on another port of the same host can make a browser send it. */
function isFromAnotherSite({ headers }: Request): boolean {
  const origin = headers.get("origin");
  if (origin === null || origin === process.env.NEXTAUTH_URL) return false;
  return !URL.canParse(origin) || new URL(origin).host !== (headers.get("x-forwarded-host") ?? headers.get("host"));
}

const CONTENT_TYPES = {
  csv: "text/csv; charset=utf-8",
  ics: "text/calendar; charset=utf-8",
  json: "application/json; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

/** The `layout` search parameter of a download. */
export const layoutOf = ({ url }: Request): Layout =>
  z.enum(LAYOUTS).parse(new URL(url).searchParams.get("layout") ?? "list");

/** `name` may be any text: it reaches the header only as plain letters or percent-encoded. */
export function download(name: string, format: keyof typeof CONTENT_TYPES, body: string | Uint8Array): Response {
  const file = `${name.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").replace(/^-|-$/g, "")}.${format}`;
  return new Response(typeof body === "string" ? body : new Uint8Array(body), {
    headers: {
      "Content-Type": CONTENT_TYPES[format],
      "Content-Disposition": `attachment; filename="${file.replace(/[^\w.-]/g, "_")}"; filename*=UTF-8''${encodeURIComponent(file)}`,
      "Cache-Control": "private, no-store",
    },
  });
}
