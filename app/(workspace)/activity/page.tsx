import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { PageTitle } from "@/components/shell/page-title";
import { ActivityList } from "@/components/team/activity-list";
import { listActivity } from "@/lib/features/activity/activity-log";
import { load } from "@/lib/web/page";
import { pageNumberOf } from "@/lib/web/query";

export const metadata: Metadata = { title: "Activity" };

export default async function ActivityPage({ searchParams }: PageProps<"/activity">): Promise<ReactNode> {
  const page = pageNumberOf(await searchParams, "page");
  return (
    <AppShell>
      <PageTitle title="Activity" lead="Who did what in this workspace, the latest first." />
      <ActivityList entries={await load((access) => listActivity(access, page))} namesPlans />
    </AppShell>
  );
}
