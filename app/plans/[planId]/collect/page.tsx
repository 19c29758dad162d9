import type { ReactNode } from "react";
import { CollectScreen } from "@/components/collect/collect-screen";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function CollectPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/collect">): Promise<ReactNode> {
  return <CollectScreen plan={await loadOverview((await params).planId)} query={await searchParams} />;
}
