import { listLinks } from "@/lib/features/collect/links";
import { mergeRows } from "@/lib/features/mail/mail-merge";
import { spreadsheetCsvParts } from "@/lib/files/write/csv";
import { downloadOf } from "@/lib/web/download";
import { route } from "@/lib/web/route";

export const GET = route<{ planId: string }>(async (access, { planId }, { url }) => {
  const { plan, workers } = await listLinks(access, planId, new URL(url).searchParams.has("everyone"));
  return downloadOf({ name: `${plan.name} links`, format: "csv", body: spreadsheetCsvParts(mergeRows(plan, workers)) });
});
