import { RULE_TABLES } from "../../model/plan/rule-rows";
import { flatSettings } from "../../model/plan/settings";
import { analyseAfter, intList, names } from "../bulk";
import type { Transaction } from "../client";
import { followSupervisors } from "../supervisor-rows";
import { idsByIdentity, writeItems } from "./item-tables";
import type { PairPatch, Patch, RowPatch } from "./patch";
import { replaceRuleRows } from "./rule-tables";
import { RULE_COLUMNS, SPELL_COLUMNS } from "./stored-columns";
import { writeRankings } from "./stored-rankings";

type Ids = Map<string, number>;

/** The plan must be as the patch found it. Only an undo gives a worker who comes back their old link. */
export async function writePatch(
  tx: Transaction,
  planId: string,
  patch: Patch,
  isUndo: boolean = false,
): Promise<void> {
  const { pairs, overrides, timeOff, settings } = patch;
  const record = await tx.plan.update({
    where: { id: planId },
    data: flatSettings(settings),
  });
  const settleSupervisors = await followSupervisors(tx, planId, isUndo);
  await writeItems(tx, record, patch, isUndo);

  const rules = [...overrides.added, ...overrides.removed];
  const owners = [...rules, ...timeOff.added, ...timeOff.removed].map(({ worker }) => worker);
  const workerIds = await idsByIdentity(tx, planId, "Worker", [...pairs.workers, ...owners]);
  const jobIds = await idsByIdentity(tx, planId, "Job", [...pairs.jobs, ...rules.map(({ job }) => job)]);
  await writeRows(tx, planId, "Override", RULE_COLUMNS, overrides, ({ worker, job, rule }) => ({
    workerId: workerIds.get(worker),
    jobId: jobIds.get(job),
    rule,
  }));
  await writeRows(tx, planId, "TimeOff", SPELL_COLUMNS, timeOff, ({ worker, first = "", last = "", ...span }) => ({
    workerId: workerIds.get(worker),
    ...span,
    first,
    last,
  }));
  await writePairs(tx, planId, pairs, workerIds, jobIds);
  await writeRankings(tx, planId, patch.rankings ?? []);
  for (const table of RULE_TABLES) {
    const rows = patch[table];
    if (rows) await replaceRuleRows(tx, planId, table, rows);
  }
  await settleSupervisors();
}

/** A row whose worker or job was removed has gone with it, and so matches nothing here. */
async function writeRows<Row>(
  tx: Transaction,
  planId: string,
  table: string,
  columns: string[],
  { added, removed }: RowPatch<Row>,
  storedOf: (row: Row) => object,
): Promise<void> {
  const [name, list] = [names([table]), names(columns)];
  // A spell is known by its times, and a null type would match nothing.
  const keys = columns.filter((column) => column !== "type");
  if (removed.length > 0)
    await tx.$executeRaw`
      DELETE FROM ${name} AS stored USING json_populate_recordset(NULL::${name}, ${JSON.stringify(removed.map(storedOf))}::text::json) AS given
      WHERE stored."planId" = ${planId}::uuid AND (${names(keys, "stored.")}) = (${names(keys, "given.")})`;
  if (added.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO ${name} ("planId", ${list})
    SELECT ${planId}::uuid, ${list} FROM json_populate_recordset(NULL::${name}, ${JSON.stringify(added.map(storedOf))}::text::json)`;
  await analyseAfter(tx, table, added.length);
}

async function writePairs(
  tx: Transaction,
  planId: string,
  { workers, counts, jobs, job, rank }: PairPatch,
  workerIds: Ids,
  jobIds: Ids,
): Promise<void> {
  if (workers.length === 0) return;
  const idOfJob = jobs.map((identity) => jobIds.get(identity) ?? 0);
  const listsOf = (column: number[]): string => {
    let end = 0;
    return counts.map((count) => intList(column.slice(end, (end += count)))).join(";");
  };
  const owners = intList(workers.map((identity) => workerIds.get(identity) ?? 0));
  // This is quicker than ON CONFLICT, where most rows are new.
  await tx.$executeRaw`
    DELETE FROM "Eligibility" WHERE "planId" = ${planId}::uuid AND "workerId" = ANY (${owners}::text::int[])`;
  await tx.$executeRaw`
    INSERT INTO "Eligibility" ("planId", "workerId", "jobIds", "ranks")
    SELECT ${planId}::uuid, unnest(${owners}::text::int[]),
      string_to_table(${listsOf(job.map((at) => idOfJob[at]))}::text, ';')::int[], string_to_table(${listsOf(rank)}::text, ';')::int[]`;
  await analyseAfter(tx, "Eligibility", workers.length);
}
