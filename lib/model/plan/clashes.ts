import type { Span } from "../../base/calendar";
import { partOff, type Spell } from "./spells";

/** The shifts that end after `now`, and that one of the spells of time off overlaps. */
export const shiftsInTimeOff = <Shift extends Partial<Span>>(shifts: Shift[], spells: Spell[], now: string): Shift[] =>
  shifts.filter(
    ({ start, end }) => start && end && end > now && spells.some((spell) => partOff(spell, { start, end })),
  );
