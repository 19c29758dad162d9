import { revalidatePath } from "next/cache";
import { z } from "zod";
import type { Access } from "../auth/access";
import { currentAccess, currentClient } from "../auth/request";
import { assertRole, type Role } from "../auth/roles";
import { replyWith, SIGNED_OUT, type Reply } from "./reply";

export type Action<Input, Data> = (input: Input) => Promise<Reply<Data>>;

export const inPlan = z.object({ planId: z.string() });
export const inResult = inPlan.extend({ number: z.int32() });
/** The values that a change was made over: see `assertUnchanged`. */
export const seen = z.record(z.string(), z.string().array()).optional();

/** Gives a server action its check of sign-in and role, validation and error shape. `then` says whether the page must be redrawn. */
export function action<Schema extends z.ZodType, Data>(
  schema: Schema,
  then: "refresh" | "quiet",
  handle: (access: Access, input: z.output<Schema>) => Promise<Data>,
  needs: Role = "editor",
): Action<z.input<Schema>, Data> {
  return async (input) => {
    const access = await currentAccess();
    if (!access) return { ok: false, error: SIGNED_OUT };
    const reply = await replyWith(async () => {
      assertRole(access, needs);
      return handle(access, schema.parse(input));
    });
    // After a conflict, the page shows what the other editor did.
    if ((reply.ok || reply.isConflict) && then === "refresh") revalidatePath("/", "layout");
    return reply;
  };
}

/** For someone who is not signed in. `handle` gets their network address, and must check a secret or a rate limit. */
export function openAction<Schema extends z.ZodType, Data>(
  schema: Schema,
  handle: (client: string, input: z.output<Schema>) => Promise<Data>,
): Action<z.input<Schema>, Data> {
  return (input) => replyWith(async () => handle(await currentClient(), schema.parse(input)));
}
