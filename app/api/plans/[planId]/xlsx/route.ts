import { inThread } from "@/lib/runs/pool";
import { loadPlan } from "@/lib/store/content";
import { download, route } from "@/lib/web/route";

export const GET = route<{ planId: string }>(async (access, { planId }) => {
  const { record, plan } = await loadPlan(access, planId);
  return download(record.name, "xlsx", await inThread("planWorkbook", plan, record.kind));
});
