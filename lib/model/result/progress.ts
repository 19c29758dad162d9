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
}

/** How a long search is followed, and ended early. */
export interface Watcher {
  report(progress: Progress): void;
  isStopped(): boolean;
}

/** Such as: Filling places: 640 filled, of at most 655. */
export const tellProgress = ({ stage, assigned, upperBound }: Progress): string =>
  word(fact("result.progress", { stage, assigned, upperBound, isMost: assigned >= upperBound }));
