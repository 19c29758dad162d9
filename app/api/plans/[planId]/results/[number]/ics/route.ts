import { inThread } from "@/lib/runs/pool";
import { getResult } from "@/lib/store/results";
import { download, route } from "@/lib/web/route";

export const GET = route<{ planId: string; number: string }>(async (access, params, { url }) => {
  const { plan, number, report } = await getResult(access, params.planId, Number(params.number));
  const worker = new URL(url).searchParams.get("worker") ?? undefined;
  const text = await inThread("calendarOf", report, { name: plan.name, source: plan.id, sequence: number, worker });
  return download(`${plan.name} ${worker ?? `result ${number}`}`, "ics", text);
});
