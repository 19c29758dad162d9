import type { Day } from "@/lib/model/board/board";

/** A cell of the grid. */
export interface Cursor {
  row: string;
  day: Day;
}

interface Kept {
  /** The `data-spot` of what has the focus. */
  focus?: string;
  cursor?: Cursor;
  /** The letters of a code that is not finished. */
  typed?: string;
  /** `view` tells which days and rows it was of. */
  scroll?: { view: string; left: number; top: number };
}

/** Each result draws its board anew, so where the user was in it is kept outside it. */
export class BoardMemory {
  private kept: Kept = {};

  readonly recall = (): Kept => this.kept;

  keep(changes: Kept): void {
    this.kept = { ...this.kept, ...changes };
  }
}

export const spotOf = (...parts: (string | Day | undefined)[]): string => JSON.stringify(parts);

export const elementAt = (spot?: string): HTMLElement | null =>
  spot === undefined ? null : document.querySelector<HTMLElement>(`[data-spot="${CSS.escape(spot)}"]`);
