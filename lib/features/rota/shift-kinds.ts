/** Shifts that go by one name, such as Night, whose type, break, weight and extra places are set all together. */
import { z } from "zod";
import type { Access } from "../../base/access";
import { tellClocks, type Span } from "../../base/calendar";
import { ConflictError } from "../../base/errors";
import { appendTo } from "../../base/lists";
import { assertRole } from "../../base/roles";
import { loadPlan } from "../../db/plan/content";
import { viewPlan } from "../../db/plan/scope";
import { JOB_TABLE } from "../../model/plan/fields";
import { isTimed, type Job } from "../../model/plan/plan";
import { titleOf, UNTITLED } from "../../model/plan/shift-words";
import { cellsByColumn, sameItem } from "../../model/plan/table-schema";
import { fact } from "../../wording/fact";
import { saveImport } from "../imports/save-import";
import { readShift } from "./pattern";

/** Where every shift has a name of its own, the table is the place to edit them. */
const MOST_KINDS = 40;
const COLUMNS = ["type", "break", "weight", "extra"] as const;

export type KindColumn = (typeof COLUMNS)[number];

export interface ShiftKind {
  /** Their name, or the hours of those that have none. */
  title: string;
  isNamed: boolean;
  shifts: number;
  /** Null where they differ. */
  cells: Record<KindColumn, string | null>;
}

export interface ShiftKinds {
  /** The commonest first. */
  kinds: ShiftKind[];
  /** With those that are not listed. */
  total: number;
}

/** `cells` are text as a person typed it over what was `shown`. A column that is left out stays as it is. */
export const kindChangesSchema = z
  .object({
    title: z.string(),
    cells: z.partialRecord(z.enum(COLUMNS), z.string()),
    shown: z.partialRecord(z.enum(COLUMNS), z.string().nullable()),
  })
  .array()
  .max(MOST_KINDS);

function byTitle(jobs: Job[]): Map<string, (Job & Span)[]> {
  const kinds = new Map<string, (Job & Span)[]>();
  for (const job of jobs.filter(isTimed))
    appendTo(kinds, titleOf(job) === UNTITLED ? tellClocks(job) : titleOf(job), job);
  return kinds;
}

function sharedCells(jobs: Job[]): ShiftKind["cells"] {
  const rows = jobs.map((job) => cellsByColumn(JOB_TABLE, job));
  const shared = (column: KindColumn): string | null =>
    rows.every((cells) => cells[column] === rows[0][column]) ? rows[0][column] : null;
  return { type: shared("type"), break: shared("break"), weight: shared("weight"), extra: shared("extra") };
}

export function listShiftKinds(access: Access, planId: string): Promise<ShiftKinds> {
  return viewPlan(access, planId, async (tx) => {
    const all = byTitle(await tx.job.findMany({ where: { planId, start: { not: null } }, orderBy: { id: "asc" } }));
    const commonest = [...all].sort(([, a], [, b]) => b.length - a.length).slice(0, MOST_KINDS);
    const kinds = commonest.map(([title, jobs]) => ({
      title,
      isNamed: titleOf(jobs[0]) !== UNTITLED,
      shifts: jobs.length,
      cells: sharedCells(jobs),
    }));
    return { kinds, total: all.size };
  });
}

/** Gives how many shifts changed. Like an import, that can be undone until the plan next changes. */
export async function setShiftKinds(
  access: Access,
  planId: string,
  changes: z.infer<typeof kindChangesSchema>,
): Promise<number> {
  assertRole(access, "editor");
  const { record, plan } = await loadPlan(access, planId);
  const kinds = byTitle(plan.jobs);
  const changed = new Map<Job, Job>();
  for (const { title, cells, shown } of changes) {
    const jobs = kinds.get(title);
    const now = jobs && sharedCells(jobs);
    const isAsShown = COLUMNS.every((column) => !(column in cells) || now?.[column] === shown[column]);
    if (!jobs || !isAsShown) throw new ConflictError(fact("edit.planChanged"));
    for (const job of jobs) {
      const after = readShift(title, job, cells);
      if (!sameItem(JOB_TABLE, job, after)) changed.set(job, after);
    }
  }
  if (changed.size === 0) return 0;
  const after = { ...plan, jobs: plan.jobs.map((job) => changed.get(job) ?? job) };
  const note = fact("import.shiftKinds", { count: changed.size });
  await saveImport(access, planId, record.revision, { before: plan, after, note });
  return changed.size;
}
