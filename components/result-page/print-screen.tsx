import Link from "next/link";
import type { ReactNode } from "react";
import { byReading } from "@/lib/base/order";
import { pageOf } from "@/lib/base/paging";
import type { SavedResult } from "@/lib/features/results/load-result";
import { labelOf } from "@/lib/model/plan/plan";
import { hasWeeks, headlineOf } from "@/lib/model/result/report";
import { byLabel, pairsBy, viewOf, type View } from "@/lib/model/result/view";
import { resultPath } from "@/lib/web/paths";
import { capitalise, count, PLACE } from "@/lib/wording/words";
import { tellStale } from "../result/notices";
import { PrintButton } from "../result/print-button";
import { PrintPager } from "../result/print-pager";
import { PrintedMonth } from "../rota/printed-month";
import { PrintedWeeks } from "../rota/printed-weeks";
import { PrintedSessions } from "../sessions/printed-sessions";
import { LocalTime } from "../ui/local-time";
import { Name } from "../ui/name";
import { ViewSwitch } from "../ui/view-switch";
import { PrintedGroups } from "./printed-groups";

interface Props {
  saved: SavedResult;
  side: "worker" | "job";
  isByGroup?: boolean;
  isByMonth?: boolean;
  page: number;
  /** Counted from 1, to print one week of a rota. */
  week?: number;
}

/** A long list is printed in parts of this many names, which keeps each below 500 KB. */
const NAMES_A_PART = 1000;

/** Who does what, fit to be pinned up: no ranks and no reasons, which are private. */
export function PrintScreen({ saved, side, isByGroup, isByMonth, page, week }: Props): ReactNode {
  const view = viewOf(saved.report);
  const { words } = view;
  const stale = tellStale(saved);
  const hasGroups = Boolean(view.result.groups?.length) && !hasWeeks(view.summary) && view.kind !== "markers";
  const shown = isByGroup && hasGroups ? "group" : isByMonth && hasWeeks(view.summary) ? "month" : side;
  const { attendance } = view.summary;
  const Sides = attendance ? PrintedSessions : hasWeeks(view.summary) ? PrintedWeeks : PrintedList;
  const Pages = shown === "group" ? PrintedGroups : shown === "month" ? PrintedMonth : Sides;
  return (
    <div className="space-y-4">
      <div className="flex flex-wrap items-center gap-3 print:hidden">
        <Link href={resultPath(saved.plan.id, saved.number)} className="link mr-auto">
          Back to result {saved.number}
        </Link>
        <ViewSwitch<string>
          label="Group by"
          views={{
            worker: attendance ? "Timetables" : `By ${words.worker.one}`,
            job: attendance ? "Registers" : `By ${words.job.one}`,
            ...(hasWeeks(view.summary) && { month: "Four weeks" }),
            ...(hasGroups && { group: `By ${words.group.one}` }),
          }}
          current={shown}
          keep={week ? { week: String(week) } : undefined}
        />
        <PrintButton />
      </div>
      {stale && (
        <p role="status" className="border border-ink px-3 py-1 font-semibold">
          {stale} {saved.number < saved.plan.lastResult && `Result ${saved.plan.lastResult} is the latest.`}
        </p>
      )}
      <Pages saved={saved} view={view} side={side} page={page} week={week} />
    </div>
  );
}

function PrintedList({ saved, view, side, page }: Props & { view: View }): ReactNode {
  const { words, result } = view;
  const other = side === "job" ? "worker" : "job";
  const members = side === "job" ? saved.report.jobs : saved.report.workers.toSorted(byLabel);
  const pairsOf = pairsBy(saved.report, side);
  const size = Math.ceil((NAMES_A_PART * members.length) / (members.length + result.assigned)) || 1;
  const part = pageOf(members, page, size);
  const closed = new Set(result.closed);
  const gapOf = (key: string, missing: number, isEmpty: boolean): string | false =>
    side === "worker"
      ? isEmpty && "Not placed"
      : closed.has(key)
        ? "Closed"
        : missing > 0 && `${count(missing, PLACE)} open`;
  return (
    <>
      <PrintPager position={part} noun={words[side].many} />
      <h2>
        <span className="font-semibold">{headlineOf(view.summary)}.</span> Result {saved.number}
        {(saved.isPublished || saved.isFinal) &&
          !tellStale(saved) &&
          (saved.isPublished ? ", published" : ", settled")}{" "}
        · <LocalTime time={saved.createdAt} />
      </h2>
      <table className="w-full text-left [&_td]:py-1.5 [&_th]:py-1.5 [&_th]:pr-4">
        <thead>
          <tr className="border-b border-ink">
            <th scope="col" className="w-2/5">
              {capitalise(words[side].one)}
            </th>
            <th scope="col">
              {capitalise(side === "job" || view.summary.severalJobs ? words[other].many : words[other].one)}
            </th>
          </tr>
        </thead>
        <tbody>
          {part.items.map((member) => {
            const names = (pairsOf.get(member.key) ?? []).map((pair) => labelOf(view[other](pair[other])));
            const gap = gapOf(member.key, member.limit - names.length, names.length === 0);
            return (
              <tr key={member.key} className="break-inside-avoid border-b align-top">
                <th scope="row" className="font-medium">
                  <Name of={member} />
                </th>
                <td>
                  {(side === "job" ? names.sort(byReading) : names).join("; ")}{" "}
                  {gap && <em className="text-muted">({gap})</em>}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </>
  );
}
