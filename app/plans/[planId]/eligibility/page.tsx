import type { ReactNode } from "react";
import { EligibilityScreen } from "@/components/eligibility/eligibility-screen";
import { ChoicesScreen } from "@/components/sessions/choices-screen";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function EligibilityPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/eligibility">): Promise<ReactNode> {
  const plan = await loadOverview((await params).planId);
  const Screen = plan.kind === "sessions" ? ChoicesScreen : EligibilityScreen;
  return <Screen plan={plan} query={await searchParams} />;
}
