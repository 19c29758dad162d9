/** Makes a valid rota of pairs that were chosen with less care, such as those of an earlier result or of a flow. */
import { LIMITS, PENALTY } from "../problem/charge";
import { idlePicks, type Picks, type Schedule } from "../problem/schedule";
import { isBroken } from "../problem/rows";
import { compare } from "./incumbent";

/** Adds the pair unless it clashes, or `isWanted` turns it down. */
function tryAdding(schedule: Schedule, pair: number, isWanted: () => boolean): void {
  if (schedule.has(pair) || schedule.clashWith(pair) !== -1) return;
  schedule.toggle(pair);
  schedule.settle();
  if (isWanted()) return;
  schedule.toggle(pair);
  schedule.settle();
}

/** As many of the pairs as keep the limits, in the schedule's own time. */
export function mended(schedule: Schedule, pairs: readonly number[]): Picks[] {
  const { people, rows, grains } = schedule.problem;
  const idle = people.map(idlePicks);
  schedule.become(idle);
  const before = schedule.levels.slice();
  const keepsLimits = (): boolean => compare(schedule.levels, before, grains, LIMITS) <= 0;
  // Some limits, such as a job's minimum, are kept only by several pairs together.
  for (const pair of pairs) tryAdding(schedule, pair, () => true);
  if (schedule.levels[LIMITS] === 0) return schedule.copy();

  const { start, index } = rows.ofRow;
  const isGated = (pair: number): boolean =>
    rows.ofPair.index
      .subarray(rows.ofPair.start[pair], rows.ofPair.start[pair + 1])
      .some((row) => rows.dialOf[row] !== -1);
  schedule.become(idle);
  const gated = new Map<number, number[]>();
  for (const pair of pairs) {
    const job = schedule.problem.job[pair];
    if (isGated(pair)) gated.set(job, [...(gated.get(job) ?? []), pair]);
  }
  for (const [job, own] of gated) {
    for (const pair of own) tryAdding(schedule, pair, () => !isBroken(rows.list[job], schedule.load[job]));
    if (keepsLimits()) before.set(schedule.levels);
    else for (const pair of index.subarray(start[job], start[job + 1])) if (schedule.has(pair)) schedule.toggle(pair);
    schedule.settle();
  }
  for (const pair of pairs) tryAdding(schedule, pair, () => keepsLimits() && (before.set(schedule.levels), true));
  return schedule.copy();
}

/** With each pair added that lowers the penalty by itself. The shortest come first, since those leave most hours for others. */
export function filledUp(schedule: Schedule, rota: readonly Picks[]): Picks[] {
  const { rows, grains, rules, network } = schedule.problem;
  const { start, index } = rows.ofRow;
  schedule.become(rota);
  const before = schedule.levels.slice();
  const isBetter = (): boolean =>
    compare(schedule.levels, before, grains, PENALTY) < 0 && (before.set(schedule.levels), true);
  for (const job of [...network.jobs.keys()].sort((a, b) => rules.duties[a].minutes - rules.duties[b].minutes))
    for (let at = start[job]; at < start[job + 1] && schedule.load[job] < rows.list[job].low; at++)
      tryAdding(schedule, index[at], isBetter);
  return schedule.copy();
}
