/** A grid whose cells say which shifts or hours each person can work. */
import { clockOf, dateOf, weekdayOf, WEEKDAYS } from "../../base/calendar";
import { appendTo, distinctBy } from "../../base/lists";
import { tablesFrom, type DerivedRow, type DerivedTable } from "./derived-table";
import { spanOn, type KnownShifts } from "./known-shifts";
import type { Rota } from "./read-cells";

export function availabilityTables({ people, marks, days, isWeekly }: Rota, shifts: KnownShifts): DerivedTable[] {
  const dayText = (day: number): string => (isWeekly ? WEEKDAYS[weekdayOf(day)] : dateOf(day));
  const named = new Map<string, string[]>();
  const stretches: DerivedRow[] = [];
  for (const { name, day, entry, place } of marks) {
    if (entry.kind === "allDay") {
      // A night counts as of the day on which it starts.
      if (isWeekly || shifts.days.length === 0) stretches.push([place, name, dayText(day), "", "", ""]);
      else for (const { key } of shifts.on(day)) appendTo(named, name, key);
    } else if (entry.kind === "shift") {
      const meant = entry.name ? shifts.meant(entry, day, isWeekly) : [];
      for (const { key } of meant) appendTo(named, name, key);
      const span = meant.length === 0 && entry.hours && spanOn(day, entry.hours);
      if (span) stretches.push([place, name, dayText(day), clockOf(span.start), clockOf(span.end), ""]);
    }
  }
  // Someone who can work no day has answered too.
  const everyone = distinctBy(people, ({ name }) => name);
  const isListed = named.size > 0 || stretches.length === 0;
  const withHours = new Set(stretches.map(([, name]) => name));
  const never = everyone
    .filter(({ name }) => !isListed && !withHours.has(name))
    .map(({ name, place }): DerivedRow => [place, name, dayText(days[0]), "", "", "no"]);
  const lists = everyone.map(({ name, place }): DerivedRow => [place, name, [...new Set(named.get(name))].join(";")]);
  return [
    ...tablesFrom("list", ["worker", "list"], isListed ? lists : []),
    ...tablesFrom("availability", ["worker", "date", "start", "end", "answer"], [...stretches, ...never]),
  ];
}
