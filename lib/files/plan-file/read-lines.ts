/** Reads each line of a plan file. A complaint follows the file's name. */
import { z } from "zod";
import { InputError } from "../../base/errors";
import { identityOf } from "../../model/plan/identity";
import { LIMITS } from "../../model/plan/limits";
import { indexByKey, pairText, typedPairs, type Plan } from "../../model/plan/plan";
import { RankingLists, soundRankings } from "../../model/plan/rankings";
import { spellText } from "../../model/plan/spells";
import { withIdentities, type KeyHistory } from "../../model/result/former-keys";
import { upgradedNote } from "../../model/result/legacy";
import { summaryOf } from "../../model/result/report";
import { reportFrom, reportJson } from "../../model/result/stored-report";
import { isWellFormed } from "../../rules/problems";
import { fact, type Fact } from "../../wording/fact";
import {
  FORMAT,
  headerSchema,
  planSchema,
  resultLineSchema,
  tablesSchema,
  VERSION,
  type Header,
  type Tables,
} from "./format";
import { hasSoundFacts } from "./sound-facts";

/** The header is read on the request's own thread. */
const LONGEST_HEADER = 2 ** 16;

const THE_PLAN = fact("planFile.plan");

export const damaged = (part: Fact = fact("planFile.whole")): InputError =>
  new InputError(fact("planFile.damaged", { part }));

function parse<Schema extends z.ZodType>(what: Fact, schema: Schema, json: unknown): z.output<Schema> {
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  const { path } = error.issues[0];
  throw damaged(path.length > 0 ? fact("planFile.field", { part: what, path: path.join(".") }) : what);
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
  if (!stamp) throw new InputError(fact("planFile.notOne"));
  if (stamp.version > VERSION) throw new InputError(fact("planFile.newer"));
  return parse(fact("planFile.heading"), headerSchema, json);
}

export type PlanLine = { plan: Plan } & Pick<Tables, "keys" | "removed" | "past">;

const isDistinct = (values: unknown[]): boolean => new Set(values).size === values.length;

export function readPlanLine(line: string): PlanLine {
  const { keys, removed, past, ...tables } = parse(THE_PLAN, tablesSchema, jsonOf(line));
  const plan = soundPlan(THE_PLAN, tables);
  const workerAt = indexByKey(plan.workers);
  const isSound =
    soundRankings(plan).length === plan.rankings.length &&
    keys.every(({ worker }) => workerAt.has(worker)) &&
    [...plan.workers, ...plan.jobs].every(
      (item) => item.key.length <= LIMITS.textLength && !("hasLeft" in item || "hasStarted" in item),
    ) &&
    (["workers", "jobs"] as const).every((side) =>
      isDistinct([...plan[side], ...removed.filter((each) => each.side === side)].map(identityOf)),
    ) &&
    isDistinct(past.map(({ identity, start }) => `${start} ${identity}`)) &&
    past.every(({ start, end, people }) => start < end && isDistinct(people.map(identityOf)));
  if (!isSound) throw damaged(THE_PLAN);
  return { plan, keys, removed, past };
}

function soundPlan(what: Fact, { listed, ...rest }: z.output<typeof planSchema>): Plan {
  const { workers, jobs, groups, overrides, timeOff, wishes, history, rules, rankings } = rest;
  const [workerAt, jobAt, groupAt] = [workers, jobs, groups].map(indexByKey);
  const implied = new Set(jobs.flatMap(({ group }) => (group === null || groupAt.has(group) ? [] : group)));
  const isSound =
    [workers, jobs, groups].every((items) => isDistinct(items.map(({ key }) => key))) &&
    isDistinct([...groups.map(identityOf), ...implied]) &&
    [listed.job, listed.rank].every(({ length }) => length === listed.worker.length) &&
    listed.worker.every((at, pair) => at < workers.length && listed.job[pair] < jobs.length) &&
    isDistinct(listed.worker.map((at, pair) => at * jobs.length + listed.job[pair])) &&
    [overrides, timeOff, wishes, history, rankings].every((rows) => rows.every(({ worker }) => workerAt.has(worker))) &&
    rules.every((rule) => isWellFormed(rule) && rule.workers.every((worker) => workerAt.has(worker))) &&
    new RankingLists(rankings).rows().length === rankings.length &&
    overrides.every(({ job }) => jobAt.has(job)) &&
    isDistinct(overrides.map(pairText)) &&
    isDistinct(timeOff.map((spell) => `${spellText(spell)} ${spell.worker}`));
  if (!isSound) throw damaged(what);
  return { ...rest, listed: typedPairs(listed) };
}

/** The tables of a result, as JSON that has been checked. */
export function readTablesLine(line: string, number: number): string | null {
  if (line === "null") return null;
  const what = fact("planFile.result", { number });
  const tables = parse(what, planSchema, jsonOf(line));
  soundPlan(what, tables);
  return JSON.stringify(tables);
}

/** As it is stored, with its JSON as text. */
export type ResultLine = Omit<z.output<typeof resultLineSchema>, "createdAt" | "note" | "report" | "undo"> & {
  note: Fact | null;
  createdAt: Date;
  summary: string;
  report: string;
  undo: string | null;
};

/** For a file of version 1: a key's history, and the present name of whoever has it. */
export type KeyRecord = Tables["keys"][number] & { name: string | null };

export function readResultLine(line: string, number: number, keys: KeyRecord[]): ResultLine {
  const what = fact("planFile.result", { number });
  const { report: stored, note, undo, createdAt, ...rest } = parse(what, resultLineSchema, jsonOf(line));
  if (rest.number !== number || (stored.version === 2 && !hasSoundFacts(stored))) throw damaged(what);
  const given = reportFrom(stored);
  const report = given.hasIdentities ? given : withIdentities(given, historyAt(keys, rest.planRevision));
  return {
    ...rest,
    note: typeof note === "string" ? upgradedNote(note, rest.origin === "imported") : note,
    createdAt: new Date(createdAt),
    summary: JSON.stringify(summaryOf(report)),
    report: reportJson(report),
    undo: undo && JSON.stringify(undo),
  };
}

function historyAt(keys: KeyRecord[], revision: number): KeyHistory {
  const renamed = new Set(keys.flatMap(({ worker, until }) => (until === null ? [] : worker)));
  return {
    former: keys
      .filter(({ since, until }) => since <= revision && until !== null && revision < until)
      .map(({ key, worker }) => ({ key, identity: worker })),
    later: keys
      .filter(({ since, until }) => until === null && since > revision)
      .map(({ worker, name }) => ({ identity: worker, name, wasRenamed: renamed.has(worker) })),
  };
}
