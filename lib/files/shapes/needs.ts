/** A grid of how many are needed: days along one side, and shifts or times along the other. */
import { timedKey } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { fact, quoted } from "../../wording/fact";
import type { When } from "../assemble/calendar";
import type { RowPlace, Table } from "../assemble/table";
import { momentOf, spanOf } from "../common/dates";
import { answerOf, numberOf, plainOf } from "../common/meaning";
import { whenIn } from "../common/when";
import { skillsIn, type Cells } from "./item-rows";

/** The times of each kind of shift, by its name in lower case. */
export type Legend = Map<string, number[]>;

/** Whether a list of jobs gives times and no days, and so says what a grid's names mean. */
export const isLegend = (table: Table): boolean =>
  table.mapping.shape === "jobs" &&
  table.columns("date").length === 0 &&
  table
    .columns("start", "time")
    .some(
      ({ values }) => values.length > 0 && values.every((cell) => momentOf(cell)?.times.length && !momentOf(cell)?.day),
    );

export function legendIn(tables: Table[]): Legend {
  const legend: Legend = new Map();
  for (const table of tables) {
    const [names, clocks] = [table.columns("job", "job_name", "type"), table.columns("start", "end", "time")];
    table.forEachRow((cells) => {
      const times = clocks.flatMap(({ index }) => momentOf(cells[index] ?? "")?.times ?? []);
      for (const { index } of names) if (cells[index] && times.length === 2) legend.set(plainOf(cells[index]), times);
    });
  }
  return legend;
}

/** Where slots are given by their starts alone, each lasts as long as the shortest step between two. */
function stepOf(labels: string[]): number | undefined {
  const starts = [...new Set(labels.flatMap((label) => whenIn(label)?.times.slice(0, 1) ?? []))].sort((a, b) => a - b);
  return starts.length > 1 ? Math.min(...starts.slice(1).map((start, at) => start - starts[at])) : undefined;
}

/** Visits each cell that asks for someone, as the jobs table would have it. */
export function forEachNeed(table: Table, legend: Legend, visit: (job: Cells, place: RowPlace) => void): void {
  const columns = table.columns("cell");
  const sides = table.columns("job_name", "date", "time");
  const [startOf, endOf, skillsOf] = (["start", "end", "skills"] as const).map((role) => table.reader(role));
  const labels = [
    ...columns.map(({ label }) => label),
    ...table.columns("job_name", "date", "time", "start").flatMap(({ values }) => values),
  ];
  const calendar = table.calendar(labels);
  if (!calendar) return;
  const step = stepOf(labels);
  const whenOf = (text: string): When => calendar.when(text) ?? { times: [], rest: text };
  const across = columns.map(({ label }) => whenOf(label));
  let above: string[] = [];
  let hasWarned = false;
  table.forEachRow((cells, place) => {
    // A day or a shift may stand only beside the first of its rows.
    above = sides.map(({ index }, at) => cells[index] || (at < sides.length - 1 ? (above[at] ?? "") : ""));
    const texts = [...above, [startOf?.(cells), endOf?.(cells)].filter(Boolean).join("-")].filter(Boolean);
    const down = texts.map(whenOf);
    const skills = skillsOf && skillsIn(table, skillsOf(cells), place);
    columns.forEach(({ index, label }, at) => {
      const cell = cells[index] ?? "";
      if (numberOf(cell) === 0 || ["none", "no"].includes(answerOf(cell) ?? "")) return;
      if (numberOf(cell) === undefined)
        throw new InputError(fact("job.needNotNumber", { cell: quoted(cell), label: quoted(label) }));
      const parts = [...down, across[at]];
      const names = parts.flatMap(({ rest }) => rest || []);
      const name = [...names, ...(skills ? [`(${skills.replaceAll(";", ",")})`] : [])].join(" ");
      const date = parts.find((part) => part.date)?.date;
      const [from, to = step && from + step] =
        parts.find(({ times }) => times.length > 0)?.times ??
        names.map((each) => legend.get(plainOf(each))).find(Boolean) ??
        [];
      const known = { capacity: cell, skills, type: names.join(";") || undefined };
      if (date && from !== undefined && to !== undefined) {
        const span = spanOf(date, from, to);
        return visit({ ...known, job: timedKey(name, span), name: name || undefined, ...span }, place);
      }
      const job = [...texts, label, ...(skills ? [`(${skills})`] : [])].join(" ");
      if (!hasWarned) table.problems.warn(place, fact("date.incomplete", { label: quoted(job) }));
      hasWarned = true;
      visit({ ...known, job }, place);
    });
  });
}
