import type { ReactNode } from "react";
import { RulesScreen } from "@/components/rules/rules-screen";
import { SessionRules } from "@/components/sessions/session-rules";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function RulesPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/rules">): Promise<ReactNode> {
  const plan = await loadOverview((await params).planId);
  const Screen = plan.kind === "sessions" ? SessionRules : RulesScreen;
  return <Screen plan={plan} query={await searchParams} />;
}
