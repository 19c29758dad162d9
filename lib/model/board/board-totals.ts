import { weekdayOf, weekOf } from "../../base/calendar";
import type { Board, BoardShift, Day } from "./board";

export const isWeekend = (day: Day): day is number => day !== null && weekdayOf(day) >= 5;

/** A weekend counts once, whether one or both of its days are worked. */
export const totalsOf = (shifts: BoardShift[]): Record<"minutes" | "nights" | "weekends", number> => ({
  minutes: shifts.reduce((sum, { minutes }) => sum + minutes, 0),
  nights: shifts.filter(({ isNight }) => isNight).length,
  weekends: new Set(shifts.flatMap(({ day }) => (isWeekend(day) ? weekOf(day) : []))).size,
});

export type Cover = Record<"places" | "filled" | "extras", number>;

/** Of one kind of shift, or of all. An extra fills no place. */
export function coverOn({ shifts, loads }: Board, day: Day, kind?: number): Cover {
  const cover = { places: 0, filled: 0, extras: 0 };
  shifts.forEach((shift, at) => {
    if (shift.day !== day || (kind !== undefined && shift.kind !== kind)) return;
    cover.places += shift.places;
    cover.filled += Math.min(shift.places, loads[at]);
    cover.extras += Math.max(0, loads[at] - shift.places);
  });
  return cover;
}
