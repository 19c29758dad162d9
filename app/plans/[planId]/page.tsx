import { redirect } from "next/navigation";
import { loadOverview } from "@/lib/features/plans/load-overview";
import { entryPath } from "@/lib/web/paths";

export default async function PlanPage({ params }: PageProps<"/plans/[planId]">): Promise<never> {
  redirect(entryPath(await loadOverview((await params).planId)));
}
