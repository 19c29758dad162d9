import type { ReactNode } from "react";
import { ResultScreen } from "@/components/result-page/result-screen";
import { getResult } from "@/lib/features/results/saved-results";
import { load } from "@/lib/web/page";

export default async function ResultPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/results/[number]">): Promise<ReactNode> {
  const { planId, number } = await params;
  return (
    <ResultScreen
      saved={await load((access) => getResult(access, planId, Number(number)))}
      query={await searchParams}
    />
  );
}
