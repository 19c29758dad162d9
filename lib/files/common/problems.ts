import { InputError } from "../../base/errors";
import { formatNumber } from "../../wording/words";
import type { Repair } from "./mapping";

export interface Place {
  file: string;
  /** As a spreadsheet numbers it. */
  row?: number;
}

/**
 * What only the user can settle, as a setting of the sheet's mapping with the values that it may take.
 * For `words`, they are the words that need a meaning. For `version`, they are the parts of a result that disagree.
 */
export interface Question {
  setting: "best" | "dates" | "shape" | "words" | "version";
  answers: readonly string[];
}

/** An error stops the import. A warning tells of something that was left out or assumed. */
export interface Problem extends Partial<Place> {
  severity: "error" | "warning";
  message: string;
  question?: Question;
  repair?: Repair;
}

type Warning = string | Pick<Problem, "message" | "repair">;

const MOST_LISTED = 500;

export function describeProblem({ file, row, message }: Omit<Problem, "severity">): string {
  return file === undefined ? message : `${file}${row === undefined ? "" : `, row ${row}`}: ${message}`;
}

/** Collects problems, listing only the first of each severity so that a huge bad file stays cheap. */
export class Problems {
  private readonly listed: Problem[] = [];
  private isStopped = false;
  private readonly totals = { error: 0, warning: 0 };

  get hasErrors(): boolean {
    return this.totals.error > 0;
  }

  /** Whether there are so many errors that reading on would tell the user nothing more. */
  get isHopeless(): boolean {
    return this.isStopped || this.totals.error >= MOST_LISTED;
  }

  error(place: Place | null, message: string): void {
    if (++this.totals.error <= MOST_LISTED) this.listed.push({ severity: "error", ...place, message });
  }

  /** Runs a check of a limit. If it fails, nothing more is read. */
  attemptOrStop(check: () => void): void {
    const before = this.totals.error;
    if (!this.isStopped) this.attempt(null, check);
    this.isStopped ||= this.totals.error > before;
  }

  ask(place: Place, message: string, question: Question): void {
    if (++this.totals.error <= MOST_LISTED) this.listed.push({ severity: "error", ...place, message, question });
  }

  /** A message that is costly to write can be given as a function, which runs only if it will be listed. */
  warn(place: Place | null, warning: Warning | (() => Warning)): void {
    if (++this.totals.warning > MOST_LISTED) return;
    const told = typeof warning === "function" ? warning() : warning;
    this.listed.push({ severity: "warning", ...place, ...(typeof told === "string" ? { message: told } : told) });
  }

  /** Runs `read`, and records its `InputError`, if any, as an error at `place`. */
  attempt<Value>(place: Place | null, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.error(place, error.message);
      return undefined;
    }
  }

  /** Errors first. */
  list(): Problem[] {
    const of = (severity: Problem["severity"]): Problem[] =>
      this.listed.filter((problem) => problem.severity === severity);
    const unlisted = this.totals.warning - MOST_LISTED;
    const errors = of("error");
    const warnings = of("warning");
    if (this.totals.error >= MOST_LISTED)
      errors.push({ severity: "error", message: "Reading stopped here. Mend these rows and try again." });
    if (unlisted > 0)
      warnings.push({ severity: "warning", message: `${formatNumber(unlisted)} more warnings are not listed.` });
    return [...errors, ...warnings];
  }
}

/** Another row, as a message about the row at `here` names it. */
export const tellRow = ({ file, row }: Place, here: Place): string =>
  `row ${row}${file === here.file ? "" : ` of ${file}`}`;
