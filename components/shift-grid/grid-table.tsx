"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";
import { dateOf, tellDay, WEEKDAYS, weekdayOf } from "@/lib/base/calendar";
import type { GridRow, ShiftGrid } from "@/lib/features/shift-grid/shift-grid";
import { Button } from "../ui/button";
import { ForEditors, useEditable } from "../ui/editors";
import { AddKind } from "./add-kind";
import { NumberCell } from "./number-cell";
import { nameOfRow, RowHeading } from "./row-heading";
import { useGridChanges } from "./use-grid-changes";

const LABEL = "People needed";
const STICKY = "sticky left-0 z-10 w-px pl-2 text-left";

const edgeOf = (day: number): string => clsx("border-l", weekdayOf(day) === 0 && "border-l-edge");

export function GridTable({ planId, grid }: { planId: string; grid: ShiftGrid }): ReactNode {
  const { days, today, revision } = grid;
  const { rows, pending, send, question } = useGridChanges(planId, grid);
  const isEditable = useEditable();
  const isWeek = days.length === WEEKDAYS.length;
  const repeatLabel = `Apply ${isWeek ? "this" : "the first"} week to every later week`;
  const repeat = (row?: string): void => send({ repeat: dateOf(days[0]), row, revision });
  const fill = ({ id, places: shown, started }: GridRow, places: number): void =>
    send({ cells: days.map((day, at) => ({ row: id, date: dateOf(day), shown: shown[at], places })).slice(started) });
  return (
    <>
      <div className="card scrolls-sideways" aria-busy={pending}>
        <table aria-label={LABEL} className="w-full">
          <thead className="bg-sunken text-xs text-muted">
            <tr>
              <th scope="col" className={clsx(STICKY, "bg-sunken font-medium")}>
                {LABEL}
              </th>
              {days.map((day) => (
                <th
                  key={day}
                  scope="col"
                  aria-current={day === today ? "date" : undefined}
                  className={clsx("py-1.5 font-medium", edgeOf(day), day === today && "bg-accent-soft text-ink")}
                >
                  {WEEKDAYS[weekdayOf(day)].slice(0, isWeek ? 3 : 2)}
                  <span className="block text-sm text-ink">{Number(dateOf(day).slice(8))}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.id} className="*:border-t">
                <th scope="row" className={clsx(STICKY, "bg-surface")}>
                  <RowHeading
                    row={row}
                    repeatLabel={repeatLabel}
                    onFill={(places) => fill(row, places)}
                    onRepeat={() => repeat(row.id)}
                  />
                </th>
                {days.map((day, at) => (
                  <td key={day} className={clsx("p-0", edgeOf(day), at < row.started && "bg-sunken")}>
                    <NumberCell
                      label={`${nameOfRow(row)}, ${tellDay(day)}${at < row.started ? ", started" : ""}`}
                      places={row.places[at]}
                      isLocked={!isEditable || at < row.started}
                      onSave={(places, shown) => send({ cells: [{ row: row.id, date: dateOf(day), shown, places }] })}
                    />
                  </td>
                ))}
              </tr>
            ))}
            <tr className="bg-sunken text-xs text-muted *:border-t">
              <th scope="row" className={clsx(STICKY, "bg-sunken py-2 font-medium")}>
                In all
              </th>
              {days.map((day, at) => (
                <td key={day} className={clsx("text-center tabular-nums", edgeOf(day))}>
                  {rows.reduce((sum, { places }) => sum + (places[at] ?? 0), 0)}
                </td>
              ))}
            </tr>
          </tbody>
        </table>
      </div>
      <ForEditors>
        <div className="flex flex-wrap gap-2">
          <AddKind planId={planId} days={days} today={today} />
          <Button disabled={pending} onClick={() => repeat()}>
            {repeatLabel}
          </Button>
        </div>
        <p className="text-xs text-muted">
          Type how many people a shift needs, or empty the cell to remove it. Arrow keys move and save. Grey shifts have
          started, and are locked.
        </p>
      </ForEditors>
      {question}
    </>
  );
}
