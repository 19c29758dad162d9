/** A result measured by each aim, and the difference between two in words. */
import { count, formatNumber, listOf, PAIR, PLACE } from "../../wording/words";
import { isTimed, labelOf } from "../plan/plan";
import type { Assignment, Result } from "./result";
import type { View } from "./view";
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

export function emptyShiftsIn({ report }: View, result: Result): number {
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
export const tellGain = (gain: number, choice: string): string =>
  `${formatNumber(Math.abs(gain))} ${gain > 0 ? "more" : "fewer"} at ${choice}`;

/** The ranks whose counts differ, best first, each with how many more the second has. */
export function gainsBetween(was: RankFigures, now: RankFigures): [rank: number, gain: number][] {
  const gains = new Map(now.profile);
  for (const [rank, amount] of was.profile) gains.set(rank, (gains.get(rank) ?? 0) - amount);
  return [...gains].filter(([, gain]) => gain !== 0).sort(([a], [b]) => a - b);
}

/** What going from the viewed result to `after` does to the places, the loads and the ranks. */
export function tellDifference(view: View, after: Result): string[] {
  const { result: before, choice, summary, job } = view;
  const lost = before.assigned - after.assigned;
  const sentences = [
    lost > 0
      ? `It costs ${count(lost, PLACE)}: ${formatNumber(after.assigned)} would be filled instead of ${formatNumber(before.assigned)}.`
      : lost < 0
        ? `It fills ${count(-lost, { one: "more place", many: "more places" })}.`
        : "It costs no place.",
  ];
  for (const [verb, now, was] of [
    ["closes", after.closed, before.closed],
    ["opens", before.closed, after.closed],
  ] as const) {
    const already = new Set(was);
    const keys = (now ?? []).filter((key) => !already.has(key));
    const names = keys.slice(0, MOST_TOLD).map((key) => `“${labelOf(job(key))}”`);
    if (keys.length > 0) sentences.push(`It ${verb} ${listOf(names, keys.length)}.`);
  }
  const emptied = emptyShiftsIn(view, after) - emptyShiftsIn(view, before);
  if (emptied > 0)
    sentences.push(`It leaves ${count(emptied, { one: "more shift", many: "more shifts" })} with nobody.`);
  const unevenness = unevennessOf(view, after) - unevennessOf(view, before);
  if (summary.severalJobs && lost === 0 && unevenness !== 0)
    sentences.push(`The loads become ${unevenness > 0 ? "less" : "more"} even.`);

  const was = rankFiguresOf(before.assignments);
  const now = rankFiguresOf(after.assignments);
  const changed = gainsBetween(was, now);
  if (changed.length === 0)
    return was.profile.length === 0 ? sentences : [...sentences, "The choices received stay as good."];
  const changes = changed.slice(0, MOST_TOLD).map(([rank, gain]) => tellGain(gain, choice(rank)));
  const sum =
    was.total === now.total
      ? `stays at ${formatNumber(was.total)}`
      : `${now.total > was.total ? "rises" : "falls"} from ${formatNumber(was.total)} to ${formatNumber(now.total)}`;
  const rest = changed.length > MOST_TOLD ? ["other changes"] : [];
  return [...sentences, `The sum of ranks ${sum}, with ${listOf([...changes, ...rest])}.`];
}

export function tellKept(before: Result, after: Result): string[] {
  const undone = (before.kept ?? 0) - (after.kept ?? 0);
  return undone > 0 ? [`It undoes ${count(undone, PAIR)} kept from the earlier result.`] : [];
}

/** Such as: 26 get choice 1. The worst is choice 5, for 8. The average rank is 2.27. */
export function tellRanks({ result, choice }: View): string {
  const { profile, total } = rankFiguresOf(result.assignments);
  const best = profile.at(0);
  const worst = profile.at(-1);
  if (!best || !worst) return "";
  if (best === worst) return `All are ${choice(best[0])}.`;
  return `${formatNumber(best[1])} ${best[1] === 1 ? "gets" : "get"} ${choice(best[0])}. The worst is ${choice(worst[0])}, for ${formatNumber(worst[1])}. The average rank is ${(total / result.assigned).toFixed(2)}.`;
}
