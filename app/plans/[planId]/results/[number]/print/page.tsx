import type { ReactNode } from "react";
import { PrintScreen } from "@/components/result-page/print-screen";
import { getResult } from "@/lib/features/results/saved-results";
import { load } from "@/lib/web/page";
import { pageNumberOf, textOf } from "@/lib/web/query";

export default async function PrintPage({
  params,
  searchParams,
}: PageProps<"/plans/[planId]/results/[number]/print">): Promise<ReactNode> {
  const { planId, number } = await params;
  const query = await searchParams;
  const side = textOf(query, "view") === "job" ? "job" : "worker";
  return (
    <PrintScreen
      saved={await load((access) => getResult(access, planId, Number(number)))}
      side={side}
      isByGroup={textOf(query, "view") === "group"}
      isByMonth={textOf(query, "view") === "month"}
      page={pageNumberOf(query, "page")}
      week={textOf(query, "week") ? pageNumberOf(query, "week") : undefined}
    />
  );
}
