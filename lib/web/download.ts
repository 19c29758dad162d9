import { setImmediate as nextTurn } from "node:timers/promises";
import { z } from "zod";
import type { Export } from "../files/write/export";
import { LAYOUTS, type Layout } from "../files/write/layouts";

export const CONTENT_TYPES: Record<Export["format"], string> = {
  allot: "application/octet-stream",
  csv: "text/csv; charset=utf-8",
  ics: "text/calendar; charset=utf-8",
  json: "application/json; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

/** The `layout` search parameter of a download. */
export const layoutOf = ({ url }: Request): Layout =>
  z.enum(LAYOUTS).parse(new URL(url).searchParams.get("layout") ?? "list");

/** `name` may be any text: it reaches the header only as plain letters or percent-encoded. */
export function downloadOf({ name, format, body }: Export): Response {
  const file = `${name.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").replace(/^-|-$/g, "")}.${format}`;
  return new Response(streamOf(body), {
    headers: {
      "Content-Type": CONTENT_TYPES[format],
      "Content-Disposition": `attachment; filename="${file.replace(/[^\w.-]/g, "_")}"; filename*=UTF-8''${encodeURIComponent(file)}`,
      "Cache-Control": "private, no-store",
    },
  });
}

/** Makes each part when the browser is ready for it, and lets other requests come between. */
function streamOf(body: Export["body"]): ReadableStream<Uint8Array> {
  const parts = Symbol.asyncIterator in body ? body[Symbol.asyncIterator]() : body[Symbol.iterator]();
  return new ReadableStream({
    async pull(controller) {
      await nextTurn();
      const part = await parts.next();
      if (part.done) controller.close();
      else controller.enqueue(typeof part.value === "string" ? Buffer.from(part.value) : part.value);
    },
    cancel: async () => void (await parts.return?.()),
  });
}
