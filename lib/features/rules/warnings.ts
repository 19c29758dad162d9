/** What can be seen to be wrong with a plan's rules before any search. */
import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { viewPlan } from "../../db/plan/scope";
import { offload } from "../../offload/child-task";
import { countRules, sourcesOf } from "../../rules/counting";
import type { Source } from "../../rules/primitives/primitive";
import { ruleChecker } from "../../rules/problems";
import { sessionWarnings } from "../../solve/sessions/session-warnings";
import { fact, type Fact } from "../../wording/fact";
import { getSizedPlan, type SizedPlan } from "../plans/plans";
import { loadToSolve } from "../results/plan-to-solve";

export interface RuleWarning {
  fact: Fact;
  /** The rules that it is about. */
  about: Source[];
  /** The first few of those, and of the limits in their way. */
  sources: Source[];
}

/** Counting more pairs than this would hold up other requests. */
const MOST_IN_PLACE = { pairs: 20_000, rules: 200 };
const MOST_OUTLIVED = 20;
const MOST_SOURCES = 5;
const MOST_PLANS_KEPT = 200;
/** Shifts start as time passes, which changes the counts. */
const KEPT_MS = 600_000;

/** Every page of a plan shows these, so they are kept until it changes. */
const kept = new Map<string, { state: string; warnings: Promise<RuleWarning[]> }>();

export const isQuickToCount = ({ workers, jobs }: SizedPlan): boolean => workers * jobs <= MOST_IN_PLACE.pairs;

export async function listRuleWarnings(access: Access, planId: string): Promise<RuleWarning[]> {
  const { state, rules } = await viewPlan(access, planId, async (tx, { revision, lastResult, updatedAt }) => ({
    state: [revision, lastResult, updatedAt.getTime(), Math.floor(Date.now() / KEPT_MS)].join(),
    rules: await tx.planRule.count({ where: { planId } }),
  }));
  if (rules === 0) return [];
  let entry = kept.get(planId);
  if (entry?.state !== state) entry = { state, warnings: work(planId, access, rules, state) };
  kept.delete(planId);
  kept.set(planId, entry);
  for (const oldest of kept.keys()) if (kept.size > MOST_PLANS_KEPT) kept.delete(oldest);
  return entry.warnings.catch((error: unknown) => {
    kept.delete(planId);
    // Such as a plan past a limit, which Assign would refuse in the same words.
    if (error instanceof InputError) return [{ fact: error.fact, about: [], sources: [] }];
    throw error;
  });
}

async function work(planId: string, access: Access, rules: number, state: string): Promise<RuleWarning[]> {
  if (isQuickToCount(await getSizedPlan(access, planId)) && rules <= MOST_IN_PLACE.rules)
    return loadRuleWarnings(access, planId);
  return offload<typeof loadRuleWarnings>(access, "loadRuleWarnings", [planId], { state });
}

export async function loadRuleWarnings(access: Access, planId: string): Promise<RuleWarning[]> {
  const { solvable: plan, record } = await loadToSolve(access, planId);
  const problemsOf = ruleChecker(plan);
  const outlived = new Map<Source, Fact>();
  for (const [source, rule] of plan.rules.entries()) {
    const problem = outlived.size < MOST_OUTLIVED && problemsOf(rule).find(({ level }) => level !== "ignored");
    if (problem) outlived.set(source, problem.fact);
  }
  const found = record.kind === "sessions" ? sessionWarnings(plan) : countRules(plan);
  const counted = found.filter(({ of }) => !of.some((source) => outlived.has(source)));
  return [
    ...[...outlived].map(([source, problem]) => ({
      fact: fact("rules.outlived", { problem }),
      about: [source],
      sources: [source],
    })),
    ...counted.map((finding) => ({
      fact: finding.fact,
      about: finding.of,
      sources: sourcesOf(finding).slice(0, MOST_SOURCES),
    })),
  ];
}
