/** Each person's share of the work in a rota, beside what they did before it. */
import { DAY_MINUTES, dayOf, minutesOf, weekdayOf, weekOf, type Span } from "../../base/calendar";
import { Clock } from "../../base/clock";
import { appendTo } from "../../base/lists";
import { isTimed } from "../plan/plan";
import { hasWeeks, type Member } from "./report";
import type { WishTally } from "./result";
import { byLabel, type View } from "./view";
import { workedMinutes } from "./weeks";

export const MEASURES = ["shifts", "minutes", "nights", "weekends"] as const;
export type Measure = (typeof MEASURES)[number];

export interface Tally extends Record<Measure, number> {
  /** Which of these stand out, and which way. */
  outliers: Partial<Record<Measure, "high" | "low">>;
}

export interface FairnessRow {
  worker: Member;
  now: Tally;
  /** From the history. */
  earlier: Tally;
  /** Their weekly target, over the plan's days. */
  targetMinutes?: number;
  wishes?: WishTally;
  /** Whether it was right to give them nothing, as for agency staff. */
  isSpare: boolean;
}

export interface Fairness {
  /** In order of name. */
  rows: FairnessRow[];
  /** The first day of the history, if there is one. */
  since?: number;
  /** The types that say a shift is a night. With none, its times decide. */
  nightTypes: string[];
}

interface Worked extends Span {
  types?: string[];
  breakMinutes?: number | null;
}

/** Night work as British working-time law has it: three hours between 23:00 and 06:00. */
const NIGHT = { from: 23 * 60, to: DAY_MINUTES + 6 * 60, least: 180 };
const SATURDAY = 5;
/** How far a figure must be from what is usual to stand out. */
const FAR = { count: 2, shareOfCount: 0.5, shareOfTarget: 0.1, shareOfHours: 0.25 };

export const isNightType = (type: string): boolean => /(?<!\p{L})(over)?nights?(?!\p{L})/iu.test(type);

function coversNight({ start, end }: Span): boolean {
  const [from, to] = [start, end].map((time) => minutesOf(time) - dayOf(start) * DAY_MINUTES);
  return [-DAY_MINUTES, 0].some(
    (day) => Math.min(to, day + NIGHT.to) - Math.max(from, day + NIGHT.from) >= NIGHT.least,
  );
}

/** A shift's types say whether it is a night. Where it or the plan has none that could, its times do. */
export function nightTestFor(jobs: readonly Member[]): (shift: Worked) => boolean {
  const hasNightTypes = jobs.some(({ types }) => types?.some(isNightType));
  return ({ types = [], ...span }) =>
    types.some(isNightType) || ((!hasNightTypes || types.length === 0) && coversNight(span));
}

/** A rota that uses neither rules nor a history is shown without these figures. */
export const hasFairness = ({ summary, report }: View): boolean =>
  hasWeeks(summary) && Boolean(summary.score ?? report.rota?.history);

export function fairnessOf(view: View): Fairness {
  const { report, result } = view;
  const clock = new Clock(report.rota?.zone ?? null);
  const history = report.rota?.history ?? [];
  const shifts = new Map(report.jobs.filter(isTimed).map((job) => [job.key, job]));
  const nightTypes = [...new Set(report.jobs.flatMap(({ types = [] }) => types))].filter(isNightType);
  const isNight = nightTestFor(report.jobs);
  const tallyOf = (worked: Worked[] = []): Tally => {
    const weekendDays = worked.map(({ start }) => dayOf(start)).filter((day) => weekdayOf(day) >= SATURDAY);
    return {
      shifts: worked.length,
      minutes: worked.reduce((sum, shift) => sum + workedMinutes(shift, clock), 0),
      nights: worked.filter(isNight).length,
      weekends: new Set(weekendDays.map(weekOf)).size,
      outliers: {},
    };
  };

  const [planned, past] = [new Map<string, Worked[]>(), new Map<string, Worked[]>()];
  for (const { worker, job } of result.assignments) {
    const shift = shifts.get(job);
    if (shift) appendTo(planned, worker, shift);
  }
  for (const shift of history) appendTo(past, shift.worker, shift);
  const wishes = new Map(result.wishes?.map((tally) => [tally.worker, tally]));
  const spare = new Set(result.unassigned.flatMap(({ worker, cause }) => (cause === "spare" ? worker : [])));
  const [first, last] = daysSpannedBy([...shifts.values()]);
  const rows = report.workers
    .map(({ key }) => view.worker(key))
    .sort(byLabel)
    .map((worker): FairnessRow => ({
      worker,
      now: tallyOf(planned.get(worker.key)),
      earlier: tallyOf(past.get(worker.key)),
      targetMinutes: worker.targetHours && Math.round((60 * worker.targetHours * (last - first + 1)) / 7),
      wishes: wishes.get(worker.key),
      isSpare: spare.has(worker.key),
    }));
  // A leaver worked only a part of the plan, and would drag the averages down.
  const staff = rows.filter(({ worker, isSpare }) => !worker.hasLeft && !isSpare);
  for (const period of ["now", "earlier"] as const) markBurdens(staff.map((row) => row[period]));
  markHours(staff);
  return { rows, nightTypes, since: history.length > 0 ? daysSpannedBy(history)[0] : undefined };
}

function daysSpannedBy(shifts: Span[]): [first: number, last: number] {
  const days = Int32Array.from(shifts, ({ start }) => dayOf(start)).sort();
  return [days[0], days[days.length - 1]];
}

/** Over those who work at all. */
function meanOf(tallies: Tally[], measure: Measure): number {
  const working = tallies.filter(({ shifts }) => shifts > 0);
  return working.reduce((sum, tally) => sum + tally[measure], 0) / (working.length || 1);
}

/** Few nights is nobody's complaint, so only many stand out. */
function markBurdens(tallies: Tally[]): void {
  for (const measure of ["nights", "weekends"] as const) {
    const mean = meanOf(tallies, measure);
    const least = mean + Math.max(measure === "nights" ? FAR.count : 1, FAR.shareOfCount * mean);
    for (const tally of tallies) if (tally[measure] >= least) tally.outliers[measure] = "high";
  }
}

/** Part-timers are meant to work less, so where there are targets each is held against their own. */
function markHours(rows: FairnessRow[]): void {
  const hasTargets = rows.some(({ targetMinutes }) => targetMinutes !== undefined);
  const tallies = rows.map(({ now }) => now);
  const mean = meanOf(tallies, "minutes");
  // Nobody can come nearer than half a shift.
  const halfShift = mean / (meanOf(tallies, "shifts") || 1) / 2;
  for (const { now, targetMinutes } of rows) {
    const usual = hasTargets ? targetMinutes : mean;
    if (usual === undefined) continue;
    const slack = Math.max(halfShift, usual * (hasTargets ? FAR.shareOfTarget : FAR.shareOfHours));
    if (Math.abs(now.minutes - usual) > slack) now.outliers.minutes = now.minutes > usual ? "high" : "low";
  }
}

export const FAIRNESS_ORDERS = [
  "name",
  ...MEASURES,
  "wishes",
  ...MEASURES.map((each) => `earlier-${each}` as const),
] as const;
export type FairnessOrder = (typeof FAIRNESS_ORDERS)[number];

/** The most first, and for wishes the most that are missed. Ties stay in order of name. */
export function sortedBy(rows: FairnessRow[], order: FairnessOrder, isReversed: boolean): FairnessRow[] {
  if (order === "name") return isReversed ? rows.toReversed() : rows;
  const measure = order.replace("earlier-", "") as Measure;
  const valueOf = ({ now, earlier, wishes }: FairnessRow): number =>
    order === "wishes" ? (wishes ? wishes.total - wishes.granted : -1) : (order === measure ? now : earlier)[measure];
  return rows.toSorted((a, b) => (isReversed ? -1 : 1) * (valueOf(b) - valueOf(a)));
}
