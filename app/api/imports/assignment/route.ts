import { importAssignment, assignmentImportSchema } from "@/lib/transfer/import-assignment";
import { uploadRoute } from "@/lib/web/upload";

export const POST = uploadRoute(assignmentImportSchema, importAssignment);
