/** From a plan's rules, wishes, history and settings to the primitives that the checker and the search read. */
import { distinctBy, remembered } from "../base/lists";
import { plainSkills } from "../model/plan/kept-columns";
import { hasTimes, indexByKey, type Plan } from "../model/plan/plan";
import { USUAL_WEIGHT, type PlanRule } from "../model/plan/rule-rows";
import { fold } from "../model/plan/skills";
import { builtInRules } from "./built-in";
import { isEach, type RuleKind } from "./define/define-rule";
import { perOf } from "./define/periods";
import { keyOfLabels, Scope, type RuledPlan } from "./define/scope";
import { hasGroupMinimums } from "./group-minimums";
import { kindNamed } from "./kinds";
import type { PairWish, Primitive, RuleSet, Shape } from "./primitives/primitive";
import { isAboutTimes, isWellFormed } from "./problems";

export type { RuledPlan };

/** Roughly what each takes in memory. */
const PRIMITIVE_BYTES = 500;
const WISH_BYTES = 100;

const hasWeights = ({ rules, wishes, jobs }: Pick<Plan, "rules" | "wishes" | "jobs">): boolean =>
  rules.length > 0 || wishes.length > 0 || jobs.some(({ weight, extra }) => weight !== null || (extra ?? 0) > 0);

/** Whether the first aims are the needs and the penalty, and not the number of places filled. */
export const hasPenalty = (plan: Pick<Plan, "rules" | "wishes" | "jobs" | "groups">): boolean =>
  hasWeights(plan) || hasGroupMinimums(plan);

/** Whether it takes the search for a rota, which can be followed and stopped, and not a flow. */
export const needsSearch = (plan: Pick<Plan, "rules" | "wishes" | "jobs">): boolean =>
  hasTimes(plan) || hasWeights(plan);

/** Whether a result must be held against more than the limits of its workers, jobs and groups. */
export const needsJudge = (plan: Pick<Plan, "rules" | "wishes" | "jobs" | "groups">): boolean =>
  hasTimes(plan) || hasPenalty(plan);

/**
 * Workers and jobs go by their position in the plan. A rule that the plan has outlived stops nothing: what it names
 * and the plan lacks picks nothing, and `ruleWarnings` says so.
 */
export function compileRules(plan: RuledPlan): RuleSet {
  const scope = new Scope(plan);
  const { duties, known, first, last } = scope;
  return {
    duties,
    known,
    first,
    last,
    primitives: [...builtInRules(scope), ...ofTable(scope)],
    wishes: wishesOf(scope),
  };
}

function ofTable(scope: Scope): Primitive[] {
  const { rules, jobs, workers: staff } = scope.plan;
  if (rules.length === 0) return [];
  const labelsOf = (lists: string[][]): string[] => distinctBy(lists.flat(), fold).sort();
  const allTypes = labelsOf(jobs.map(({ types }) => types));
  const allSkills = labelsOf(staff.map(plainSkills));
  const shapesOf = shaper(scope);
  const primitives: Primitive[] = [];
  rules.forEach((rule, source) => {
    const kind = kindNamed(rule.kind);
    if (!kind || !isWellFormed(rule) || (!scope.hasTimes && isAboutTimes(rule))) return;
    const strengths = { over: rule.weight ?? kind.must, short: rule.weight ?? "need" } as const;
    for (const type of isEach(rule.types) && kind.fields.includes("type") ? allTypes : [undefined]) {
      const shapes = shapesOf(kind, type === undefined ? rule : { ...rule, types: [type] });
      for (const skill of isEach(rule.skills) ? allSkills : [undefined]) {
        const workers = scope.people(rule.workers, skill === undefined ? rule.skills : [skill], kind.countsLeavers);
        scope.spend(PRIMITIVE_BYTES + 8 * workers.length);
        const each = type === undefined && skill === undefined ? undefined : { each: { type, skill } };
        for (const shape of shapes) primitives.push({ ...shape, ...strengths, ...each, source, workers });
      }
    }
  });
  return withoutLostSkills(primitives, scope);
}

function shaper(scope: Scope): (kind: RuleKind, rule: PlanRule) => Shape[] {
  const shapes = new Map<string, Shape[]>();
  return (kind, { types, days, per, least, most, then }) =>
    remembered(shapes, [kind.kind, ...[types, days, then].map(keyOfLabels), perOf(per), least, most].join("\0"), () => {
      const carried = (): number[] => scope.carried(types, days);
      const row = { picked: scope.pick(types, days), carried, per, least: least ?? 0, most: most ?? Infinity, then };
      const shape = kind.compile(row, scope);
      if (shape && "jobs" in shape) scope.spend(8 * shape.jobs.length);
      return shape ? byPeriod(shape, scope) : [];
    });
}

/** A tally starts again with each of the plan's periods. */
function byPeriod(shape: Shape, scope: Scope): Shape[] {
  if (shape.shape !== "sequence" || !shape.tally || !scope.plan.frame?.periodStarts) return [shape];
  const { least, most } = shape.tally;
  return scope.periods("plan").map((period) => ({
    ...shape,
    period,
    watched: shape.watched.map((picks) => scope.within(picks, period)),
    tally: { least: period.isWhole ? least : 0, most },
  }));
}

/** What a leaver could do is no longer known, so the shifts that they worked are not judged by who was on them. */
function withoutLostSkills(primitives: Primitive[], { plan }: Scope): Primitive[] {
  const leavers = new Set(plan.workers.filter(({ hasLeft }) => hasLeft).map(({ key }) => key));
  if (leavers.size === 0) return primitives;
  const theirs = new Set(plan.overrides.filter(({ worker }) => leavers.has(worker)).map(({ job }) => job));
  const judged = new Map<readonly number[], number[]>();
  return primitives.map((primitive) => {
    if (!("jobs" in primitive)) return primitive;
    const { jobs } = primitive;
    return {
      ...primitive,
      jobs: remembered(judged, jobs, () => jobs.filter((job) => !theirs.has(plan.jobs[job].key))),
    };
  });
}

function wishesOf(scope: Scope): PairWish[] {
  const { wishes, jobs } = scope.plan;
  if (wishes.length === 0) return [];
  const jobAt = indexByKey(jobs);
  return wishes.flatMap((wish, source) => {
    const [worker, named] = [scope.workerAt.get(wish.worker), jobAt.get(wish.job)];
    if (worker === undefined) return [];
    const meant = named === undefined ? scope.jobsIn(scope.pick([wish.job])) : [named];
    scope.spend(WISH_BYTES * meant.length);
    const weight = wish.weight ?? USUAL_WEIGHT.wish;
    return meant.map((job) => ({ worker, job, wants: wish.wish === "want", weight, source }));
  });
}
