/** A plan's tables as JSON: the clean column names, with numbers as numbers. */
import { PLAN_TABLES, ROW_TABLES, SCHEMAS } from "../../model/plan/fields";
import type { Plan } from "../../model/plan/plan";
import type { TableSchema } from "../../model/plan/table-schema";
import { textOf } from "../../model/plan/value-types";

export function recordOf({ fields }: TableSchema, row: Record<string, unknown>): object {
  const valueOf = (value: unknown): unknown => (Array.isArray(value) ? textOf(value) : value);
  return Object.fromEntries(fields.map(({ column, property }) => [column, valueOf(row[property])]));
}

const pairRecords = ({ workers, jobs, listed }: Plan): object[] =>
  Array.from(listed.rank, (rank, pair) => ({
    worker: workers[listed.worker[pair]].key,
    job: jobs[listed.job[pair]].key,
    rank: rank || null,
  }));

export function cleanTablesOf(plan: Plan): Record<string, object[]> {
  const tables = ROW_TABLES.map((table) => {
    if (table === "eligibility") return [table, pairRecords(plan)];
    const { property } = PLAN_TABLES[table];
    return [property, plan[property].map((row) => recordOf(SCHEMAS[table], { ...row }))];
  });
  return Object.fromEntries(tables);
}
