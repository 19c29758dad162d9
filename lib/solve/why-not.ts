/** "Why not my first choice?": the plan is solved again with that pair pinned, and the two results are compared. */
import { InputError } from "../base/errors";
import { GOAL_WORDS } from "../model/plan/aims";
import { labelOf, type KeyPair, type Plan } from "../model/plan/plan";
import { withRules } from "../model/result/edit";
import {
  emptyShiftsIn,
  gainsBetween,
  rankFiguresOf,
  tellDifference,
  tellGain,
  tellKept,
  unevennessOf,
} from "../model/result/figures";
import { movesBetween } from "../model/result/moves";
import { clashesWith, rulesAgainst } from "../model/result/obstacles";
import { rulesFor } from "../model/result/pair-request";
import type { Report } from "../model/result/report";
import type { Assignment, Move, Result } from "../model/result/result";
import { viewOf, type View } from "../model/result/view";
import { count, formatNumber, listSome, PLACE } from "../wording/words";
import { UnreachableMinimum } from "./allocation/find-best";
import { solve, type SolveOptions } from "./solve";

export interface WhyNot {
  /** Who has the job's places. */
  holders: Assignment[];
  /** What stands in the way, a sentence each. */
  obstacles: string[];
  /** What granting it would do, a sentence each. */
  cost: string[];
  /** Null if it cannot be granted. */
  granted: { assigned: number; rankTotal: number; moves: Move[] } | null;
}

const MOST_NAMES = 8;

/** `report` must be a result of this very plan, and `options` those that it was solved with. */
export function whyNot(plan: Plan, report: Report, pair: KeyPair, options: SolveOptions = {}): WhyNot {
  // A result that started afresh lists who moved, but did not try to keep anyone.
  const view = viewOf(report.basis?.isAfresh ? { ...report, result: { ...report.result, kept: undefined } } : report);
  const before = view.result;
  const holders = before.assignments.filter(({ job }) => job === pair.job);
  if (holders.some(({ worker }) => worker === pair.worker))
    return { holders, obstacles: ["They have it already."], cost: [], granted: null };
  if (plan.jobs.some(({ key, hasStarted }) => key === pair.job && hasStarted))
    return { holders, obstacles: ["It had started, so it was left as it was."], cost: [], granted: null };

  const changed = withRules(plan, rulesFor(plan, { ask: "move", ...pair })).plan;
  const rules = rulesAgainst(plan, view, pair);
  const obstacles = [...rules, ...clashesWith(plan, view, pair), ...competition(view, pair.job, holders)];
  try {
    const after = solve(changed, { ...options, near: before.assignments }).result;
    const cost = [...tellDifference(view, after), ...tellKept(before, after)];
    if (after.timedOut)
      cost.push(
        `${report.rota ? "The search ended without a proof" : "The time limit ended the search"}, so there may be a cheaper way.`,
      );
    else if (rules.length === 0 && !before.timedOut) cost.push(...tellDecider(view, after, options));
    const { moves } = movesBetween(before.assignments, after.assignments);
    const rankTotal = rankFiguresOf(after.assignments).total;
    return { holders, obstacles, cost, granted: { assigned: after.assigned, rankTotal, moves } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      holders,
      obstacles,
      cost: [`It cannot be granted as the plan stands. ${tellImpossible(plan, view, pair, error)}`],
      granted: null,
    };
  }
}

/** The first aim by which the two results differ, where that is not plain from the places and the sum of ranks. */
function tellDecider(view: View, after: Result, { previous, keepsPlaced }: SolveOptions): string[] {
  const placed = new Set(keepsPlaced ? previous?.map(({ worker }) => worker) : []);
  const placedAgain = ({ assignments }: Result): number =>
    new Set(assignments.map(({ worker }) => worker).filter((worker) => placed.has(worker))).size;
  const { result: before, choice } = view;
  const [was, now] = [before, after].map(({ assignments }) => rankFiguresOf(assignments));
  const { goal, balance } = before.aims ?? {};
  if (!goal || before.assigned !== after.assigned) return [];
  if (emptyShiftsIn(view, before) !== emptyShiftsIn(view, after))
    return ["Having somebody on every shift counts next, so that decided it."];
  if (before.kept !== after.kept) return ["Kept pairs count before ranks, so that decided it."];
  if (placedAgain(before) !== placedAgain(after))
    return ["Those who had a place in the earlier result come first, so that decided it."];
  if (balance && unevennessOf(view, before) !== unevennessOf(view, after))
    return ["An even load counts before ranks, so that decided it."];
  const [rank, gain] = gainsBetween(was, now).at(goal === "greedy" ? 0 : -1) ?? [0, 0];
  if (goal === "total" ? was.total === now.total : gain === 0)
    return ["So this was a tie: an equally good assignment grants it."];
  const change = tellGain(gain, choice(rank));
  return goal === "total" ? [] : [`The goal is ${GOAL_WORDS[goal].title.toLowerCase()}, so the ${change} decided it.`];
}

/** Why not even a pin could grant it, without blaming a pin that the user never made. */
function tellImpossible(plan: Plan, view: View, { worker, job }: KeyPair, error: InputError): string {
  const { limit, group } = view.job(job);
  if (limit === 0) return "Give it a place first.";
  if (view.worker(worker).limit === 0) return "Their limit is 0. Raise it first.";
  if (plan.groups.some(({ key, capacity }) => key === group && capacity === 0)) return "Raise its group’s limit first.";
  if (error instanceof UnreachableMinimum) return "A minimum could not then be reached. Lower it first.";
  return view.summary.isRota
    ? "Pins or their weekly hours rule it out. Remove a pin, or raise their hours."
    : "Pins hold the places already. Remove one first.";
}

function competition({ result, worker, job, choice }: View, key: string, holders: Assignment[]): string[] {
  const { limit, group } = job(key);
  const names = (pairs: Assignment[]): string =>
    listSome(pairs, MOST_NAMES, (pair) => {
      const notes = [
        pair.job !== key && labelOf(job(pair.job)),
        pair.rank !== null && choice(pair.rank),
        pair.pinned && "pinned",
      ].filter(Boolean);
      return `${labelOf(worker(pair.worker))}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`;
    });
  const closure = result.closed?.includes(key) && result.unfilled.find((entry) => entry.job === key)?.reason;
  const own =
    closure ||
    `It has ${count(limit, PLACE)}, ${holders.length === 0 ? "and nobody is on it" : `held by ${names(holders)}`}.`;
  const full = result.groups?.find((entry) => entry.group === group && entry.load === entry.capacity);
  if (!full) return [own];
  const others = result.assignments.filter((pair) => pair.job !== key && job(pair.job).group === group);
  return [
    own,
    `Its group, ${group}, is at its limit of ${formatNumber(full.load)}${others.length > 0 ? `, with ${names(others)}` : ""}.`,
  ];
}
