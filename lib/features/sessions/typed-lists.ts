/** Workshops and slots as a teacher types them, or pastes them from a sheet: one to a line. */
import Papa from "papaparse";
import type { Span } from "../../base/calendar";
import { InputError } from "../../base/errors";
import type { DateOrder } from "../../files/common/mapping";
import { momentOf, OrderFinder, wallClock, type Moment } from "../../files/common/dates";
import { readDescription, readKey, readTime, readWholeNumber, tidy } from "../../model/plan/cells";
import { oneLine } from "../../model/plan/kept-columns";
import { readCell } from "../../model/plan/table-schema";
import { fact, quoted } from "../../wording/fact";
import type { NewWorkshop } from "./programme-edits";

/** Leaves room in a session's key for its times. */
const LONGEST_NAME = 200;
const HEADER = /^(workshops?|activit(y|ies)|name|title)$/i;

export function readName(text: string): string {
  const name = readCell("Name", readKey, oneLine(tidy(text)));
  if (name.length <= LONGEST_NAME) return name;
  throw new InputError(fact("cell.tooLong", { cell: quoted(name), longest: LONGEST_NAME }));
}

export function readPlaces(text: string): number {
  const places = readCell("Places", (cell) => readWholeNumber(cell, 0, fact("workshop.usualPlaces")), tidy(text));
  if (places === null) throw new InputError(fact("workshop.noPlaces"));
  return places;
}

export const readAbout = (text: string): string | null => readCell("Description", readDescription, tidy(text));

const rowsOf = (text: string): string[][] =>
  Papa.parse<string[]>(text.replace(/\r\n?/g, "\n"), {
    delimiter: "\t",
    newline: "\n",
    // Only a sheet quotes its cells. In a typed line, a quotation mark is part of the name.
    fastMode: !text.includes("\t"),
  }).data.map((cells) => cells.map(tidy));

/** Reads each line that has something on it, but for a first one that is a header. */
function eachLine<Item>(
  rows: string[][],
  what: "workshop" | "slot",
  isHeader: (cells: string[]) => boolean,
  read: (cells: string[]) => Item,
): Item[] {
  const lines = [...rows.entries()].filter(([, cells]) => cells.some(Boolean));
  if (lines.length === 0) throw new InputError(fact("workshop.none", { what }));
  return lines.slice(Number(lines.length > 1 && isHeader(lines[0][1]))).map(([at, cells]) => {
    try {
      return read(cells);
    } catch (error) {
      if (!(error instanceof InputError) || lines.length === 1) throw error;
      throw new InputError(fact("workshop.onLine", { line: at + 1, problem: error.fact }));
    }
  });
}

/** Each line has a name, and may go on with places and a description. `places` is for those that give none. */
export function readWorkshops(text: string, places: string): Omit<NewWorkshop, "skills">[] {
  return eachLine(
    rowsOf(text),
    "workshop",
    ([first]) => HEADER.test(first),
    (cells) => {
      const typed = cells.length === 1 ? /^(.+?), *(\d+)(?:,(.*))?$/.exec(cells[0]) : null;
      const [name, own = "", description = ""] = typed?.slice(1) ?? cells;
      return { name: readName(name), capacity: readPlaces(own || places), description: readAbout(description) };
    },
  );
}

/** A line with times alone is on the day of the line above. `order` is for dates that could be read either way. */
export function readSlots(text: string, order: DateOrder): Span[] {
  const split = (line: string): string[] => (momentOf(line) ? [line] : line.split(/[;,]/).map(tidy));
  const rows = rowsOf(text).map((cells) => (cells.length === 1 ? split(cells[0]) : cells));
  const finder = new OrderFinder();
  for (const cell of rows.flat()) finder.see(cell);
  let lastDay: string | null | undefined;
  return eachLine(
    rows,
    "slot",
    (cells) => !/\d/.test(cells.join()),
    (cells) => {
      const line = quoted(cells.filter(Boolean).join(" "));
      const moments = cells.flatMap((cell): Moment | [] => momentOf(cell) ?? []);
      const days = moments.flatMap(({ day }) => (day ? [day[finder.order ?? order]] : []));
      const times = moments.flatMap((moment) => moment.times);
      // A cell that is no date, such as "Tuesday", must not leave its line on the day above.
      const isTimesAlone = moments.length === cells.filter(Boolean).length;
      const [day = isTimesAlone ? lastDay : null, endDay = day] = days;
      if (!day || !endDay || times.length !== 2) throw new InputError(fact("slot.unreadable", { text: line }));
      lastDay = day;
      const [start, end] = [wallClock(day, times[0]), wallClock(endDay, times[1])];
      if (end <= start) throw new InputError(fact("slot.backwards", { text: line }));
      for (const time of [start, end]) readCell(fact("text", { text: line }), readTime, time);
      return { start, end };
    },
  );
}
