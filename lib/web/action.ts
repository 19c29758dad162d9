import { revalidatePath } from "next/cache";
import { z } from "zod";
import { accessIn } from "../auth/authenticate";
import { currentAccess, currentClient } from "../auth/current-user";
import { switchWorkspace } from "../auth/workspace";
import type { Access } from "../base/access";
import { assertRole, type Role } from "../base/roles";
import { fact } from "../wording/fact";
import { wordLater } from "../wording/word";
import { refused, replyWith, SIGNED_OUT, type Reply } from "./reply";

export type Action<Input, Data> = (input: Input) => Promise<Reply<Data>>;

export const inWorkspace = z.object({ workspaceId: z.string() });
export const inPlan = z.object({ planId: z.string() });
/** `revision` is the plan's when the page was drawn: see `assertKeysStand`. */
export const inResult = inPlan.extend({ number: z.int32(), revision: z.int32().optional() });
/** The values that a change was made over: see `assertUnchanged`. */
export const expected = z.record(z.string(), z.string().array()).optional();

/** Another tab may have switched the session's workspace, so every action names its own, or a plan in it. */
type Placed = { planId: string } | { workspaceId: string };

const hintSchema = z.union([inPlan, inWorkspace], { error: wordLater(fact("request.olderPage")) });

/** Gives a server action its check of sign-in and role, validation and error shape. `then` says whether the page must be redrawn. */
export function action<Schema extends z.ZodType<Placed>, Data>(
  schema: Schema,
  then: "refresh" | "quiet",
  handle: (access: Access, input: z.output<Schema>) => Promise<Data>,
  needs: Role = "editor",
): Action<z.input<Schema>, Data> {
  return async (input) => {
    const ofPage = await currentAccess();
    if (!ofPage) return refused(SIGNED_OUT);
    const reply = await replyWith(async () => {
      const access = await accessIn(ofPage, hintSchema.parse(input));
      assertRole(access, needs);
      // The page's address names no workspace, so it would be redrawn in the one that another tab chose.
      if (access.workspaceId !== ofPage.workspaceId) await switchWorkspace(access, access.workspaceId);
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
