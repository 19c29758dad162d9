/** A week as the table that is pinned up: days along the top, and people or shifts down the side. */
import { tellDay } from "../../base/calendar";
import { appendTo } from "../../base/lists";
import { fact } from "../../wording/fact";
import { word } from "../../wording/word";
import { formatNumber } from "../../wording/words";
import { labelOf } from "../plan/plan";
import type { View } from "./view";
import type { Slot, Weeks } from "./weeks";

export interface Entry {
  text: string;
  clocks?: string;
  isOpen?: boolean;
  /** A shift's first type. */
  type?: string;
}

export interface GridRow {
  heading: Entry;
  /** An entry a day. */
  cells: Entry[][];
  /** For a person: the week's work. */
  minutes?: number;
}

export const tellColumn = (day: number | null): string => (day === null ? word(fact("week.noTimes")) : tellDay(day));

export const tellEntry = ({ text, clocks }: Entry): string => [clocks, text].filter(Boolean).join(" ");

/** Open places, if there are any, have the last row. */
export function gridByWorker(weeks: Weeks, week: number): GridRow[] {
  const byDay = (slots: Slot[], entryOf: (slot: Slot) => Entry): Entry[][] =>
    weeks.columnsIn(week).map((column) => slots.filter(({ day }) => day === column).map(entryOf));
  const rows = weeks.linesIn(week).map(({ worker, slots, minutes }) => ({
    heading: { text: labelOf(worker) },
    cells: byDay(slots, ({ job, title, clocks }) => ({ text: title, clocks, type: job.types?.[0] })),
    minutes,
  }));
  const gaps = weeks.slotsIn(week).filter(({ open }) => open > 0);
  const cells = byDay(gaps, ({ title, clocks, open }) => ({
    text: open > 1 ? `${title} ×${formatNumber(open)}` : title,
    clocks,
    isOpen: true,
  }));
  return gaps.length === 0
    ? rows
    : [...rows, { heading: { text: word(fact("week.openPlaces")), isOpen: true }, cells }];
}

/** Shifts with one name and the same hours share a row. */
export function gridByJob(weeks: Weeks, week: number, view: View): GridRow[] {
  const kinds = new Map<string, Slot[]>();
  for (const slot of weeks.slotsIn(week)) appendTo(kinds, `${slot.clocks || "~"} ${slot.title}`, slot);
  const entriesOf = ({ pairs, open }: Slot): Entry[] => [
    ...pairs.map(({ worker }) => ({ text: labelOf(view.worker(worker)) })),
    ...(open > 0 ? [{ text: word(fact("week.open", { count: open })), isOpen: true }] : []),
  ];
  return [...kinds]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, slots]) => ({
      heading: { text: slots[0].title, clocks: slots[0].clocks, type: slots[0].job.types?.[0] },
      cells: weeks.columnsIn(week).map((column) => slots.filter(({ day }) => day === column).flatMap(entriesOf)),
    }));
}
