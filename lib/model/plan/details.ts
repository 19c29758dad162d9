import { z } from "zod";
import { PLAN_KINDS } from "../../wording/words";
import { tidy } from "./cells";

export const MAX_NAME_LENGTH = 120;

export const nameSchema = (of: string): z.ZodType<string, string> =>
  z
    .string()
    .transform((name) => tidy(name.replace(/\p{Cc}/gu, " ")))
    .pipe(
      z
        .string()
        .min(1, `Give the ${of} a name.`)
        .max(MAX_NAME_LENGTH, `Keep the ${of}'s name to ${MAX_NAME_LENGTH} characters.`),
    );

export const planDetailsSchema = z.object({
  name: nameSchema("plan"),
  kind: z.enum(PLAN_KINDS),
  /** The time zone of whoever makes the plan, for a plan that names none. */
  zone: z.string().max(100).optional(),
});

export type PlanDetails = z.infer<typeof planDetailsSchema>;
