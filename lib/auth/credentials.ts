import { z } from "zod";
import { MIN_PASSWORD_LENGTH } from "./password-rule";

export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email({ pattern: z.regexes.html5Email, error: "Write an e-mail address, such as name@example.org." }));

export const passwordSchema = z
  .string()
  .min(MIN_PASSWORD_LENGTH, `Choose a password of at least ${MIN_PASSWORD_LENGTH} characters.`)
  .max(1024, "Choose a password of at most 1,024 characters.");

export const credentialsSchema = z.object({ email: emailSchema, password: passwordSchema });

export type Credentials = z.infer<typeof credentialsSchema>;
