/** What a worker has used of a week, as the states of a dynamic program. State 0 is a fresh week. */
import { countWhile } from "../../base/lists";
import { lengthsOf, mostApart, range, totalsOf } from "./hours";
import type { Model } from "./model";

export interface WeekStates {
  /** An entry a state: what has been worked, as far as that is tracked. */
  used: { shifts: number; minutes: number }[];
  /** By a shift's length, the state that each state leads to. -1 if the shift is too long for it. */
  after: Map<number, Int16Array>;
}

/** What must be known of a week at its end. The limit on its hours is kept either way. */
export interface Tracked {
  shifts: boolean;
  minutes: boolean;
}

export const MOST_STATES = 256;
/** Where nothing is tracked, speed counts for more. */
const MOST_PLAIN_STATES = 64;

/** An entry a week. Weeks that are alike share one. */
export function weekStatesOf(model: Model, tracked: Tracked): WeekStates[] {
  const known = new Map<string, WeekStates>();
  return model.weeks.map(({ first, end }, week) => {
    const pairs = range(first, end);
    const lengths = lengthsOf(model, pairs);
    const most = mostApart(model, pairs);
    const longest = most * lengths[lengths.length - 1];
    const room = longest > model.room.week[week] || tracked.minutes ? Math.min(longest, model.room.week[week]) : null;
    const shifts = tracked.shifts ? Math.min(most, MOST_STATES - 1) : null;
    const key = `${room} ${shifts} ${lengths.join()}`;
    let weekStates = known.get(key) ?? null;
    // Lengths that make too many totals are rounded down to a coarser unit, which only loosens the limit.
    for (let unit = room === null ? Infinity : 1; !weekStates; unit = Math.ceil(unit * 1.5)) {
      const coarse = lengths.map((length) => Math.floor(length / unit));
      const left = Math.floor((room ?? 0) / unit);
      const steps = shifts === null && !tracked.minutes ? byHoursLeft(coarse, left) : byUse(coarse, left, shifts);
      weekStates = steps && {
        used: steps.used.map((use) => ({ ...use, minutes: use.minutes && use.minutes * unit })),
        after: new Map(lengths.map((length, at) => [length, Int16Array.from(steps.after[at])])),
      };
    }
    known.set(key, weekStates);
    return weekStates;
  });
}

type Steps = { used: WeekStates["used"]; after: number[][] } | null;

/** Round the hours left down to a sum of shift lengths, so that equal states merge. */
function byHoursLeft(lengths: number[], room: number): Steps {
  const totals = totalsOf([...new Set(lengths)], room, MOST_PLAIN_STATES);
  if (!totals) return null;
  const lefts = [totals[totals.length - 1]];
  const after = lengths.map((): number[] => []);
  for (const left of lefts) {
    lengths.forEach((length, at) => {
      const rest = totals[countWhile(totals, (total) => total <= left - length) - 1];
      if (rest !== undefined && !lefts.includes(rest)) lefts.push(rest);
      after[at].push(lefts.indexOf(rest));
    });
  }
  return { used: lefts.map(() => ({ shifts: 0, minutes: 0 })), after };
}

/** With `mostShifts` null, shifts are not counted. */
function byUse(lengths: number[], room: number, mostShifts: number | null): Steps {
  const used = [{ shifts: 0, minutes: 0 }];
  const stateOf = new Map([[0, 0]]);
  const after = lengths.map((): number[] => []);
  for (const before of used) {
    lengths.forEach((length, at) => {
      const shifts = mostShifts === null ? 0 : before.shifts + 1;
      const minutes = before.minutes + length;
      const key = minutes * MOST_STATES + shifts;
      if (minutes > room || shifts > (mostShifts ?? 0)) return after[at].push(-1);
      if (!stateOf.has(key)) stateOf.set(key, used.push({ shifts, minutes }) - 1);
      after[at].push(stateOf.get(key) ?? -1);
    });
    if (used.length > MOST_STATES) return null;
  }
  return { used, after };
}
