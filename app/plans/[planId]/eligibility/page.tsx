import type { ReactNode } from "react";
import { EligibilityScreen } from "@/components/eligibility/eligibility-screen";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function EligibilityPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/eligibility">): Promise<ReactNode> {
  return <EligibilityScreen plan={await loadOverview((await params).planId)} query={await searchParams} />;
}
