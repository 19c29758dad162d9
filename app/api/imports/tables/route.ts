import { importOrPreview } from "@/lib/features/imports/import-previews";
import { tableImportSchema } from "@/lib/features/imports/import-tables";
import { withWordedProblems } from "@/lib/files/common/problems";
import { uploadRoute } from "@/lib/web/upload";

export const POST = uploadRoute(tableImportSchema, async (...call) =>
  withWordedProblems(await importOrPreview(...call)),
);
