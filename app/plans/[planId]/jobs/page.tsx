import type { ReactNode } from "react";
import { ItemsScreen } from "@/components/items/items-screen";
import { shiftViewOf } from "@/components/items/shift-views";
import { ProgrammeScreen } from "@/components/sessions/programme-screen";
import { ShiftGridScreen } from "@/components/shift-grid/shift-grid-screen";
import { loadOverview } from "@/lib/features/plans/load-overview";
import { textOf } from "@/lib/web/query";

export default async function JobsPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/jobs">): Promise<ReactNode> {
  const plan = await loadOverview((await params).planId);
  const query = await searchParams;
  if (plan.kind === "sessions" && textOf(query, "view") !== "table")
    return <ProgrammeScreen plan={plan} query={query} />;
  if (plan.isRota && plan.kind !== "students" && plan.kind !== "sessions" && shiftViewOf(query) !== "table")
    return <ShiftGridScreen plan={plan} query={query} />;
  return <ItemsScreen planId={plan.id} table="jobs" query={query} />;
}
