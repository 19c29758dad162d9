/** A board as it is sent. A month has a thousand shifts of a few dozen shapes, so each shape is sent once. */
import type { Board, BoardShift, Day } from "./board";

type Shape = Omit<BoardShift, "key" | "label" | "day">;

export interface PackedBoard extends Omit<Board, "shifts"> {
  shapes: Shape[];
  /** The label is left out where it is the usual one. */
  shifts: [key: string, day: Day, shape: number, label?: string][];
}

function usualLabel({ title, clocks }: Shape, day: Day, columns: Board["columns"]): string {
  return `${title}, ${columns.find((column) => column.day === day)?.label} ${clocks}`;
}

export function packBoard(board: Board): PackedBoard {
  const shapes: Shape[] = [];
  const positions = new Map<string, number>();
  const shifts = board.shifts.map(({ key, label, day, ...shape }): PackedBoard["shifts"][number] => {
    const text = JSON.stringify(shape);
    const at = positions.get(text) ?? shapes.push(shape) - 1;
    positions.set(text, at);
    return label === usualLabel(shape, day, board.columns) ? [key, day, at] : [key, day, at, label];
  });
  return { ...board, shapes, shifts };
}

export function unpackBoard({ shapes, shifts, ...board }: PackedBoard): Board {
  return {
    ...board,
    shifts: shifts.map(([key, day, at, label = usualLabel(shapes[at], day, board.columns)]) => ({
      ...shapes[at],
      key,
      day,
      label,
    })),
  };
}
