import type { ReactNode } from "react";
import { WorkerScreen } from "@/components/worker/worker-screen";

export default async function WorkerPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/results/[number]/worker">): Promise<ReactNode> {
  const { planId, number } = await params;
  return <WorkerScreen planId={planId} number={Number(number)} query={await searchParams} />;
}
