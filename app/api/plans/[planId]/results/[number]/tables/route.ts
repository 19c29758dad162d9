import { exportResultTables } from "@/lib/features/exports/exports";
import { downloadOf } from "@/lib/web/download";
import { route } from "@/lib/web/route";

export const GET = route<{ planId: string; number: string }>(async (access, { planId, number }) =>
  downloadOf(await exportResultTables(access, planId, Number(number))),
);
