/** A run: the work that makes a plan's next result. */

import type { Ending } from "../../db/plan/end-run";
import type { Days } from "../../model/plan/time-forms";
import type { PairRequest } from "../../model/result/pair-request";
import type { Progress } from "../../model/result/progress";
import type { Fix } from "../../model/result/result";

/** One may wait on the queue through an upgrade, so a shape may be added here but never changed. */
export type Order =
  /** With `keepsLatest` and no `keep`, a rota keeps its latest result whichever is final. */
  | { kind: "assign"; keep?: number | null; keepsLatest?: true }
  /** Assigns the shifts from the date `from`, and leaves the earlier ones as they are. */
  | { kind: "newWeeks"; from: string }
  | { kind: "fix"; number: number; fix: Fix }
  | { kind: "request"; number: number; request: PairRequest }
  | { kind: "sickness"; number: number; absence: Days & { worker: string } };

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
