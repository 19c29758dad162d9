/** A whole plan as gzipped JSON. A field that an earlier release did not store takes an empty plan's value. */
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { JOB_TABLE } from "../plan/fields";
import { emptyPlan, type Pairs, type Plan } from "../plan/plan";

type Stored = Omit<Plan, "listed"> & { listed: Record<keyof Pairs, number[]> };

export async function pack(plan: Plan): Promise<Uint8Array<ArrayBuffer>> {
  const { worker, job, rank } = plan.listed;
  const stored: Stored = {
    ...plan,
    listed: { worker: Array.from(worker), job: Array.from(job), rank: Array.from(rank) },
  };
  return new Uint8Array(await promisify(gzip)(JSON.stringify(stored), { level: 1 }));
}

export async function unpack(bytes: Uint8Array): Promise<Plan> {
  const stored = JSON.parse(String(await promisify(gunzip)(bytes))) as Stored;
  const [worker, job, rank] = (["worker", "job", "rank"] as const).map((column) =>
    Int32Array.from(stored.listed[column]),
  );
  const empty = emptyPlan();
  const jobs = stored.jobs.map((each) => ({ ...JOB_TABLE.blank(each.key), ...each }));
  return { ...empty, ...stored, jobs, aims: { ...empty.aims, ...stored.aims }, listed: { worker, job, rank } };
}
