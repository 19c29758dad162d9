/** A rota as a grid of people and days, a table for each week. */
import { dateOf, hoursIn, mondayOf } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { LIMITS } from "../../model/plan/limits";
import type { Report, Rota } from "../../model/result/report";
import { gridByWorker, tellColumn, tellEntry } from "../../model/result/week-grid";
import { Weeks } from "../../model/result/weeks";
import { fact } from "../../wording/fact";
import type { Values } from "./xlsx";

const CELLS_A_ROW = 10;

export function rotaOf({ rota }: Report): Rota {
  if (rota) return rota;
  throw new InputError(fact("export.noTimes"));
}

export function weekTables(report: Report): [name: string, Values][] {
  rotaOf(report);
  const weeks = new Weeks(report);
  if (weeks.numbers.length * report.workers.length * CELLS_A_ROW > LIMITS.cells)
    throw new InputError(fact("export.gridTooLarge", { cells: LIMITS.cells }));
  return weeks.numbers.map((week) => {
    const name = `Week of ${dateOf(mondayOf(week))}`;
    const rows = gridByWorker(weeks, week).map(({ heading, cells, minutes }) => [
      heading.text,
      ...cells.map((entries) => entries.map(tellEntry).join("; ")),
      minutes === undefined ? "" : hoursIn(minutes),
    ]);
    return [name, [[name, ...weeks.columnsIn(week).map(tellColumn), "Hours"], ...rows]];
  });
}
