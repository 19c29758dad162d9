import { appendTo } from "../../base/lists";
import { byReading } from "../../base/order";
import { fact, listFirst, reference, type Fact, type List, type Param, type Reference } from "../../wording/fact";
import { word } from "../../wording/word";
import { WORDS, type PlanKind, type Words } from "../../wording/words";
import { distinctlyNamed, indexByKey, isTimed, labelOf } from "../plan/plan";
import { shiftFact, withTimes } from "../plan/shift-words";
import { summaryOf, type Member, type Report, type Summary } from "./report";
import type { Assignment, Result } from "./result";

/** What a result calls its workers, jobs and groups. No two read alike, and a shift's name has its times. */
export interface Names {
  kind: PlanKind;
  words: Words;
  /** The rank that stands for a pair which has none. */
  emptyRank: number;
  worker: (key: string) => Member;
  job: (key: string) => Member;
  group: (key: string) => Member;
  /** "choice 2". */
  choice: (rank: number) => string;
}

/** A report, ready to be looked up by key. */
export interface View extends Names {
  report: Report;
  result: Result;
  summary: Summary;
  /** What `job` calls it, in a form that follows a rename. */
  jobParam: (key: string) => Param;
}

export type Finders = Pick<Names, "worker" | "job" | "group">;

export const namesOf = ({ kind, emptyRank }: Pick<Report, "kind" | "emptyRank">, finders: Finders): Names => ({
  kind,
  words: WORDS[kind],
  emptyRank,
  ...finders,
  choice: (rank) => word(choiceFact(rank, emptyRank)),
});

export const unknownMember = (key: string): Member => ({ key, name: null, limit: 0 });

/** The list is made only once a member is looked up. */
function finderOf(list: () => Member[]): (key: string) => Member {
  let byKey: Map<string, Member> | undefined;
  return (key) => (byKey ??= new Map(list().map((member) => [member.key, member]))).get(key) ?? unknownMember(key);
}

/** Wording the times of every shift of a long rota is slow, so a job is compared only with those that could read alike. */
function jobFinderOf(jobs: Member[], plainJob: Finders["job"]): Finders["job"] {
  let finders: Map<string, Finders["job"]> | undefined;
  // A shift's name has its day and times, but no year.
  const startOf = ({ start = "" }: Member): string => start.slice("0000-".length);
  const mayReadAsShift = (job: Member): boolean => !isTimed(job) && labelOf(job).includes("–");
  function findersByStart(): Map<string, Finders["job"]> {
    const finderAmong = (items: Member[]): Finders["job"] => finderOf(() => distinctlyNamed(items.map(withTimes)));
    const byStart = new Map<string, Member[]>();
    for (const job of jobs) appendTo(byStart, startOf(job), job);
    const amongAll = jobs.some(mayReadAsShift) ? finderAmong(jobs) : undefined;
    return new Map([...byStart].map(([start, alike]) => [start, amongAll ?? finderAmong(alike)]));
  }
  return (key) => (finders ??= findersByStart()).get(startOf(plainJob(key)))?.(key) ?? unknownMember(key);
}

export function viewOf(report: Report): View {
  const { result, gone } = report;
  const jobs = [...report.jobs, ...(gone?.jobs ?? [])];
  const plainJob = finderOf(() => jobs);
  const job = jobFinderOf(jobs, plainJob);
  const jobParam = (key: string): Param => {
    if (!isTimed(plainJob(key))) return reference("job", job(key));
    const name = shiftFact(plainJob(key));
    return word(name) === job(key).name ? name : fact("name.withKey", { name, key: reference("job", { key }) });
  };
  const names = namesOf(report, {
    worker: finderOf(() => distinctlyNamed([...report.workers, ...(gone?.workers ?? [])])),
    job,
    group: finderOf(() =>
      (result.groups ?? []).map(({ group, capacity }) => ({ key: group, name: null, limit: capacity ?? 0 })),
    ),
  });
  return { ...names, report, result, summary: summaryOf(report), jobParam };
}

export const choiceFact = (rank: number, emptyRank: number): Fact =>
  fact("result.choice", { rank, isUnranked: rank === emptyRank });

/** The names that a fact about a change needs. One that is only shown can do without `jobParam`. */
export type Naming = Names & Partial<Pick<View, "jobParam">>;

export const workerIn = (names: Names, key: string): Reference => reference("worker", names.worker(key));

export const jobIn = (names: Naming, key: string): Param => names.jobParam?.(key) ?? reference("job", names.job(key));

/** The first `most` of these jobs, each in quotation marks. */
export const jobListIn = (names: Naming, keys: string[], most: number): List =>
  listFirst(keys, most, (key) => fact("name.quoted", { name: jobIn(names, key) }));

export const byLabel = (a: Member, b: Member): number => byReading(labelOf(a), labelOf(b));

export const searchTextOf = ({ key, name }: Member): string => `${key}\n${name ?? ""}`.toLowerCase();

/** A test of whether a key or a name holds the text, in any letter case. */
export function matching(search: string): (member: Member) => boolean {
  const wanted = search.toLowerCase();
  return (member) => searchTextOf(member).includes(wanted);
}

/** Each worker's or job's pairs by key. Jobs keep the plan's order, which for shifts is the week's. */
export function pairsBy({ jobs, result }: Report, side: "worker" | "job"): Map<string, Assignment[]> {
  const jobOrder = indexByKey(jobs);
  const orderOf = ({ job }: Assignment): number => jobOrder.get(job) ?? 0;
  const pairs = new Map<string, Assignment[]>();
  for (const pair of result.assignments) appendTo(pairs, pair[side], pair);
  if (side === "worker") for (const own of pairs.values()) own.sort((a, b) => orderOf(a) - orderOf(b));
  return pairs;
}
