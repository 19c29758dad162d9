import { z } from "zod";
import type { Repair } from "./repair";

export const repairSchema = z.object({
  noun: z.enum(["worker", "job", "group", "answer"]),
  from: z.string(),
  to: z.string(),
  beside: z.string().optional(),
}) satisfies z.ZodType<Repair>;
