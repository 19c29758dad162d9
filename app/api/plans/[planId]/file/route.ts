import { exportPlanFile } from "@/lib/features/exports/plan-file";
import { downloadOf } from "@/lib/web/download";
import { route } from "@/lib/web/route";

export const GET = route<{ planId: string }>(async (access, { planId }) =>
  downloadOf(await exportPlanFile(access, planId)),
);
