import { exportPlan } from "@/lib/features/exports/exports";
import { downloadOf } from "@/lib/web/download";
import { route } from "@/lib/web/route";

export const GET = route<{ planId: string }>(async (access, { planId }) =>
  downloadOf(await exportPlan(access, planId)),
);
