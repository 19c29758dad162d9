/** The grid of kinds of shift by days. Like an import, a change can be undone until the plan next changes. */
import { z } from "zod";
import type { Access } from "../../base/access";
import { dayOf, daysOf, tellClocks, weekOf } from "../../base/calendar";
import { Clock } from "../../base/clock";
import { ConflictError, InputError } from "../../base/errors";
import { distinctBy } from "../../base/lists";
import { assertRole } from "../../base/roles";
import { loadPlan } from "../../db/plan/content";
import { assertRevision, viewPlan } from "../../db/plan/scope";
import { byIdentity } from "../../model/plan/identity";
import { LIMITS } from "../../model/plan/limits";
import { labelOf, type Plan } from "../../model/plan/plan";
import { shiftFact } from "../../model/plan/shift-words";
import { dateSchema } from "../../model/plan/time-forms";
import { typeTonesOf } from "../../model/result/type-tones";
import { fact, list, type Fact } from "../../wording/fact";
import { saveImport } from "../imports/save-import";
import { readHoldings } from "../rota/holders";
import { repeated, withPlaces, type GridEdit, type Wanted } from "./shift-grid-edits";
import { placesOn, shiftRowsOf, spanOn, type ShiftRow } from "./shift-rows";

/** Where most shifts are of a kind of their own, the list is the place to edit them. */
const MOST_ROWS = 60;
const MOST_WEEKS = 4;
const MOST_TOLD = 8;

export interface GridRow {
  id: string;
  title: string;
  clocks: string;
  /** Its skills and its group, and the types that its title does not say. */
  labels: string[];
  tone?: number;
  /** By day. Null where there is no such shift. */
  places: (number | null)[];
  /** How many of the days, from the first, are past its start. */
  started: number;
}

export interface ShiftGrid {
  revision: number;
  today: number;
  days: number[];
  rows: GridRow[];
  /** Kinds with shifts on these days that did not fit, and jobs with no times. */
  hiddenRows: number;
  untimed: number;
}

export const gridChangeSchema = z.union([
  z.object({
    cells: z
      .object({
        row: z.string(),
        date: dateSchema,
        shown: z.int().nullable(),
        places: z.int().min(0).max(LIMITS.wholeNumber),
      })
      .array()
      .max(7 * MOST_WEEKS),
  }),
  /** Gives later weeks the numbers of the week of this date, in one row or in all. */
  z.object({ repeat: dateSchema, row: z.string().optional(), revision: z.int() }),
]);

export type GridChange = z.infer<typeof gridChangeSchema>;

/** With `held`, nothing was saved: it tells of the first few shifts that would have more people than places. */
export type GridOutcome = { changed: number } | { held: Fact[]; total: number };

/** From the week of `from`, or else this week or the nearest with shifts. */
export function getShiftGrid(
  access: Access,
  planId: string,
  weeks: 1 | typeof MOST_WEEKS,
  from?: string,
): Promise<ShiftGrid> {
  return viewPlan(access, planId, async (tx, { zone, revision }) => {
    const jobs = await tx.job.findMany({ where: { planId }, orderBy: { id: "asc" } });
    const now = new Clock(zone).now();
    const used = [...new Set(jobs.flatMap(({ start }) => (start ? weekOf(dayOf(start)) : [])))].sort((a, b) => a - b);
    const present = weekOf(dayOf(now));
    const first = from ? weekOf(dayOf(from)) : (used.find((week) => week >= present) ?? used.at(-1) ?? present);
    const days = Array.from({ length: weeks }, (_, at) => daysOf(first + at)).flat();

    const all = [...shiftRowsOf(jobs).values()];
    const inView = all.filter(({ byDay }) => days.some((day) => byDay.has(day)));
    const tones = typeTonesOf(all.map(({ model: { key, name, types } }) => ({ key, name, types, limit: 0 })));
    const rows = (all.length <= MOST_ROWS ? all : inView.slice(0, MOST_ROWS)).map((row): GridRow => {
      const { types, skills, group } = row.model;
      return {
        id: row.id,
        title: row.title,
        clocks: tellClocks(row.model),
        labels: [...types.filter((type) => type !== row.title), ...skills, ...(group === null ? [] : [group])],
        tone: tones.get(types[0]),
        places: days.map((day) => placesOn(row, day)),
        started: days.filter((day) => spanOn(row, day).start <= now).length,
      };
    });
    const untimed = jobs.filter(({ start }) => start === null).length;
    return { revision, today: dayOf(now), days, rows, hiddenRows: Math.max(0, inView.length - MOST_ROWS), untimed };
  });
}

/** Only with `isSure` does it take places that people hold. */
export async function changeShiftGrid(
  access: Access,
  planId: string,
  change: GridChange,
  isSure: boolean = false,
): Promise<GridOutcome> {
  assertRole(access, "editor");
  const { record, plan } = await loadPlan(access, planId);
  if ("repeat" in change) assertRevision(record.revision, change.revision);
  const edit = withPlaces(plan, wantedBy(change, shiftRowsOf(plan.jobs), new Clock(record.zone).now()));
  const { added, resized } = edit;
  if (added + resized.size === 0) return { changed: 0 };
  const held = isSure ? [] : await heldIn(access, planId, plan, edit);
  if (held.length > 0) return { held: held.slice(0, MOST_TOLD), total: held.length };

  const removed = [...resized.values()].filter((places) => places === 0).length;
  const counts = Object.entries({ added, changed: resized.size - removed, removed }).filter(([, count]) => count > 0);
  const note = fact("shiftGrid.changed", {
    counts: list(counts.map(([verb, count]) => fact("shiftGrid.count", { verb, count }))),
  });
  await saveImport(access, planId, record.revision, { before: plan, after: edit.plan, note });
  return { changed: added + resized.size };
}

function wantedBy(change: GridChange, rows: Map<string, ShiftRow>, now: string): Wanted[] {
  const rowOf = (id: string): ShiftRow => {
    const row = rows.get(id);
    if (!row) throw new ConflictError(fact("edit.planChanged"));
    return row;
  };
  const hasStarted = (row: ShiftRow, day: number): boolean => spanOn(row, day).start <= now;
  if ("repeat" in change) {
    const all = [...rows.values()];
    const wanted = repeated(all, change.row === undefined ? all : [rowOf(change.row)], weekOf(dayOf(change.repeat)));
    return wanted.filter(({ row, day }) => !hasStarted(row, day));
  }
  return distinctBy(change.cells, ({ row, date }) => date + row).map(({ row: id, date, shown, places }) => {
    const [row, day] = [rowOf(id), dayOf(date)];
    const shift = shiftFact({ key: row.model.key, name: row.title, ...spanOn(row, day) });
    if (placesOn(row, day) !== shown) throw new ConflictError(fact("shiftGrid.stale", { shift }));
    if (hasStarted(row, day)) throw new InputError(fact("shiftGrid.started", { shift }));
    return { row, day, places };
  });
}

async function heldIn(access: Access, planId: string, { workers }: Plan, { resized }: GridEdit): Promise<Fact[]> {
  const shrunk = [...resized].filter(([{ capacity }, places]) => places < capacity);
  if (shrunk.length === 0) return [];
  const holdings = await viewPlan(access, planId, (tx, plan) =>
    readHoldings(
      tx,
      plan,
      shrunk.map(([shift]) => shift),
    ),
  );
  const workerOf = byIdentity(workers);
  return shrunk.flatMap(([shift, places]) => {
    const people = (holdings.get(shift)?.people ?? []).flatMap(({ identity }) => workerOf.get(identity) ?? []);
    if (people.length <= places) return [];
    return fact("shiftGrid.held", { shift: shiftFact(shift), people: list(people.map(labelOf)), places });
  });
}
