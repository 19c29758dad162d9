import { exportResultTables } from "@/lib/transfer/exports";
import { downloadOf } from "@/lib/web/download";
import { route } from "@/lib/web/route";

export const GET = route<{ planId: string; number: string }>(async (access, { planId, number }) =>
  downloadOf(await exportResultTables(access, planId, Number(number))),
);
