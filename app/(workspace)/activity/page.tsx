import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { ActivityList } from "@/components/team/activity-list";
import { PageTitle } from "@/components/ui/page-title";
import { listActivity } from "@/lib/store/activity";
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
