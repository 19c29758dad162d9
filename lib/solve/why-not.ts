/** "Why not my first choice?": the plan is solved again with that pair pinned, and the two results are compared. */
import { withRules } from "../plan/edit";
import { qualifies } from "../plan/eligibility";
import { tellDifference, tellKept, loadSquaresOf, rankFiguresOf } from "../plan/figures";
import { InputError } from "../plan/input-error";
import { movesBetween } from "../plan/moves";
import { labelOf, type Plan } from "../plan/plan";
import type { Report } from "../plan/report";
import { rulesFor } from "../plan/request";
import type { Assignment, KeyPair, Move, Result } from "../plan/result";
import { viewOf, type View } from "../plan/view";
import { count, formatNumber, listOf, PLACE } from "../plan/words";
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
  const view = viewOf(report);
  const before = report.result;
  const changed = withRules(plan, rulesFor(plan, { ask: "move", ...pair })).plan;
  const holders = before.assignments.filter(({ job }) => job === pair.job);
  if (holders.some(({ worker }) => worker === pair.worker))
    return { holders, obstacles: ["They have it already."], cost: [], granted: null };

  const obstacles = [...rulesAgainst(plan, view, pair), ...competition(view, pair.job, holders)];
  try {
    const after = solve(changed, { ...options, near: before.assignments }).result;
    const cost = [...tellDifference(view, after), ...tellKept(before, after)];
    if (after.timedOut) cost.push("The time limit ended the search, so there may be a cheaper way.");
    else if (before.aims && isTie(before, after) && rulesAgainst(plan, view, pair).length === 0)
      cost.push("So this was a tie: an equally good assignment grants it.");
    const { moves } = movesBetween(before.assignments, after.assignments);
    const rankTotal = rankFiguresOf(after.assignments).total;
    return { holders, obstacles, cost, granted: { assigned: after.assigned, rankTotal, moves } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { holders, obstacles, cost: [`It cannot be granted, even by a pin. ${error.message}`], granted: null };
  }
}

function isTie(before: Result, after: Result): boolean {
  const measure = (result: Result): string => {
    const { total, profile } = rankFiguresOf(result.assignments);
    const load = before.aims?.balance && loadSquaresOf(result);
    return JSON.stringify([result.assigned, result.kept, load, before.aims?.goal === "total" ? total : profile]);
  };
  return measure(before) === measure(after);
}

function rulesAgainst({ workers, jobs, listed, unlisted, overrides }: Plan, view: View, pair: KeyPair): string[] {
  const worker = workers.findIndex(({ key }) => key === pair.worker);
  const job = jobs.findIndex(({ key }) => key === pair.job);
  const isListed = listed.worker.some((owner, at) => owner === worker && listed.job[at] === job);
  const own = overrides.filter((override) => override.worker === pair.worker);
  const pinned = own.filter(({ rule }) => rule === "pin").map((pin) => `“${labelOf(view.job(pin.job))}”`);
  return [
    own.some((override) => override.job === pair.job) && "This pair is forbidden.",
    !isListed &&
      unlisted === "forbid" &&
      (view.words.choose ? "They did not choose it." : "It is not listed for them."),
    !qualifies(workers[worker])(jobs[job]) && "It needs a skill that they lack.",
    pinned.length > 0 && pinned.length === view.worker(pair.worker).limit && `They are pinned to ${listOf(pinned)}.`,
  ].filter((sentence) => sentence !== false);
}

function competition({ result, worker, job, choice }: View, key: string, holders: Assignment[]): string[] {
  const { limit, group } = job(key);
  const names = holders.slice(0, MOST_NAMES).map((holder) => {
    const notes = [holder.rank !== null && choice(holder.rank), holder.pinned && "pinned"].filter(Boolean);
    return `${labelOf(worker(holder.worker))}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`;
  });
  const { load, capacity } = result.groups?.find((entry) => entry.group === group) ?? { load: 0, capacity: null };
  const closure = result.closed?.includes(key) && result.unfilled.find((entry) => entry.job === key)?.reason;
  const places = `It has ${count(limit, PLACE)}`;
  return [
    closure ||
      (holders.length === 0
        ? `${places}, and nobody is on it.`
        : `${places}, held by ${listOf(names, holders.length)}.`),
    ...(load === capacity ? [`Its group, ${group}, is at its limit of ${formatNumber(load)}.`] : []),
  ];
}
