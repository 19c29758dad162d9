/** A whole plan as gzipped JSON. A field that an earlier release did not store takes an empty plan's value. */
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { JOB_TABLE } from "../plan/fields";
import { emptyPlan, plainPairs, typedPairs, type PlainPairs, type Plan } from "../plan/plan";

type Stored = Omit<Plan, "listed"> & { listed: PlainPairs };

export async function pack(plan: Plan): Promise<Uint8Array<ArrayBuffer>> {
  const stored: Stored = { ...plan, listed: plainPairs(plan.listed) };
  return new Uint8Array(await promisify(gzip)(JSON.stringify(stored), { level: 1 }));
}

export async function unpack(bytes: Uint8Array): Promise<Plan> {
  const stored = JSON.parse(String(await promisify(gunzip)(bytes))) as Stored;
  const empty = emptyPlan();
  const jobs = stored.jobs.map((each) => ({ ...JOB_TABLE.blank(each.key), ...each }));
  return { ...empty, ...stored, jobs, aims: { ...empty.aims, ...stored.aims }, listed: typedPairs(stored.listed) };
}
