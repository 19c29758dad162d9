import { exportResult } from "@/lib/features/exports/exports";
import { downloadOf, layoutOf } from "@/lib/web/download";
import { route } from "@/lib/web/route";

export const GET = route<{ planId: string; number: string }>(async (access, { planId, number }, request) =>
  downloadOf(await exportResult(access, planId, Number(number), "csv", { layout: layoutOf(request) })),
);
