import { mergeRows } from "@/lib/mail/merge";
import { inThread } from "@/lib/runs/pool";
import { listLinks } from "@/lib/store/links";
import { download, route } from "@/lib/web/route";

export const GET = route<{ planId: string }>(async (access, { planId }) => {
  const { plan, workers } = await listLinks(access, planId);
  return download(`${plan.name} links`, "csv", await inThread("spreadsheetCsv", mergeRows(plan, workers)));
});
