import { assignmentImportSchema } from "@/lib/features/imports/import-assignment";
import { importOrPreviewAssignment } from "@/lib/features/imports/import-previews";
import { withWordedProblems } from "@/lib/files/common/problems";
import { uploadRoute } from "@/lib/web/upload";

export const POST = uploadRoute(assignmentImportSchema, async (...call) =>
  withWordedProblems(await importOrPreviewAssignment(...call)),
);
