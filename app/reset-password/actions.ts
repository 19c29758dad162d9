"use server";

import { z } from "zod";
import { emailSchema, passwordSchema } from "@/lib/auth/credentials";
import * as passwords from "@/lib/auth/new-password";
import { assertCanMail } from "@/lib/mail/settings";
import { openAction } from "@/lib/web/action";

export const requestReset = openAction(z.object({ email: emailSchema }), (client, { email }) => {
  assertCanMail();
  return passwords.requestReset(email, client);
});

export const checkReset = openAction(z.object({ secret: z.string() }), (client, { secret }) =>
  passwords.checkReset(secret, client),
);

export const finishReset = openAction(z.object({ secret: z.string(), password: passwordSchema }), (client, input) =>
  passwords.finishReset(input.secret, input.password, client),
);
