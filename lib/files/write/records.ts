/** A plan's tables as JSON: the clean column names, with numbers as numbers. */
import { GROUP_TABLE, JOB_TABLE, WORKER_TABLE, type ItemTable } from "../../model/plan/fields";
import type { Plan } from "../../model/plan/plan";

export type Fields = Record<string, string | number | null>;

function recordOf<Item>({ fields }: ItemTable<Item>, item: Item): Fields {
  const valueOf = (value: unknown): Fields[string] =>
    Array.isArray(value) ? value.join(";") : (value as Fields[string]);
  return Object.fromEntries(fields.map(({ column, property }) => [column, valueOf(item[property])]));
}

export function cleanTablesOf({ workers, jobs, groups, listed, timeOff, overrides }: Plan): Record<string, object[]> {
  return {
    workers: workers.map((worker) => recordOf(WORKER_TABLE, worker)),
    jobs: jobs.map((job) => recordOf(JOB_TABLE, job)),
    groups: groups.map((group) => recordOf(GROUP_TABLE, group)),
    eligibility: Array.from(listed.rank, (rank, pair) => ({
      worker: workers[listed.worker[pair]].key,
      job: jobs[listed.job[pair]].key,
      rank: rank || null,
    })),
    timeOff: timeOff.map(({ first, last, ...spell }) => ({ ...spell, first_day: first, last_day: last })),
    overrides,
  };
}
