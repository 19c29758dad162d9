import { listImportEntries } from "@/lib/features/imports/import-details";
import { tableImportSchema } from "@/lib/features/imports/import-tables";
import { uploadRoute } from "@/lib/web/upload";

export const POST = uploadRoute(tableImportSchema, listImportEntries);
