/** Reads each line of a plan file. A complaint follows the file's name. */
import { z } from "zod";
import { InputError } from "../../plan/input-error";
import { LIMITS } from "../../plan/limits";
import { indexByKey, pairText, typedPairs, type Plan } from "../../plan/plan";
import { summaryOf } from "../../plan/report";
import { FORMAT, headerSchema, resultLineSchema, tablesSchema, VERSION, type Header, type Tables } from "./format";

/** The header is read on the request's own thread. */
const LONGEST_HEADER = 2 ** 16;

export const damaged = (what: string = "it"): InputError =>
  new InputError(`${what} is damaged, so nothing was imported. Export the plan again, as a plan file.`);

function parse<Schema extends z.ZodType>(what: string, schema: Schema, json: unknown): z.output<Schema> {
  const { data, error } = schema.safeParse(json);
  if (error) throw damaged(`${what}${error.issues[0].path.length > 0 ? ` (${error.issues[0].path.join(".")})` : ""}`);
  return data;
}

/** A few kilobytes can unpack to more empty objects than memory holds, and no plan has twice as many as it has pairs. */
function hasTooManyObjects(line: string): boolean {
  let left = 2 * LIMITS.pairs;
  for (const opener of ["{", "["])
    for (let at = line.indexOf(opener); at !== -1 && left >= 0; at = line.indexOf(opener, at + 1)) left--;
  return left < 0;
}

function jsonOf(line: string): unknown {
  if (hasTooManyObjects(line)) return undefined;
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

export function readHeaderLine(line: string): Header {
  const json = line.length > LONGEST_HEADER ? undefined : jsonOf(line);
  const stamp = z.object({ format: z.literal(FORMAT), version: z.int() }).safeParse(json).data;
  if (!stamp)
    throw new InputError("this is not a plan file. Make one with Export plan, in the Allot that has the plan.");
  if (stamp.version > VERSION)
    throw new InputError("this is from a newer Allot. Upgrade this one, and import it then.");
  return parse("its heading", headerSchema, json);
}

export function readPlanLine(line: string): { plan: Plan; keys: Tables["keys"] } {
  const { keys, listed, ...rest } = parse("the plan", tablesSchema, jsonOf(line));
  const { workers, jobs, groups, overrides, timeOff } = rest;
  const [workerAt, jobAt] = [indexByKey(workers), indexByKey(jobs)];
  const isDistinct = (values: unknown[]): boolean => new Set(values).size === values.length;
  const isSound =
    [workers, jobs, groups].every((items) => isDistinct(items.map(({ key }) => key))) &&
    [listed.job, listed.rank].every(({ length }) => length === listed.worker.length) &&
    listed.worker.every((at, pair) => at < workers.length && listed.job[pair] < jobs.length) &&
    isDistinct(listed.worker.map((at, pair) => at * jobs.length + listed.job[pair])) &&
    [overrides, timeOff, keys].every((rows) => rows.every(({ worker }) => workerAt.has(worker))) &&
    overrides.every(({ job }) => jobAt.has(job)) &&
    isDistinct(overrides.map(pairText)) &&
    isDistinct(timeOff.map((spell) => JSON.stringify(spell))) &&
    isDistinct(keys.map(({ worker, until }) => `${until} ${worker}`));
  if (!isSound) throw damaged("the plan");
  return { plan: { ...rest, listed: typedPairs(listed) }, keys };
}

/** As it is stored, with its JSON as text. */
export type ResultLine = Pick<z.output<typeof resultLineSchema>, "number" | "planRevision" | "origin" | "note"> & {
  createdAt: Date;
  summary: string;
  report: string;
  undo: string | null;
};

export function readResultLine(line: string, number: number): ResultLine {
  const what = `result ${number}`;
  const { report, undo, createdAt, ...rest } = parse(what, resultLineSchema, jsonOf(line));
  if (rest.number !== number) throw damaged(what);
  return {
    ...rest,
    createdAt: new Date(createdAt),
    summary: JSON.stringify(summaryOf(report)),
    report: JSON.stringify(report),
    undo: undo && JSON.stringify(undo),
  };
}
