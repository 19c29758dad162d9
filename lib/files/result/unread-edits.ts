/** Warns of edits to an exported result that were probably meant to move someone, but name no pair. */
import { keptColumnsOf } from "../../model/plan/kept-columns";
import type { Plan } from "../../model/plan/plan";
import { fact, quoted, reference, sentences } from "../../wording/fact";
import { Roster } from "../assemble/roster";
import type { Problems } from "../common/problems";
import type { Recognised } from "../recognise/recognise";
import { columnOf, WORKER_HEADERS } from "../recognise/result-sheets";
import type { Sheet } from "../recognise/sheet";
import type { Listing } from "./listings";
import type { Directories, StrayName, Version } from "./versions";

interface Reading {
  sheets: Recognised[];
  listings: Listing[];
  versions: Version[];
  strays: StrayName[];
}

export function warnOfUnreadEdits(reading: Reading, plan: Plan, directories: Directories, problems: Problems): void {
  warnOfNames(reading, plan, problems);
  warnOfGroups(reading, plan, directories, problems);
  for (const { sheet, view } of reading.sheets) {
    if (view === "left-out" && isLeftOutEdited(sheet, reading, plan))
      problems.warn({ file: sheet.grid.name }, fact("edit.sheetNotRead"));
  }
}

function warnOfNames({ strays }: Reading, plan: Plan, problems: Problems): void {
  if (strays.length === 0) return;
  const rosters = { worker: new Roster("worker", plan.workers), job: new Roster("job", plan.jobs) };
  for (const { side, key, name, place } of strays) {
    problems.warn(place, () => {
      const nearest = rosters[side].find(name) === "unknown" ? rosters[side].nearestReference(name) : null;
      return sentences(
        fact("edit.strayName", { name: quoted(name), key: quoted(reference(side, { key })) }),
        nearest && fact("edit.nearestName", { nearest: quoted(nearest) }),
      );
    });
  }
}

/** Checks only the sheets that were not edited. In an edited one, a moved row may just have kept its old group. */
function warnOfGroups(
  { listings, versions }: Reading,
  plan: Plan,
  { job: jobs }: Directories,
  problems: Problems,
): void {
  const groups = new Set(plan.jobs.map(({ group }) => group));
  const isEdited = ({ kind }: Listing): boolean =>
    versions.some(({ name, content }) => name.startsWith(kind) && content !== versions[0].content);
  for (const { rows } of listings.filter((listing) => !isEdited(listing))) {
    for (const { group, job, place } of rows) {
      const known = jobs.get(job.key ?? "");
      if (group && known && group !== known.group && groups.has(group))
        problems.warn(place, () =>
          fact("edit.groupNotRead", {
            job: quoted(reference("job", { key: known.key })),
            group: quoted(reference("group", { key: group })),
          }),
        );
    }
  }
}

/** Whether the sheet says something that no version does. */
function isLeftOutEdited(sheet: Sheet, { sheets, listings, versions }: Reading, plan: Plan): boolean {
  const list = listings.find(({ kind }) => kind === "list")?.rows ?? [];
  const workerAt = columnOf(sheet, ...WORKER_HEADERS);
  const reasonAt = columnOf(sheet, "Why");
  if (list.length === 0 || workerAt === -1) return false;
  const reasons = new Map(list.map(({ worker, reason }) => [worker.key, reason]));
  const placed = versions.map(({ rows }) => new Set(rows.map(({ worker }) => worker)));
  const named = new Set<string>();
  for (const spare of sheets.filter(({ view }) => view === "not-needed"))
    spare.sheet.grid.forEachRow(([worker]) => void named.add(worker));
  const keptAt = new Set(keptColumnsOf(plan.workers).map(({ name }) => columnOf(sheet, name)));
  const hasNote = (cells: string[]): boolean => cells.some((cell, at) => cell && at > reasonAt && !keptAt.has(at));
  let isEdited = false;
  sheet.grid.forEachRow((cells, row) => {
    if (row <= sheet.lastHeaderRow) return;
    const worker = cells[workerAt] ?? "";
    const reason = reasons.get(worker);
    named.add(worker);
    isEdited ||=
      placed.every((set) => set.has(worker)) ||
      Boolean(reason && reasonAt !== -1 && (reason !== cells[reasonAt] || hasNote(cells)));
  });
  const isMissing = (key: string = ""): boolean => !named.has(key) && !placed.some((set) => set.has(key));
  return isEdited || list.some(({ worker, reason }) => reason && isMissing(worker.key));
}
