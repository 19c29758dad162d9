import type { CSSProperties, ReactNode } from "react";
import { hoursIn } from "@/lib/base/calendar";
import { pageOf } from "@/lib/base/paging";
import type { SavedResult } from "@/lib/features/results/load-result";
import { isWeekend } from "@/lib/model/board/board-totals";
import { kindNameOf, shiftKindsOf } from "@/lib/model/board/shift-codes";
import { labelOf } from "@/lib/model/plan/plan";
import type { View } from "@/lib/model/result/view";
import { tellColumn } from "@/lib/model/result/week-grid";
import { Weeks, type Line, type Slot } from "@/lib/model/result/weeks";
import { formatNumber } from "@/lib/wording/words";
import { PrintPager } from "../result/print-pager";
import { MONTH, tellWeeks } from "./board-window";
import { fitMonth } from "./page-fit";
import { PrintedPage } from "./printed-page";

/** More would be too small to read on a wall. */
const PEOPLE_A_PAGE = 50;
/** Keeps each part below 500 KB. */
const PAGES_A_PART = 2;
const MOST_TIMES = 3;

interface Props {
  saved: SavedResult;
  view: View;
  page: number;
  /** The first of the only four weeks to print, from 1. */
  week?: number;
}

function inRuns<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** Four weeks to a landscape page, in codes that need no colour. It shows nobody's time off. */
export function PrintedMonth({ saved, view, page, week }: Props): ReactNode {
  const weeks = new Weeks(saved.report, view);
  const kinds = new Map(shiftKindsOf(saved.report.jobs).map((kind) => [kind.name, kind]));
  const from = week && pageOf(weeks.numbers, week, 1).page - 1;
  const months = inRuns(from === undefined ? weeks.numbers : weeks.numbers.slice(from, from + MONTH), MONTH);
  const sheets = months.flatMap((shown) => {
    const lines = weeks.linesIn(...shown);
    const size = Math.ceil(lines.length / Math.ceil(lines.length / PEOPLE_A_PAGE));
    return inRuns(lines, size).map((people) => ({ shown, people }));
  });
  const part = pageOf(sheets, page, PAGES_A_PART);

  const sheetOf = ({ shown, people }: { shown: number[]; people: Line[] }, at: number): ReactNode => {
    const days = weeks.columnsIn(...shown);
    const slots = weeks.slotsIn(...shown);
    const gaps = slots.filter(({ open }) => open > 0);
    const codeOf = ({ job }: Slot): string => kinds.get(kindNameOf(job))?.code ?? "";
    const rows = people.map(({ worker, slots: own, minutes }) => ({
      name: labelOf(worker),
      cells: days.map((day) => own.filter((slot) => slot.day === day)),
      textOf: codeOf,
      hours: formatNumber(hoursIn(minutes)),
    }));
    if (gaps.length > 0)
      rows.push({
        name: "Open places",
        cells: days.map((day) => gaps.filter((slot) => slot.day === day)),
        textOf: (slot) => (slot.open > 1 ? `${codeOf(slot)}×${slot.open}` : codeOf(slot)),
        hours: "",
      });
    const key = [...kinds.values()].flatMap(({ name, code }) => {
      const times = [...new Set(slots.flatMap(({ job, clocks }) => (kindNameOf(job) === name ? clocks : [])))];
      return times.length === 0
        ? []
        : { code, text: `${name} ${times.length > MOST_TIMES ? "(times vary)" : times.join(", ")}` };
    });
    const { scale, nameWidth } = fitMonth(
      rows.map(({ name, cells, textOf }) => [name, ...cells.map((cell) => cell.map(textOf).join(" "))]),
      key.map(({ code, text }) => `${code} ${text}`).join(" — "),
    );
    return (
      <PrintedPage key={at} saved={saved} title={tellWeeks(shown)}>
        <table style={{ "--scale": scale } as CSSProperties} className="printed-month">
          <thead>
            <tr>
              <th scope="col" style={{ width: nameWidth }}>
                Name
              </th>
              {days.map((day) => (
                <th key={day} scope="col" data-weekend={isWeekend(day) || undefined}>
                  {tellColumn(day)
                    .split(" ")
                    .slice(0, 2)
                    .map((text, line) => (
                      <span key={line} className="block">
                        {line === 0 ? text.slice(0, 2) : text}{" "}
                      </span>
                    ))}
                </th>
              ))}
              <th scope="col" className="w-12">
                Hours
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, cells, textOf, hours }, row) => (
              <tr key={row}>
                <th scope="row">
                  <bdi>{name}</bdi>
                </th>
                {cells.map((cell, column) => (
                  <td
                    key={column}
                    {...(cell.length === 1 && { "data-tone": kinds.get(kindNameOf(cell[0].job))?.tone })}
                  >
                    {cell.map(textOf).join(" ")}
                  </td>
                ))}
                <td>{hours}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <ul aria-label="Key" className="mt-1.5 flex flex-wrap gap-x-4 text-xs/4">
          {key.map(({ code, text }) => (
            <li key={code}>
              <b>{code}</b> <bdi>{text}</bdi>
            </li>
          ))}
        </ul>
      </PrintedPage>
    );
  };
  return (
    <>
      <PrintPager position={part} noun="pages" />
      {part.items.map(sheetOf)}
    </>
  );
}
