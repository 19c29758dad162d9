import type { ReactNode } from "react";
import { ResultScreen } from "@/components/result-page/result-screen";

export default async function ResultPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/results/[number]">): Promise<ReactNode> {
  const { planId, number } = await params;
  return <ResultScreen planId={planId} number={Number(number)} query={await searchParams} />;
}
