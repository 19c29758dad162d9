import type { ReactNode } from "react";
import { GoalsScreen } from "@/components/rules/goals-screen";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function GoalsPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/goals">): Promise<ReactNode> {
  return <GoalsScreen plan={await loadOverview((await params).planId)} query={await searchParams} />;
}
