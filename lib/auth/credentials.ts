import { z } from "zod";
import { fact } from "../wording/fact";
import { wordLater } from "../wording/word";
import { MIN_PASSWORD_LENGTH } from "./password-rule";

export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email({ pattern: z.regexes.html5Email, error: wordLater(fact("account.badAddress")) }));

export const passwordSchema = z
  .string()
  .min(MIN_PASSWORD_LENGTH, { error: wordLater(fact("password.tooShort", { minPasswordLength: MIN_PASSWORD_LENGTH })) })
  .max(1024, { error: wordLater(fact("password.tooLong")) });

export const credentialsSchema = z.object({ email: emailSchema, password: passwordSchema });

export type Credentials = z.infer<typeof credentialsSchema>;
