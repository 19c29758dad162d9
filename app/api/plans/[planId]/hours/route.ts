import { exportHours, hoursExportSchema } from "@/lib/features/hours/export-hours";
import { downloadOf } from "@/lib/web/download";
import { route } from "@/lib/web/route";

export const GET = route<{ planId: string }>(async (access, { planId }, { url }) => {
  const asked = hoursExportSchema.parse(Object.fromEntries(new URL(url).searchParams));
  return downloadOf(await exportHours(access, planId, asked));
});
