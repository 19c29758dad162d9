import { z } from "zod";
import type { Fact } from "../../wording/fact";
import type { Aims } from "../plan/settings";
import type { KeyPair } from "../plan/plan";
import type { ObstacleKind } from "../rota/obstacle-kinds";

export interface Assignment extends KeyPair {
  /** Null in a plan with no ranks. */
  rank: number | null;
  pinned?: true;
  /** On a shift that had started. It stands whatever the rules say, and counts in the proof as a pin does. */
  worked?: true;
}

/** A minimum cut: every eligible pair meets it, and its limits add up to the number assigned. */
export interface Proof {
  workers: string[];
  jobs: string[];
  groups: string[];
  pairs: KeyPair[];
}

const anyFix = z.object({
  /** A worker with nothing whom the change would place. */
  helps: z.string().optional(),
  /** In a rota: who takes which place, and the shift that they must first give to a colleague, if any. */
  takes: z.object({ worker: z.string(), job: z.string() }).optional(),
  handsOver: z.object({ job: z.string(), to: z.string() }).optional(),
});

export const fixSchema = z.discriminatedUnion("kind", [
  anyFix.extend({ kind: z.literal("capacity"), job: z.string() }),
  anyFix.extend({ kind: z.literal("group"), group: z.string() }),
  anyFix.extend({ kind: z.literal("max_jobs"), worker: z.string() }),
  anyFix.extend({ kind: z.literal("eligibility"), worker: z.string(), job: z.string() }),
  // These two stand only beside an open place of a rota. `job` is what the worker would take.
  anyFix.extend({ kind: z.literal("max_weekly_hours"), worker: z.string(), hours: z.number(), job: z.string() }),
  anyFix.extend({ kind: z.literal("skill"), worker: z.string(), skill: z.string(), job: z.string() }),
]);

/** A change that, made alone, fills one more place. */
export type Fix = z.infer<typeof fixSchema>;

/** What decided that a worker has nothing. docs/results.md describes each. */
export const CAUSES = [
  "eligibility",
  "pin",
  "minimum",
  "cover",
  "kept",
  "placed",
  "load",
  "ranks",
  "lottery",
  "imported",
  "rules",
  "spare",
  "stable",
  "priority",
  "groupMinimum",
  "groupLoad",
] as const;
export type Cause = (typeof CAUSES)[number];

export const CIRCUMSTANCES = ["silent", "withdrawn", "displaced"] as const;
export type Circumstance = (typeof CIRCUMSTANCES)[number];

export interface Unassigned<Text = Fact> {
  worker: string;
  reason: Text;
  cause?: Cause;
  /** For a result that builds on another: when they were first left out, and why. */
  origin?: Text;
  /** What their own page says in place of the cause: they chose nothing, or a change took their choice or their place. */
  circumstance?: Circumstance;
  /** Whether some maximum assignment gives them a job. */
  placeable: boolean;
  fix?: Fix;
}

/** Why someone qualified does not take an open place. `obstacle` is null if nothing keeps them from it. */
export interface Candidate<Text = Fact> {
  worker: string;
  obstacle: ObstacleKind | null;
  /** For the obstacles `rule` and `cost`: the row of the rules table, from 1. */
  rule?: number;
  reason: Text;
}

export interface Unfilled<Text = Fact> {
  job: string;
  open: number;
  reason: Text;
  /** In a rota: the qualified workers who are not on it, and changes that would each fill one of its places. */
  candidates?: Candidate<Text>[];
  fixes?: Fix[];
  started?: true;
}

/** Workers who compete for too few places (`short: "places"`), or jobs that rely on too few workers. */
export interface Bottleneck<Text = Fact> {
  short: "places" | "workers";
  workers: string[];
  jobs: string[];
  /** The groups whose limits hold the jobs back, if any. */
  groups?: string[];
  /** The places that the crowded side wants from the other, and how many of them it can have. */
  demand: number;
  supply: number;
  summary: Text;
}

export interface GroupLoad {
  group: string;
  load: number;
  capacity: number | null;
  /** The least load, where it has one. */
  minimum?: number;
}

/** A worker whose jobs differ between two results: the jobs that they lose, and those that they gain. */
export interface Move {
  worker: string;
  from: string[];
  to: string[];
  /** For a move from one ranked job to another, where both ranks are known. */
  ranks?: [from: number, to: number];
}

/** What a breach of a group's minimum has in place of a row of the rules table. */
export const GROUP_MINIMUM = { rule: 0, kind: "group-minimum" } as const;

/** A soft rule that is broken, or a need that is not met. */
export interface Breach<Text = Fact> {
  /** The row of the rules table, from 1, and what its `rule` column says. */
  rule: number;
  kind: string;
  worker?: string;
  job?: string;
  group?: string;
  /** Dates. `lastDay` is given where it spans several, and neither where it is about the whole plan. */
  day?: string;
  lastDay?: string;
  units: number;
  /** 0 for a need. */
  penalty: number;
  need?: true;
  reason: Text;
}

/** What the penalty is made of. `moves` is given only where lost pairs of a previous result count. */
export interface Costs {
  open: number;
  extras: number;
  wishes: number;
  rules: number;
  moves?: number;
}

/** One worker's rows of the wishes table. A wish for a type is granted by one job of it, or to avoid it by none. */
export interface WishTally {
  worker: string;
  granted: number;
  total: number;
  /** The jobs that they wanted by name and lack, and those that they have against a wish. */
  missed: string[];
}

/**
 * With its facts in words, this is what `allot solve --json` prints. docs/command.md describes each field.
 * A result that was stored before a field existed lacks it, so every later field is optional.
 */
export interface Result<Text = Fact> {
  assigned: number;
  upperBound: number;
  optimal: boolean;
  assignments: Assignment[];
  unassigned: Unassigned<Text>[];
  unfilled: Unfilled<Text>[];
  proof: Proof | null;
  bottlenecks: Bottleneck<Text>[];
  fixes: Fix[];
  warnings: Text[];
  groups?: GroupLoad[];
  /** The jobs that stay empty and have a minimum. */
  closed?: string[];
  /** Set when the time limit left the maximum or a later aim unproven. */
  timedOut?: true;
  /** How many shifts had started, and were left as they were. `upperBound` is then for rotas that do the same. */
  started?: number;
  /** Only for a result that was optimised. */
  aims?: Pick<Aims, "goal" | "balance" | "seed"> & {
    /** Each only where it was used. */
    byPriority?: true;
    evenGroups?: true;
    mutualShare?: number;
  };
  /** With a previous result: how many of its pairs stay, and who does not. */
  kept?: number;
  moves?: Move[];
  /** These five are given in a plan with rules, wishes, weights, extras or a group's minimum, and in no other. */
  unmet?: number;
  penalty?: number;
  /** No result with so few needs unmet has a smaller penalty. */
  lowerBound?: number;
  /** The needs first, and then the dearest. */
  breaches?: Breach<Text>[];
  costs?: Costs;
  /** How many breaches are left off a very long list. */
  unlisted?: Record<"needs" | "soft", number>;
  /** For each worker who has a wish. */
  wishes?: WishTally[];
  /** How many of `assigned` are beyond a job's capacity, where a job allows any. */
  extras?: number;
  /** In a plan with rules: those who have left it, and are here only for the shifts that they worked. */
  leavers?: string[];
  /** From a search under the goal `total`: no result that is as good on the earlier aims has a smaller sum of ranks. */
  rankBound?: number;
  /** Hours × hourly cost, where anyone has a cost. */
  wages?: number;
  /** With rankings or priorities, in a plan with no times: the number of blocking pairs. */
  blocking?: number;
  /** Set where `upperBound` holds only among stable results, and one that is not stable could pass it. */
  amongStable?: true;
}
