import { assignmentImportSchema } from "@/lib/features/imports/import-assignment";
import { importOrPreviewAssignment } from "@/lib/features/imports/import-previews";
import { uploadRoute } from "@/lib/web/upload";

export const POST = uploadRoute(assignmentImportSchema, importOrPreviewAssignment);
