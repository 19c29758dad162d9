/** Reads the board's data attributes, which `Chip` and the rows and cards around it carry. */
import type { HandEdit, Option, Place } from "@/lib/features/rota/hand-edit";
import type { Board, Day } from "@/lib/model/board/board";
import { shiftFor } from "@/lib/model/board/board-changes";
import { EXTRA_PLACE } from "./chip";
import { takesExtra } from "./shift-facts";

export interface Picked {
  place: Place;
  label: string;
  isPinned: boolean;
  /** The place beyond its own that the same shift may have. */
  extra?: Picked;
}

export type Target = HandEdit["to"];

export interface Drop {
  element: HTMLElement;
  to: Target;
}

const closest = (node: EventTarget | null, selector: string): HTMLElement | null =>
  node instanceof Element ? node.closest<HTMLElement>(selector) : null;

export function pickedAt(node: EventTarget, board: Board): Picked | null {
  const { job, worker, label = "", pinned, started } = closest(node, "[data-label]")?.dataset ?? {};
  if (job === undefined) return null;
  const at = board.shifts.findIndex(({ key }) => key === job);
  const extra =
    worker !== undefined && takesExtra(board, at)
      ? { place: { job }, label: `${EXTRA_PLACE}: ${board.shifts[at].label}`, isPinned: false }
      : undefined;
  const place = { job, worker, ...(started !== undefined && { isCorrection: true }) };
  return { place, label, isPinned: pinned !== undefined, extra };
}

/** Where a drop would put the place. Null where it would change nothing. */
export function targetAt(node: EventTarget | null, from: Place, board: Board): Drop | null {
  const element = closest(node, ".drop-target");
  if (!element) return null;
  const { job, worker } = element.dataset;
  const cell = closest(node, "[data-day]");
  if (cell && job === undefined && worker === from.worker) {
    // Along their own row, a shift becomes the same kind on another day.
    const kind = board.shifts.find(({ key }) => key === from.job)?.kind ?? -1;
    const other = board.shifts[shiftFor(board, kind, JSON.parse(cell.dataset.day ?? "") as Day)]?.key;
    return other === undefined || other === from.job ? null : { element: cell, to: { job: other } };
  }
  // An open place cannot move to another shift, and so needs a person.
  const isIdle = job === from.job || worker === from.worker;
  return isIdle ? null : { element, to: { job, worker } };
}

export const optionFor = (options: Option<string>[] | undefined, { job, worker }: Target): Option<string> | undefined =>
  options?.find(({ to }) => to.job === job && to.worker === worker);
