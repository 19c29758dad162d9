import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { TeamScreen } from "@/components/team/team-screen";

export const metadata: Metadata = { title: "Team" };

export default function TeamPage(): ReactNode {
  return (
    <AppShell>
      <TeamScreen />
    </AppShell>
  );
}
