/** A run: the work that makes a plan's next result. */

import type { Progress } from "./progress";
import type { PairRequest } from "./request";
import type { Fix } from "./result";
import type { Days } from "./time/forms";

/** One may wait on the queue through an upgrade, so a shape may be added here but never changed. */
export type Order =
  /** With `keepsLatest` and no `keep`, a rota keeps its latest result whichever is final. */
  | { kind: "assign"; keep?: number | null; keepsLatest?: true }
  | { kind: "fix"; number: number; fix: Fix }
  | { kind: "request"; number: number; request: PairRequest }
  | { kind: "sickness"; number: number; absence: Days & { worker: string } };

/** The number of the saved result, or why there is none. */
export type Ending = { number: number } | { error: string; isCancelled?: true };

export interface RunState {
  /** When it was asked for, which also tells one run from the next. */
  began: number;
  /** In seconds, since a worker took it up. */
  elapsed: number;
  timeLimit: number;
  isWaiting: boolean;
  /** Only a rota has a best so far. */
  progress: Progress | null;
  ending?: Ending;
  /** Whether it has only just been asked for. It may end before the page that asked is drawn. */
  isFresh: boolean;
}
