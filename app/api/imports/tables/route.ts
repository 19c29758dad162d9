import { importOrPreview } from "@/lib/features/imports/import-previews";
import { tableImportSchema } from "@/lib/features/imports/import-tables";
import { uploadRoute } from "@/lib/web/upload";

export const POST = uploadRoute(tableImportSchema, importOrPreview);
