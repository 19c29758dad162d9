/** The rows of the wishes, history and rules tables. docs/columns.md says what each means. */
import type { Span } from "../../base/calendar";

/** What an open place costs, and a wish that is not granted, where the row gives no weight. */
export const USUAL_WEIGHT = { place: 100, wish: 1 } as const;
/** What each person beyond a job's capacity costs. */
export const EXTRA_COST = 1;

export interface Wish {
  worker: string;
  /** A job's key, or else a type, which stands for each job that has it. */
  job: string;
  wish: "want" | "avoid";
  weight: number | null;
}

/** A shift that was worked before the plan. */
export interface PastShift extends Span {
  worker: string;
  types: string[];
  breakMinutes: number | null;
}

export interface PlanRule {
  /** Such as `days-in-a-row`. */
  kind: string;
  /** Keys. With no workers and no skills, it picks everyone. */
  workers: string[];
  skills: string[];
  types: string[];
  /** `mon` to `sun`, and dates. */
  days: string[];
  /** `plan`, `day`, `week`, `month` or a number of days. Null means `plan`. */
  per: string | null;
  least: number | null;
  most: number | null;
  then: string[];
  /** Null for a must. */
  weight: number | null;
}

/** The row of each table, by the name that it has in a `Plan`. */
export interface RuleRows {
  wishes: Wish;
  history: PastShift;
  rules: PlanRule;
}

export type RuleTable = keyof RuleRows;
export type RuleTables = { [Table in RuleTable]: RuleRows[Table][] };

export const RULE_TABLES = ["wishes", "history", "rules"] as const satisfies RuleTable[];

export const isRuleTable = (name: string): name is RuleTable => RULE_TABLES.some((table) => table === name);

export const BLANK_RULE: Omit<PlanRule, "kind"> = {
  workers: [],
  skills: [],
  types: [],
  days: [],
  per: null,
  least: null,
  most: null,
  then: [],
  weight: null,
};
