import Link from "next/link";
import { memo, type ReactNode } from "react";
import { hoursIn } from "@/lib/base/calendar";
import type { Board, BoardPerson, Day, Flagged } from "@/lib/model/board/board";
import { totalsOf } from "@/lib/model/board/board-totals";
import { workerPath } from "@/lib/web/paths";
import { formatNumber } from "@/lib/wording/words";
import type { ResultId } from "../result/fix-buttons";
import { spotOf } from "./board-memory";
import { Chip, RemovedChip } from "./chip";
import { dayLook } from "./cover";
import { MOST_A_CELL, openShiftsIn } from "./grid-lines";
import { Marks } from "./marks";
import { TimeAway } from "./time-away";

export interface RowProps extends Pick<Board, "columns" | "shifts" | "kinds" | "today"> {
  id: string;
  height: number;
  rowIndex: number;
  isCompact: boolean;
  isEditable: boolean;
  /** Only for the row that the cursor is in. */
  cursor?: Day;
  typed?: string;
}

function faceOf({ shifts, kinds, isCompact }: RowProps, at: number, times: number = 1): ReactNode {
  const shift = shifts[at];
  const kind = kinds[shift.kind];
  if (isCompact) return times > 1 ? [kind.code, <sub key="times">{times}</sub>] : kind.code;
  return (
    <>
      <b>{kind.code}</b>
      <span>
        <bdi>
          {[shift.title, shift.type].filter(Boolean).join(" · ") + (times > 1 ? ` ×${formatNumber(times)}` : "")}
        </bdi>
        <small>{shift.clocks}</small>
      </span>
    </>
  );
}

function cellsOf(
  row: RowProps,
  name: string,
  { flags, spans }: Flagged,
  entriesOn: (day: Day) => ReactNode[],
): ReactNode {
  const most = MOST_A_CELL[row.isCompact ? "compact" : "week"];
  return row.columns.map(({ day, label }) => {
    const entries = entriesOn(day);
    const shown = entries.length > most ? entries.slice(0, most - 1) : entries;
    const flag = flags[String(day)];
    const isCursor = row.cursor === day;
    return (
      <td
        key={day}
        {...dayLook(day, row.today)}
        tabIndex={isCursor ? 0 : -1}
        data-spot={spotOf("cell", row.id, day)}
        data-day={String(day)}
        data-span={spans[String(day)]}
        data-typed={(isCursor && row.typed) || undefined}
      >
        <div className="entries">
          {shown}
          {shown.length < entries.length && (
            <p title="See them all by shift" className="chip">
              +{entries.length - shown.length}
            </p>
          )}
        </div>
        {flag && <Marks flag={flag} where={`${name}, ${label}`} isTabStop={isCursor} />}
      </td>
    );
  });
}

export const PersonRow = memo(function PersonRow({
  person,
  of,
  ...row
}: RowProps & { person: BoardPerson; of: ResultId }): ReactNode {
  const { shifts, kinds, isCompact, isEditable, cursor } = row;
  const { key, name, maxHours, targetHours } = person;
  const on = (positions: number[], day: Day): number[] => positions.filter((at) => shifts[at].day === day);
  const entriesOn = (day: Day): ReactNode[] => [
    ...on(person.shifts, day).map((at) => (
      <Chip
        key={at}
        {...{ at, person, isEditable }}
        shift={shifts[at]}
        tone={kinds[shifts[at].kind].tone}
        isTabStop={cursor === day}
      >
        {faceOf(row, at)}
      </Chip>
    )),
    ...(person.off[String(day)] ?? []).map((off) => (
      <TimeAway key={off.clocks ?? "all"} {...off} isCompact={isCompact} />
    )),
    ...on(person.removed, day).map((at) => (
      <RemovedChip key={`was ${at}`} who={name} shift={shifts[at]}>
        {faceOf(row, at)}
      </RemovedChip>
    )),
  ];
  const { minutes, nights, weekends } = totalsOf(person.shifts.map((at) => shifts[at]));
  const weeks = Math.floor(row.columns.length / 7);
  const target = targetHours !== undefined && `target ${formatNumber(hoursIn(60 * targetHours * weeks))}`;
  return (
    <tr
      aria-rowindex={row.rowIndex}
      data-row={row.id}
      data-worker={key}
      style={{ height: row.height }}
      className="drop-target"
    >
      <th scope="row">
        <Link
          href={workerPath(of.planId, of.number, { worker: key })}
          prefetch={false}
          title={name}
          tabIndex={cursor === undefined ? -1 : 0}
        >
          <bdi>{name}</bdi>
        </Link>
        <Marks flag={person.flags.week} where={`${name}, over a week or more`} isTabStop={cursor !== undefined} />
      </th>
      {cellsOf(row, name, person, entriesOn)}
      <td data-total="hours" title={target || undefined}>
        {formatNumber(hoursIn(minutes))}
        {!isCompact && `${maxHours === undefined ? "" : ` of ${formatNumber(maxHours)}`} h`}
        {!isCompact && target && <small> {target}</small>}
      </td>
      <td data-total="nights">{nights}</td>
      <td data-total="weekends">{weekends}</td>
    </tr>
  );
});

/** The open places, with what is wrong with a shift or with the whole team. */
export function OpenRow({ board, ...row }: RowProps & { board: Board }): ReactNode {
  const { shifts, loads, team } = board;
  const open = openShiftsIn(board);
  const openIn = (at: number): number => shifts[at].places - loads[at];
  const entriesOn = (day: Day): ReactNode[] =>
    open
      .filter((at) => shifts[at].day === day)
      .map((at) => (
        <Chip
          key={at}
          at={at}
          shift={shifts[at]}
          who={`${formatNumber(openIn(at))} open`}
          isEditable={row.isEditable}
          isTabStop={row.cursor === day}
        >
          {faceOf(row, at, openIn(at))}
        </Chip>
      ));
  return (
    <tr aria-rowindex={row.rowIndex} data-row={row.id} style={{ height: row.height }}>
      <th scope="row">
        <span className={open.length > 0 ? "text-warn" : "text-muted"}>Open places</span>
        <Marks flag={team.flags.week} where="Whole team, over a week or more" />
      </th>
      {cellsOf(row, "Whole team", team, entriesOn)}
      <td colSpan={3} data-total="all" className="text-muted">
        {formatNumber(open.reduce((sum, at) => sum + openIn(at), 0))} open
      </td>
    </tr>
  );
}
