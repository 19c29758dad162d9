import { revalidatePath } from "next/cache";
import { z } from "zod";
import type { Access } from "../auth/access";
import { currentAccess } from "../auth/request";
import { replyWith, SIGNED_OUT, type Reply } from "./reply";

export type Action<Input, Data> = (input: Input) => Promise<Reply<Data>>;

export const inPlan = z.object({ planId: z.string() });
export const inResult = inPlan.extend({ number: z.int32() });

/** Gives a server action its sign-in check, validation and error shape. `then` says whether the page must be redrawn. */
export function action<Schema extends z.ZodType, Data>(
  schema: Schema,
  then: "refresh" | "quiet",
  handle: (access: Access, input: z.output<Schema>) => Promise<Data>,
): Action<z.input<Schema>, Data> {
  return async (input) => {
    const access = await currentAccess();
    if (!access) return { ok: false, error: SIGNED_OUT };
    const reply = await replyWith(async () => handle(access, schema.parse(input)));
    if (reply.ok && then === "refresh") revalidatePath("/", "layout");
    return reply;
  };
}
