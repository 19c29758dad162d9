import type { ReactNode } from "react";
import { RulesScreen } from "@/components/rules/rules-screen";
import { loadOverview } from "@/lib/web/page";

export default async function RulesPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/rules">): Promise<ReactNode> {
  return <RulesScreen plan={await loadOverview((await params).planId)} query={await searchParams} />;
}
