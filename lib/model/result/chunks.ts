/** A large result's lists, cut into chunks. A chunk holds the names that its rows need, so it can be shown alone. */
import { appendTo } from "../../base/lists";
import type { Fact } from "../../wording/fact";
import { packerOf, unpackerOf, type PackedPart } from "../../wording/shared-facts";
import { listedPairsIn } from "../plan/choices";
import { indexByKey, type Plan, type Rule } from "../plan/plan";
import { mostPartnersIn } from "./list-reader";
import type { Member, Report } from "./report";
import { LISTS, type ListDefinition, type ListName, type Rows } from "./result-lists";
import { searchTextOf, viewOf, type Finders, type View } from "./view";

export const ROWS_A_CHUNK = 250;
/** With fewer workers and jobs than this, the whole report is as quick to read. */
const LARGE = 2000;

/** What is searched is in lower case, so these can never be a part of it. */
export const SEPARATORS = { row: "R", member: "M" };

export interface Chunk {
  /** A `ListName`, the index of one, "choices", "contents" or "relabelled". */
  list: string;
  position: number;
  json: string;
  search?: string;
}

export interface ListChunk<Row> {
  rows: Row[];
  members: Record<keyof Finders, Member[]>;
  shared: PackedPart[];
}

/** The one chunk that is always read. */
export interface Contents {
  lengths: Record<ListName, number>;
  mostPartners: Record<"byWorker" | "byJob", number[]>;
}

/** An index has as many chunks as its list, and a key stands in the one that `bucketOf` gives. */
export type IndexChunk = [key: string, position: number][];

/** A row for each row of `byWorker`. Its listed jobs go by their position in the list `jobs`, best first. */
export type ChoicesChunk = [jobs: number[], ranks: number[], rules: [job: string, rule: Rule][]][];

/** A rota is shown a week at a time, and held against the record of its shifts, which takes all of it. */
export const isChunked = ({ workers, jobs, rota }: Report): boolean => !rota && workers.length + jobs.length >= LARGE;

export const indexOf = (list: ListName): string => `${list} index`;

/** By the FNV-1a hash. */
export function bucketOf(key: string, rows: number): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return (hash >>> 0) % Math.max(1, Math.ceil(rows / ROWS_A_CHUNK));
}

function* slicesOf<Row>(rows: Row[]): Generator<[position: number, rows: Row[]]> {
  for (let from = 0; from < rows.length; from += ROWS_A_CHUNK)
    yield [from / ROWS_A_CHUNK, rows.slice(from, from + ROWS_A_CHUNK)];
}

/** `tables` is the plan that the result was made of, where that was kept. */
export function* chunksOf(report: Report, tables: Plan | null): Generator<Chunk> {
  const view = viewOf(report);
  const names = Object.keys(LISTS) as ListName[];
  const lists = Object.fromEntries(names.map((name) => [name, LISTS[name].rowsOf(view)])) as {
    [Name in ListName]: Rows[Name][];
  };
  for (const name of names) yield* listChunks(name, lists[name], view);
  if (tables)
    yield* choiceChunks(
      tables,
      report,
      lists.byWorker.map(({ member }) => member.key),
    );
  const contents: Contents = {
    lengths: Object.fromEntries(names.map((name) => [name, lists[name].length])) as Contents["lengths"],
    mostPartners: { byWorker: mostPartnersIn(lists.byWorker), byJob: mostPartnersIn(lists.byJob) },
  };
  yield { list: "contents", position: 0, json: JSON.stringify(contents) };
}

function* listChunks<Name extends ListName>(list: Name, all: Rows[Name][], view: View): Generator<Chunk> {
  const definition: ListDefinition<Rows[Name]> = LISTS[list];
  const { searched, keyOf } = definition;
  for (const [position, rows] of slicesOf(all)) {
    const search =
      searched && rows.map((row) => searched(row, view).map(searchTextOf).join(SEPARATORS.member)).join(SEPARATORS.row);
    yield { list, position, json: JSON.stringify(listChunk(definition, rows, view)), search };
  }
  if (!keyOf) return;
  const buckets = new Map<number, IndexChunk>();
  all.forEach((row, at) => appendTo(buckets, bucketOf(keyOf(row), all.length), [keyOf(row), at]));
  for (const [position, bucket] of buckets) yield { list: indexOf(list), position, json: JSON.stringify(bucket) };
}

function listChunk<Row>({ mention, withFacts }: ListDefinition<Row>, rows: Row[], view: View): ListChunk<Row> {
  const found = { worker: new Set<Member>(), job: new Set<Member>(), group: new Set<Member>() };
  const noting =
    (side: keyof Finders) =>
    (key: string): Member => {
      const member = view[side](key);
      found[side].add(member);
      return member;
    };
  const find = { worker: noting("worker"), job: noting("job"), group: noting("group") };
  const facts: Fact[] = [];
  for (const row of rows) {
    mention?.(row, find);
    withFacts?.(row, (given) => facts[facts.push(given) - 1]);
  }
  const { shared, pack } = packerOf(facts);
  return {
    rows: withFacts ? rows.map((row) => withFacts(row, (given) => pack(given) as Fact)) : rows,
    members: { worker: [...found.worker], job: [...found.job], group: [...found.group] },
    shared,
  };
}

/** The row of a chunk, with its facts unpacked. */
export function rowIn<Name extends ListName>(
  list: Name,
  { rows, shared }: ListChunk<Rows[Name]>,
  at: number,
): Rows[Name] {
  const { withFacts }: ListDefinition<Rows[Name]> = LISTS[list];
  return withFacts ? withFacts(rows[at], unpackerOf(shared)) : rows[at];
}

function* choiceChunks(tables: Plan, report: Report, workers: string[]): Generator<Chunk> {
  const { listed } = tables;
  const [workerAt, jobAt] = [indexByKey(tables.workers), indexByKey(report.jobs)];
  const positions = tables.jobs.map(({ key }) => jobAt.get(key) ?? -1);
  const pairsOf = listedPairsIn(tables);
  const rulesOf = new Map<string, [string, Rule][]>();
  for (const { worker, job, rule } of tables.overrides) appendTo(rulesOf, worker, [job, rule]);
  const choicesOf = (key: string): ChoicesChunk[number] => {
    const pairs = pairsOf(workerAt.get(key) ?? -1).filter((pair) => positions[listed.job[pair]] !== -1);
    const ranks = pairs.map((pair) => listed.rank[pair]);
    return [pairs.map((pair) => positions[listed.job[pair]]), ranks, rulesOf.get(key) ?? []];
  };
  for (const [position, keys] of slicesOf(workers))
    yield { list: "choices", position, json: JSON.stringify(keys.map(choicesOf)) };
}
