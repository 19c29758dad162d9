import Link from "next/link";
import type { ReactNode } from "react";
import { SignOutButton } from "@/components/auth/sign-out-button";
import { Logo } from "@/components/ui/logo";
import { load } from "@/lib/web/page";

export default async function SignedInLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const email = await load(async (access) => access.email);
  return (
    <>
      <header className="border-b bg-surface print:hidden">
        <div className="mx-auto flex h-14 max-w-6xl items-center gap-3 px-4 sm:px-6">
          <Link href="/plans" aria-label="Allot: your plans" className="mr-auto rounded-lg">
            <Logo />
          </Link>
          <span className="hidden truncate text-muted sm:block">{email}</span>
          <SignOutButton />
        </div>
      </header>
      <main className="mx-auto max-w-6xl px-4 pt-6 pb-20 sm:px-6 sm:pt-8">{children}</main>
    </>
  );
}
