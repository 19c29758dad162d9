import type { ReactNode } from "react";
import { History } from "@/components/result/history";
import { loadOverview } from "@/lib/features/plans/load-overview";
import { listResults } from "@/lib/features/results/saved-results";
import { load } from "@/lib/web/page";
import { pageRequestOf } from "@/lib/web/query";

export default async function HistoryPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/results">): Promise<ReactNode> {
  const { planId } = await params;
  const { page } = pageRequestOf(await searchParams);
  const { kind } = await loadOverview(planId);
  return <History planId={planId} kind={kind} results={await load((access) => listResults(access, planId, page))} />;
}
