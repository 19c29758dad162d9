import { z } from "zod";
import { importPlanFile } from "@/lib/features/exports/plan-file";
import { getSizedPlan } from "@/lib/features/plans/plans";
import { entryPath } from "@/lib/web/paths";
import { uploadRoute } from "@/lib/web/upload";

export const POST = uploadRoute(z.object({}), async (access, files) => {
  const plan = await getSizedPlan(access, await importPlanFile(access, files));
  return { savedTo: plan.id, path: entryPath(plan) };
});
