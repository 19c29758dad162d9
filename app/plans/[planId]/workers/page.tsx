import type { ReactNode } from "react";
import { ItemsScreen } from "@/components/items/items-screen";

export default async function WorkersPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/workers">): Promise<ReactNode> {
  return <ItemsScreen planId={(await params).planId} table="workers" query={await searchParams} />;
}
