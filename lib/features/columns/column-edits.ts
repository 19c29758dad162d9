/** A plan's kept columns, and who each job is for. */
import type { Access } from "../../base/access";
import { ConflictError, InputError, NotFoundError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import { names } from "../../db/bulk";
import { itemNotFound } from "../../db/plan/items";
import { editPlan, raiseRevision, viewPlan, withPlanLock } from "../../db/plan/scope";
import { readList, tidy } from "../../model/plan/cells";
import { readColumnName } from "../../model/plan/kept-cells";
import {
  inOrder,
  isRestriction,
  isSameText,
  keptColumnsOf,
  oneLine,
  plainSkills,
  restrictionEntry,
  restrictionOf,
  type KeptColumn,
} from "../../model/plan/kept-columns";
import { readCell } from "../../model/plan/table-schema";
import { withKeptValues } from "../../model/result/kept-values";
import type { Report } from "../../model/result/report";
import { fact, quoted } from "../../wording/fact";

interface Labels {
  id: number;
  labels: string[];
}

/** Each list that may name a kept column. */
const LISTS = [
  ["Worker", "skills"],
  ["Job", "skills"],
  ["PlanRule", "skills"],
  ["PlanRule", "then"],
] as const;

export async function readKeptColumns(tx: Transaction, planId: string): Promise<KeptColumn[]> {
  const [{ skills }] = await tx.$queryRaw<{ skills: string[] }[]>`
    SELECT ARRAY(
      SELECT DISTINCT skill FROM "Worker", unnest("skills") AS skill
      WHERE "planId" = ${planId}::uuid AND strpos(skill, ' = ') > 0 ORDER BY skill) AS "skills"`;
  return keptColumnsOf([{ skills }]);
}

export const listKeptColumns = (access: Access, planId: string): Promise<KeptColumn[]> =>
  viewPlan(access, planId, (tx) => readKeptColumns(tx, planId));

/** The report with the kept values that its workers have now. */
export function loadKeptValues(access: Access, planId: string, report: Report): Promise<Report> {
  return viewPlan(access, planId, async (tx) => {
    const where = { planId, skills: { isEmpty: false } };
    return withKeptValues(
      report,
      await tx.worker.findMany({ where, select: { key: true, identity: true, skills: true } }),
    );
  });
}

/** Puts `restrictions` in place of the job's own. `shown` has the entries of its skills that the page had. */
export function restrictJob(
  access: Access,
  planId: string,
  jobId: number,
  restrictions: KeptColumn[],
  shown: string[],
): Promise<void> {
  return withPlanLock(access, planId, async (tx) => {
    const job = (await tx.job.findFirst({ where: { planId, id: jobId } })) ?? itemNotFound();
    const entries = restrictions.flatMap(({ name, values }) => {
      const column = {
        name: readColumnName(name),
        values: values.map((value) => oneLine(tidy(value))).filter(Boolean),
      };
      return readCell(column.name, readList, restrictionEntry(column));
    });
    const textOf = (skills: string[]): string => inOrder(skills.filter(isRestriction)).join(";");
    if (textOf(job.skills) === textOf(entries)) return;
    if (textOf(job.skills) !== textOf(shown)) throw new ConflictError(fact("columns.restrictionChanged"));
    const skills = readCell("skills", readList, inOrder([...plainSkills(job), ...entries]).join(";"));
    await raiseRevision(tx, planId);
    await tx.job.updateMany({ where: { planId, id: jobId }, data: { skills } });
  });
}

/** Renames it for the workers, and in every job and rule that asks for it. */
export function renameColumn(access: Access, planId: string, name: string, typed: string): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    const newName = readColumnName(typed);
    const columns = await existingColumns(tx, planId, name);
    if (!isSameText(name, newName) && columns.some((column) => isSameText(column.name, newName)))
      throw new InputError(fact("columns.nameTaken", { name: quoted(newName) }));
    for (const list of LISTS)
      await rewrite(tx, planId, list, name, ({ values }) => restrictionEntry({ name: newName, values }));
  });
}

/** Refused while a job or a rule asks for it, since those would then be open to nobody, or to everyone. */
export function removeColumn(access: Access, planId: string, name: string): Promise<void> {
  return editPlan(access, planId, async (tx, { kind }) => {
    await existingColumns(tx, planId, name);
    const [ofWorkers, ofJobs, ...ofRules] = LISTS;
    const jobs = (await rowsNaming(tx, planId, ofJobs, name)).length;
    const ruleIds = new Set<number>();
    for (const list of ofRules) for (const { id } of await rowsNaming(tx, planId, list, name)) ruleIds.add(id);
    const rules = ruleIds.size;
    if (jobs + rules > 0)
      throw new InputError(
        fact("columns.inUse", { kind, name: quoted(name), jobs, rules, isBoth: jobs * rules > 0, count: jobs + rules }),
      );
    await rewrite(tx, planId, ofWorkers, name, () => "");
  });
}

async function existingColumns(tx: Transaction, planId: string, name: string): Promise<KeptColumn[]> {
  const columns = await readKeptColumns(tx, planId);
  if (columns.some((column) => isSameText(column.name, name))) return columns;
  throw new NotFoundError(fact("columns.gone", { name: quoted(name) }));
}

function columnIn(entry: string, name: string): KeptColumn | null {
  const column = restrictionOf(entry);
  return column && isSameText(column.name, name) ? column : null;
}

async function rowsNaming(
  tx: Transaction,
  planId: string,
  [table, list]: (typeof LISTS)[number],
  name: string,
): Promise<Labels[]> {
  const [{ json }] = await tx.$queryRaw<{ json: string }[]>`
    SELECT coalesce(json_agg(json_build_object('id', "id", 'labels', ${names([list])})), '[]')::text AS "json"
    FROM ${names([table])} WHERE "planId" = ${planId}::uuid AND cardinality(${names([list])}) > 0`;
  return (JSON.parse(json) as Labels[]).filter(({ labels }) => labels.some((entry) => columnIn(entry, name)));
}

async function rewrite(
  tx: Transaction,
  planId: string,
  where: (typeof LISTS)[number],
  name: string,
  entryOf: (column: KeptColumn) => string,
): Promise<void> {
  const rewritten = (entry: string): string => {
    const column = columnIn(entry, name);
    return column ? entryOf(column) : entry;
  };
  const rows = (await rowsNaming(tx, planId, where, name)).map(({ id, labels }) => ({
    id,
    labels: readCell(name, readList, inOrder(labels.map(rewritten)).join(";")),
  }));
  const [table, list] = where;
  await tx.$executeRaw`
    UPDATE ${names([table])} AS own SET ${names([list])} = given."labels"
    FROM json_to_recordset(${JSON.stringify(rows)}::text::json) AS given ("id" int, "labels" text[])
    WHERE own."planId" = ${planId}::uuid AND own."id" = given."id"`;
}
