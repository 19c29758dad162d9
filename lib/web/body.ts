import { Readable } from "node:stream";
import { InputError } from "../base/errors";
import { fact } from "../wording/fact";

/** A JSON body, of which no more than `megabytes` is ever read. An empty one is an empty object. */
export async function readJson(
  body: ReadableStream<Uint8Array> | Readable | null,
  megabytes: number,
): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // One that is too large is left unread, and not cut off, so that the refusal arrives.
  const parts =
    body instanceof Readable ? body.iterator({ destroyOnReturn: false }) : body?.values({ preventCancel: true });
  for await (const part of (parts ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += part.length) > megabytes * 2 ** 20) throw new InputError(fact("request.tooLarge", { megabytes }));
    chunks.push(part);
  }
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(chunks)).trim() || "{}");
  } catch {
    throw new InputError(fact("request.notJson"));
  }
}
