import type { ReactNode } from "react";
import { ItemsScreen } from "@/components/items/items-screen";

export default async function JobsPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/jobs">): Promise<ReactNode> {
  return <ItemsScreen planId={(await params).planId} table="jobs" query={await searchParams} />;
}
