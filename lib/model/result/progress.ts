import { formatNumber } from "../../wording/words";

/** What a search is working on. `minimum` comes before any valid rota. */
export const STAGES = ["minimum", "filled", "cover", "kept", "load", "ranks"] as const;
export type Stage = (typeof STAGES)[number];

/** The best rota so far. */
export interface Progress {
  stage: Stage;
  assigned: number;
  upperBound: number;
}

/** How a long search is followed, and ended early. */
export interface Watcher {
  report(progress: Progress): void;
  isStopped(): boolean;
}

const STAGE_WORDS: Record<Stage, string> = {
  minimum: "Meeting the minimums",
  filled: "Filling places",
  cover: "Covering empty shifts",
  kept: "Keeping the earlier rota",
  load: "Spreading the load",
  ranks: "Honouring preferences",
};

/** Such as: Filling places: 640 filled, of at most 655. */
export function tellProgress({ stage, assigned, upperBound }: Progress): string {
  const bound = assigned < upperBound ? `of at most ${formatNumber(upperBound)}` : "the most possible";
  return `${STAGE_WORDS[stage]}: ${formatNumber(assigned)} filled, ${bound}.`;
}
