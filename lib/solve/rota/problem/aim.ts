import type { Stage } from "../../../model/result/progress";
import type { Cause } from "../../../model/result/result";
import type { Metered } from "./person";

/** One level of a rota. */
export interface Aim {
  stage: Stage;
  /** What is said of a worker whom this aim rules out. */
  cause: Cause;
  pairCost?: (pair: number) => number;
  /** Where it is given, `pairCost` is 0 for every other worker's pairs. */
  workers?: readonly number[];
  /** What it adds whichever pairs are chosen. */
  offset?: number;
  /** A worker's meters for this aim. */
  metersOf?: (worker: number) => Metered[];
  /** What its rows or meters cost, as a flow needs it: for one more pair of a worker, job or group that has `load`. */
  rise?: { over: "worker" | "job" | "group"; cost: (item: number, load: number) => number };
  /** Set where its costs only come near the aim, so that their least proves nothing unless it is 0. */
  isRough?: boolean;
}
