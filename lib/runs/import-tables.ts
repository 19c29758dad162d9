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
import { planDetailsSchema } from "../plan/details";
import { describePlan } from "../plan/describe";
import type { PlanChanges } from "../plan/diff";
import { UNLISTED_RULES, type Unlisted } from "../plan/plan";
import { clockReadings } from "../plan/time/shifts";
import { listSome, PLAN_KINDS, type PlanKind } from "../plan/words";
import { loadPlan } from "../store/content";
import { saveImport } from "../store/imports";
import { createPlan } from "../store/plans";
import { assertRevision } from "../store/scope";
import { inThread } from "./pool";

const MOST_NAMES = 3;

export const tableImportSchema = z.object({
  /** Absent for a new plan. */
  planId: z.string().optional(),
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
  { planId, mode, unlisted, corrections, confirm }: TableImportOptions,
): Promise<TableImport> {
  assertRole(access, "editor");
  const target = planId === undefined ? null : await loadPlan(access, planId);
  const { plan, changes, sheets, tables, problems, kind } = await inThread("readTables", files, {
    base: target?.plan,
    mode,
    unlisted,
    corrections,
  });
  const preview = { sheets, tables, problems, kind: target?.record.kind ?? kind, revision: target?.record.revision };
  if (!plan || !changes) return { ...preview, outcome: null };

  for (const message of clockReadings(plan)) problems.push({ severity: "warning", message });
  const outcome = {
    workers: plan.workers.length,
    jobs: plan.jobs.length,
    pairs: plan.listed.rank.length,
    unlisted: plan.unlisted,
    changes,
    sentences: Object.fromEntries(PLAN_KINDS.map((each) => [each, describePlan(plan, each)])) as Record<
      PlanKind,
      string
    >,
  };
  if (!confirm) return { ...preview, outcome };
  const note = listSome(files, MOST_NAMES, ({ name }) => name);
  const { name = "Imported plan", kind: chosen = kind, zone } = confirm.details ?? {};
  if (!target)
    return {
      ...preview,
      outcome,
      savedTo: await createPlan(access, { name, kind: chosen, zone }, plan, note),
    };

  const { id, revision } = target.record;
  assertRevision(revision, confirm.revision ?? revision);
  await saveImport(access, id, revision, { before: target.plan, after: plan, note });
  return { ...preview, outcome, savedTo: id };
}
