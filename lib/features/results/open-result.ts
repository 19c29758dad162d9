/** Opens a saved result to show a part of it. A large one is read a few chunks at a time, and any other whole. */
import type { Access } from "../../base/access";
import type { Transaction } from "../../db/client";
import {
  NO_RENAMES,
  packChunk,
  packChunks,
  readChunks,
  renamesSince,
  replaceChunks,
  searchChunks,
  type ResultId,
} from "../../db/plan/result-chunks";
import { viewPlan } from "../../db/plan/scope";
import { choicesOf, type Choices } from "../../model/plan/choices";
import { NO_RANK, type Plan } from "../../model/plan/plan";
import {
  bucketOf,
  indexOf,
  isChunked,
  rowIn,
  ROWS_A_CHUNK,
  type ChoicesChunk,
  type Contents,
  type IndexChunk,
  type ListChunk,
} from "../../model/result/chunks";
import { readerOf, type ListReader } from "../../model/result/list-reader";
import type { Overview } from "../../model/result/overview";
import type { Member } from "../../model/result/report";
import type { ListName, Rows } from "../../model/result/result-lists";
import { namesOf, unknownMember, viewOf, type Finders } from "../../model/result/view";
import { followsRenames, readHead, readWithTables, type ResultHead, type SavedResult } from "./load-result";

export interface OpenResult {
  saved: ResultHead;
  overview: Overview;
  reader: ListReader;
  /** For one that was read whole, as every rota is. */
  whole?: SavedResult;
  /** Of the worker at that position of `byWorker`, as the result found them. Null if it did not keep its tables. */
  choicesAt: (position: number, key: string) => Promise<Choices | null>;
}

/** The chunk "relabelled": what renames have made of a result's own columns. */
type Relabelled = Pick<ResultHead, "note" | "undo">;

const chunkOf = (position: number): number => Math.floor(position / ROWS_A_CHUNK);

/** `read` sees one snapshot, and must not keep what it is given for later reads. */
export async function openResult<Value>(
  access: Access,
  { planId, number }: ResultId,
  read: (result: OpenResult, tx: Transaction) => Promise<Value>,
): Promise<Value> {
  const { value, keep } = await viewPlan(access, planId, async (tx, plan) => {
    const head = await readHead(tx, plan, number);
    const renames = followsRenames(head) ? await renamesSince(tx, planId, head.planRevision) : NO_RENAMES;
    const chunked = await openChunks(tx, head, renames);
    if (chunked) return { value: await read(chunked, tx) };

    const { saved, readTables } = await readWithTables(tx, plan, number);
    const value = await read(await openWhole(saved, readTables), tx);
    if (!isChunked(saved.report)) return { value };
    const tables = await readTables();
    return { value, keep: () => keepChunks(saved, tables, renames) };
  });
  await keep?.();
  return value;
}

async function keepChunks(
  { plan, number, report, note, undo }: SavedResult,
  tables: Plan | null,
  renames: string,
): Promise<void> {
  const json = JSON.stringify({ note, undo } satisfies Relabelled);
  const chunks = [...(await packChunks(report, tables)), packChunk({ list: "relabelled", position: 0, json })];
  await replaceChunks({ planId: plan.id, number }, plan.erasedAt, chunks, renames);
}

async function openWhole(whole: SavedResult, readTables: () => Promise<Plan | null>): Promise<OpenResult> {
  const { report, ...saved } = whole;
  const reader = readerOf(viewOf(report));
  const [overview] = await reader.rowsAt("overview", [0]);
  const choicesAt: OpenResult["choicesAt"] = async (_, key) => {
    const tables = await readTables();
    return tables && choicesOf(tables, key);
  };
  return { saved, overview, reader, whole, choicesAt };
}

async function openChunks(tx: Transaction, head: ResultHead, renames: string): Promise<OpenResult | null> {
  const id = { planId: head.plan.id, number: head.number, renames };
  const readOne = async <Content>(list: string, position: number = 0): Promise<Content | undefined> =>
    (await readChunks<Content>(tx, id, list, [position])).get(position);
  const contents = await readOne<Contents>("contents");
  if (!contents) return null;

  const known = { worker: new Map<string, Member>(), job: new Map<string, Member>(), group: new Map<string, Member>() };
  async function rowsAt<Name extends ListName>(list: Name, positions: number[]): Promise<Rows[Name][]> {
    const chunks = await readChunks<ListChunk<Rows[Name]>>(tx, id, list, positions.map(chunkOf));
    for (const { members } of chunks.values())
      for (const side of ["worker", "job", "group"] as const)
        for (const member of members[side]) known[side].set(member.key, member);
    return positions.flatMap((position) => {
      const chunk = chunks.get(chunkOf(position));
      return chunk ? [rowIn(list, chunk, position % ROWS_A_CHUNK)] : [];
    });
  }
  const finder =
    (side: keyof Finders) =>
    (key: string): Member =>
      known[side].get(key) ?? unknownMember(key);
  const [overview] = await rowsAt("overview", [0]);
  const reader: ListReader = {
    names: namesOf(overview, { worker: finder("worker"), job: finder("job"), group: finder("group") }),
    // Chunks from before there were rules have no list of breaches.
    lengthOf: (list) => contents.lengths[list] ?? 0,
    rowsAt,
    async positionsOf(list, keys) {
      const buckets = keys.map((key) => bucketOf(key, contents.lengths[list]));
      const positions = new Map([...(await readChunks<IndexChunk>(tx, id, indexOf(list), buckets)).values()].flat());
      return keys.flatMap((key) => positions.get(key) ?? []);
    },
    search: (list, text) => searchChunks(tx, id, list, text),
    mostPartners: (list) => contents.mostPartners[list],
  };
  const choicesAt: OpenResult["choicesAt"] = async (position) => {
    const row = (await readOne<ChoicesChunk>("choices", chunkOf(position)))?.[position % ROWS_A_CHUNK];
    if (!row) return null;
    const [positions, ranks, rules] = row;
    const jobs = await rowsAt("jobs", positions);
    return {
      ranks: new Map(jobs.map(({ job }, at) => [job, ranks[at] === NO_RANK ? null : ranks[at]])),
      rules: new Map(rules),
    };
  };
  const relabelled = renames === NO_RENAMES ? undefined : await readOne<Relabelled>("relabelled");
  return { saved: { ...head, ...relabelled }, overview, reader, choicesAt };
}
