import { fact } from "../../wording/fact";
import { word } from "../../wording/word";

/** What a search is working on. `minimum` comes before any valid rota. */
export const STAGES = ["minimum", "filled", "cover", "kept", "load", "ranks", "needs", "penalty"] as const;
export type Stage = (typeof STAGES)[number];

/** The best rota so far. */
export interface Progress {
  stage: Stage;
  assigned: number;
  upperBound: number;
  /** In a plan with a penalty. */
  score?: Record<"unmet" | "penalty" | "lowerBound", number>;
}

/** How a long search is followed, and ended early. */
export interface Watcher {
  report(progress: Progress): void;
  isStopped(): boolean;
}

/** Such as: Filling places: 640 filled, of at most 655. Where there is a penalty, the count of pairs says little. */
export function tellProgress({ stage, assigned, upperBound, score }: Progress): string {
  if (!score) return word(fact("result.progress", { stage, assigned, upperBound, isMost: assigned >= upperBound }));
  const { unmet, penalty, lowerBound } = score;
  const share = lowerBound < penalty ? Math.ceil((100 * (penalty - lowerBound)) / penalty) : 0;
  return word(fact("progress.scored", { stage, isMet: unmet === 0, penalty, share }));
}
