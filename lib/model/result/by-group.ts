/** A result by supervisor, or whatever its plan calls a group. */
import { appendTo } from "../../base/lists";
import { byReading } from "../../base/order";
import { capitalise } from "../../wording/words";
import type { Member } from "./report";
import { byLabel, matching, pairsBy, type View } from "./view";

export interface StaffedJob {
  job: Member;
  people: { worker: Member; rank: number | null }[];
  isClosed: boolean;
}

export interface GroupRow {
  /** Null for the jobs that have no group. */
  group: string | null;
  load: number;
  capacity: number | null;
  minimum: number | null;
  jobs: StaffedJob[];
}

/** In order of name, with the jobs that have no group last. */
export function groupRowsOf(view: View): GroupRow[] {
  const { report, result } = view;
  const pairsOf = pairsBy(report, "job");
  const closed = new Set(result.closed);
  const limits = new Map(result.groups?.map((entry) => [entry.group, entry]));
  const jobsOf = new Map<string | null, StaffedJob[]>([...limits.keys()].map((group) => [group, []]));
  for (const { key, group = null } of report.jobs) {
    const people = (pairsOf.get(key) ?? []).map(({ worker, rank }) => ({ worker: view.worker(worker), rank }));
    people.sort((a, b) => byLabel(a.worker, b.worker));
    appendTo(jobsOf, group, { job: view.job(key), people, isClosed: closed.has(key) });
  }
  const rows = [...jobsOf].map(([group, jobs]): GroupRow => {
    const { capacity = null, minimum = null } = (group !== null && limits.get(group)) || {};
    return { group, load: jobs.reduce((sum, { people }) => sum + people.length, 0), capacity, minimum, jobs };
  });
  return rows.sort(
    (a, b) => Number(a.group === null) - Number(b.group === null) || byReading(a.group ?? "", b.group ?? ""),
  );
}

/** The rows whose group, or any of whose jobs or people, holds the text. */
export function groupRowsMatching(rows: GroupRow[], search: string): GroupRow[] {
  const isFound = matching(search);
  return rows.filter(
    ({ group, jobs }) =>
      (group ?? "").toLowerCase().includes(search.toLowerCase()) ||
      jobs.some(({ job, people }) => isFound(job) || people.some(({ worker }) => isFound(worker))),
  );
}

/** How many names it takes to show the row. */
export const namesIn = ({ load, jobs }: GroupRow): number => 1 + jobs.length + load;

/** A row for each person placed, and one for each job or group that has nobody. */
export function groupListRows(view: View): string[][] {
  const rows = groupRowsOf(view).flatMap(({ group, load, capacity, minimum, jobs }) => {
    const about = [group, load, capacity, minimum];
    if (jobs.length === 0) return [[...about, "", "", "", "", ""]];
    return jobs.flatMap(({ job, people }) =>
      people.length === 0
        ? [[...about, job.key, job.name, "", "", ""]]
        : people.map(({ worker, rank }) => [...about, job.key, job.name, worker.key, worker.name, rank]),
    );
  });
  return [
    [view.words.group.one, "load", "limit", "least_load", "job", "job_name", "worker", "worker_name", "rank"],
    ...rows.map((cells) => cells.map((cell) => String(cell ?? ""))),
  ];
}

/** The workbook's sheet of loads, which only supervisors and least loads call for. */
export function groupLoadSheets(view: View): [string, (string | number)[][]][] {
  const groups = view.result.groups ?? [];
  if (!groups.some(({ minimum }) => minimum !== undefined || view.kind === "students")) return [];
  const { group, job } = view.words;
  const rows = groupRowsOf(view).flatMap((row) =>
    row.group === null ? [] : [[row.group, row.jobs.length, row.load, row.capacity ?? "", row.minimum ?? ""]],
  );
  return [["Loads", [[capitalise(group.one), capitalise(job.many), "Load", "Limit", "Least load"], ...rows]]];
}
