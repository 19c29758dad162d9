import { importTables, tableImportSchema } from "@/lib/runs/import-tables";
import { uploadRoute } from "@/lib/web/upload";

export const POST = uploadRoute(tableImportSchema, importTables);
