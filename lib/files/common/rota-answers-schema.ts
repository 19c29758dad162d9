import { z } from "zod";
import { MOST_PATTERN_WEEKS, ROTA_USES, type RotaAnswers } from "./rota-answers";

export const rotaAnswersSchema = z.strictObject({
  use: z.enum(ROTA_USES).optional(),
  codes: z.record(z.string(), z.string().max(200)).optional(),
  firstDay: z.iso.date().optional(),
  repeatFrom: z.iso.date().optional(),
  weeks: z.int().min(1).max(MOST_PATTERN_WEEKS).optional(),
  asWishes: z.boolean().optional(),
  asHistory: z.boolean().optional(),
}) satisfies z.ZodType<RotaAnswers>;
