import { z } from "zod";
import type { Repair } from "./repair";

export const repairSchema = z.object({
  noun: z.enum(["worker", "job", "group"]),
  from: z.string(),
  to: z.string(),
}) satisfies z.ZodType<Repair>;
