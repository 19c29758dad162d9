import { exportResult } from "@/lib/features/exports/exports";
import { downloadOf } from "@/lib/web/download";
import { route } from "@/lib/web/route";

export const GET = route<{ planId: string; number: string }>(async (access, { planId, number }, { url }) =>
  downloadOf(
    await exportResult(access, planId, Number(number), "ics", {
      worker: new URL(url).searchParams.get("worker") ?? undefined,
    }),
  ),
);
