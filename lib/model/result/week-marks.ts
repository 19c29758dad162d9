/** Where on a week's board each breach and each missed wish stands. */
import { dayOf, mondayOf } from "../../base/calendar";
import { appendTo } from "../../base/lists";
import { fact, type Fact } from "../../wording/fact";
import type { Breach } from "./result";
import { missedWishesIn } from "./shortfalls";
import { jobListIn, type View } from "./view";

/** The gravest first. */
export const GRAVITIES = ["need", "soft", "wish"] as const;
export type Gravity = (typeof GRAVITIES)[number];

/** What tells one mark from every other, in this result and in the next. */
export interface Spot extends Pick<Breach, "worker" | "job" | "day" | "lastDay"> {
  /** None for a wish. */
  rule?: number;
}

export interface Mark extends Spot {
  gravity: Gravity;
  /** The kind of its rule. */
  kind?: string;
  reason: Fact;
}

/** A day, the column of jobs with no times, or the row's heading for what holds of the whole week. */
export type Column = number | null | "week";

const cellOf = (worker: string | undefined, column: Column): string => JSON.stringify([worker, column]);

export class WeekMarks {
  private readonly byCell = new Map<string, Mark[]>();
  private readonly byJob = new Map<string, Mark[]>();
  private readonly spans = new Map<string, Mark[]>();
  private readonly monday: number;

  constructor(
    private readonly view: View,
    week: number,
  ) {
    this.monday = mondayOf(week);
    const breaches = view.result.breaches ?? [];
    for (const breach of breaches) if (breach.need) this.place({ ...breach, gravity: "need" });
    for (const breach of breaches) if (!breach.need) this.place({ ...breach, gravity: "soft" });
    for (const { worker, has, lacks } of missedWishesIn(view)) {
      const wish = (reason: Fact, job?: string): void => this.place({ worker, job, gravity: "wish", reason });
      const isNear = (job: string): boolean => this.columnsOf({ job }).length > 0;
      for (const job of has.filter(isNear)) wish(fact("shortfall.has", { jobs: jobListIn(view, [job], 1) }), job);
      for (const job of lacks.filter(isNear)) wish(fact("shortfall.lacks", { jobs: jobListIn(view, [job], 1) }), job);
      if (has.length + lacks.length === 0) wish(fact("shortfall.lacksType"));
    }
  }

  /** The gravest first. With no worker, those that are about a shift or the whole team. */
  at(worker: string | undefined, column: Column): Mark[] {
    return this.byCell.get(cellOf(worker, column)) ?? [];
  }

  /** Those that take in the day, wherever they stand. */
  across(worker: string | undefined, column: Column): Mark[] {
    return this.spans.get(cellOf(worker, column)) ?? [];
  }

  /** Those that name the job. */
  on(job: string): Mark[] {
    return this.byJob.get(job) ?? [];
  }

  /** Those of this week that it takes in. */
  private columnsOf({ job, day, lastDay = day }: Spot): Column[] {
    const start = job === undefined ? day : this.view.job(job).start;
    if (start === undefined) return [job === undefined ? "week" : null];
    const [first, last] = [dayOf(start), dayOf(job === undefined ? (lastDay ?? start) : start)];
    const [from, to] = [Math.max(this.monday, first), Math.min(this.monday + 6, last)];
    if (from > to) return [];
    // A line under every day of a long stretch, such as two weekends and what lies between, would point at nothing.
    if (last - first >= 6) return [to === last && to - from < 6 ? to : "week"];
    return Array.from({ length: to - from + 1 }, (_, at) => from + at);
  }

  /** A run of days goes wrong at its end, so the mark stands there. */
  private place(mark: Mark): void {
    const columns = this.columnsOf(mark);
    if (columns.length === 0) return;
    for (const column of columns) appendTo(this.spans, cellOf(mark.worker, column), mark);
    appendTo(this.byCell, cellOf(mark.worker, columns[columns.length - 1]), mark);
    if (mark.job !== undefined) appendTo(this.byJob, mark.job, mark);
  }
}
