"use server";

import { z } from "zod";
import * as joining from "@/lib/auth/joining";
import { currentEmail } from "@/lib/auth/request";
import { openAction } from "@/lib/web/action";

const withSecret = z.object({ secret: z.string() });

export const readInvitation = openAction(withSecret, async (client, { secret }) =>
  joining.readInvitation({ secret, client, email: await currentEmail() }),
);

export const acceptInvitation = openAction(
  withSecret.extend({ password: z.string().max(1024).default("") }),
  async (client, { secret, password }) =>
    joining.acceptInvitation({ secret, client, email: await currentEmail() }, password),
);
