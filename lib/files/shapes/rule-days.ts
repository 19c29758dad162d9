/** A rule's days as people type them: "Mon-Fri", "Sat, Sun", "weekends", "22/02/2027" or "1 March 2027 to 5 March 2027". */
import { dateOf, dayOf, WEEKDAYS } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { fact, quoted } from "../../wording/fact";
import type { Table } from "../assemble/table";
import type { DateOrder } from "../common/mapping";
import { momentOf, weekdaysIn } from "../common/dates";

const WEEKDAY_CODES = WEEKDAYS.map((name) => name.slice(0, 3).toLowerCase());
const LONGEST_RANGE = 366;
const PLAIN_DATE = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/;

/** A workbook may give a date with its midnight. */
const isDate = (text: string): boolean => {
  const moment = momentOf(text);
  return Boolean(moment?.day) && !moment?.times.some(Boolean);
};

/** Each entry as its one day, or its first and last. A comma parts entries unless it is within a date. */
function entriesIn(cell: string): string[][] {
  return cell
    .split(/[;\n]/)
    .flatMap((part) => (part.includes(",") && !isDate(part.trim()) ? part.split(/,(?! ?\d{4}(?![\d./-]))/) : part))
    .map((entry) => entry.trim())
    .filter(Boolean)
    .map((entry) => (/\d/.test(entry) ? entry.split(/ (?:to|-) | ?(?:–|\.\.) ?/) : [entry]));
}

function daysIn(ends: string[], order: DateOrder): string[] {
  const cell = quoted(ends.join(" to "));
  if (ends.length === 1 && PLAIN_DATE.test(ends[0])) return ends;
  const weekdays = ends.length === 1 && weekdaysIn(ends[0]);
  if (weekdays) return weekdays.map((weekday) => WEEKDAY_CODES[weekday]);
  if (ends.length > 2 || !ends.every(isDate)) throw new InputError(fact("ruleRow.badDay", { cell }));
  const [first, last = first] = ends.map((end) => {
    const date = momentOf(end)?.day?.[order];
    if (!date) throw new InputError(fact("date.mixedOrder", { cell: quoted(end) }));
    return dayOf(date);
  });
  if (last < first || last - first >= LONGEST_RANGE)
    throw new InputError(fact("ruleRow.badRange", { cell, longest: LONGEST_RANGE }));
  return Array.from({ length: last - first + 1 }, (_, at) => dateOf(first + at));
}

/** Gives each row's days in the clean form. Null while a question about the dates is open. */
export function daysReader(table: Table): ((cells: string[]) => string) | null {
  const cellOf = table.reader("days", ";");
  if (!cellOf) return () => "";
  const order = table.dateOrder((finder) =>
    table.forEachRow((cells, { row }) => {
      for (const day of entriesIn(cellOf(cells)).flat()) if (!PLAIN_DATE.test(day)) finder.see(day, row);
    }),
  );
  if (!order) return null;
  return (cells) =>
    entriesIn(cellOf(cells))
      .flatMap((ends) => daysIn(ends, order))
      .join(";");
}
