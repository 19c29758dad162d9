import { changesSchema, listImportChanges } from "@/lib/features/imports/import-details";
import { uploadRoute } from "@/lib/web/upload";

export const POST = uploadRoute(changesSchema, listImportChanges);
