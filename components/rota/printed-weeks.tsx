import { clsx } from "clsx";
import type { CSSProperties, ReactNode } from "react";
import { tellHours, tellWeek } from "@/lib/base/calendar";
import { appendTo } from "@/lib/base/lists";
import { pageOf } from "@/lib/base/paging";
import type { SavedResult } from "@/lib/features/results/load-result";
import { typeTonesOf } from "@/lib/model/result/type-tones";
import type { View } from "@/lib/model/result/view";
import { gridByJob, gridByWorker, tellColumn, type Entry, type GridRow } from "@/lib/model/result/week-grid";
import { Weeks } from "@/lib/model/result/weeks";
import { PrintPager } from "../result/print-pager";
import { fitToPage } from "./page-fit";
import { PrintedPage } from "./printed-page";

/** A large rota is printed in parts of this many rows and shifts, which keeps each below 500 KB. */
const ENTRIES_A_PART = 600;

/** Each part has rows by week. A week is split only if it is too large for a part of its own. */
function partsOf(weeks: number[], rowsIn: (week: number) => GridRow[]): Map<number, GridRow[]>[] {
  const weightOf = ({ cells }: GridRow): number => 2 + cells.flat().length;
  const parts = [new Map<number, GridRow[]>()];
  let weight = 0;
  const makeRoom = (needed: number): void => {
    if (weight === 0 || weight + needed <= ENTRIES_A_PART) return;
    parts.push(new Map());
    weight = 0;
  };
  for (const week of weeks) {
    const rows = rowsIn(week);
    makeRoom(rows.reduce((sum, row) => sum + weightOf(row), 0));
    for (const row of rows) {
      makeRoom(weightOf(row));
      appendTo(parts[parts.length - 1], week, row);
      weight += weightOf(row);
    }
  }
  return parts;
}

/** A landscape page for each week. It shows nobody's time off. */
export function PrintedWeeks({
  saved,
  view,
  side,
  page,
  week: only,
}: {
  saved: SavedResult;
  view: View;
  side: "worker" | "job";
  page: number;
  week?: number;
}): ReactNode {
  const weeks = new Weeks(saved.report, view);
  const tones = typeTonesOf(saved.report.jobs);
  const toneOf = (entries: Entry[]): number | undefined =>
    entries.every(({ type }) => type === entries[0].type) ? tones.get(entries.at(0)?.type ?? "") : undefined;
  const parts = pageOf(
    partsOf(only ? pageOf(weeks.numbers, only, 1).items : weeks.numbers, (week) =>
      side === "job" ? gridByJob(weeks, week, view) : gridByWorker(weeks, week),
    ),
    page,
    1,
  );
  return (
    <>
      <PrintPager position={parts} noun="parts" />
      {[...parts.items[0]].map(([week, rows]) => {
        const { scale, isStacked, nameWidth } = fitToPage(rows, `${saved.plan.name}: ${tellWeek(week)}`);
        const entry = ({ text, clocks, isOpen }: Entry, at?: number): ReactNode => (
          // The indent shows where a name that wraps ends and the next begins.
          <p key={at} className={clsx(!clocks && "pl-2 -indent-2", isOpen && "font-semibold text-warn italic")}>
            {clocks && (
              <span className={clsx("tabular-nums", (isStacked || at === undefined) && "block")}>{clocks} </span>
            )}
            <bdi className="font-medium">{text}</bdi>
          </p>
        );
        return (
          <PrintedPage key={week} saved={saved} title={tellWeek(week)}>
            <table
              style={{ "--scale": scale } as CSSProperties}
              className="w-full table-fixed text-left text-xs/4 not-print:min-w-240 print:[zoom:var(--scale)] [&_:is(td,th)]:border [&_:is(td,th)]:border-edge [&_:is(td,th)]:px-1.5 [&_:is(td,th)]:py-0.75"
            >
              <thead>
                <tr>
                  <th scope="col" style={{ width: nameWidth }}>
                    {side === "job" ? "Shift" : "Name"}
                  </th>
                  {weeks.columnsIn(week).map((day) => (
                    <th key={day} scope="col">
                      {tellColumn(day)}
                    </th>
                  ))}
                  {side === "worker" && (
                    <th scope="col" className="w-16">
                      Hours
                    </th>
                  )}
                </tr>
              </thead>
              <tbody>
                {rows.map(({ heading, cells, minutes }, row) => (
                  <tr key={row} className="break-inside-avoid align-top">
                    <th scope="row" data-tone={toneOf([heading])} className="font-normal">
                      {entry(heading)}
                    </th>
                    {cells.map((entries, column) => (
                      <td key={column} data-tone={toneOf(entries)}>
                        {entries.map(entry)}
                      </td>
                    ))}
                    {side === "worker" && (
                      <td className="whitespace-nowrap tabular-nums">{minutes !== undefined && tellHours(minutes)}</td>
                    )}
                  </tr>
                ))}
              </tbody>
            </table>
          </PrintedPage>
        );
      })}
    </>
  );
}
