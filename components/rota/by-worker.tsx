import { CalendarDays, Moon } from "lucide-react";
import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from "react";
import type { Board } from "@/lib/model/board/board";
import type { ResultId } from "../result/fix-buttons";
import { useHydrated } from "../ui/use-hydrated";
import { CoverRows, DayCover, dayLook, kindsOn } from "./cover";
import { useEditor } from "./editor";
import { linesOf, windowOf, type GridLine } from "./grid-lines";
import { OpenRow, PersonRow } from "./grid-rows";
import { Legend } from "./legend";
import { useCursor } from "./use-cursor";

/** The rows are drawn again each time that the grid has scrolled this many pixels. */
const SCROLL_STEP = 48;
const USUAL_HEIGHT = 600;

interface Props {
  of: ResultId;
  board: Board;
  isEditable: boolean;
}

/** People by days, with the names, the days, the totals and the cover always in sight. */
export function ByWorker({ of, board, isEditable }: Props): ReactNode {
  const { columns, shifts, kinds, today, people } = board;
  const { memory } = useEditor();
  const isCompact = columns.length > 8;
  const lines = useMemo(() => linesOf(board, isCompact), [board, isCompact]);
  const { cursor, typed, onFocus, onKeyDown, pressCode } = useCursor(board, lines, isEditable);
  const scroller = useRef<HTMLDivElement>(null);
  const view = JSON.stringify([columns[0].day, columns.length]);
  // The server draws only the first rows of a long board, since they weigh more than all of its data.
  const height = useHydrated() ? USUAL_HEIGHT : 0;
  const [sight, setSight] = useState({ top: memory.recall().scroll?.top ?? 0, height });

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const { scroll } = memory.recall();
    const [names, column] = ["thead th", "thead [data-when=today]"].map((each) =>
      element.querySelector<HTMLElement>(each),
    );
    const atToday = column && names ? column.offsetLeft - names.offsetWidth : 0;
    element.scrollTo(scroll?.view === view ? scroll.left : atToday, scroll?.top ?? 0);
    const observer = new ResizeObserver(() => setSight({ top: element.scrollTop, height: element.clientHeight }));
    observer.observe(element);
    return () => {
      memory.keep({ scroll: { view, left: element.scrollLeft, top: element.scrollTop } });
      observer.disconnect();
    };
  }, [memory, view]);
  const onScroll = ({ scrollLeft: left, scrollTop: top }: HTMLElement): void => {
    memory.keep({ scroll: { view, left, top } });
    if (Math.abs(top - sight.top) >= SCROLL_STEP) setSight({ ...sight, top });
  };

  const isKept = (line: GridLine): boolean =>
    line.kind === "open" ||
    line.id === cursor.row ||
    (line.kind === "person" && Object.values(line.person.flags).some((flag) => flag?.isPointedAt));
  const head = useMemo(() => <Head board={board} isCompact={isCompact} />, [board, isCompact]);
  const foot = useMemo(() => <CoverRows board={board} />, [board]);
  const width = columns.length + 4;
  const rowOf = (line: GridLine, at: number): ReactNode => {
    const { id, height } = line;
    const own = id === cursor.row ? { cursor: cursor.day, typed } : {};
    const row = { id, height, rowIndex: at + 2, columns, shifts, kinds, today, isCompact, isEditable, ...own };
    if (line.kind === "person") return <PersonRow key={id} {...row} person={line.person} of={of} />;
    if (line.kind === "open") return <OpenRow key={id} {...row} board={board} />;
    return (
      <tr key={id} aria-rowindex={row.rowIndex} style={{ height }}>
        <td colSpan={width} className="bg-sunken text-xs font-semibold">
          <span className="sticky left-0 px-2.5">
            <bdi>{line.name || "No skills"}</bdi> <span className="font-normal text-muted">{line.size}</span>
          </span>
        </td>
      </tr>
    );
  };
  return (
    <>
      <div ref={scroller} onScroll={({ currentTarget }) => onScroll(currentTarget)} className="card rota-scroller">
        <table
          role="grid"
          aria-label="Rota by person"
          aria-rowcount={1 + lines.length + kindsOn(board).length}
          data-compact={isCompact || undefined}
          style={{ minWidth: `calc(var(--names) + var(--totals) + ${columns.length} * var(--day))` }}
          className="rota-grid"
          onFocus={onFocus}
          onKeyDown={onKeyDown}
        >
          {head}
          <tbody>
            {windowOf(lines, sight.top, sight.height, isKept).map((part) =>
              "line" in part ? (
                rowOf(part.line, part.at)
              ) : (
                <tr key={part.at} aria-hidden style={{ height: part.gap }}>
                  <td colSpan={width} />
                </tr>
              ),
            )}
          </tbody>
          {foot}
        </table>
      </div>
      {people.length > 0 && <Legend board={board} onCode={isEditable ? pressCode : undefined} />}
    </>
  );
}

function Head({ board, isCompact }: { board: Board; isCompact: boolean }): ReactNode {
  return (
    <thead>
      <tr aria-rowindex={1}>
        <th scope="col">Name</th>
        {board.columns.map(({ day, label }) => {
          const [weekday, date, month] = label.split(" ");
          const isToday = day === board.today;
          return (
            <th
              key={day}
              scope="col"
              {...dayLook(day, board.today)}
              aria-current={isToday ? "date" : undefined}
              title={label}
            >
              {isCompact && day !== null ? (
                <>
                  <span className="block text-[0.625rem]/3.5 font-normal">{date === "1" ? month : weekday}</span>{" "}
                  <span className={isToday ? "today" : "font-semibold text-ink"}>{date}</span>
                  <span className="sr-only">, {label}</span>
                </>
              ) : isCompact ? (
                <span className="whitespace-normal">{label}</span>
              ) : (
                <DayCover board={board} day={day} label={label} />
              )}
            </th>
          );
        })}
        <th scope="col" data-total="hours">
          Hours
        </th>
        <th scope="col" data-total="nights" title="Nights">
          <Moon /> <span className="sr-only">Nights</span>
        </th>
        <th scope="col" data-total="weekends" title="Weekends">
          <CalendarDays /> <span className="sr-only">Weekends</span>
        </th>
      </tr>
    </thead>
  );
}
