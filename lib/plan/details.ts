import { z } from "zod";
import { tidy } from "./cells";
import { PLAN_KINDS } from "./words";

export const MAX_NAME_LENGTH = 120;

export const planDetailsSchema = z.object({
  name: z
    .string()
    .transform((name) => tidy(name.replace(/\p{Cc}/gu, " ")))
    .pipe(
      z
        .string()
        .min(1, "Give the plan a name.")
        .max(MAX_NAME_LENGTH, `Keep the plan's name to ${MAX_NAME_LENGTH} characters.`),
    ),
  kind: z.enum(PLAN_KINDS),
  /** The time zone of whoever makes the plan, for a plan that names none. */
  zone: z.string().max(100).optional(),
});

export type PlanDetails = z.infer<typeof planDetailsSchema>;
