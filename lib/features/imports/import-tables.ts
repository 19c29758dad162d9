/** An import is sent twice: once for the preview, and again with `confirm`. Nothing is kept in between. */
import { z } from "zod";
import type { Access } from "../../base/access";
import { assertRole } from "../../base/roles";
import { assertRevision } from "../../db/plan/scope";
import { correctionsSchema } from "../../files/common/corrections";
import type { SheetPreview } from "../../files/common/mapping";
import type { Problem } from "../../files/common/problems";
import type { TablePreview } from "../../files/common/table-columns";
import type { InputFile } from "../../files/open/grid";
import { IMPORT_MODES } from "../../files/read-plan";
import { describePlan } from "../../model/plan/describe";
import { planDetailsSchema } from "../../model/plan/details";
import type { PlanChanges, Tally } from "../../model/plan/diff";
import { labelOf, UNLISTED_RULES, type Plan, type Unlisted } from "../../model/plan/plan";
import { withRenames } from "../../model/result/renames";
import { clockReadings } from "../../model/rota/shifts";
import { inThread } from "../../offload/thread-pool";
import { fact, fileName, listFirst, type Fact } from "../../wording/fact";
import { PLAN_KINDS, type PlanKind } from "../../wording/words";
import { createPlan } from "../plans/plans";
import { linksAffected, type LinksAffected } from "./links-affected";
import { importInTurn, loadTarget, type Import, type ImportTarget } from "./save-import";

const MOST_NAMES = 3;

export const tableImportSchema = z.object({
  /** Absent for a new plan. */
  planId: z.string().optional(),
  /** For a new plan. The route reads it. */
  workspaceId: z.string().optional(),
  mode: z.enum(IMPORT_MODES).optional(),
  unlisted: z.enum(UNLISTED_RULES).optional(),
  corrections: correctionsSchema.optional(),
  /** Whether those whose address or name changes get new links. Left out, those do whose link went to the old address. */
  endsLinks: z.boolean().optional(),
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
    /** Those who have a link, and would have another address or name. */
    doubtfulLinks: Tally;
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
  const note = fact("import.files", { files: listFirst(files, MOST_NAMES, ({ name }) => fileName(name)) });
  if (planId === undefined) {
    const { preview, plan } = await read(files, options);
    if (!plan || !confirm) return preview;
    const { name = "Imported plan", kind = preview.kind, zone } = confirm.details ?? {};
    return { ...preview, savedTo: await createPlan(access, { name, kind, zone }, plan, note) };
  }
  if (!confirm) return (await read(files, options, await loadTarget(access, planId))).preview;
  return importInTurn(access, planId, async (target, save) => {
    const { id, revision } = target.record;
    const { preview, plan, ...identities } = await read(files, options, target);
    if (!plan) return preview;
    assertRevision(revision, confirm.revision ?? revision);
    await save({ before: target.plan, after: plan, note, ...identities });
    return { ...preview, savedTo: id };
  });
}

async function read(
  files: InputFile[],
  { mode, unlisted, corrections, endsLinks }: TableImportOptions,
  target?: ImportTarget,
): Promise<{ preview: TableImport; plan?: Plan } & Pick<Import, "renamed" | "endedLinks">> {
  const isInUse = target && (target.record.lastResult > 0 || target.links.length > 0);
  const options = { base: target?.plan, kind: target?.record.kind, isInUse, mode, unlisted, corrections };
  const { plan, changes, renames, sheets, tables, problems, kind } = await inThread("readTables", files, options);
  const preview = { sheets, tables, problems, kind: target?.record.kind ?? kind, revision: target?.record.revision };
  if (!plan || !changes) return { preview: { ...preview, outcome: null } };

  const renamed = target && renames ? withRenames(target.plan, renames) : target?.plan;
  const keyOf = (key: string): string => renames?.workers.get(key) ?? key;
  const links = (target?.links ?? []).map((link) => ({ ...link, key: keyOf(link.key) }));
  const { doubtful, ...affected } = linksAffected(renamed ?? plan, plan, links);
  const ended = doubtful.filter(({ wasMisdirected }) => endsLinks ?? wasMisdirected);
  const warnings = [...clockReadings(plan).map((text) => fact("text", { text })), ...affected.warnings];
  if (endsLinks === undefined) warnings.push(...linkWarnings(doubtful));
  for (const warning of warnings) problems.push({ severity: "warning", fact: warning });
  const sentences = Object.fromEntries(PLAN_KINDS.map((each) => [each, describePlan(plan, each)]));
  const outcome = {
    workers: plan.workers.length,
    jobs: plan.jobs.length,
    pairs: plan.listed.rank.length,
    unlisted: plan.unlisted,
    changes,
    doubtfulLinks: {
      count: doubtful.length,
      examples: doubtful.slice(0, MOST_NAMES).map(({ worker }) => labelOf(worker)),
    },
    sentences: sentences as Record<PlanKind, string>,
  };
  return { preview: { ...preview, outcome }, plan, renamed, endedLinks: ended.map(({ workerId }) => workerId) };
}

/** For a program that has not said what is to become of them. */
function linkWarnings(doubtful: LinksAffected["doubtful"]): Fact[] {
  return [true, false].flatMap((isEnded) => {
    const some = doubtful.filter(({ wasMisdirected }) => wasMisdirected === isEnded);
    const names = listFirst(some, MOST_NAMES, ({ worker }) => worker);
    return some.length > 0 ? fact(isEnded ? "import.linkReplaced" : "import.linkKept", { names }) : [];
  });
}
