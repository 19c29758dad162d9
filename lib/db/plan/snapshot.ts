/** A whole plan as gzipped JSON. A field that an earlier release did not store takes an empty plan's value. */
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { JOB_TABLE } from "../../model/plan/fields";
import { emptyPlan, plainPairs, typedPairs, type PlainPairs, type Plan } from "../../model/plan/plan";

export type Packed = Uint8Array<ArrayBuffer>;

type Stored = Omit<Plan, "listed"> & { listed: PlainPairs };

export const packText = async (json: string): Promise<Packed> =>
  new Uint8Array(await promisify(gzip)(json, { level: 1 }));

export const pack = (plan: Plan): Promise<Packed> =>
  packText(JSON.stringify({ ...plan, listed: plainPairs(plan.listed) } satisfies Stored));

/** A migration cannot gzip, so what it wrote is plain. */
export const unpackText = async (bytes: Uint8Array): Promise<string> =>
  String(bytes[0] === "{".charCodeAt(0) ? Buffer.from(bytes) : await promisify(gunzip)(bytes));

export async function unpack(bytes: Uint8Array): Promise<Plan> {
  const stored = JSON.parse(await unpackText(bytes)) as Stored;
  const empty = emptyPlan();
  const jobs = stored.jobs.map((each) => ({ ...JOB_TABLE.blank(each.key), ...each }));
  return { ...empty, ...stored, jobs, aims: { ...empty.aims, ...stored.aims }, listed: typedPairs(stored.listed) };
}
