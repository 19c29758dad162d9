import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { CredentialsForm } from "@/components/auth/credentials-form";
import { Doorway } from "@/components/auth/doorway";
import { needsOwner } from "@/lib/auth/owner";
import { currentAccess } from "@/lib/auth/request";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(): Promise<ReactNode> {
  if (await currentAccess()) redirect("/plans");
  if (await needsOwner()) redirect("/setup");
  return (
    <Doorway title="Sign in">
      <CredentialsForm />
    </Doorway>
  );
}
