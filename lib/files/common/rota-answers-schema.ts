import { z } from "zod";
import type { RotaAnswers } from "./rota-answers";

export const rotaAnswersSchema = z.strictObject({
  uses: z.array(z.string()).optional(),
}) satisfies z.ZodType<RotaAnswers>;
