/** The grid's keyboard: arrows move from cell to cell, and a code changes the one that they are on. */
import { useLayoutEffect, useRef, useState, type FocusEvent, type KeyboardEvent } from "react";
import type { Board } from "@/lib/model/board/board";
import { changesForCode, isUnfinished } from "@/lib/model/board/board-changes";
import { showError } from "../ui/use-action";
import { elementAt, spotOf, type Cursor } from "./board-memory";
import { useEditor } from "./editor";
import type { GridLine } from "./grid-lines";

const MOVES: Partial<Record<string, [down: number, across: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

interface GridCursor {
  cursor: Cursor;
  typed: string;
  onFocus: (event: FocusEvent) => void;
  onKeyDown: (event: KeyboardEvent) => void;
  /** For a code that is pressed in the key. */
  pressCode: (code: string) => void;
}

const cellAt = ({ row, day }: Cursor): HTMLElement | null => elementAt(spotOf("cell", row, day));

export function useCursor(board: Board, lines: GridLine[], isEditable: boolean): GridCursor {
  const { queue, memory } = useEditor();
  const [chosen, setChosen] = useState(memory.recall().cursor);
  const [typed, setTyped] = useState(memory.recall().typed ?? "");
  const isMoving = useRef(false);
  const rows = lines.filter(({ kind }) => kind !== "group");
  const days = board.columns.map(({ day }) => day);
  const isShown = chosen && rows.some(({ id }) => id === chosen.row) && days.includes(chosen.day);
  const cursor = isShown
    ? chosen
    : { row: (rows[1] ?? rows[0]).id, day: days.includes(board.today) ? board.today : days[0] };
  const rowAt = rows.findIndex(({ id }) => id === cursor.row);
  const line = rows[rowAt];

  // A row that is far away is drawn only once the cursor is in it.
  useLayoutEffect(() => {
    if (!isMoving.current) return;
    isMoving.current = false;
    cellAt(cursor)?.focus({ preventScroll: true });
    cellAt(cursor)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  });

  const type = (letters: string): void => {
    memory.keep({ typed: letters });
    setTyped(letters);
  };
  const moveTo = (next: Cursor): void => {
    memory.keep({ cursor: next });
    setChosen(next);
  };
  const enter = (code: string): void => {
    type("");
    if (line.kind !== "person") return;
    cellAt(cursor)?.focus({ preventScroll: true });
    const changes = changesForCode(board, line.person.key, cursor.day, code);
    if (typeof changes === "string") showError(`Not changed. ${changes}`);
    else for (const change of changes) queue.make(change);
  };
  const onFocus = ({ target }: FocusEvent): void => {
    const row = target.closest<HTMLElement>("[data-row]")?.dataset.row;
    const column = target.closest<HTMLElement>("[data-day]")?.dataset.day;
    const day = column === undefined ? cursor.day : (JSON.parse(column) as Cursor["day"]);
    if (row === undefined || (isShown && row === cursor.row && day === cursor.day)) return;
    type("");
    moveTo({ row, day });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const move = MOVES[key];
    const mayType = isEditable && line.kind === "person" && (target as Element).closest("[data-day]");
    const within = (at: number, { length }: unknown[]): number => Math.max(0, Math.min(length - 1, at));
    if (move) {
      if (typed) enter(typed);
      isMoving.current = true;
      moveTo({
        row: rows[within(rowAt + move[0], rows)].id,
        day: days[within(days.indexOf(cursor.day) + move[1], days)],
      });
    } else if (typed && ["Escape", "Backspace", "Delete"].includes(key)) type("");
    else if (typed && key === "Enter") enter(typed);
    else if (["Enter", " "].includes(key) && target === cellAt(cursor))
      cellAt(cursor)?.querySelector<HTMLElement>("[data-label], .mark")?.click();
    else if (mayType && ["Backspace", "Delete"].includes(key)) enter("");
    else if (mayType && /^[\p{L}\p{N}]$/u.test(key)) {
      const letters = typed + key.toUpperCase();
      if (isUnfinished(board, letters)) type(letters);
      else enter(letters);
    } else return;
    event.preventDefault();
  };
  const pressCode = (code: string): void =>
    isShown && line.kind === "person" ? enter(code) : showError("Choose a person’s day on the board first.");
  return { cursor, typed, onFocus, onKeyDown, pressCode };
}
