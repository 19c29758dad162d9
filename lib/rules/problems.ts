/** What is wrong with a row of the rules table. */
import { distance } from "fastest-levenshtein";
import { isTimed, labelOf, type Job, type Labelled, type Plan } from "../model/plan/plan";
import type { PlanRule } from "../model/plan/rule-rows";
import { fold } from "../model/plan/skills";
import { inColumn } from "../model/plan/table-schema";
import { fact, joined, quoted, reference, type Fact, type Quoted } from "../wording/fact";
import { EACH, isEach, type RuleColumn, type RuleField, type RuleKind } from "./define/define-rule";
import { isDate, isPer, perOf, weekdayNamed } from "./define/periods";
import { kindNamed, RULE_KINDS } from "./kinds";

export interface RuleProblem {
  column: RuleColumn;
  /** Starts with the column's name, as `inColumn` does, and ends with the remedy. */
  fact: Fact;
  /**
   * `malformed` is wrong in any plan. `absent` names what this plan lacks: an error in a new row, and a warning for a
   * stored one. `ignored` is always a warning.
   */
  level: "malformed" | "absent" | "ignored";
}

/** What a rule may name. */
export interface RuleContext {
  workers: readonly (Labelled & { skills: readonly string[] })[];
  jobs: readonly Pick<Job, "types" | "start">[];
  history?: readonly { types: readonly string[] }[];
}

const FIELDS: RuleField[] = ["type", "days", "per", "least", "most", "then"];
const MOST_WARNINGS = 20;
/** Finding the nearest name takes a pass over them all, so a table of nothing but faults gets only so many. */
const MOST_SUGGESTIONS = 50;

const problem = (level: RuleProblem["level"], column: RuleColumn, complaint: Fact): RuleProblem => ({
  column,
  fact: inColumn(column, complaint),
  level,
});

/** Of at least one option. A slip seldom changes the first letter, so “nite” is nearer to “night” than to “late”. */
function closest(given: string, options: string[]): string {
  const gaps = options.map((option) => distance(given, option) + (option[0] === given[0] ? 0 : 1.5));
  return options[gaps.indexOf(gaps.reduce((a, b) => Math.min(a, b)))];
}

/** Whether it says anything beyond its default. */
export function isFilled(rule: PlanRule, field: RuleField): boolean {
  if (field === "per") return perOf(rule.per) !== "plan";
  if (field === "least" || field === "most") return rule[field] !== null;
  return rule[field === "type" ? "types" : field].length > 0;
}

/** Whether it means nothing where jobs have no times. */
export const isAboutTimes = (rule: PlanRule): boolean =>
  Boolean(kindNamed(rule.kind)?.needsTimes) || isFilled(rule, "days") || isFilled(rule, "per");

function* fieldProblems(rule: PlanRule, { kind, fields, needs, then, unit }: RuleKind): Generator<RuleProblem> {
  for (const field of FIELDS) {
    if (fields.includes(field) || !isFilled(rule, field) || (field === "least" && rule.least === 0)) continue;
    // Any row may pick jobs, even where its kind looks at all of them.
    const isPick = field === "type" || field === "days";
    yield problem(isPick ? "ignored" : "malformed", field, fact("rule.notTaken", { rule: kind }));
  }
  if (needs.length > 0 && !needs.some((field) => isFilled(rule, field))) {
    const needed = needs[0] === "then" ? fact("rule.needsThen", { then: then ?? null }) : joined("or", needs);
    yield problem("malformed", needs[0], fact("rule.missing", { rule: kind, needed }));
  }
  for (const field of ["least", "most"] as const) {
    if (unit !== "hours" && unit !== "money" && !Number.isInteger(rule[field] ?? 0))
      yield problem("malformed", field, fact("rule.notWhole", { value: rule[field], rule: kind }));
  }
}

/** What is wrong with it whatever the plan. */
function* formProblems(rule: PlanRule): Generator<RuleProblem> {
  const { least, most, per } = rule;
  const kind = kindNamed(rule.kind);
  if (!kind) {
    const names = RULE_KINDS.map((each) => each.kind);
    const nearest = closest(fold(rule.kind), names);
    const params = { given: quoted(rule.kind), nearest: quoted(nearest), kinds: joined("or", names) };
    return yield problem("malformed", "rule", fact("rule.unknownKind", params));
  }
  yield* fieldProblems(rule, kind);
  for (const column of ["least", "most", "weight"] as const) {
    const value = rule[column] ?? 0;
    if (!(value >= 0 && value < Infinity)) yield problem("malformed", column, fact("rule.negative"));
  }
  if (least !== null && most !== null && least > most)
    yield problem("malformed", "least", fact("rule.leastAboveMost", { least, most }));
  if (!isPer(per)) yield problem("malformed", "per", fact("rule.badPer", { given: quoted(per ?? "") }));
  const day = rule.days.find((each) => weekdayNamed(each) === -1 && !isDate(each));
  if (day !== undefined) yield problem("malformed", "days", fact("rule.badDay", { given: quoted(day) }));
  if (rule.types.includes(EACH) && !isEach(rule.types)) yield problem("malformed", "type", fact("rule.eachInList"));
  if (rule.skills.includes(EACH) && !isEach(rule.skills)) yield problem("malformed", "skill", fact("rule.eachInList"));
  if (rule.then.includes(EACH)) yield problem("malformed", "then", fact("rule.eachInThen"));
}

export const isWellFormed = (rule: PlanRule): boolean =>
  [...formProblems(rule)].every(({ level }) => level !== "malformed");

/** As `ruleProblems`, for many rules of one plan. */
export function ruleChecker({ workers, jobs, history = [] }: RuleContext): (rule: PlanRule) => RuleProblem[] {
  const byFold = (labels: string[]): Map<string, string> => new Map(labels.map((label) => [fold(label), label]));
  const known = {
    types: byFold([...jobs, ...history].flatMap(({ types }) => types)),
    skills: byFold(workers.flatMap(({ skills }) => skills)),
  };
  const keys = new Set(workers.map(({ key }) => key));
  const lacksTimes = jobs.length > 0 && !jobs.some(isTimed);
  let suggestions = 0;
  const nearestOf = (given: string, among: () => Map<string, Quoted["quoted"]>): Quoted | null => {
    const options = suggestions++ < MOST_SUGGESTIONS ? among() : null;
    return options?.size ? quoted(options.get(closest(fold(given), [...options.keys()])) ?? "") : null;
  };
  const people = (): Map<string, Quoted["quoted"]> =>
    new Map(workers.flatMap((one) => [one.key, labelOf(one)].map((text) => [fold(text), reference("worker", one)])));

  function* labelProblems(column: RuleColumn, labels: string[], of: keyof typeof known): Generator<RuleProblem> {
    const code = of === "types" ? "rule.unknownType" : "rule.unknownSkill";
    if (isEach(labels) && known[of].size === 0) yield problem("absent", column, fact("rule.eachOfNone", { of }));
    for (const label of labels.filter((each) => each !== EACH && !known[of].has(fold(each))))
      yield problem("absent", column, fact(code, { given: quoted(label), nearest: nearestOf(label, () => known[of]) }));
  }

  function* absences(rule: PlanRule, kind: RuleKind): Generator<RuleProblem> {
    for (const key of rule.workers.filter((each) => !keys.has(each))) {
      const given = quoted(reference("worker", { key }));
      yield problem("absent", "worker", fact("rule.unknownWorker", { given, nearest: nearestOf(key, people) }));
    }
    yield* labelProblems("skill", rule.skills, "skills");
    if (kind.fields.includes("type")) yield* labelProblems("type", rule.types, "types");
    if (kind.then) yield* labelProblems("then", rule.then, kind.then);
    if (!lacksTimes || !isAboutTimes(rule)) return;
    const column = kind.needsTimes ? "rule" : isFilled(rule, "days") ? "days" : "per";
    yield problem("absent", column, fact("rule.needsTimes", { column, rule: kind.kind }));
  }

  return (rule) => {
    const kind = kindNamed(rule.kind);
    return [...formProblems(rule), ...(kind ? absences(rule, kind) : [])];
  };
}

export const ruleProblems = (rule: PlanRule, plan: RuleContext): RuleProblem[] => ruleChecker(plan)(rule);

/** For the stored rules that no longer fit their plan. */
export function ruleWarnings(plan: RuleContext & Pick<Plan, "rules">): Fact[] {
  if (plan.rules.length === 0) return [];
  const problemsOf = ruleChecker(plan);
  const warnings = plan.rules.flatMap((rule, at) =>
    problemsOf(rule)
      .filter(({ level }) => level !== "ignored")
      .map((each) => fact("rule.outlived", { number: at + 1, problem: each.fact })),
  );
  const more = warnings.length - MOST_WARNINGS;
  return more > 0 ? [...warnings.slice(0, MOST_WARNINGS), fact("rule.moreOutlived", { count: more })] : warnings;
}
