/** What the browser is sent to draw some weeks of a rota. People name shifts by position, to keep it small. */
import type { Gravity } from "../result/week-marks";
import type { DayOff } from "../result/weeks";

/** Null is the column of jobs that have no times. */
export type Day = number | null;

export const LEAVE_CODE = "AL";

/** Shifts of one type, or of one name where they have no type. */
export interface ShiftKind {
  name: string;
  code: string;
  tone: number;
}

/** What is wrong in one place. */
export interface Flag {
  gravity: Gravity;
  title: string;
  total: number;
  notes: { gravity: Gravity; text: string }[];
  isPointedAt?: true;
}

export interface BoardShift {
  key: string;
  /** With its day and times. */
  label: string;
  title: string;
  /** Where the title does not say it. */
  type?: string;
  clocks: string;
  day: Day;
  /** Its start and end, in minutes since its day began. */
  stretch?: [from: number, to: number];
  kind: number;
  minutes: number;
  places: number;
  extra?: number;
  isNight?: true;
  hasStarted?: true;
  /** Only the published rota has it. */
  isGone?: true;
  flag?: Flag;
}

/** By day, or under "week" for what holds of a week or more. */
export interface Flagged {
  flags: Partial<Record<string, Flag>>;
  /** The days that a flag is about. */
  spans: Partial<Record<string, Gravity>>;
}

export interface BoardPerson extends Flagged {
  key: string;
  name: string;
  /** Their skills, where the board is grouped by them. */
  group?: string;
  maxHours?: number;
  targetHours?: number;
  shifts: number[];
  pinned: number[];
  /** Those that they have not been told of. With nothing published, those that this result gave them. */
  drafted: number[];
  /** Those that they have been told of, and no longer have. */
  removed: number[];
  off: Partial<Record<string, DayOff[]>>;
}

export interface Board {
  columns: { day: Day; label: string }[];
  today: number;
  kinds: ShiftKind[];
  shifts: BoardShift[];
  /** How many are on each shift, whether or not they are among `people`. */
  loads: number[];
  people: BoardPerson[];
  team: Flagged;
  /** Whether a change makes it differ from a published one. */
  hasPublished: boolean;
}
