import { appendTo } from "../../base/lists";
import { byReading } from "../../base/order";
import { tellChoice, WORDS, type Words } from "../../wording/words";
import { distinctlyNamed, indexByKey, labelOf } from "../plan/plan";
import { withTimes } from "../plan/shift-words";
import { summaryOf, type Member, type Report, type Summary } from "./report";
import type { Assignment, Result } from "./result";

/** A report, ready to be looked up by key. */
export interface View {
  report: Report;
  result: Result;
  summary: Summary;
  words: Words;
  worker: (key: string) => Member;
  job: (key: string) => Member;
  group: (key: string) => Member;
  /** "choice 2". */
  choice: (rank: number) => string;
}

export function viewOf(report: Report): View {
  const finder = (members: Member[], decorate?: (member: Member) => Member): View["worker"] => {
    let byKey: Map<string, Member> | undefined;
    const index = (): Map<string, Member> =>
      new Map(distinctlyNamed(decorate ? members.map(decorate) : members).map((member) => [member.key, member]));
    return (key) => (byKey ??= index()).get(key) ?? { key, name: null, limit: 0 };
  };
  return {
    report,
    result: report.result,
    summary: summaryOf(report),
    words: WORDS[report.kind],
    worker: finder([...report.workers, ...(report.gone?.workers ?? [])]),
    job: finder([...report.jobs, ...(report.gone?.jobs ?? [])], withTimes),
    group: finder(
      (report.result.groups ?? []).map(({ group, capacity }) => ({ key: group, name: null, limit: capacity ?? 0 })),
    ),
    choice: (rank) => tellChoice(rank, report.emptyRank),
  };
}

export const byLabel = (a: Member, b: Member): number => byReading(labelOf(a), labelOf(b));

/** A test of whether a key or a name holds the text, in any letter case. */
export function matching(search: string): (member: Member) => boolean {
  const wanted = search.toLowerCase();
  return ({ key, name }) => `${key}\n${name ?? ""}`.toLowerCase().includes(wanted);
}

/** Each worker's or job's pairs by key. Jobs keep the plan's order, which for shifts is the week's. */
export function pairsBy({ jobs, result }: Report, side: "worker" | "job"): Map<string, Assignment[]> {
  const jobOrder = indexByKey(jobs);
  const orderOf = ({ job }: Assignment): number => jobOrder.get(job) ?? 0;
  const pairs = new Map<string, Assignment[]>();
  for (const pair of result.assignments.toSorted((a, b) => orderOf(a) - orderOf(b))) appendTo(pairs, pair[side], pair);
  return pairs;
}
