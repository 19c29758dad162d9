/** The pattern that a plan's latest shifts show: one week, or a cycle of up to four. */
import { clockOf, dayOf, minutesOf, weeksLater, type Span } from "../../base/calendar";
import { appendTo } from "../../base/lists";
import { byCodeUnit } from "../../base/order";
import type { Job } from "../../model/plan/plan";
import { titleOf } from "../../model/plan/shift-words";

type Timed = Job & Span;

export interface Cycle {
  weeks: number;
  /** The shifts of a day after the plan's last. Each has the key of the shift that it repeats. */
  shiftsOn: (day: number) => Timed[];
}

const LONGEST_CYCLE = 4;
const WEEKS_READ = 12;
/** The latest repeats of a day decide, so that a change which has lasted three wins, and two holidays running do not. */
const VOTES = 5;

/** A day's shifts, by what makes each the same shift on another day. */
type Day = Map<string, Timed>;

const detailsOf = (job?: Timed): string =>
  job ? JSON.stringify([job.capacity, job.minimum, job.extra, job.weight, job.breakMinutes]) : "";

function slotsOf(shifts: Timed[] = []): Day {
  const slots: Day = new Map();
  for (const job of shifts.toSorted((a, b) => byCodeUnit(titleOf(a), titleOf(b)))) {
    const length = minutesOf(job.end) - minutesOf(job.start);
    const slot = JSON.stringify([clockOf(job.start), length, job.group, job.skills.toSorted(), job.types.toSorted()]);
    let twin = 0;
    while (slots.has(slot + twin)) twin++;
    slots.set(slot + twin, job);
  }
  return slots;
}

/** The values that occur most often, in the order given. */
function commonest<Value>(values: Value[], countOf: (value: Value) => number): Value[] {
  const most = Math.max(...values.map(countOf));
  return values.filter((value) => countOf(value) === most);
}

const alikeIn =
  (days: Day[], slot: string) =>
  (job?: Timed): number =>
    days.filter((day) => detailsOf(day.get(slot)) === detailsOf(job)).length;

/** What most of `repeats` have in each slot. A tie goes to what is usual on `all` days, and then to the latest. */
function usualOn(repeats: Day[], all: Day[]): Day {
  const usual: Day = new Map();
  for (const slot of new Set(repeats.flatMap((day) => [...day.keys()]))) {
    const own = repeats.map((day) => day.get(slot));
    const tied = commonest(own, alikeIn(repeats, slot));
    const isTie = new Set(tied.map(detailsOf)).size > 1;
    const [job] = isTie ? commonest(tied, alikeIn(all, slot)) : tied;
    if (job) usual.set(slot, job);
  }
  return usual;
}

/** `shifts` must not be empty. */
export function cycleOf(shifts: readonly Timed[]): Cycle {
  const byDay = new Map<number, Timed[]>();
  for (const job of shifts) appendTo(byDay, dayOf(job.start), job);
  const [first, last] = [Math.min(...byDay.keys()), Math.max(...byDay.keys())];
  /** The latest first. */
  const days = Array.from({ length: Math.min(7 * WEEKS_READ, last - first + 1) }, (_, ago) =>
    slotsOf(byDay.get(last - ago)),
  );
  const repeatsOf = (phase: number, weeks: number): Day[] => days.filter((_, ago) => ago % (7 * weeks) === phase);
  const misfitsOf = (weeks: number): number => {
    let misfits = 0;
    for (let phase = 0; phase < 7 * weeks; phase++) {
      const repeats = repeatsOf(phase, weeks);
      for (const slot of new Set(repeats.flatMap((day) => [...day.keys()])))
        misfits += repeats.length - Math.max(...repeats.map((day) => alikeIn(repeats, slot)(day.get(slot))));
    }
    return misfits;
  };

  let weeks = 1;
  // A longer cycle must have come round twice, and explain at least half of what the shorter one leaves odd.
  for (let longer = 2; longer <= LONGEST_CYCLE && days.length > 7 * (2 * longer - 1); longer++) {
    const [odd, before] = [misfitsOf(longer), misfitsOf(weeks)];
    if (odd < before && 2 * odd <= before) weeks = longer;
  }
  const length = 7 * weeks;
  const usual = Array.from({ length }, (_, phase) => usualOn(repeatsOf(phase, weeks).slice(0, VOTES), days));
  return {
    weeks,
    shiftsOn: (day) =>
      [...usual[(length - ((day - last) % length)) % length].values()]
        .map((job) => weeksLater({ ...job, name: titleOf(job) }, (day - dayOf(job.start)) / 7))
        .sort((a, b) => byCodeUnit(a.start, b.start)),
  };
}
