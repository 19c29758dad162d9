/** A rota's result a week at a time, as the screens, the printed page and the exports lay it out. */
import { clockOf, dateOf, dayOf, daysOf, tellClocks, weekOf, type Span } from "../../base/calendar";
import { Clock } from "../../base/clock";
import { appendTo } from "../../base/lists";
import { byCodeUnit, byReading } from "../../base/order";
import { fact } from "../../wording/fact";
import { word } from "../../wording/word";
import { isTimed } from "../plan/plan";
import { titleOf } from "../plan/shift-words";
import { bySpellStart, partOff, type Spell } from "../plan/spells";
import type { Member, Report } from "./report";
import type { Assignment } from "./result";
import { byLabel, viewOf, type View } from "./view";

export interface Slot {
  job: Member;
  title: string;
  /** Empty for a job with no times, whose `day` is null. */
  clocks: string;
  day: number | null;
  /** Less the break. */
  minutes: number;
  /** In order of name. */
  pairs: Assignment[];
  open: number;
  /** How many of its people are beyond its places. */
  extras: number;
}

export interface Line {
  worker: Member;
  slots: Slot[];
  minutes: number;
}

export function workedMinutes(shift: Span & { breakMinutes?: number | null }, clock: Clock): number {
  const { from, to } = clock.intervalOf(shift);
  return Math.max(0, to - from - (shift.breakMinutes ?? 0));
}

export class Weeks {
  /** Those in which a shift starts, as `weekOf` counts them. */
  readonly numbers: number[];
  private readonly slotsByWeek = new Map<number | null, Slot[]>();
  private readonly spellsOf = new Map<string, Spell[]>();
  private readonly workers: Member[];

  constructor(report: Report, view: View = viewOf(report)) {
    const clock = new Clock(report.rota?.zone ?? null);
    const pairsOf = new Map<string, Assignment[]>();
    this.workers = report.workers.map(({ key }) => view.worker(key)).sort(byLabel);
    const place = new Map(this.workers.map(({ key }, at) => [key, at]));
    const byName = (a: Assignment, b: Assignment): number => (place.get(a.worker) ?? 0) - (place.get(b.worker) ?? 0);
    for (const pair of report.result.assignments.toSorted(byName)) appendTo(pairsOf, pair.job, pair);
    for (const spell of report.rota?.timeOff ?? []) appendTo(this.spellsOf, spell.worker, spell);

    const byTime = (a: Member, b: Member): number =>
      byCodeUnit(`${a.start}${a.end}`, `${b.start}${b.end}`) || byReading(a.key, b.key);
    for (const job of report.jobs.toSorted(byTime)) {
      const pairs = pairsOf.get(job.key) ?? [];
      const room = job.limit - pairs.length;
      const slot = { job, title: titleOf(job), pairs, open: Math.max(0, room), extras: Math.max(0, -room) };
      if (isTimed(job)) {
        const day = dayOf(job.start);
        const minutes = workedMinutes(job, clock);
        appendTo(this.slotsByWeek, weekOf(day), { ...slot, clocks: tellClocks(job), day, minutes });
      } else appendTo(this.slotsByWeek, null, { ...slot, clocks: "", day: null, minutes: 0 });
    }
    this.numbers = [...this.slotsByWeek.keys()].filter((week) => week !== null);
  }

  /** The week's shifts by their start, and then every job that has no times. */
  slotsIn(week: number): Slot[] {
    return [week, null].flatMap((key) => this.slotsByWeek.get(key) ?? []);
  }

  /** The seven days, and null if some jobs have no times. */
  columnsIn(week: number): (number | null)[] {
    return [...daysOf(week), ...(this.slotsByWeek.has(null) ? [null] : [])];
  }

  /** Everyone, in order of name. A leaver is in just the weeks that they worked. */
  linesIn(week: number): Line[] {
    const slotsOf = new Map<string, Slot[]>();
    for (const slot of this.slotsIn(week)) for (const { worker } of slot.pairs) appendTo(slotsOf, worker, slot);
    return this.workers.flatMap((worker) => {
      const slots = slotsOf.get(worker.key) ?? [];
      if (worker.hasLeft && slots.length === 0) return [];
      return { worker, slots, minutes: slots.reduce((sum, { minutes }) => sum + minutes, 0) };
    });
  }

  /** Such as: Off, or: Off 17:00–24:00. */
  absencesOn(worker: string, day: number): string[] {
    const whole = { start: `${dateOf(day)} 00:00`, end: `${dateOf(day + 1)} 00:00` };
    const parts = (this.spellsOf.get(worker) ?? []).flatMap((spell) => partOff(spell, whole) ?? []).sort(bySpellStart);
    if (parts.some(({ start, end }) => start === whole.start && end === whole.end)) return [word(fact("week.off"))];
    return [
      ...new Set(
        parts.map(({ start, end }) =>
          word(fact("week.offBetween", { from: clockOf(start), to: end === whole.end ? "24:00" : clockOf(end) })),
        ),
      ),
    ];
  }
}
