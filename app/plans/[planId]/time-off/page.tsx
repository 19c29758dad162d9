import type { ReactNode } from "react";
import { TimeOffScreen } from "@/components/rota/time-off-screen";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function TimeOffPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/time-off">): Promise<ReactNode> {
  return <TimeOffScreen plan={await loadOverview((await params).planId)} query={await searchParams} />;
}
