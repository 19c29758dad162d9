import type { ReactNode } from "react";
import { InboxScreen } from "@/components/requests/inbox-screen";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function RequestsPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/requests">): Promise<ReactNode> {
  return <InboxScreen plan={await loadOverview((await params).planId)} query={await searchParams} />;
}
