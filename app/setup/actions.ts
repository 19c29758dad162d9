"use server";

import { headers } from "next/headers";
import { z } from "zod";
import { credentialsSchema, type Credentials } from "@/lib/auth/credentials";
import { createOwner } from "@/lib/auth/owner";
import { replyWith, type Reply } from "@/lib/web/reply";

/** The one action open to strangers. `createOwner` decides whether this one may. */
export async function setUp(input: Credentials & { token: string }): Promise<Reply<void>> {
  return replyWith(async () => {
    const { token, ...credentials } = credentialsSchema.extend({ token: z.string() }).parse(input);
    await createOwner({ host: (await headers()).get("host"), token }, credentials);
  });
}
