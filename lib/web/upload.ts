import { z } from "zod";
import { accessIn } from "../auth/authenticate";
import type { Access } from "../base/access";
import { InputError } from "../base/errors";
import type { InputFile } from "../files/open/grid";
import { assertFileSize, assertUploadSize } from "../model/plan/limits";
import { fact } from "../wording/fact";
import type { Reply } from "./reply";
import { route, type Handler } from "./route";

const MAX_NAME_LENGTH = 200;
/** Room for the options and the form's own framing. */
const FORM_OVERHEAD = 2 ** 20;

const hintSchema = z.object({ planId: z.string(), workspaceId: z.string() }).partial();

/**
 * A route that takes a form of `files` and JSON `options`. Uploads are not actions, because Next.js reads
 * an action's whole body before anything can check who sent it.
 */
export function uploadRoute<Options, Data>(
  schema: z.ZodType<Options>,
  handle: (access: Access, files: InputFile[], options: Options, signal: AbortSignal) => Promise<Data>,
): Handler<object> {
  return route(async (access, _params, request) => {
    const { files, options } = await readUpload(request);
    const hint = hintSchema.parse(options);
    // Allot's own pages always name one. A program that does not means the session's.
    const named = (hint.planId ?? hint.workspaceId) === undefined ? access : await accessIn(access, hint);
    return Response.json({
      ok: true,
      data: await handle(named, files, schema.parse(options), request.signal),
    } satisfies Reply<Data>);
  });
}

export async function readUpload(request: Request): Promise<{ files: InputFile[]; options: unknown }> {
  const length = request.headers.get("content-length");
  if (length === null) throw new InputError(fact("upload.noLength"));
  assertUploadSize(Number(length) - FORM_OVERHEAD);

  const { uploads, options } = await readForm(request);
  if (uploads.length === 0) throw new InputError(fact("upload.noFile"));
  const files = uploads.map(async (upload): Promise<InputFile> => {
    const name = upload.name
      .replace(/\p{Cc}/gu, " ")
      .slice(0, MAX_NAME_LENGTH)
      .toWellFormed();
    assertFileSize(name, upload.size);
    return { name, bytes: new Uint8Array(await upload.arrayBuffer()) };
  });
  return { files: await Promise.all(files), options };
}

async function readForm(request: Request): Promise<{ uploads: File[]; options: unknown }> {
  try {
    const form = await request.formData();
    const options = form.get("options") ?? "{}";
    return {
      uploads: form.getAll("files").filter((part) => typeof part !== "string"),
      // A client made from the OpenAPI document may send the options as a file.
      options: JSON.parse(typeof options === "string" ? options : await options.text()),
    };
  } catch (error) {
    if (error instanceof SyntaxError) throw new InputError(fact("upload.badOptions"));
    throw new InputError(fact("upload.incomplete"));
  }
}
