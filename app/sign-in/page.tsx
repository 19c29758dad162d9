import type { Metadata } from "next";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { CredentialsForm } from "@/components/auth/credentials-form";
import { Doorway } from "@/components/auth/doorway";
import { ProviderButton } from "@/components/auth/provider-button";
import { SignOutButton } from "@/components/shell/sign-out-button";
import { Notice } from "@/components/ui/notice";
import { currentAccess, currentEmail } from "@/lib/auth/current-user";
import { needsOwner } from "@/lib/auth/owner";
import { providerName } from "@/lib/auth/provider";
import { returnPath } from "@/lib/web/paths";
import { textOf } from "@/lib/web/query";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({ searchParams }: PageProps<"/sign-in">): Promise<ReactNode> {
  const next = returnPath(textOf(await searchParams, "next"));
  if (await currentAccess()) redirect(next);
  if (await needsOwner()) redirect("/setup");
  const email = await currentEmail();
  if (email) {
    return (
      <Doorway
        title="You are in no workspace"
        lead={`Ask an owner to invite ${email}, and open the link that you get.`}
      >
        <SignOutButton />
      </Doorway>
    );
  }
  const provider = providerName();
  const error = textOf(await searchParams, "error");
  return (
    <Doorway title="Sign in">
      <div className="space-y-4">
        {provider && error && (
          <Notice tone="error">
            {error === "AccessDenied"
              ? "Allot has no account or invitation for you. Ask an owner to invite the address that your organisation has verified."
              : `Signing in with ${provider} failed. Try again; the server’s log says why.`}
          </Notice>
        )}
        <CredentialsForm next={next} />
        {provider && <ProviderButton name={provider} next={next} />}
        <p className="text-center">
          <Link href="/reset-password" prefetch={false} className="link">
            Forgot your password?
          </Link>
        </p>
      </div>
    </Doorway>
  );
}
