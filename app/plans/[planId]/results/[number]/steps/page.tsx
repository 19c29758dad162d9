import type { ReactNode } from "react";
import { StepsScreen } from "@/components/steps/steps-screen";
import { getResult } from "@/lib/features/results/saved-results";
import { load } from "@/lib/web/page";

export default async function StepsPage({
  params,
}: PageProps<"/plans/[planId]/results/[number]/steps">): Promise<ReactNode> {
  const { planId, number } = await params;
  return <StepsScreen saved={await load((access) => getResult(access, planId, Number(number)))} />;
}
