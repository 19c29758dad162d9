import { InputError } from "../../base/errors";
import { pairText, type Override, type Plan } from "../../model/plan/plan";
import { pinConflicts } from "../../rules/pin-conflicts";
import { fact, quoted } from "../../wording/fact";
import { rowFact, type Place, type Problems } from "../common/problems";

/** The plan's pins and forbids, with the files' rows written over them. */
export class OverrideRows {
  private readonly byPair = new Map<string, Override>();
  private readonly placeOf = new Map<Override, Required<Place>>();

  /** Adds the override, unless its pair already has one. */
  keep(override: Override): void {
    if (!this.byPair.has(pairText(override))) this.byPair.set(pairText(override), override);
  }

  get list(): Override[] {
    return [...this.byPair.values()];
  }

  /** Reports each conflict as an error at its last row in the files, or as a warning if only stored pins are in it. */
  reportConflicts(plan: Plan, problems: Problems): void {
    for (const { pins, fact: conflict } of pinConflicts(plan)) {
      const place = pins.flatMap((pin) => this.placeOf.get(pin) ?? []).at(-1);
      if (place) problems.error(place, conflict);
      else problems.warn(null, conflict);
    }
  }

  add(override: Override, place: Required<Place>): void {
    const earlier = this.byPair.get(pairText(override));
    const first = earlier && this.placeOf.get(earlier);
    if (first && earlier.rule !== override.rule) {
      throw new InputError(
        fact("row.pinnedAndForbidden", {
          worker: quoted(override.worker),
          job: quoted(override.job),
          first: rowFact(first, place),
        }),
      );
    }
    this.byPair.set(pairText(override), override);
    this.placeOf.set(override, place);
  }
}
