import type { ReactNode } from "react";
import { RulesScreen } from "@/components/rules/rules-screen";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function RulesPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/rules">): Promise<ReactNode> {
  return <RulesScreen plan={await loadOverview((await params).planId)} query={await searchParams} />;
}
