"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { setUp } from "@/lib/features/accounts/actions";
import type { Reply } from "@/lib/web/reply";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { NewPasswordField } from "./new-password-field";
import { signInWith } from "./sign-in";

/** Signs in. With `setupToken`, even an empty one, it creates the owner's account first. */
export function CredentialsForm({ setupToken, next = "/plans" }: { setupToken?: string; next?: string }): ReactNode {
  const router = useRouter();
  const isSetup = setupToken !== undefined;
  const submit = async ({ email, password }: Record<string, string>): Promise<Reply<void>> => {
    const created = isSetup ? await setUp({ email, password, token: setupToken }) : null;
    return created && !created.ok ? created : signInWith(email, password);
  };
  return (
    <Form submit={submit} done={() => router.replace(next)} label={isSetup ? "Create account" : "Sign in"}>
      <Field label="E-mail address" name="email" type="email" autoComplete="username" required autoFocus />
      {isSetup ? (
        <NewPasswordField label="Password" />
      ) : (
        <Field label="Password" name="password" type="password" autoComplete="current-password" required />
      )}
    </Form>
  );
}
