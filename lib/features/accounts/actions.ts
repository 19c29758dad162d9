"use server";

import { headers } from "next/headers";
import { z } from "zod";
import { credentialsSchema, emailSchema, passwordSchema, type Credentials } from "../../auth/credentials";
import { currentClient, currentEmail } from "../../auth/current-user";
import * as joining from "../../auth/joining";
import * as passwords from "../../auth/new-password";
import { createOwner } from "../../auth/owner";
import { action, inWorkspace, openAction } from "../../web/action";
import { assertCanMail } from "../../web/can-mail";
import { replyWith, type Reply } from "../../web/reply";

/** The one action open to strangers. `createOwner` decides whether this one may. */
export async function setUp(input: Credentials & { token: string }): Promise<Reply<void>> {
  return replyWith(async () => {
    const { token, ...credentials } = credentialsSchema.extend({ token: z.string() }).parse(input);
    await createOwner({ host: (await headers()).get("host"), token }, credentials);
  });
}

const withSecret = z.object({ secret: z.string() });

export const readInvitation = openAction(withSecret, async (client, { secret }) =>
  joining.readInvitation({ secret, client, email: await currentEmail() }),
);

export const acceptInvitation = openAction(
  withSecret.extend({ password: z.string().max(1024).default("") }),
  async (client, { secret, password }) =>
    joining.acceptInvitation({ secret, client, email: await currentEmail() }, password),
);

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

export const changePassword = action(
  inWorkspace.extend({ current: z.string().max(1024), password: passwordSchema }),
  "quiet",
  async (access, { current, password }) => passwords.changePassword(access, current, password, await currentClient()),
  "viewer",
);
