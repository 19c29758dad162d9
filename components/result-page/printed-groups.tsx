import type { ReactNode } from "react";
import { pageOf } from "@/lib/base/paging";
import type { SavedResult } from "@/lib/features/results/load-result";
import { labelOf } from "@/lib/model/plan/plan";
import { groupRowsOf, namesIn, type GroupRow } from "@/lib/model/result/by-group";
import { tellLoad } from "@/lib/model/result/key-figures";
import { headlineOf } from "@/lib/model/result/report";
import type { View } from "@/lib/model/result/view";
import { capitalise, formatNumber, type Words } from "@/lib/wording/words";
import { PrintPager } from "../result/print-pager";
import { LocalTime } from "../ui/local-time";

/** A long list is printed in parts of about this many names. */
const NAMES_A_PART = 1000;

/** Who has whom, fit to be pinned up: no ranks, which are private. */
export function PrintedGroups({ saved, view, page }: { saved: SavedResult; view: View; page: number }): ReactNode {
  const rows = groupRowsOf(view);
  const names = rows.reduce((sum, row) => sum + namesIn(row), 0);
  const part = pageOf(rows, page, Math.ceil((NAMES_A_PART * rows.length) / names) || 1);
  return (
    <>
      <PrintPager position={part} noun={view.words.group.many} />
      <h2>
        <span className="font-semibold">{headlineOf(view.summary)}.</span> Result {saved.number} ·{" "}
        <LocalTime time={saved.createdAt} />
      </h2>
      <PrintedGroupTable rows={part.items} words={view.words} />
    </>
  );
}

interface TableProps {
  rows: GroupRow[];
  words: Words;
  /** Words a rank, where ranks are to be shown. */
  choice?: (rank: number) => string;
}

export function PrintedGroupTable({ rows, words: { worker, job, group }, choice }: TableProps): ReactNode {
  const hasGroups = rows.some((row) => row.group !== null);
  return (
    <table className="w-full text-left [&_td]:py-1 [&_td]:pr-3 [&_th]:py-1 [&_th]:pr-3">
      <thead>
        <tr className="border-b border-ink">
          {hasGroups && (
            <th scope="col" className="w-1/4">
              {capitalise(group.one)}
            </th>
          )}
          <th scope="col" className="w-1/3">
            {capitalise(job.one)}
          </th>
          <th scope="col">{capitalise(worker.many)}</th>
        </tr>
      </thead>
      {rows.map((row) => {
        const heading = hasGroups && (
          <th scope="rowgroup" rowSpan={row.jobs.length || 1} className="font-medium">
            <bdi>{row.group ?? `No ${group.one}`}</bdi>{" "}
            {row.group !== null && <span className="block font-normal">{tellLimits(row)}</span>}
          </th>
        );
        return (
          <tbody key={row.group ?? ""} className={`border-b align-top ${row.group ? "break-inside-avoid" : ""}`}>
            {row.jobs.length === 0 && (
              <tr>
                {heading}
                <td colSpan={2}>
                  <em>No {job.many}</em>
                </td>
              </tr>
            )}
            {row.jobs.map(({ job: own, people, isClosed }, at) => (
              <tr key={own.key} className="break-inside-avoid">
                {at === 0 && heading}
                <td>
                  <bdi>{labelOf(own)}</bdi>{" "}
                  <span className="whitespace-nowrap">({tellLoad(people.length, own.limit)})</span>
                </td>
                <td>
                  {people
                    .map(({ worker: who, rank }) => `${labelOf(who)}${choice && rank ? ` (${choice(rank)})` : ""}`)
                    .join("; ") || <em>{isClosed ? "Closed" : "Nobody"}</em>}
                </td>
              </tr>
            ))}
          </tbody>
        );
      })}
    </table>
  );
}

const tellLimits = ({ load, capacity, minimum }: GroupRow): string =>
  [
    `Load ${formatNumber(load)}`,
    capacity === null ? "no limit" : `limit ${formatNumber(capacity)}`,
    ...(minimum ? [`least ${formatNumber(minimum)}${load < minimum ? " (not met)" : ""}`] : []),
  ].join(", ");
