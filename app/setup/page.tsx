import type { Metadata } from "next";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { CredentialsForm } from "@/components/auth/credentials-form";
import { Doorway } from "@/components/auth/doorway";
import { mayBecomeOwner, needsOwner } from "@/lib/auth/owner";
import { textOf } from "@/lib/web/query";

export const metadata: Metadata = { title: "Welcome" };

export default async function SetupPage({ searchParams }: PageProps<"/setup">): Promise<ReactNode> {
  if (!(await needsOwner())) redirect("/sign-in");
  const token = textOf(await searchParams, "token");
  if (!mayBecomeOwner({ host: (await headers()).get("host"), token })) {
    return (
      <Doorway
        title="Use the link from the terminal"
        lead="To create the owner’s account, open the link that Allot printed when it last started."
      />
    );
  }
  return (
    <Doorway
      title="Welcome to Allot"
      lead="Create the owner’s account. Your plans stay on this server, behind this password."
    >
      <CredentialsForm setupToken={token} />
    </Doorway>
  );
}
