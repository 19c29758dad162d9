import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PasswordForm } from "@/components/auth/password-form";
import { AppShell } from "@/components/shell/app-shell";
import { PageTitle } from "@/components/shell/page-title";
import { Section } from "@/components/ui/section";
import { hasPassword } from "@/lib/auth/new-password";
import { load, loadAccess } from "@/lib/web/page";

export const metadata: Metadata = { title: "Account" };

export default async function AccountPage(): Promise<ReactNode> {
  const { email } = await loadAccess();
  return (
    <AppShell>
      <PageTitle title="Account" lead={`You are signed in as ${email}.`} />
      {(await load(hasPassword)) ? (
        <Section title="Password" lead="Changing it signs you out of every other browser at once.">
          <PasswordForm email={email} />
        </Section>
      ) : (
        <p>You sign in through your organisation, so Allot keeps no password for you.</p>
      )}
    </AppShell>
  );
}
