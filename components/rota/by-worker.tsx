import type { ReactNode } from "react";
import { hoursIn, tellHours } from "@/lib/base/calendar";
import { labelOf } from "@/lib/model/plan/plan";
import type { Member } from "@/lib/model/result/report";
import { unsaidTypeOf } from "@/lib/model/result/type-tones";
import { tellColumn } from "@/lib/model/result/week-grid";
import type { Column } from "@/lib/model/result/week-marks";
import type { Line, Slot } from "@/lib/model/result/weeks";
import { capitalise, formatNumber } from "@/lib/wording/words";
import { isPointedAt } from "../result/spot";
import { WorkerLink } from "../result/worker-link";
import { Chip, DayCover, toneOf, type WeekProps } from "./chip";
import { gravestOf, Marks } from "./marks";

const MOST_A_CELL = 8;
const FIRST_COLUMN = "sticky left-0 z-10 w-28 px-3 sm:w-44";
const CELL = "space-y-1 border-l p-1";
const TEAM = "Whole team";

export function ByWorker({ lines, ...part }: WeekProps & { lines: Line[] }): ReactNode {
  const { saved, view, query, weeks, week, marks } = part;
  const columns = weeks.columnsIn(week);
  const gaps = weeks.slotsIn(week).filter(({ open }) => open > 0);
  const overfull = weeks.slotsIn(week).filter(({ extras }) => extras > 0);
  const some = (slots: Slot[], day: number | null, draw: (slot: Slot) => ReactNode): ReactNode => {
    const own = slots.filter((slot) => slot.day === day);
    return (
      <>
        {own.slice(0, MOST_A_CELL).map(draw)}
        {own.length > MOST_A_CELL && (
          <p className="text-xs text-muted">{formatNumber(own.length - MOST_A_CELL)} more: see By shift</p>
        )}
      </>
    );
  };
  const chipOf = (worker?: string) => (slot: Slot) => (
    <Chip
      key={slot.job.key}
      {...part}
      slot={slot}
      pair={slot.pairs.find((pair) => pair.worker === worker)}
      tone={worker === undefined ? undefined : toneOf(part, slot)}
    >
      <ShiftText slot={slot} suffix={worker === undefined && slot.open > 1 && ` ×${formatNumber(slot.open)}`} />
    </Chip>
  );
  const extrasOf = (slot: Slot): ReactNode => (
    <div key={slot.job.key} data-tone={toneOf(part, slot)} className="rounded-md border px-1.5 py-1 text-xs">
      <ShiftText slot={slot} suffix={` +${formatNumber(slot.extras)}`} />
    </div>
  );
  const marksAt = (worker: Member | undefined, column: Column): ReactNode => {
    const own = marks.at(worker?.key, column);
    if (own.length === 0) return null;
    const where = `${worker ? labelOf(worker) : TEAM}, ${column === "week" ? "this week" : tellColumn(column)}`;
    return <Marks marks={own} where={where} view={view} query={query} />;
  };
  /** A line under a cell shows the days that a mark is about. */
  const spanOf = (worker: Member | undefined, column: Column): object => {
    const across = marks.across(worker?.key, column);
    return {
      "data-span": gravestOf(across),
      "data-pointed": across.some((mark) => isPointedAt(query, mark)) || undefined,
    };
  };
  const summaryRow = (title: string, cellOf: (day: number | null) => ReactNode, colour: string): ReactNode => (
    <tr>
      <th scope="row" className={`${FIRST_COLUMN} bg-surface ${colour}`}>
        {title}
      </th>
      {columns.map((day) => (
        <td key={day} className={CELL}>
          {cellOf(day)}
        </td>
      ))}
    </tr>
  );
  return (
    <div role="group" aria-label="Rota by person" tabIndex={0} className="card scrolls-sideways lg:overflow-clip">
      <table aria-label="Rota by person" className="data-table min-w-230 table-fixed print:[zoom:0.7]">
        <thead className="top-0 z-20 lg:sticky print:static">
          <tr>
            <th scope="col" className={FIRST_COLUMN}>
              {capitalise(view.words.worker.one)}
            </th>
            {columns.map((day) => (
              <th key={day} scope="col" className="px-2 align-top">
                <DayCover weeks={weeks} week={week} day={day} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {gaps.length > 0 && summaryRow("Open places", (day) => some(gaps, day, chipOf()), "text-warn")}
          {overfull.length > 0 && summaryRow("Extras", (day) => some(overfull, day, extrasOf), "text-muted")}
          {marks.hasTeamMarks && (
            <tr>
              <th scope="row" {...spanOf(undefined, "week")} className={`${FIRST_COLUMN} bg-surface text-muted`}>
                {TEAM}
                {marksAt(undefined, "week")}
              </th>
              {columns.map((day) => (
                <td key={day} {...spanOf(undefined, day)} className={CELL}>
                  {marksAt(undefined, day)}
                </td>
              ))}
            </tr>
          )}
          {lines.map((line) => (
            <tr key={line.worker.key} data-worker={line.worker.key} className="drop-target break-inside-avoid">
              <th scope="row" {...spanOf(line.worker, "week")} className={`${FIRST_COLUMN} bg-surface py-1.5`}>
                <WorkerLink saved={saved} of={line.worker}>
                  <bdi>{labelOf(line.worker)}</bdi>
                </WorkerLink>
                <Hours {...line} />
                {marksAt(line.worker, "week")}
              </th>
              {columns.map((day) => (
                <td key={day} {...spanOf(line.worker, day)} className={CELL}>
                  {some(line.slots, day, chipOf(line.worker.key))}
                  {(day === null ? [] : weeks.absencesOn(line.worker.key, day)).map((absence) => (
                    <p key={absence} className="px-1.5 py-1 text-xs text-muted italic">
                      {absence}
                    </p>
                  ))}
                  {marksAt(line.worker, day)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function ShiftText({ slot: { job, title, clocks }, suffix }: { slot: Slot; suffix: string | false }): ReactNode {
  const type = unsaidTypeOf(job, title);
  return (
    <>
      <bdi className="block font-medium">
        {title}
        {type && <span className="font-normal"> · {type}</span>}
        {suffix}
      </bdi>
      <span className="tabular-nums">{clocks}</span>
    </>
  );
}

function Hours({ worker: { maxHours, targetHours }, minutes }: Line): ReactNode {
  const hours = hoursIn(minutes);
  return (
    <>
      <span className="block text-xs font-normal text-muted tabular-nums">
        {maxHours === undefined ? tellHours(minutes) : `${formatNumber(hours)} of ${tellHours(60 * maxHours)}`}
        {targetHours !== undefined && `, target ${formatNumber(hoursIn(60 * targetHours))}`}
      </span>
      {Boolean(maxHours) && (
        <span className="mt-1 block h-1 rounded-full bg-line">
          <span
            className="block h-1 rounded-full bg-accent"
            style={{ width: `${(100 * hours) / (maxHours ?? hours)}%` }}
          />
        </span>
      )}
    </>
  );
}
