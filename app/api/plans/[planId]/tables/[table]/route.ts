import { z } from "zod";
import { TABLE_NAMES } from "@/lib/files/headers";
import { inThread } from "@/lib/runs/pool";
import { loadPlan } from "@/lib/store/content";
import { download, layoutOf, route } from "@/lib/web/route";

export const GET = route<{ planId: string; table: string }>(async (access, params, request) => {
  const table = z.enum(TABLE_NAMES).parse(params.table);
  const { record, plan } = await loadPlan(access, params.planId);
  return download(
    `${record.name} ${table}`,
    "csv",
    await inThread("writeTable", plan, record.kind, table, layoutOf(request)),
  );
});
