/** The rows of the grid by person. Their heights are known, so that only those in sight need be drawn. */
import type { Board, BoardPerson, Day } from "@/lib/model/board/board";

export type GridLine = { id: string; height: number } & (
  { kind: "person"; person: BoardPerson } | { kind: "open" } | { kind: "group"; name: string; size: number }
);

/** In pixels. Over four weeks a cell's entries stand side by side, and in a week one above another. */
export const LINE_HEIGHT = { compact: 24, week: 42 };
export const MOST_A_CELL = { compact: 3, week: 8 };
const MARGIN = 240;
/** So few are all drawn, which lets the browser's own search find them. */
const FEW = 32;

export const openShiftsIn = ({ shifts, loads }: Board): number[] =>
  [...shifts.keys()].filter((at) => loads[at] < shifts[at].places);

export function linesOf(board: Board, isCompact: boolean): GridLine[] {
  const heightFor = (positions: number[], off: BoardPerson["off"] = {}): number => {
    if (isCompact) return LINE_HEIGHT.compact;
    const entriesOn = (day: Day): number =>
      positions.filter((at) => board.shifts[at].day === day).length + (off[String(day)]?.length ?? 0);
    return (
      LINE_HEIGHT.week * Math.min(MOST_A_CELL.week, Math.max(1, ...board.columns.map(({ day }) => entriesOn(day))))
    );
  };
  // It is always there, so that no row jumps when a change opens a place.
  const lines: GridLine[] = [{ id: "open", kind: "open", height: heightFor(openShiftsIn(board)) }];
  board.people.forEach((person, at) => {
    const { key, group, shifts, removed, off } = person;
    if (group !== undefined && group !== board.people[at - 1]?.group) {
      const size = board.people.filter((other) => other.group === group).length;
      lines.push({ id: `group ${group}`, kind: "group", name: group, size, height: LINE_HEIGHT.compact });
    }
    lines.push({ id: `person ${key}`, kind: "person", person, height: heightFor([...shifts, ...removed], off) });
  });
  return lines;
}

/** The lines to draw, with their positions, and between them the heights of those that are left out. */
export function windowOf(
  lines: GridLine[],
  top: number,
  height: number,
  isKept: (line: GridLine) => boolean,
): ({ line: GridLine; at: number } | { gap: number; at: number })[] {
  const parts: ReturnType<typeof windowOf> = [];
  let y = 0;
  lines.forEach((line, at) => {
    const last = parts.at(-1);
    const isNear = y + line.height > top - MARGIN && y < top + height + MARGIN;
    if (lines.length <= FEW || isNear || isKept(line)) parts.push({ line, at });
    else if (last && "gap" in last) last.gap += line.height;
    else parts.push({ gap: line.height, at });
    y += line.height;
  });
  return parts;
}
