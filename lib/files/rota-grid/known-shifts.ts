/** The shifts that the plan and the other sheets have, by the names that a grid may call them. */
import { DAY_MINUTES, dayOf, minutesOf, wallOf, weekdayOf, type Span } from "../../base/calendar";
import { appendTo } from "../../base/lists";
import { isTimed, type Job } from "../../model/plan/plan";
import { titleOf } from "../../model/plan/shift-words";
import type { ShiftEntry } from "./codes";
import type { Hours } from "./hours";
import { wordOf } from "./rota-words";

export type Shift = Job & Span;

export function spanOn(day: number, { from, to, endsOn }: Hours): Span {
  const end = endsOn === undefined ? to : (to % DAY_MINUTES) + DAY_MINUTES * ((endsOn - weekdayOf(day) + 7) % 7 || 7);
  return { start: wallOf(day * DAY_MINUTES + from), end: wallOf(day * DAY_MINUTES + end) };
}

export class KnownShifts {
  readonly days: number[];
  private readonly byDay = new Map<number, Shift[]>();
  private readonly byWeekday = new Map<number, Shift[]>();
  private readonly byName = new Map<string, Shift>();
  private readonly namesOf = new Map<Shift, string[]>();

  constructor(jobs: readonly Job[]) {
    for (const job of jobs.filter(isTimed)) {
      appendTo(this.byDay, dayOf(job.start), job);
      appendTo(this.byWeekday, weekdayOf(dayOf(job.start)), job);
      const names = [titleOf(job), job.key, ...(job.types ?? [])].map(wordOf);
      this.namesOf.set(job, names);
      for (const name of names) this.byName.set(name, job);
    }
    this.days = [...this.byDay.keys()].sort((a, b) => a - b);
  }

  has(name: string): boolean {
    return this.byName.has(wordOf(name));
  }

  /** The one name that starts with this letter. */
  nameStarting(letter: string): string | undefined {
    const titles = new Set(letter.length === 1 ? [...this.byName.values()].map(titleOf) : []);
    const fitting = [...titles].filter((title) => wordOf(title).startsWith(wordOf(letter)));
    return fitting.length === 1 ? fitting[0] : undefined;
  }

  /** With `isWeekly`, those of every day with that weekday. */
  on(day: number, isWeekly: boolean = false): Shift[] {
    return (isWeekly ? this.byWeekday.get(weekdayOf(day)) : this.byDay.get(day)) ?? [];
  }

  /** The shifts of that day that an entry may mean. */
  meant({ name, code, hours }: ShiftEntry, day: number, isWeekly: boolean = false): Shift[] {
    const shifts = this.on(day, isWeekly);
    const words = [name, code ?? ""].filter(Boolean).map(wordOf);
    const titled = shifts.filter((job) => words.includes(this.namesOf.get(job)?.[0] ?? ""));
    const typed = shifts.filter((job) => this.namesOf.get(job)?.some((each) => words.includes(each)));
    const named = titled.length > 0 ? titled : typed;
    if (!hours) return named;
    const isThen = (job: Shift): boolean => {
      const { start, end } = spanOn(dayOf(job.start), hours);
      return job.start === start && job.end === end;
    };
    // Times in a cell are that day's own. Those of a legend are only the usual ones.
    if (named.some(isThen) || (name && code === undefined)) return named.filter(isThen);
    return named.length > 0 ? named : shifts.filter(isThen);
  }

  /** The name and times that an entry has on a day with no such shift yet. */
  madeOn({ name, hours }: ShiftEntry, day: number): Span & { name: string } {
    const model = this.byName.get(wordOf(name));
    if (hours || !model) return { name, ...spanOn(day, hours ?? { from: 0, to: DAY_MINUTES }) };
    const [start, end] = [model.start, model.end].map((time) =>
      wallOf(minutesOf(time) + (day - dayOf(model.start)) * DAY_MINUTES),
    );
    return { name: model.types?.find((type) => wordOf(type) === wordOf(name)) ?? titleOf(model), start, end };
  }
}
