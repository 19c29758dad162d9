/** The goals side by side: what each gives, and what it gains and costs beside the plan's own. */
import { GOAL_WORDS, type Goal } from "../../model/plan/aims";
import { indexByKey, type Plan } from "../../model/plan/plan";
import { hasPriorities, standingsOf } from "../../model/plan/standings";
import { rankFiguresOf, ranksFact, type RankFigures } from "../../model/result/figures";
import { leftOutCountIn } from "../../model/result/key-figures";
import { movesBetween } from "../../model/result/moves";
import { headlineOf, type Report } from "../../model/result/report";
import type { Assignment } from "../../model/result/result";
import { choiceFact, viewOf } from "../../model/result/view";
import { fact, type Fact } from "../../wording/fact";
import { word } from "../../wording/word";
import type { PlanKind } from "../../wording/words";

/** One thing that a goal does differently. `isGain` is null where that is neither good nor bad. */
export interface Contrast {
  text: string;
  isGain: boolean | null;
}

export interface GoalOutcome {
  goal: Goal;
  /** Why it cannot be used. It then has no figures. */
  refusal?: string;
  headline: string;
  ranks: string;
  /** What it gives the other side, where there is one. */
  sides: string;
  timedOut: boolean;
  profile: RankFigures["profile"];
  emptyRank: number;
  /** None for the goal that the others are held against. */
  contrasts: Contrast[];
}

interface Figures {
  assignments: Assignment[];
  leftOut: number;
  blocking?: number;
  /** Averages, as they are shown: of the choices, of how the jobs rank those they get, and of the top quarter's choices. */
  choice: string;
  standing?: string;
  top?: string;
}

/** What is kept of a solved goal, so that a large plan's reports are not all held at once. */
export interface Measured {
  outcome: GoalOutcome;
  kind: PlanKind;
  isCurrent?: boolean;
  ranker?: Fact;
  figures?: Figures;
}

const averageOf = (values: number[]): string =>
  (values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length)).toFixed(2);

/** `solved` is a fact for a goal that was refused. */
export function measureGoal(goal: Goal, solved: Report | Fact, plan: Plan, kind: PlanKind): Measured {
  const blank = { goal, headline: "", ranks: "", sides: "", timedOut: false, profile: [], emptyRank: 0, contrasts: [] };
  if ("code" in solved) return { kind, outcome: { ...blank, refusal: word(solved, kind) } };
  const view = viewOf(solved);
  const { assignments, blocking, timedOut = false } = solved.result;
  const figures = {
    assignments,
    leftOut: leftOutCountIn(view.summary),
    blocking,
    choice: averageOf(assignments.flatMap(({ rank }) => rank ?? [])),
    ...(plan.rankings.length > 0 && { standing: averageStanding(plan, assignments) }),
    ...(hasPriorities(plan) && { top: topAverage(plan, assignments) }),
  };
  const ranker = fact("goals.rankers", { byGroup: plan.rankings.some(({ group }) => group !== null) });
  const sides = [
    figures.standing && fact("goals.averageStanding", { ranker, average: figures.standing }),
    blocking !== undefined && fact("goals.passedOver", { count: blocking }),
  ];
  const outcome = {
    ...blank,
    headline: headlineOf(view.summary),
    ranks: word(ranksFact(view)),
    sides: sides.flatMap((each) => (each ? word(each, kind) : [])).join(" "),
    timedOut,
    profile: rankFiguresOf(assignments).profile,
    emptyRank: solved.emptyRank,
  };
  return { kind, outcome, ranker, figures, isCurrent: goal === plan.aims.goal };
}

function averageStanding(plan: Plan, assignments: Assignment[]): string {
  const standing = standingsOf(plan);
  const [workerAt, jobAt] = [plan.workers, plan.jobs].map(indexByKey);
  return averageOf(assignments.map(({ worker, job }) => standing(workerAt.get(worker) ?? 0, jobAt.get(job) ?? 0)));
}

/** Those who tie with the last of the top quarter count too. */
function topAverage({ workers }: Plan, assignments: Assignment[]): string {
  const priorities = workers.map(({ priority }) => priority ?? -Infinity).sort((a, b) => b - a);
  const bar = priorities[Math.ceil(workers.length / 4) - 1];
  const top = new Set(workers.flatMap(({ key, priority }) => (priority !== null && priority >= bar ? key : [])));
  return averageOf(assignments.flatMap(({ worker, rank }) => (top.has(worker) ? (rank ?? []) : [])));
}

/** Each is held against the plan's own goal, or against the first if that one is refused. */
export function contrasted(all: Measured[]): GoalOutcome[] {
  const base = all.find(({ isCurrent }) => isCurrent) ?? all[0];
  return all.map((each) => ({ ...each.outcome, contrasts: each === base ? [] : contrastsOf(base, each) }));
}

function contrastsOf(base: Measured, { outcome, figures: now, kind, ranker }: Measured): Contrast[] {
  const was = base.figures;
  if (!was || !now) return [];
  const contrasts: Contrast[] = [];
  const add = (isGain: boolean | null, told: Fact): number => contrasts.push({ text: word(told, kind), isGain });
  const current = GOAL_WORDS[base.outcome.goal].title;
  const { moves } = movesBetween(was.assignments, now.assignments);
  if (moves.length === 0) return [{ text: word(fact("goals.same", { current }), kind), isGain: null }];

  add(null, fact("goals.differs", { count: moves.length, current }));
  const lost = now.leftOut - was.leftOut;
  if (lost !== 0) add(lost < 0, fact(lost > 0 ? "goals.leavesOut" : "goals.placesMore", { count: Math.abs(lost) }));
  const [before, after] = [base.outcome.profile, outcome.profile];
  const firsts = (new Map(after).get(1) ?? 0) - (new Map(before).get(1) ?? 0);
  if (firsts !== 0) add(firsts > 0, fact("goals.firstChoices", { count: Math.abs(firsts), isMore: firsts > 0 }));
  const [worstBefore, worst] = [before, after].map((profile) => profile.at(-1)?.[0] ?? 0);
  if (worst !== worstBefore) {
    const [from, to] = [worstBefore, worst].map((rank) => choiceFact(rank, outcome.emptyRank));
    add(worst < worstBefore, fact("goals.worst", { before: from, after: to }));
  }
  for (const figure of ["choice", "top", "standing"] as const) {
    const [from = "", to = ""] = [was[figure], now[figure]];
    const isBetter = Number(to) < Number(from);
    if (from !== to)
      add(isBetter, fact(`goals.average.${figure}`, { isBetter, before: from, after: to, ranker: ranker ?? null }));
  }
  const change = (now.blocking ?? 0) - (was.blocking ?? 0);
  if (change !== 0) add(change < 0, fact("goals.blocking", { count: Math.abs(change), isMore: change > 0 }));
  return contrasts;
}
