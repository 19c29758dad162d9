"use client";

import Link from "next/link";
import { useState, type ReactNode } from "react";
import { finishReset, requestReset } from "@/app/reset-password/actions";
import type { Reply } from "@/lib/web/reply";
import { startOver } from "../shell/start-over";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { useFragment } from "../ui/use-fragment";
import { Doorway } from "./doorway";
import { NewPasswordField } from "./new-password-field";
import { signInWith } from "./sign-in";

export function ResetScreen({ canMail }: { canMail: boolean }): ReactNode {
  const secret = useFragment();
  const [isAsked, setAsked] = useState(false);
  if (secret === null) return <Doorway title="Reset your password" />;
  const back = (
    <p className="mt-4 text-center first:mt-0">
      <Link href="/sign-in" className="link">
        Back to signing in
      </Link>
    </p>
  );

  if (secret) {
    const submit = async ({ password }: Record<string, string>): Promise<Reply<void>> => {
      const reply = await finishReset({ secret, password });
      return reply.ok ? signInWith(reply.data, password) : reply;
    };
    return (
      <Doorway title="Choose a new password" lead="It signs you out of every other browser.">
        <Form label="Save and sign in" submit={submit} done={() => startOver()}>
          <NewPasswordField label="New password" />
        </Form>
        {back}
      </Doorway>
    );
  }
  if (!canMail) {
    const lead =
      "This Allot sends no mail. Whoever runs it can give you a new password with the command “allot reset-password”.";
    return (
      <Doorway title="Reset your password" lead={lead}>
        {back}
      </Doorway>
    );
  }
  if (isAsked) {
    return (
      <Doorway
        title="Look in your mail"
        lead="If that address has a password here, a link is on its way. It works for an hour."
      >
        {back}
      </Doorway>
    );
  }
  return (
    <Doorway title="Reset your password" lead="Allot mails you a link to choose a new one.">
      <Form label="Send the link" submit={({ email }) => requestReset({ email })} done={() => setAsked(true)}>
        <Field label="E-mail address" name="email" type="email" autoComplete="username" required autoFocus />
      </Form>
      {back}
    </Doorway>
  );
}
