import type { Access } from "../../base/access";
import { assertRole } from "../../base/roles";
import type { InputFile } from "../../files/open/grid";
import { offload } from "../../offload/child-task";
import { getRevision, getSizedPlan } from "../plans/plans";
import { importAssignment, type AssignmentImport, type AssignmentImportOptions } from "./import-assignment";
import { importTables, type TableImport, type TableImportOptions } from "./import-tables";

/** Reading this much takes less time than starting a process would. */
const LIGHT = { bytes: 2 ** 18, items: 5000 };

/** As `importTables`, but a large preview leaves the web process, and ends once `signal` says that nobody waits for it. */
export async function importOrPreview(
  access: Access,
  files: InputFile[],
  options: TableImportOptions,
  signal: AbortSignal,
): Promise<TableImport> {
  if (options.confirm) return importTables(access, files, options);
  assertRole(access, "editor");
  const plan = options.planId === undefined ? null : await getSizedPlan(access, options.planId);
  const isLight =
    files.reduce((sum, { bytes }) => sum + bytes.length, 0) <= LIGHT.bytes &&
    (!plan || plan.workers + plan.jobs <= LIGHT.items);
  return isLight
    ? importTables(access, files, options)
    : offload<typeof importTables>(access, "importTables", [files, options], { signal, state: plan?.revision });
}

/** As `importAssignment`. Its preview searches for the maximum, which can take a rota's whole time limit, so none is light. */
export async function importOrPreviewAssignment(
  access: Access,
  files: InputFile[],
  options: AssignmentImportOptions,
  signal: AbortSignal,
): Promise<AssignmentImport> {
  if (options.confirm) return importAssignment(access, files, options);
  assertRole(access, "editor");
  const state = await getRevision(access, options.planId);
  return offload<typeof importAssignment>(access, "importAssignment", [files, options], { signal, state });
}
