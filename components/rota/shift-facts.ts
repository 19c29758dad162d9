import type { Board } from "@/lib/model/board/board";

/** On one shift's card. */
export const MOST_NAMES = 40;

/** Whether it is full, and may have one more. */
export function takesExtra({ shifts, loads }: Board, at: number): boolean {
  const { places, extra = 0, hasStarted } = shifts[at];
  return loads[at] >= places && loads[at] < places + extra && !hasStarted;
}
