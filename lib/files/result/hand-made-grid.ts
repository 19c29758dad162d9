/** Reads someone's own grid of people by days as a result of a plan that has its shifts. */
import { dateOf, tellClocks, tellDay } from "../../base/calendar";
import type { Plan } from "../../model/plan/plan";
import { titleOf } from "../../model/plan/shift-words";
import { tellEntry } from "../../model/result/week-grid";
import { fact, listFirst, quoted } from "../../wording/fact";
import type { Mapping } from "../common/mapping";
import { Problems } from "../common/problems";
import type { Grid, InputFile } from "../open/grid";
import { openFile } from "../open/open-file";
import { weekHeadedBy } from "../recognise/result-sheets";
import { findRota, SURE_FIT } from "../rota-grid/find-rota";
import { KnownShifts } from "../rota-grid/known-shifts";
import { readCells } from "../rota-grid/read-cells";
import { isOpenRow } from "../rota-grid/read-rota";
import { Directory } from "./directory";
import type { Row } from "./versions";
import { identicalShiftPicker } from "./weekly-grid";

export type GridAnswers = Pick<Mapping, "rota" | "year" | "dates">;

const MOST_NAMED = 5;

function isOwn(grid: Grid): boolean {
  let isHeaded = false;
  grid.forEachRow((cells) => {
    isHeaded = weekHeadedBy(cells) !== undefined;
    return false;
  });
  return isHeaded;
}

/** Null if the file holds no such grid. A name that the plan lacks stays as written. */
export function readHandMadeGrid(file: InputFile, plan: Plan, said: GridAnswers, problems: Problems): Row[] | null {
  const shifts = new KnownShifts(plan.jobs);
  if (shifts.days.length === 0) return null;
  const workers = new Directory(plan.workers);
  const knows = (kind: string, text: string): boolean =>
    kind === "workers" ? workers.find(text) !== undefined : shifts.has(text);
  const all = openFile(file, undefined, new Problems()).filter(({ isHidden }) => !isHidden);
  const grids = all.some(isOwn) ? [] : all.filter((grid) => (findRota(grid, knows)?.fit ?? 0) >= SURE_FIT);
  if (grids.length === 0) return null;

  const mapping = { ...said, rota: { ...said.rota, use: "check" as const } };
  const rota = readCells(
    grids.map((grid) => ({ grid, mapping })),
    { shifts, near: dateOf(shifts.days[0]), notes: all.filter((grid) => !grids.includes(grid)), problems },
  );
  const pick = identicalShiftPicker(plan);
  return (rota?.marks ?? []).flatMap(({ name, day, entry, place }): Row[] => {
    if (entry.kind !== "shift" || (isOpenRow(name) && name !== "" && !knows("workers", name))) return [];
    const meant = shifts.meant(entry, day);
    const worker = workers.find(name) ?? name;
    if (name && meant.length > 0) return [{ worker, job: pick(worker, meant).key, place }];
    problems.warn(place, () => {
      const text = entry.code ?? (entry.name || tellClocks(shifts.madeOn(entry, day)));
      const cell = { entry: quoted(text), column: quoted(tellDay(day)) };
      if (!name || shifts.on(day).length === 0) return fact(name ? "grid.emptyDay" : "grid.noName", cell);
      const options = listFirst(shifts.on(day), MOST_NAMED, (job) =>
        quoted(tellEntry({ text: titleOf(job), clocks: tellClocks(job) })),
      );
      return fact("grid.unknownShift", { ...cell, isAmbiguous: false, options });
    });
    return [];
  });
}
