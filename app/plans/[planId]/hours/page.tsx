import type { ReactNode } from "react";
import { HoursScreen } from "@/components/hours/hours-screen";

export default async function HoursPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/hours">): Promise<ReactNode> {
  return <HoursScreen planId={(await params).planId} query={await searchParams} />;
}
