import { z } from "zod";

export interface KeyPair {
  worker: string;
  job: string;
}

export interface Assignment extends KeyPair {
  /** Null in a plan with no ranks. */
  rank: number | null;
}

/** A minimum cut: every eligible pair meets it, and its limits add up to the number assigned. */
export interface Proof {
  workers: string[];
  jobs: string[];
  groups: string[];
  pairs: KeyPair[];
}

/** `helps` names a worker with nothing whom the change would place. */
export const fixSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("capacity"), job: z.string(), helps: z.string().optional() }),
  z.object({ kind: z.literal("max_jobs"), worker: z.string(), helps: z.string().optional() }),
  z.object({ kind: z.literal("eligibility"), worker: z.string(), job: z.string(), helps: z.string().optional() }),
]);

/** A change that, made alone, fills one more place. */
export type Fix = z.infer<typeof fixSchema>;

export interface Unassigned {
  worker: string;
  reason: string;
  /** Whether some maximum assignment gives them a job. */
  placeable: boolean;
  fix?: Fix;
}

export interface Unfilled {
  job: string;
  open: number;
  reason: string;
}

/** Workers who compete for too few places (`short: "places"`), or jobs that rely on too few workers. */
export interface Bottleneck {
  short: "places" | "workers";
  workers: string[];
  jobs: string[];
  /** The places that the crowded side wants from the other, and how many of them it can have. */
  demand: number;
  supply: number;
  summary: string;
}

/** What `allot solve --json` prints. docs/command.md describes each field. */
export interface Result {
  assigned: number;
  upperBound: number;
  optimal: boolean;
  assignments: Assignment[];
  unassigned: Unassigned[];
  unfilled: Unfilled[];
  proof: Proof | null;
  bottlenecks: Bottleneck[];
  fixes: Fix[];
  warnings: string[];
}
