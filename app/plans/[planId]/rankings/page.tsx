import type { ReactNode } from "react";
import { RankingsScreen } from "@/components/rankings/rankings-screen";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function RankingsPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/rankings">): Promise<ReactNode> {
  return <RankingsScreen plan={await loadOverview((await params).planId)} query={await searchParams} />;
}
