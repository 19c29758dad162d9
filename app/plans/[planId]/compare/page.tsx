import type { ReactNode } from "react";
import { CompareScreen } from "@/components/result/compare-screen";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function ComparePage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/compare">): Promise<ReactNode> {
  return <CompareScreen plan={await loadOverview((await params).planId)} query={await searchParams} />;
}
