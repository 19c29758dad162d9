import type { ReactNode } from "react";
import { ActivityList } from "@/components/team/activity-list";
import { Section } from "@/components/ui/section";
import { listActivity } from "@/lib/features/activity/activity-log";
import { loadOverview } from "@/lib/features/plans/load-overview";
import { load } from "@/lib/web/page";
import { pageNumberOf } from "@/lib/web/query";

export default async function PlanActivityPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/activity">): Promise<ReactNode> {
  const { id } = await loadOverview((await params).planId);
  const page = pageNumberOf(await searchParams, "page");
  return (
    <Section title="Activity" lead="Who did what in this plan, the latest first.">
      <ActivityList entries={await load((access) => listActivity(access, page, id))} />
    </Section>
  );
}
