import type { ReactNode } from "react";
import { hoursIn, tellHours } from "@/lib/base/calendar";
import { labelOf } from "@/lib/model/plan/plan";
import type { Line, Slot } from "@/lib/model/result/weeks";
import { capitalise, formatNumber } from "@/lib/wording/words";
import { WorkerLink } from "../result/worker-link";
import { Chip, DayCover, type WeekProps } from "./chip";

const MOST_A_CELL = 8;
const FIRST_COLUMN = "sticky left-0 z-10 w-28 px-3 sm:w-40";

export function ByWorker({ lines, ...part }: WeekProps & { lines: Line[] }): ReactNode {
  const { saved, view, weeks, week } = part;
  const columns = weeks.columnsIn(week);
  const gaps = weeks.slotsIn(week).filter(({ open }) => open > 0);
  const chips = (slots: Slot[], day: number | null, worker?: string): ReactNode => {
    const own = slots.filter((slot) => slot.day === day);
    return (
      <>
        {own.slice(0, MOST_A_CELL).map((slot) => (
          <Chip key={slot.job.key} {...part} slot={slot} pair={slot.pairs.find((pair) => pair.worker === worker)}>
            <bdi className="block font-medium">
              {slot.title}
              {worker === undefined && slot.open > 1 && ` ×${formatNumber(slot.open)}`}
            </bdi>
            <span className="tabular-nums">{slot.clocks}</span>
          </Chip>
        ))}
        {own.length > MOST_A_CELL && (
          <p className="text-xs text-muted">{formatNumber(own.length - MOST_A_CELL)} more: see By shift</p>
        )}
      </>
    );
  };
  return (
    <div role="group" aria-label="Rota by person" tabIndex={0} className="card scrolls-sideways">
      <table aria-label="Rota by person" className="data-table min-w-230 table-fixed">
        <thead>
          <tr>
            <th scope="col" className={FIRST_COLUMN}>
              {capitalise(view.words.worker.one)}
            </th>
            {columns.map((day) => (
              <th key={day} scope="col" className="px-2">
                <DayCover weeks={weeks} week={week} day={day} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {gaps.length > 0 && (
            <tr>
              <th scope="row" className={`${FIRST_COLUMN} bg-surface text-warn`}>
                Open places
              </th>
              {columns.map((day) => (
                <td key={day} className="space-y-1 border-l p-1">
                  {chips(gaps, day)}
                </td>
              ))}
            </tr>
          )}
          {lines.map((line) => (
            <tr key={line.worker.key} data-worker={line.worker.key} className="drop-target">
              <th scope="row" className={`${FIRST_COLUMN} bg-surface py-1.5`}>
                <WorkerLink saved={saved} of={line.worker}>
                  <bdi>{labelOf(line.worker)}</bdi>
                </WorkerLink>
                <Hours {...line} />
              </th>
              {columns.map((day) => (
                <td key={day} className="space-y-1 border-l p-1">
                  {chips(line.slots, day, line.worker.key)}
                  {(day === null ? [] : weeks.absencesOn(line.worker.key, day)).map((absence) => (
                    <p key={absence} className="px-1.5 py-1 text-xs text-muted italic">
                      {absence}
                    </p>
                  ))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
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
