/** An import is sent twice: once for the preview, and again with `confirm`. Nothing is kept in between. */
import { z } from "zod";
import type { Access } from "../auth/access";
import { assertRole } from "../auth/roles";
import { correctionsSchema } from "../files/corrections";
import type { SheetPreview } from "../files/mapping";
import type { Problem } from "../files/problems";
import { IMPORT_MODES } from "../files/read-plan";
import type { InputFile } from "../files/open/grid";
import type { TablePreview } from "../files/headers";
import { answersOverwritten } from "../plan/answers-overwritten";
import { planDetailsSchema } from "../plan/details";
import { describePlan } from "../plan/describe";
import type { PlanChanges } from "../plan/diff";
import { UNLISTED_RULES, type Plan, type Unlisted } from "../plan/plan";
import { clockReadings } from "../plan/time/shifts";
import { listSome, PLAN_KINDS, type PlanKind } from "../plan/words";
import { importInTurn, loadTarget, type ImportTarget } from "../store/imports";
import { createPlan } from "../store/plans";
import { assertRevision } from "../store/scope";
import { inThread } from "../threads/pool";

const MOST_NAMES = 3;

export const tableImportSchema = z.object({
  /** Absent for a new plan. */
  planId: z.string().optional(),
  /** For a new plan. The route reads it. */
  workspaceId: z.string().optional(),
  mode: z.enum(IMPORT_MODES).optional(),
  unlisted: z.enum(UNLISTED_RULES).optional(),
  corrections: correctionsSchema.optional(),
  /** A new plan's details, or the revision of the plan that the preview was made from. */
  confirm: z.object({ details: planDetailsSchema.partial().optional(), revision: z.int().optional() }).optional(),
});

export type TableImportOptions = z.infer<typeof tableImportSchema>;

export interface TableImport {
  sheets: SheetPreview[];
  tables: TablePreview[];
  problems: Problem[];
  kind: PlanKind;
  /** The plan as it would be. Null when an error stops the import. */
  outcome: {
    workers: number;
    jobs: number;
    pairs: number;
    unlisted: Unlisted;
    changes: PlanChanges;
    sentences: Record<PlanKind, string>;
  } | null;
  revision?: number;
  /** The plan's id, once the import is saved. */
  savedTo?: string;
}

export async function importTables(
  access: Access,
  files: InputFile[],
  options: TableImportOptions,
): Promise<TableImport> {
  assertRole(access, "editor");
  const { planId, confirm } = options;
  const note = listSome(files, MOST_NAMES, ({ name }) => name);
  if (planId === undefined) {
    const { preview, plan } = await read(files, options);
    if (!plan || !confirm) return preview;
    const { name = "Imported plan", kind = preview.kind, zone } = confirm.details ?? {};
    return { ...preview, savedTo: await createPlan(access, { name, kind, zone }, plan, note) };
  }
  if (!confirm) return (await read(files, options, await loadTarget(access, planId))).preview;
  return importInTurn(access, planId, async (target, save) => {
    const { id, revision } = target.record;
    const { preview, plan } = await read(files, options, target);
    if (!plan) return preview;
    assertRevision(revision, confirm.revision ?? revision);
    await save({ before: target.plan, after: plan, note });
    return { ...preview, savedTo: id };
  });
}

async function read(
  files: InputFile[],
  { mode, unlisted, corrections }: TableImportOptions,
  target?: ImportTarget,
): Promise<{ preview: TableImport; plan?: Plan }> {
  const options = { base: target?.plan, mode, unlisted, corrections };
  const { plan, changes, sheets, tables, problems, kind } = await inThread("readTables", files, options);
  const preview = { sheets, tables, problems, kind: target?.record.kind ?? kind, revision: target?.record.revision };
  if (!plan || !changes) return { preview: { ...preview, outcome: null } };

  const warnings = [...clockReadings(plan), ...(target ? answersOverwritten(target.plan, plan, target.answered) : [])];
  for (const message of warnings) problems.push({ severity: "warning", message });
  const sentences = Object.fromEntries(PLAN_KINDS.map((each) => [each, describePlan(plan, each)]));
  const outcome = {
    workers: plan.workers.length,
    jobs: plan.jobs.length,
    pairs: plan.listed.rank.length,
    unlisted: plan.unlisted,
    changes,
    sentences: sentences as Record<PlanKind, string>,
  };
  return { preview: { ...preview, outcome }, plan };
}
