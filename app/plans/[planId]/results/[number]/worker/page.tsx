import type { ReactNode } from "react";
import { WorkerScreen } from "@/components/worker/worker-screen";
import { getResult } from "@/lib/features/results/saved-results";
import { load } from "@/lib/web/page";

export default async function WorkerPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/results/[number]/worker">): Promise<ReactNode> {
  const { planId, number } = await params;
  const saved = await load((access) => getResult(access, planId, Number(number)));
  return <WorkerScreen saved={saved} query={await searchParams} />;
}
