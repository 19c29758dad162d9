import { importTables, tableImportSchema } from "@/lib/transfer/import-tables";
import { uploadRoute } from "@/lib/web/upload";

export const POST = uploadRoute(tableImportSchema, importTables);
