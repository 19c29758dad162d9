import { inThread } from "@/lib/runs/pool";
import { getResult } from "@/lib/store/results";
import { download, layoutOf, route } from "@/lib/web/route";

export const GET = route<{ planId: string; number: string }>(async (access, params, request) => {
  const { plan, number, report } = await getResult(access, params.planId, Number(params.number));
  return download(`${plan.name} result ${number}`, "xlsx", await inThread("resultWorkbook", report, layoutOf(request)));
});
