/** A whole plan, or a patch, as gzipped JSON. A field that an earlier release did not store takes an empty plan's value. */
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { JOB_TABLE, WORKER_TABLE } from "../../model/plan/fields";
import {
  plainPairs,
  typedPairs,
  withDefaults,
  type Identified,
  type PlainPairs,
  type Plan,
} from "../../model/plan/plan";
import type { ItemTable } from "../../model/plan/table-schema";
import { patchBetween, type Patch } from "./patch";

export type Packed = Uint8Array<ArrayBuffer>;

type Stored = Omit<Plan, "listed"> & { listed: PlainPairs };

export const packText = async (json: string): Promise<Packed> =>
  new Uint8Array(await promisify(gzip)(json, { level: 1 }));

export const pack = (plan: Plan): Promise<Packed> =>
  packText(JSON.stringify({ ...plan, listed: plainPairs(plan.listed) } satisfies Stored));

/** A migration cannot gzip, so what it wrote is plain. */
export const unpackText = async (bytes: Uint8Array): Promise<string> =>
  String(bytes[0] === "{".charCodeAt(0) ? Buffer.from(bytes) : await promisify(gunzip)(bytes));

export const unpack = async (bytes: Uint8Array): Promise<Plan> => planOf(JSON.parse(await unpackText(bytes)) as Stored);

export const packPatch = (patch: Patch): Promise<Packed> => packText(JSON.stringify(patch));

/** An earlier release stored the whole plan as an import's undo. That gives a patch against the plan as it is now. */
export async function unpackPatch(bytes: Uint8Array, readCurrent: () => Promise<Plan>): Promise<Patch> {
  const stored = JSON.parse(await unpackText(bytes)) as Stored | Patch;
  if ("listed" in stored) return patchBetween(await readCurrent(), planOf(stored));
  const workers = { ...stored.workers, put: completed(WORKER_TABLE, stored.workers.put) };
  return { ...stored, workers, jobs: { ...stored.jobs, put: completed(JOB_TABLE, stored.jobs.put) } };
}

const completed = <Item extends Identified>({ blank }: ItemTable<Item>, items: Item[]): Item[] =>
  items.map((item) => ({ ...blank(item.key), ...item }));

const planOf = (stored: Stored): Plan => withDefaults({ ...stored, listed: typedPairs(stored.listed) });
