/** A result measured by each aim, and the difference between two. */
import { fact, list, sentences, type Fact } from "../../wording/fact";
import { isTimed } from "../plan/plan";
import type { Assignment, Result } from "./result";
import { rounded } from "./score";
import { choiceFact, jobListIn, type View } from "./view";
import { Weeks } from "./weeks";

export interface RankFigures {
  /** How many assignments have each rank, best first. */
  profile: [rank: number, amount: number][];
  total: number;
}

const MOST_TOLD = 4;

export function rankFiguresOf(assignments: readonly Assignment[]): RankFigures {
  const counts = new Map<number, number>();
  for (const { rank } of assignments) if (rank !== null) counts.set(rank, (counts.get(rank) ?? 0) + 1);
  const profile = [...counts].sort(([a], [b]) => a - b);
  return { profile, total: profile.reduce((sum, [rank, amount]) => sum + rank * amount, 0) };
}

/** How many assignments each worker or job has, for those with any. */
export function loadsOf({ assignments }: Result, side: "worker" | "job"): Map<string, number> {
  const loads = new Map<string, number>();
  for (const pair of assignments) loads.set(pair[side], (loads.get(pair[side]) ?? 0) + 1);
  return loads;
}

/** The workers with nothing whom it is right not to use. */
export const spareIn = ({ unassigned }: Result): string[] =>
  unassigned.flatMap(({ worker, cause }) => (cause === "spare" ? worker : []));

/** An empty session is no fault. */
export function emptyShiftsIn({ report }: View, result: Result): number {
  if (report.kind === "sessions") return 0;
  const loads = loadsOf(result, "job");
  return report.jobs.filter((job) => isTimed(job) && !loads.has(job.key)).length;
}

/** What the fairest load makes least, for a result of the viewed plan. */
export function unevennessOf({ report }: View, result: Result): number {
  const targets = report.workers.flatMap(({ targetHours }) => targetHours ?? []);
  if (!report.rota || targets.length === 0)
    return [...loadsOf(result, "worker").values()].reduce((sum, load) => sum + load * load, 0);
  const mean = targets.reduce((sum, hours) => sum + hours, 0) / targets.length;
  const weeks = new Weeks({ ...report, result });
  const lines = weeks.numbers.flatMap((week) => weeks.linesIn(week));
  // In whole square minutes, so that equal totals compare as equal.
  return Math.round(
    lines.reduce((sum, { worker, minutes }) => sum + (minutes - 60 * (worker.targetHours ?? mean)) ** 2, 0),
  );
}

/** Such as: 2 fewer at choice 1. */
export const gainFact = (gain: number, choice: Fact): Fact =>
  fact("ranks.gain", { amount: Math.abs(gain), isMore: gain > 0, choice });

/** The ranks whose counts differ, best first, each with how many more the second has. */
export function gainsBetween(was: RankFigures, now: RankFigures): [rank: number, gain: number][] {
  const gains = new Map(now.profile);
  for (const [rank, amount] of was.profile) gains.set(rank, (gains.get(rank) ?? 0) - amount);
  return [...gains].filter(([, gain]) => gain !== 0).sort(([a], [b]) => a - b);
}

/** What going from the viewed result to `after` does to the places, the loads and the ranks. */
export function differenceFacts(view: View, after: Result): Fact[] {
  const { result: before, summary } = view;
  const [filled, filledAfter] = [before, after].map(({ assigned, extras = 0 }) => assigned - extras);
  const lost = filled - filledAfter;
  const facts = [
    lost > 0
      ? fact("cost.places", { lost, before: filled, after: filledAfter })
      : lost < 0
        ? fact("cost.gain", { gained: -lost })
        : fact("cost.none"),
  ];
  for (const [code, now, was] of [
    ["cost.closes", after.closed, before.closed],
    ["cost.opens", before.closed, after.closed],
  ] as const) {
    const already = new Set(was);
    const keys = (now ?? []).filter((key) => !already.has(key));
    if (keys.length > 0) facts.push(fact(code, { jobs: jobListIn(view, keys, MOST_TOLD) }));
  }
  const emptied = emptyShiftsIn(view, after) - emptyShiftsIn(view, before);
  if (emptied > 0) facts.push(fact("cost.empties", { count: emptied }));
  const unevenness = unevennessOf(view, after) - unevennessOf(view, before);
  if (summary.severalJobs && lost === 0 && unevenness !== 0)
    facts.push(fact("cost.loads", { isLessEven: unevenness > 0 }));
  return [...facts, ...penaltyChangeFacts(before, after), ...rankChangeFacts(view, after)];
}

/** Moves are left out, since the two may count them from different results. */
function penaltyChangeFacts(before: Result, after: Result): Fact[] {
  if (before.penalty === undefined || after.penalty === undefined) return [];
  const [was, now] = [before, after].map(({ penalty = 0, costs }) => rounded(penalty - (costs?.moves ?? 0)));
  const [needs, needsAfter] = [before.unmet ?? 0, after.unmet ?? 0];
  const unmet = fact("cost.unmet", { rises: needsAfter > needs, before: needs, after: needsAfter });
  return [
    ...(needs === needsAfter ? [] : [unmet]),
    was === now
      ? fact("cost.samePenalty", { penalty: was })
      : fact("cost.penalty", { rises: now > was, before: was, after: now }),
  ];
}

function rankChangeFacts({ result, emptyRank }: View, after: Result): Fact[] {
  const was = rankFiguresOf(result.assignments);
  const now = rankFiguresOf(after.assignments);
  const changed = gainsBetween(was, now);
  if (changed.length === 0) return was.profile.length === 0 ? [] : [fact("ranks.same")];
  const told = changed.slice(0, MOST_TOLD).map(([rank, gain]) => gainFact(gain, choiceFact(rank, emptyRank)));
  const changes = list(changed.length > MOST_TOLD ? [...told, fact("ranks.otherChanges")] : told);
  if (was.total === now.total) return [fact("ranks.sumStays", { total: was.total, changes })];
  return [fact("ranks.sumMoves", { rises: now.total > was.total, before: was.total, after: now.total, changes })];
}

export function keptFacts(before: Result, after: Result): Fact[] {
  const undone = (before.kept ?? 0) - (after.kept ?? 0);
  return undone > 0 ? [fact("cost.undoes", { count: undone })] : [];
}

export const rankSumFact = (total: number, bound: number = total): Fact =>
  fact("ranks.sum", { total, bound: bound < total ? bound : null });

/** Such as: 26 get choice 1. The worst is choice 5, for 8. The average rank is 2.27. */
export function ranksFact({ result, emptyRank }: View): Fact {
  const { profile, total } = rankFiguresOf(result.assignments);
  const best = profile.at(0);
  const worst = profile.at(-1);
  if (!best || !worst) return sentences();
  if (best === worst) return fact("ranks.all", { choice: choiceFact(best[0], emptyRank) });
  return fact("ranks.spread", {
    best: choiceFact(best[0], emptyRank),
    atBest: best[1],
    worst: choiceFact(worst[0], emptyRank),
    atWorst: worst[1],
    average: (total / result.assigned).toFixed(2),
  });
}
