import { importOrPreviewAssignment } from "@/lib/runs/import-previews";
import { assignmentImportSchema } from "@/lib/transfer/import-assignment";
import { uploadRoute } from "@/lib/web/upload";

export const POST = uploadRoute(assignmentImportSchema, importOrPreviewAssignment);
