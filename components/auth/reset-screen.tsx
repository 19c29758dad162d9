"use client";

import Link from "next/link";
import { useEffect, useState, type ReactNode } from "react";
import { checkReset, finishReset, requestReset } from "@/lib/features/accounts/actions";
import type { Reply } from "@/lib/web/reply";
import { startOver } from "../shell/start-over";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Notice } from "../ui/notice";
import { UNANSWERED } from "../ui/use-action";
import { useFragment } from "../ui/use-fragment";
import { Doorway } from "./doorway";
import { NewPasswordField } from "./new-password-field";
import { signInWith } from "./sign-in";

export function ResetScreen({ canMail }: { canMail: boolean }): ReactNode {
  const secret = useFragment();
  const [isAsked, setAsked] = useState(false);
  const [checked, setChecked] = useState<{ secret: string; reply: Reply<void> }>();
  useEffect(() => {
    if (secret)
      void checkReset({ secret })
        .catch(() => UNANSWERED)
        .then((reply) => setChecked({ secret, reply }));
  }, [secret]);
  const reply = checked?.secret === secret ? checked.reply : undefined;
  if (secret === null || (secret && !reply)) return <Doorway title="Reset your password" />;
  const refusal = reply?.ok === false && (
    <div className="mb-4">
      <Notice tone="error">{reply.error}</Notice>
    </div>
  );
  const back = (
    <p className="mt-4 text-center first:mt-0">
      <Link href="/sign-in" className="link">
        Back to signing in
      </Link>
    </p>
  );

  if (reply?.ok) {
    const submit = async ({ password }: Record<string, string>): Promise<Reply<void>> => {
      const finished = await finishReset({ secret, password });
      return finished.ok ? signInWith(finished.data, password) : finished;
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
        {refusal}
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
      {refusal}
      <Form label="Send the link" submit={({ email }) => requestReset({ email })} done={() => setAsked(true)}>
        <Field label="E-mail address" name="email" type="email" autoComplete="username" required autoFocus />
      </Form>
      {back}
    </Doorway>
  );
}
