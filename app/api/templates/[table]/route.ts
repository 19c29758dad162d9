import { z } from "zod";
import { TEMPLATE_NAMES, TEMPLATES } from "@/lib/files/write/templates";
import { spreadsheetCsv } from "@/lib/files/write/csv";
import { downloadOf } from "@/lib/web/download";
import { route } from "@/lib/web/route";

export const GET = route<{ table: string }>(async (_access, params) => {
  const table = z.enum(TEMPLATE_NAMES).parse(params.table);
  return downloadOf({ name: table, format: "csv", body: [spreadsheetCsv(TEMPLATES[table])] });
});
