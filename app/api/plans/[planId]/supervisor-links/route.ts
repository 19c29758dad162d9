import { supervisorMergeRows } from "@/lib/features/mail/mail-merge";
import { listLinksOfSupervisors } from "@/lib/features/supervisors/supervisor-links";
import { spreadsheetCsvParts } from "@/lib/files/write/csv";
import { downloadOf } from "@/lib/web/download";
import { route } from "@/lib/web/route";
import { WORDS } from "@/lib/wording/words";

export const GET = route<{ planId: string }>(async (access, { planId }) => {
  const { plan, records } = await listLinksOfSupervisors(access, planId);
  const body = spreadsheetCsvParts(supervisorMergeRows(plan, records));
  return downloadOf({ name: `${plan.name} ${WORDS[plan.kind].group.one} links`, format: "csv", body });
});
