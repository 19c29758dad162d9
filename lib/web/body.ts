import { InputError } from "../plan/input-error";

/** A JSON body, of which no more than `megabytes` is ever read. An empty one is an empty object. */
export async function readJson({ body }: Request, megabytes: number): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let reader = body?.getReader(), part; reader && !(part = await reader.read()).done;) {
    if ((size += part.value.length) > megabytes * 2 ** 20)
      throw new InputError(`The request is larger than ${megabytes} MB. Send less at a time.`);
    chunks.push(part.value);
  }
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(chunks)).trim() || "{}");
  } catch {
    throw new InputError("The request’s body is not JSON. Send one JSON object, in UTF-8.");
  }
}
