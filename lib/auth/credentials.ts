import { z } from "zod";
import { MIN_PASSWORD_LENGTH } from "./password-rule";

export const credentialsSchema = z.object({
  email: z
    .string()
    .trim()
    .toLowerCase()
    .max(254)
    .pipe(z.email({ pattern: z.regexes.html5Email, error: "Write an e-mail address, such as name@example.org." })),
  password: z
    .string()
    .min(MIN_PASSWORD_LENGTH, `Choose a password of at least ${MIN_PASSWORD_LENGTH} characters.`)
    .max(1024, "Choose a password of at most 1,024 characters."),
});

export type Credentials = z.infer<typeof credentialsSchema>;
