"use client";

import Link from "next/link";
import { useEffect, useState, type ReactNode } from "react";
import type { Welcome } from "@/lib/auth/joining";
import { anyOne } from "@/lib/base/roles";
import { acceptInvitation, readInvitation } from "@/lib/features/accounts/actions";
import type { Reply } from "@/lib/web/reply";
import { startOver } from "../shell/start-over";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { UNANSWERED } from "../ui/use-action";
import { useFragment } from "../ui/use-fragment";
import { Doorway } from "./doorway";
import { NewPasswordField } from "./new-password-field";
import { ProviderButton } from "./provider-button";
import { signInWith } from "./sign-in";

export function JoinScreen({ provider }: { provider: string | null }): ReactNode {
  const secret = useFragment();
  const [reply, setReply] = useState<Reply<Welcome>>();
  useEffect(() => {
    if (secret !== null) readInvitation({ secret }).then(setReply, () => setReply(UNANSWERED));
  }, [secret]);
  if (!reply || secret === null) return <Doorway title="Opening your invitation…" />;
  if (!reply.ok) return <Doorway title="This invitation cannot be opened" lead={reply.error} />;

  const { workspace, email, role, needs } = reply.data;
  const submit = async ({ password }: Record<string, string>): Promise<Reply<void>> => {
    const accepted = await acceptInvitation({ secret, password });
    return accepted.ok && needs !== "nothing" ? signInWith(email, password) : accepted;
  };
  return (
    <Doorway title={`Join “${workspace}”`} lead={`${email} is invited as ${anyOne(role)}.`}>
      <div className="space-y-4">
        {needs !== "provider" && (
          <Form label="Join" submit={submit} done={() => startOver()}>
            <input hidden readOnly autoComplete="username" value={email} />
            {needs === "new password" && <NewPasswordField label="Choose a password" />}
            {needs === "password" && (
              <Field
                label="Your Allot password"
                name="password"
                type="password"
                autoComplete="current-password"
                required
              />
            )}
          </Form>
        )}
        {provider && needs !== "nothing" && <ProviderButton name={provider} />}
        {needs === "password" && (
          <p className="text-center">
            <Link href="/reset-password" prefetch={false} className="link">
              Forgot your password?
            </Link>
            <span className="mt-1 block text-xs text-muted">Once you have a new one, open this invitation again.</span>
          </p>
        )}
        {!provider && needs === "provider" && (
          <p>This account has no password. Ask whoever runs Allot to give it one.</p>
        )}
      </div>
    </Doorway>
  );
}
