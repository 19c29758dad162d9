import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { TokensScreen } from "@/components/team/tokens-screen";

export const metadata: Metadata = { title: "API tokens" };

export default function TokensPage(): ReactNode {
  return (
    <AppShell>
      <TokensScreen />
    </AppShell>
  );
}
