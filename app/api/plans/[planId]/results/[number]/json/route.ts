import { getResult } from "@/lib/store/results";
import { download, route } from "@/lib/web/route";

/** The result with its proof, as `allot solve --json` prints it. */
export const GET = route<{ planId: string; number: string }>(async (access, params) => {
  const { plan, number, report } = await getResult(access, params.planId, Number(params.number));
  return download(`${plan.name} result ${number}`, "json", JSON.stringify(report.result));
});
