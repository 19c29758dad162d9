/** "Why not my first choice?": the plan is solved again with that pair pinned, and the two results are compared. */
import { InputError } from "../base/errors";
import type { KeyPair, Plan } from "../model/plan/plan";
import { withRules } from "../model/result/edit";
import {
  differenceFacts,
  emptyShiftsIn,
  gainFact,
  gainsBetween,
  keptFacts,
  rankFiguresOf,
  spareIn,
  unevennessOf,
} from "../model/result/figures";
import { movesBetween } from "../model/result/moves";
import { clashesWith, rulesAgainst } from "../rules/obstacles";
import { rulesFor } from "../model/result/pair-request";
import type { Report } from "../model/result/report";
import type { Assignment, Move, Result } from "../model/result/result";
import { choiceFact, jobIn, viewOf, workerIn, type View } from "../model/result/view";
import { PinsBreakRule } from "../rules/pin-conflicts";
import { fact, joined, listFirst, reference, type Fact, type List } from "../wording/fact";
import { UnreachableMinimum } from "./allocation/find-best";
import { solve, type SolveOptions } from "./solve";

export interface WhyNot {
  /** Who has the job's places. */
  holders: Assignment[];
  /** What stands in the way. */
  obstacles: Fact[];
  /** What granting it would do. */
  cost: Fact[];
  /** Null if it cannot be granted. `spare` are those whom it would then be right not to use. */
  granted: { assigned: number; rankTotal: number; moves: Move[]; spare?: string[] } | null;
}

const MOST_NAMES = 8;

/** `report` must be a result of this very plan, and `options` those that it was solved with. */
export function whyNot(plan: Plan, report: Report, pair: KeyPair, options: SolveOptions = {}): WhyNot {
  // A result that started afresh lists who moved, but did not try to keep anyone.
  const view = viewOf(report.basis?.isAfresh ? { ...report, result: { ...report.result, kept: undefined } } : report);
  const before = view.result;
  const holders = before.assignments.filter(({ job }) => job === pair.job);
  if (holders.some(({ worker }) => worker === pair.worker))
    return { holders, obstacles: [fact("why.hasIt")], cost: [], granted: null };
  if (plan.jobs.some(({ key, hasStarted }) => key === pair.job && hasStarted))
    return { holders, obstacles: [fact("open.started")], cost: [], granted: null };

  const changed = withRules(plan, rulesFor(plan, { ask: "move", ...pair })).plan;
  const rules = rulesAgainst(plan, view, pair);
  const obstacles = [...rules, ...clashesWith(plan, view, pair), ...competition(view, pair.job, holders)];
  try {
    const after = solve(changed, { ...options, near: before.assignments }).result;
    const cost = [...differenceFacts(view, after), ...keptFacts(before, after)];
    if (after.timedOut) cost.push(fact("why.unproven", { isRota: report.rota !== undefined }));
    else if (rules.length === 0 && !before.timedOut) cost.push(...deciderFacts(view, after, options));
    const { moves } = movesBetween(before.assignments, after.assignments);
    const rankTotal = rankFiguresOf(after.assignments).total;
    const spare = spareIn(after);
    const granted = { assigned: after.assigned, rankTotal, moves, ...(spare.length > 0 && { spare }) };
    return { holders, obstacles, cost, granted };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      holders,
      obstacles,
      cost: [fact("why.impossible", { remedy: remedyFact(plan, view, pair, error) })],
      granted: null,
    };
  }
}

/** The first aim by which the two results differ, where that is not plain from the places and the sum of ranks. */
function deciderFacts(view: View, after: Result, { previous, keepsPlaced }: SolveOptions): Fact[] {
  const placed = new Set(keepsPlaced ? previous?.map(({ worker }) => worker) : []);
  const placedAgain = ({ assignments }: Result): number =>
    new Set(assignments.map(({ worker }) => worker).filter((worker) => placed.has(worker))).size;
  const { result: before, emptyRank } = view;
  const [was, now] = [before, after].map(({ assignments }) => rankFiguresOf(assignments));
  const { goal, balance } = before.aims ?? {};
  if (before.unmet !== after.unmet || before.penalty !== after.penalty) return [fact("why.byPenalty")];
  if (!goal || before.assigned !== after.assigned) return [];
  if (emptyShiftsIn(view, before) !== emptyShiftsIn(view, after)) return [fact("why.byCover")];
  if (before.kept !== after.kept) return [fact("why.byKept")];
  if (placedAgain(before) !== placedAgain(after)) return [fact("why.byPlaced")];
  if (balance && unevennessOf(view, before) !== unevennessOf(view, after)) return [fact("why.byLoad")];
  const [rank, gain] = gainsBetween(was, now).at(goal === "greedy" ? 0 : -1) ?? [0, 0];
  if (goal === "total" ? was.total === now.total : gain === 0) return [fact("why.tie")];
  const change = gainFact(gain, choiceFact(rank, emptyRank));
  return goal === "total" ? [] : [fact("why.byGoal", { goal, change })];
}

/** Why not even a pin could grant it, without blaming a pin that the user never made. */
function remedyFact(plan: Plan, view: View, { worker, job }: KeyPair, error: InputError): Fact {
  const { limit, extra = 0, group } = view.job(job);
  if (limit + extra === 0) return fact("why.needsPlace");
  if (view.worker(worker).limit === 0) return fact("why.needsLimit");
  if (plan.groups.some(({ key, capacity }) => key === group && capacity === 0)) return fact("why.needsGroupLimit");
  if (error instanceof UnreachableMinimum) return fact("why.needsLowerMinimum");
  if (error instanceof PinsBreakRule) return fact("why.needsRule", { rule: error.rule });
  return view.summary.isRota ? fact("why.needsHours") : fact("why.needsFewerPins");
}

function competition(view: View, key: string, holders: Assignment[]): Fact[] {
  const { result, job } = view;
  const { limit: places, group } = job(key);
  const names = (pairs: Assignment[]): List =>
    listFirst(pairs, MOST_NAMES, (pair) => {
      const worker = workerIn(view, pair.worker);
      const notes = [
        pair.job !== key && jobIn(view, pair.job),
        pair.rank !== null && choiceFact(pair.rank, view.emptyRank),
        pair.pinned === true && fact("why.isPinned"),
      ].filter((note) => note !== false);
      return notes.length > 0 ? fact("why.holder", { worker, notes: joined("comma", notes) }) : worker;
    });
  const closure = result.closed?.includes(key) && result.unfilled.find((entry) => entry.job === key)?.reason;
  const own =
    closure ||
    (holders.length === 0 ? fact("why.empty", { places }) : fact("why.held", { places, holders: names(holders) }));
  const full = result.groups?.find((entry) => entry.group === group && entry.load === entry.capacity);
  if (!full) return [own];
  const others = result.assignments.filter((pair) => pair.job !== key && job(pair.job).group === group);
  const limit = { group: reference("group", { key: full.group }), limit: full.load };
  return [
    own,
    others.length > 0 ? fact("why.groupHeld", { ...limit, holders: names(others) }) : fact("open.groupAtLimit", limit),
  ];
}
