"use client";

import { signIn } from "next-auth/react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { setUp } from "@/app/setup/actions";
import { MIN_PASSWORD_LENGTH } from "@/lib/auth/password-rule";
import type { Reply } from "@/lib/web/reply";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { UNANSWERED } from "../ui/use-action";

/** Signs in. With `setupToken`, even an empty one, it creates the owner's account first. */
export function CredentialsForm({ setupToken }: { setupToken?: string }): ReactNode {
  const router = useRouter();
  const isSetup = setupToken !== undefined;

  const submit = async ({ email, password }: Record<string, string>): Promise<Reply<void>> => {
    const created = isSetup ? await setUp({ email, password, token: setupToken }) : null;
    if (created && !created.ok) return created;
    const answer = await signIn("credentials", { email, password, redirect: false });
    if (answer?.error === "CredentialsSignin")
      return { ok: false, error: "The e-mail address or the password is wrong. Try again." };
    return answer?.ok ? { ok: true, data: undefined } : UNANSWERED;
  };

  return (
    <Form submit={submit} done={() => router.replace("/plans")} label={isSetup ? "Create account" : "Sign in"}>
      <Field label="E-mail address" name="email" type="email" autoComplete="username" required autoFocus />
      <Field
        label="Password"
        name="password"
        type="password"
        autoComplete={isSetup ? "new-password" : "current-password"}
        hint={isSetup ? `At least ${MIN_PASSWORD_LENGTH} characters.` : undefined}
        required
      />
    </Form>
  );
}
