import { readKey } from "../plan/cells";
import { readCell } from "../plan/fields";
import { InputError } from "../plan/input-error";
import { pinConflicts } from "../plan/pins";
import { pairText, RULES, type Override, type Plan } from "../plan/plan";
import { quote } from "../plan/words";
import type { Place, Problems } from "./problems";
import type { Table } from "./table";

/** The key of the worker or job that a cell names, or null if the row is to be left out. */
export type KeyResolver = (reference: string, place: Place) => string | null;

/** The plan's pins and forbids, with the files' rows written over them. */
export class OverrideRows {
  private readonly byPair: Map<string, Override>;
  private readonly placeOf = new Map<Override, Required<Place>>();

  constructor(kept: Override[]) {
    this.byPair = new Map(kept.map((override) => [pairText(override), override]));
  }

  get list(): Override[] {
    return [...this.byPair.values()];
  }

  read(tables: Table[], findWorker: KeyResolver, findJob: KeyResolver): void {
    for (const table of tables) {
      table.forEachRow((cellOf, place) => {
        const [workerCell, jobCell] = ["worker", "job"].map((column) =>
          readCell(column, readKey, cellOf(column) ?? ""),
        );
        const word = cellOf("rule") ?? "";
        const rule = RULES.find((candidate) => candidate === word.toLowerCase());
        if (!rule) throw new InputError(`rule ${word ? `cannot be ${quote(word)}` : "is empty"}. Write pin or forbid.`);
        const worker = findWorker(workerCell, place);
        const job = worker === null ? null : findJob(jobCell, place);
        if (worker !== null && job !== null) this.add({ worker, job, rule }, place);
      });
    }
  }

  /** An error at the last row that a conflict has in the files. Among stored pins alone it is a warning. */
  reportConflicts(plan: Plan, problems: Problems): void {
    for (const { pins, message } of pinConflicts(plan)) {
      const place = pins.flatMap((pin) => this.placeOf.get(pin) ?? []).at(-1);
      if (place) problems.error(place, message);
      else problems.warn(null, message);
    }
  }

  private add(override: Override, place: Required<Place>): void {
    const earlier = this.byPair.get(pairText(override));
    const first = earlier && this.placeOf.get(earlier);
    if (first && earlier.rule !== override.rule) {
      const where = `row ${first.row}${first.file === place.file ? "" : ` of ${first.file}`}`;
      throw new InputError(
        `${quote(override.worker)} with ${quote(override.job)} is both pinned and forbidden, here and in ${where}. Remove one row.`,
      );
    }
    this.byPair.set(pairText(override), override);
    this.placeOf.set(override, place);
  }
}
