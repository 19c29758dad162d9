/** Reads the board's data attributes, which `Chip` and the rows and cards around it carry. */
import type { HandEdit, Option, Place } from "@/lib/features/rota/hand-edit";

export interface Picked {
  place: Place;
  label: string;
  isPinned: boolean;
  /** The place beyond its own that the same shift may have. */
  extra?: Picked;
}

export type Target = HandEdit["to"];

const closest = (node: EventTarget, selector: string): HTMLElement | null =>
  (node instanceof Element ? node : (node as Node).parentElement)?.closest<HTMLElement>(selector) ?? null;

export function pickedAt(node: EventTarget): Picked | null {
  const { job, worker, label = "", pinned, started, extra } = closest(node, "[data-label]")?.dataset ?? {};
  const place = job !== undefined && { job, worker, ...(started !== undefined && { isCorrection: true }) };
  if (!place) return null;
  const beyond = extra === undefined ? undefined : { place: { job: place.job }, label: extra, isPinned: false };
  return { place, label, isPinned: pinned !== undefined, extra: beyond };
}

/** Where a drop would put the place. Null where it would change nothing. */
export function targetAt(node: EventTarget, from: Place): { element: HTMLElement; to: Target } | null {
  const element = closest(node, ".drop-target");
  if (!element) return null;
  const { job, worker } = element.dataset;
  // An open place cannot move to another shift, and so needs a person.
  const isIdle = job === from.job || worker === from.worker;
  return isIdle ? null : { element, to: { job, worker } };
}

export const optionFor = (options: Option<string>[] | undefined, { job, worker }: Target): Option<string> | undefined =>
  options?.find(({ to }) => to.job === job && to.worker === worker);

export function chipOf(board: HTMLElement, { job, worker }: Place): HTMLElement | undefined {
  const chips = [...board.querySelectorAll<HTMLElement>("[data-label]")];
  return chips.find(({ dataset }) => dataset.job === job && dataset.worker === worker);
}
