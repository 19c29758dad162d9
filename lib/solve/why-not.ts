/** "Why not my first choice?": the plan is solved again with that pair pinned, and the two results are compared. */
import { InputError } from "../base/errors";
import type { KeyPair, Plan } from "../model/plan/plan";
import { wantsStable } from "../model/plan/stable-refusals";
import { hasPriorities, workersByPriority } from "../model/plan/standings";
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
import { sideFiguresOf } from "../model/result/side-figures";
import { choiceFact, jobIn, viewOf, workerIn, type View } from "../model/result/view";
import { stabilityCost, standingFacts } from "../rules/check-stability-words";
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
  const obstacles = [
    ...rules,
    ...clashesWith(plan, view, pair),
    ...competition(view, pair.job, holders),
    ...standingFacts(plan, pair, holders),
  ];
  try {
    const after = solve(changed, { ...options, near: before.assignments }).result;
    const cost = [...differenceFacts(view, after), ...keptFacts(before, after)];
    const upsets = stabilityCost(plan, before, after);
    if (after.timedOut) cost.push(fact("why.unproven", { isRota: report.rota !== undefined }));
    else if (rules.length === 0 && !before.timedOut && !(wantsStable(plan) && upsets.length > 0))
      cost.push(...deciderFacts(plan, view, after, options));
    cost.push(...upsets);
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
function deciderFacts(plan: Plan, view: View, after: Result, { previous, keepsPlaced }: SolveOptions): Fact[] {
  const placed = new Set(keepsPlaced ? previous?.map(({ worker }) => worker) : []);
  const placedAgain = ({ assignments }: Result): number =>
    new Set(assignments.map(({ worker }) => worker).filter((worker) => placed.has(worker))).size;
  const { result: before, emptyRank } = view;
  const [was, now] = [before, after].map(({ assignments }) => rankFiguresOf(assignments));
  const { goal, balance, evenGroups } = before.aims ?? {};
  if (before.unmet !== after.unmet || before.penalty !== after.penalty) return [fact("why.byPenalty")];
  if (!goal || before.assigned !== after.assigned) return [];
  if (emptyShiftsIn(view, before) !== emptyShiftsIn(view, after)) return [fact("why.byCover")];
  if (before.kept !== after.kept) return [fact("why.byKept")];
  if (placedAgain(before) !== placedAgain(after)) return [fact("why.byPlaced")];
  const [own, other] = [before, after].map(({ assignments }) => sideFiguresOf(plan, assignments));
  const priorityAt = (level: number): number | null => plan.workers[workersByPriority(plan.workers)[level][0]].priority;
  const passedOver = own.placedByPriority.findIndex((count, level) => count !== other.placedByPriority[level]);
  if (goal !== "stable" && hasPriorities(plan) && passedOver !== -1) {
    const fewer = own.placedByPriority[passedOver] - other.placedByPriority[passedOver];
    return fewer > 0 ? [fact("why.byPriority", { fewer, priority: priorityAt(passedOver) })] : [];
  }
  if (balance && unevennessOf(view, before) !== unevennessOf(view, after)) return [fact("why.byLoad")];
  if (goal !== "stable" && evenGroups && own.groupSquares !== other.groupSquares) return [fact("why.byGroupLoad")];
  if (goal === "mutual") {
    const sums = {
      before: own.jobRanks,
      after: other.jobRanks,
      change: own.jobRanks === other.jobRanks ? "same" : "other",
    };
    return [
      own.mutual === other.mutual ? fact("why.tie") : fact("why.byMutual", { ...sums, share: plan.aims.mutualShare }),
    ];
  }
  if (goal === "merit") {
    const level = own.ranksByPriority.findIndex((sum, at) => sum !== other.ranksByPriority[at]);
    if (level === -1) return [fact("why.tie")];
    const sums = { before: own.ranksByPriority[level], after: other.ranksByPriority[level] };
    return hasPriorities(plan) && sums.after > sums.before
      ? [fact("why.byMerit", { ...sums, priority: priorityAt(level) })]
      : [];
  }
  const [rank, gain] = gainsBetween(was, now).at(goal === "greedy" ? 0 : -1) ?? [0, 0];
  if (goal === "total" || goal === "stable" ? was.total === now.total : gain === 0) return [fact("why.tie")];
  const change = gainFact(gain, choiceFact(rank, emptyRank));
  return goal === "total" || goal === "stable" ? [] : [fact("why.byGoal", { goal, change })];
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
