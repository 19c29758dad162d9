import { Clock } from "../../base/clock";
import { appendTo, countWhile } from "../../base/lists";
import { isTimed, type Plan, type TimeOff } from "./plan";
import { isWeekly, partOff } from "./spells";

/** A spell of time off that a job overlaps, if there is one. Both are given by their position in the plan. */
export type OffFinder = (worker: number, job: number) => TimeOff | undefined;

/** Dated spells by their start, each with the one so far that lasts longest. */
type Timeline = { from: number; to: number; spell: TimeOff }[];

/** O(log spells) a pair, and a step more for each of the worker's weekly spells. */
export function offFinder({ workers, jobs, timeOff, shiftRules }: Plan): OffFinder {
  if (timeOff.length === 0) return () => undefined;
  const clock = new Clock(shiftRules.zone);
  const intervals = jobs.map((job) => (isTimed(job) ? clock.intervalOf(job) : null));
  const dated = new Map<string, Timeline>();
  const weekly = new Map<string, TimeOff[]>();
  for (const spell of timeOff) {
    if (isWeekly(spell)) appendTo(weekly, spell.worker, spell);
    else appendTo(dated, spell.worker, { ...clock.intervalOf(spell), spell });
  }
  for (const line of dated.values()) {
    line.sort((a, b) => a.from - b.from || a.to - b.to);
    for (let at = 1; at < line.length; at++)
      if (line[at - 1].to > line[at].to) line[at] = { ...line[at - 1], from: line[at].from };
  }

  return (worker, position) => {
    const job = jobs[position];
    const interval = intervals[position];
    if (!interval || !isTimed(job)) return undefined;
    const { key } = workers[worker];
    const line = dated.get(key) ?? [];
    const last = line[countWhile(line, ({ from }) => from < interval.to) - 1];
    return last?.to > interval.from ? last.spell : weekly.get(key)?.find((spell) => partOff(spell, job));
  };
}
