import { importOrPreview } from "@/lib/runs/import-previews";
import { tableImportSchema } from "@/lib/transfer/import-tables";
import { uploadRoute } from "@/lib/web/upload";

export const POST = uploadRoute(tableImportSchema, importOrPreview);
