/** What a kind of rule declares. docs/adding-a-rule.md shows how to add one. */
import type { PlanRule } from "../../model/plan/rule-rows";
import type { Bounds, Picks, Shape } from "../primitives/primitive";
import type { Scope } from "./scope";

/** The columns that only some kinds take. All take `worker`, `skill` and `weight`. */
export type RuleField = "type" | "days" | "per" | "least" | "most" | "then";

export type RuleColumn = RuleField | "rule" | "worker" | "skill" | "weight";

/** What a breach is counted in. `times` is for a rule that is simply kept or not. */
export type Unit = "jobs" | "hours" | "money" | "days" | "daysOff" | "daysOwed" | "weekends" | "people" | "times";

/** A row with any `*` spelled out. A bound that it lacks is 0 or Infinity. */
export interface Row extends Bounds, Pick<PlanRule, "per" | "then"> {
  /** By its type and its days, the history included. */
  picked: Picks;
  /** By worker, how many more it would pick in the history that was left out. */
  carried: () => number[];
}

/** A number of days, the whole `period` of the plan that a day is in, or the `totals` of all the history. */
export type Reach = number | "period" | "totals";

export interface RuleKind {
  /** Its name in the `rule` column. */
  kind: string;
  /** What the list of kinds calls it. */
  title: string;
  /** How it reads, with slots in braces: see sentence.ts. */
  sentence: string | ((rule: PlanRule) => string);
  fields: readonly RuleField[];
  /** A row must fill in at least one of these. */
  needs: readonly RuleField[];
  /** What `then` names, for a kind that takes it. */
  then?: "types" | "skills";
  unit: Unit;
  /** Whether it means nothing where jobs have no times. */
  needsTimes: boolean;
  /** Whether a must's `most`, or what it forbids, is a limit or a need. A must's `least` is always a need. */
  must: "limit" | "need";
  /** Whether those who have left count, for the shifts that they worked. */
  countsLeavers?: true;
  /** How far back it looks, where that may be more than four weeks. It is given no history from before. */
  reach?: (rule: PlanRule) => Reach;
  /** What a new rule of this kind starts as. */
  example: Partial<PlanRule>;
  /** Rows that differ only in their people or their weight share the outcome. Null for a row that asks nothing. */
  compile: (row: Row, scope: Scope) => Shape | null;
}

export const defineRule = (kind: RuleKind): RuleKind => kind;

/** As a rule's type or skill: each one in turn. */
export const EACH = "*";

export const isEach = (labels: readonly string[]): boolean => labels.length === 1 && labels[0] === EACH;
