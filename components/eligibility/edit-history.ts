/** This tab's edits to who can do what, by plan. It outlives the grid, so Undo works after paging or a look at a result. */
import { useSyncExternalStore } from "react";
import type { PairIds } from "@/lib/db/plan/stored-pairs";
import type { PairEdit } from "@/lib/model/plan/pair-state";
import type { RankMove } from "@/lib/model/plan/rank-moves";

export interface Step extends PairEdit {
  pair: PairIds;
  label: string;
  /** Where the pair was dragged: its own change of rank, and those of the choices that made room. */
  moves?: RankMove[];
  /** The edit as the server made it, or null if it made none. */
  saved: Promise<PairEdit | null>;
}

const MOST_STEPS = 200;

const histories = new Map<string, Step[]>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function replace(planId: string, change: (steps: Step[]) => Step[]): void {
  histories.set(planId, change(histories.get(planId) ?? []).slice(-MOST_STEPS));
  for (const listener of listeners) listener();
}

export const lastStep = (planId: string): Step | undefined => histories.get(planId)?.at(-1);

export const addStep = (planId: string, step: Step): void => replace(planId, (steps) => [...steps, step]);

export const dropStep = (planId: string, step: Step): void =>
  replace(planId, (steps) => steps.filter((other) => other !== step));

export function useLastStep(planId: string): Step | undefined {
  return useSyncExternalStore(
    subscribe,
    () => lastStep(planId),
    () => undefined,
  );
}
