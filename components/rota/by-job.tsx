import type { CSSProperties, ReactNode } from "react";
import { DAY_MINUTES } from "@/lib/base/calendar";
import type { Board } from "@/lib/model/board/board";
import { count, formatNumber } from "@/lib/wording/words";
import { EXTRA } from "../result/part";
import { Badge } from "../ui/badge";
import { Chip, EXTRA_PLACE, RemovedChip } from "./chip";
import { DayCover } from "./cover";
import { Legend } from "./legend";
import { Marks } from "./marks";
import { MOST_NAMES, takesExtra } from "./shift-facts";

const COLUMNS = 96;
/** A short shift is drawn this many columns wide, to hold its names. */
const NARROWEST = 16;
const LATEST_MINUTE = 1.5 * DAY_MINUTES;

interface Props {
  board: Board;
  isEditable: boolean;
}

/** A row a day, with time running across it. The grid gives shifts that overlap a lane each. */
export function ByJob({ cards, ...part }: Props & { cards: number[] }): ReactNode {
  const { board } = part;
  const stretchOf = (at: number): number[] =>
    board.shifts[at].stretch?.map((time) => Math.min(LATEST_MINUTE, time)) ?? [];
  const times = cards.flatMap(stretchOf);
  const first = Math.min(...times);
  const last = Math.max(...times);
  const placeOf = (at: number): CSSProperties => {
    const [from, to] = stretchOf(at).map((minute) => Math.round((COLUMNS * (minute - first)) / (last - first)));
    const span = from === undefined ? NARROWEST : Math.max(NARROWEST, to - from);
    const start = from === undefined ? "auto" : 1 + Math.min(from, COLUMNS - span);
    return { "--place": `${start} / span ${span}` } as CSSProperties;
  };
  const cardsOn = (day: number | null): number[] => cards.filter((at) => board.shifts[at].day === day);
  return (
    <>
      <ul aria-label="Rota by shift" className="card divide-y empty:hidden">
        {board.columns
          .filter(({ day }) => cardsOn(day).length > 0)
          .map(({ day, label }) => (
            <li key={day} className="gap-3 p-3 md:flex">
              <h3 className="mb-2 w-36 shrink-0">
                <DayCover board={board} day={day} label={label} />
              </h3>
              <ul
                aria-label={label}
                className="grid min-w-0 grow grid-flow-dense grid-cols-2 gap-y-1.5 md:grid-cols-96"
              >
                {cardsOn(day).map((at) => (
                  <li key={at} style={placeOf(at)} className="min-w-0 px-0.5 md:col-(--place)">
                    <ShiftCard {...part} at={at} />
                  </li>
                ))}
              </ul>
            </li>
          ))}
      </ul>
      <Legend board={board} />
    </>
  );
}

function ShiftCard({ board, at, isEditable }: Props & { at: number }): ReactNode {
  const shift = board.shifts[at];
  const kind = board.kinds[shift.kind];
  const load = board.loads[at];
  const open = shift.places - load;
  const people = board.people.filter(({ shifts }) => shifts.includes(at)).slice(0, MOST_NAMES);
  const removed = board.people.filter((person) => person.removed.includes(at)).slice(0, MOST_NAMES);
  const { type } = shift;
  const place = { shift, at, isEditable };
  return (
    <div
      data-job={shift.key}
      data-tone={kind.tone}
      className="drop-target flex h-full flex-wrap content-start items-center gap-1 rounded-lg border px-2 py-1 *:[--color-sunken:var(--color-surface)]"
    >
      <p className="mr-1 min-w-0 text-xs max-md:w-full">
        <bdi className="font-semibold">{shift.title}</bdi> {type && <bdi>· {type} </bdi>}
        <span className="tabular-nums">{shift.clocks}</span>
      </p>
      {people.map((person) => (
        <Chip key={person.key} {...place} person={person}>
          <bdi>{person.name}</bdi>
        </Chip>
      ))}
      {load > people.length && <p className="text-xs text-muted">and {formatNumber(load - people.length)} more</p>}
      {removed.map(({ key, name }) => (
        <RemovedChip key={key} shift={shift} who={name}>
          <bdi>{name}</bdi>
        </RemovedChip>
      ))}
      {open > 0 && (
        <Chip {...place} who={`${formatNumber(open)} open`}>
          {formatNumber(open)} open
        </Chip>
      )}
      {open < 0 && <Badge>+ {count(-open, EXTRA)}</Badge>}
      {isEditable && takesExtra(board, at) && (
        <Chip {...place} who={EXTRA_PLACE}>
          {EXTRA_PLACE}
        </Chip>
      )}
      <Marks flag={shift.flag} where={shift.label} />
    </div>
  );
}
