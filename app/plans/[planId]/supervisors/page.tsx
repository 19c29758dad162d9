import type { ReactNode } from "react";
import { SupervisorsScreen } from "@/components/supervisors/supervisors-screen";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function SupervisorsPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/supervisors">): Promise<ReactNode> {
  return <SupervisorsScreen plan={await loadOverview((await params).planId)} query={await searchParams} />;
}
