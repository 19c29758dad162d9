/** The marks of some weeks, in words. */
import { distinctBy } from "../../base/lists";
import { fact } from "../../wording/fact";
import { word } from "../../wording/word";
import type { View } from "../result/view";
import { GRAVITIES, WeekMarks, type Column, type Mark } from "../result/week-marks";
import type { Slot } from "../result/weeks";
import type { Day, Flag, Flagged } from "./board";

export const MOST_NOTES = 4;

const byGravity = (marks: Mark[]): Mark[] =>
  GRAVITIES.flatMap((each) => marks.filter(({ gravity }) => gravity === each));

export class Flags {
  private readonly weeks: WeekMarks[];

  constructor(
    private readonly view: View,
    weeks: number[],
    private readonly isPointedAt: (mark: Mark) => boolean,
    private readonly titleOfKind: (kind: string) => string,
  ) {
    this.weeks = weeks.map((week) => new WeekMarks(view, week));
  }

  /** With no worker, those that are about a shift or the whole team. */
  inRow(worker: string | undefined, days: Day[]): Flagged {
    const row: Flagged = { flags: {}, spans: {} };
    for (const column of [...days, "week"] satisfies Column[]) {
      const flag = this.flagOf(this.weeks.flatMap((marks) => marks.at(worker, column)));
      const span = byGravity(this.weeks.flatMap((marks) => marks.across(worker, column))).at(0);
      if (flag) row.flags[String(column)] = flag;
      if (span) row.spans[String(column)] = span.gravity;
    }
    return row;
  }

  /** Those that name the shift, and those that stand on its day for one of its people. */
  onShift({ job, day, pairs }: Slot): Flag | undefined {
    return this.flagOf(
      this.weeks.flatMap((marks) => [
        ...marks.on(job.key),
        ...pairs.flatMap(({ worker }) => marks.at(worker, day).filter((mark) => mark.job === undefined)),
      ]),
    );
  }

  private flagOf(found: Mark[]): Flag | undefined {
    if (found.length === 0) return undefined;
    // What lasts several weeks is among the marks of each.
    const marks = byGravity(distinctBy(found, ({ reason, worker }) => JSON.stringify([worker, reason])));
    const pointed = marks.find(this.isPointedAt);
    const notes = [...new Set([pointed ?? marks[0], ...marks])].slice(0, MOST_NOTES);
    return {
      gravity: marks[0].gravity,
      title: this.titleOf(marks[0]),
      total: marks.length,
      notes: notes.map(({ gravity, reason }) => ({ gravity, text: word(reason, this.view.kind) })),
      ...(pointed && { isPointedAt: true }),
    };
  }

  /** Such as: 1 day too many. A breach that has no such count goes by the kind of its rule. */
  private titleOf({ kind, worker, job, reason }: Mark): string {
    if (kind === undefined) return word(fact("board.wish"));
    const isCounted =
      reason.code === "breach.counted" && (worker ?? job) !== undefined && reason.params?.unit !== "gap";
    return isCounted ? word({ ...reason, code: "breach.by" }, this.view.kind) : this.titleOfKind(kind);
  }
}
