import { z } from "zod";
import { TEMPLATE_NAMES, TEMPLATES } from "@/lib/files/write/templates";
import { spreadsheetCsv } from "@/lib/files/write/csv";
import { download, route } from "@/lib/web/route";

export const GET = route<{ table: string }>(async (_access, params) => {
  const table = z.enum(TEMPLATE_NAMES).parse(params.table);
  return download(table, "csv", spreadsheetCsv(TEMPLATES[table]));
});
