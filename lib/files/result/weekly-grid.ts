/** Reads back a rota's grid of people and days, in which a cell says `07:00–15:00 Early`, or either half of that. */
import { dayOf, daysOf, isReal, tellClocks, weekOf } from "../../base/calendar";
import { appendTo } from "../../base/lists";
import { indexByKey, isTimed, pairText, type Job, type Plan } from "../../model/plan/plan";
import { titleOf } from "../../model/plan/shift-words";
import { qualifies } from "../../model/plan/skills";
import { tellColumn, tellEntry } from "../../model/result/week-grid";
import { pinsOf } from "../../model/rota/pins";
import { fact, listFirst, quoted, type Fact, type Params } from "../../wording/fact";
import type { Problems } from "../common/problems";
import type { Grid } from "../open/grid";
import { weekHeadedBy } from "../recognise/result-sheets";
import { Directory } from "./directory";
import type { Row } from "./versions";

interface Shift {
  job: Job;
  entry: string;
  spellings: string[];
}

type Day = number | null;

const MOST_NAMED = 5;
const NO_SHIFT = /^(off|-|)$/;

const fold = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replace(/ ?[-–—] ?/g, "-")
    .replace(/\b0(?=\d:)/g, "")
    .replace(/\s+/g, " ");

function shiftsByDay({ jobs }: Plan): Map<Day, Shift[]> {
  const shifts = new Map<Day, Shift[]>();
  for (const job of jobs) {
    const text = titleOf(job);
    const clocks = isTimed(job) ? tellClocks(job) : "";
    const entry = tellEntry({ text, clocks });
    appendTo(shifts, isTimed(job) ? dayOf(job.start) : null, {
      job,
      entry,
      spellings: [entry, text, clocks].map(fold),
    });
  }
  return shifts;
}

/** Semicolons separate a cell's entries, except inside a shift's own name. */
function entriesIn(cell: string, shifts: Shift[]): string[] {
  const whole = shifts.find(({ entry }) => entry.includes(";") && cell.includes(entry))?.entry;
  if (whole === undefined) return cell.split(/[;\n]/).filter((entry) => !NO_SHIFT.test(fold(entry)));
  return [whole, ...entriesIn(cell.replace(whole, ""), shifts)];
}

/** The grid cannot tell apart shifts with one name and the same times, so this shares people out among them. */
export function identicalShiftPicker(plan: Plan): (worker: string, identical: Job[]) => Job {
  const workerAt = indexByKey(plan.workers);
  const pins = new Set(pinsOf(plan).map(pairText));
  const loads = new Map<string, number>();
  for (const { job } of pinsOf(plan)) loads.set(job, (loads.get(job) ?? 0) + 1);
  return (worker, identical) => {
    const pinned = identical.find(({ key }) => pins.has(pairText({ worker, job: key })));
    if (pinned || identical.length === 1) return pinned ?? identical[0];
    const canDo = qualifies(plan.workers[workerAt.get(worker) ?? -1] ?? { skills: [] });
    const roomIn = (job: Job): number => job.capacity - (loads.get(job.key) ?? 0);
    const open = identical.filter((job) => canDo(job) && roomIn(job) + (job.extra ?? 0) > 0);
    const [job = identical[0]] = open.sort(
      (a, b) => Number(roomIn(b) > 0) - Number(roomIn(a) > 0) || b.skills.length - a.skills.length,
    );
    loads.set(job.key, (loads.get(job.key) ?? 0) + 1);
    return job;
  };
}

/** A name that the plan lacks stays as written. */
export function readWeeklyGrids(grids: Grid[], plan: Plan, problems: Problems): Row[] {
  const shiftsOn = shiftsByDay(plan);
  const workers = new Directory(plan.workers);
  const pickShift = identicalShiftPicker(plan);
  const rows: Row[] = [];
  // A job with no times is shown in every week.
  const untimed = new Set<string>();
  let days: (Day | undefined)[] = [];
  for (const grid of grids) {
    grid.forEachRow((cells, row) => {
      const monday = weekHeadedBy(cells);
      if (monday) {
        const week = isReal(monday) ? daysOf(weekOf(dayOf(monday))) : [];
        return void (days = cells.map((header) => [...week, null].find((day) => tellColumn(day) === header)));
      }
      const place = { file: grid.name, row };
      const worker = workers.find(cells[0]) ?? cells[0];
      if (worker === "Open places" && !workers.get(worker)) return;
      days.forEach((day, column) => {
        if (day === undefined) return;
        const shifts = shiftsOn.get(day) ?? [];
        for (const text of entriesIn(cells[column] ?? "", shifts)) {
          const fitting = shifts.filter(({ spellings }) => spellings.includes(fold(text)));
          const cell = (): Params => ({ entry: quoted(text.trim()), column: quoted(tellColumn(day)) });
          if (worker === "") problems.warn(place, () => fact("grid.noName", cell()));
          else if (new Set(fitting.map(({ entry }) => entry)).size !== 1)
            problems.warn(place, () => missFact(cell(), fitting, shifts));
          else if (day !== null || !untimed.has(`${worker}\0${text}`)) {
            const identical = fitting.map(({ job }) => job);
            rows.push({ worker, job: pickShift(worker, identical).key, place });
            if (day === null) untimed.add(`${worker}\0${text}`);
          }
        }
      });
    });
  }
  return rows;
}

function missFact(cell: Params, fitting: Shift[], shifts: Shift[]): Fact {
  if (shifts.length === 0) return fact("grid.emptyDay", cell);
  const isAmbiguous = fitting.length > 0;
  const options = listFirst(isAmbiguous ? fitting : shifts, MOST_NAMED, ({ entry }) => quoted(entry));
  return fact("grid.unknownShift", { ...cell, isAmbiguous, options });
}
