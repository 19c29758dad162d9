/** A plan's tables as Postgres hands them over: a few long texts, which cost little to send to a thread. */
import { GROUP_TABLE, JOB_TABLE, WORKER_TABLE } from "../../model/plan/fields";
import {
  allocatePairs,
  NO_RANK,
  type Override,
  type Pairs,
  type Plan,
  type Ranking,
  type TimeOff,
  type Worker,
} from "../../model/plan/plan";
import type { PastShift, PlanRule, RuleTable, Wish } from "../../model/plan/rule-rows";
import type { PlanSettings } from "../../model/plan/settings";
import { spellOf } from "../../model/plan/spells";
import type { ItemTable } from "../../model/plan/table-schema";
import { isSame } from "./stored-columns";

/** A JSON list for each column, in the order of the rows' ids. Null for a column that no row fills in. */
export type ColumnTexts = Record<string, string | null>;

export interface ContentText extends Record<"workers" | "jobs" | "groups", ColumnTexts>, Record<RuleTable, string> {
  /** A JSON list of numbers. For each worker: their id, how many jobs they have, those jobs' ids, and the ranks. */
  pairs: string;
  /** A JSON list. For each job or group that ranks: the job's key, the group's, the workers' ids and their ranks. */
  rankings: string;
  overrides: string;
  timeOff: string;
  settings: PlanSettings;
}

export function parseContent(text: ContentText): Plan {
  const [workerIds, jobIds] = [text.workers, text.jobs].map(({ id }) => JSON.parse(id ?? "[]") as number[]);
  const workers = parseItems(WORKER_TABLE, text.workers);
  return {
    workers,
    jobs: parseItems(JOB_TABLE, text.jobs),
    groups: parseItems(GROUP_TABLE, text.groups),
    listed: parsePairs(JSON.parse(text.pairs) as number[], workerIds, jobIds),
    overrides: JSON.parse(text.overrides) as Override[],
    timeOff: (JSON.parse(text.timeOff) as TimeOff[]).map((row) => ({ worker: row.worker, ...spellOf(row) })),
    wishes: JSON.parse(text.wishes) as Wish[],
    history: JSON.parse(text.history) as PastShift[],
    rules: JSON.parse(text.rules) as PlanRule[],
    rankings: parseRankings(text.rankings, workerIds, workers),
    ...text.settings,
  };
}

/** A column that is no field, such as the identity, is left out where it is not set. */
function parseItems<Item>({ fields, blank }: ItemTable<Item>, { key, id: _id, ...columns }: ColumnTexts): Item[] {
  const items = (JSON.parse(key ?? "[]") as string[]).map((each) => blank(each));
  for (const [column, json] of Object.entries(columns)) {
    const field = fields.find(({ property }) => property === column);
    if (json === null) continue;
    (JSON.parse(json) as Item[keyof Item][]).forEach((value, at) => {
      if (field ? !isSame(value, field.type.default) : value) items[at][column as keyof Item] = value;
    });
  }
  return items;
}

function parseRankings(json: string, workerIds: number[], workers: Worker[]): Ranking[] {
  const lists = JSON.parse(json) as [string | null, string | null, number[], number[]][];
  const keyOf = new Map(lists.length > 0 ? workerIds.map((id, at) => [id, workers[at].key]) : []);
  return lists.flatMap(([job, group, ids, ranks]) =>
    ids.map((id, at) => ({ job, group, worker: keyOf.get(id) ?? "", rank: ranks[at] })),
  );
}

/** The workers come in the order of their ids, here as in `workerIds`. */
function parsePairs(numbers: number[], workerIds: number[], jobIds: number[]): Pairs {
  const jobAt = new Map<number, number>();
  jobIds.forEach((id, position) => jobAt.set(id, position));
  let total = 0;
  for (let at = 0; at < numbers.length; at += 2 + 2 * numbers[at + 1]) total += numbers[at + 1];
  const pairs = allocatePairs(total);
  let worker = 0;
  let pair = 0;
  for (let at = 0; at < numbers.length; at += 2 + 2 * numbers[at + 1]) {
    worker = workerIds.indexOf(numbers[at], worker);
    const count = numbers[at + 1];
    for (let own = at + 2; own < at + 2 + count; own++, pair++) {
      pairs.worker[pair] = worker;
      pairs.job[pair] = jobAt.get(numbers[own]) ?? -1;
      pairs.rank[pair] = numbers[own + count];
    }
    sortBestFirst(pairs, pair - count, pair);
  }
  return pairs;
}

/** By rank, with the unranked last, and then by job. Most lists are stored in that order already. */
function sortBestFirst({ job, rank }: Pairs, from: number, to: number): void {
  const compare = (a: number, b: number): number =>
    Number(rank[a] === NO_RANK) - Number(rank[b] === NO_RANK) || rank[a] - rank[b] || job[a] - job[b];
  let next = from + 1;
  while (next < to && compare(next - 1, next) < 0) next++;
  if (next >= to) return;
  const order = Array.from({ length: to - from }, (_, at) => from + at).sort(compare);
  for (const column of [job, rank])
    column.set(
      order.map((pair) => column[pair]),
      from,
    );
}
