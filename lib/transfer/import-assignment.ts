import { z } from "zod";
import type { Access } from "../auth/access";
import { assertRole } from "../auth/roles";
import type { Problem } from "../files/problems";
import type { InputFile } from "../files/open/grid";
import { InputError } from "../plan/input-error";
import { summaryOf, type Summary } from "../plan/report";
import { loadToSolve } from "../store/content";
import { saveResult } from "../store/results";
import { assertRevision } from "../store/scope";
import { inThread } from "../threads/pool";
import { withinQuota } from "../threads/quota";

export const assignmentImportSchema = z.object({
  planId: z.string(),
  /** The revision of the plan that the preview was made from. */
  confirm: z.object({ revision: z.int().optional() }).optional(),
});

export type AssignmentImportOptions = z.infer<typeof assignmentImportSchema>;

export interface AssignmentImport {
  problems: Problem[];
  /** Null when an error stops the import. */
  summary: Summary | null;
  revision: number;
  /** The result's number, once it is saved. */
  savedAs?: number;
}

export async function importAssignment(
  access: Access,
  files: InputFile[],
  { planId, confirm }: AssignmentImportOptions,
): Promise<AssignmentImport> {
  assertRole(access, "editor");
  const { record, state, solvable: plan } = await loadToSolve(access, planId);
  if (files.length !== 1) throw new InputError("An assignment is one file. Choose just one.");
  const { report, problems } = await withinQuota(access, () => inThread("readAssignment", files[0], plan, record.kind));
  const preview = { problems, summary: report && summaryOf(report), revision: record.revision };
  if (!report || !confirm) return preview;

  assertRevision(record.revision, confirm.revision ?? record.revision);
  return {
    ...preview,
    savedAs: await saveResult(access, planId, state, { origin: "imported", note: files[0].name, report, tables: plan }),
  };
}
