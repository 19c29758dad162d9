import { createHash } from "node:crypto";
import calendar, { type ICalCalendar } from "ical-generator";
import { NotFoundError } from "../../plan/input-error";
import { isTimed, labelOf, type Labelled } from "../../plan/plan";
import type { Report } from "../../plan/report";
import type { Share } from "../../plan/share";
import { MINUTE_MS, type Span } from "../../plan/time/calendar";
import { Clock } from "../../plan/time/clock";
import { titleOf } from "../../plan/time/shift-words";
import { pairsBy, viewOf } from "../../plan/view";
import { byReading, formatNumber, quote } from "../../plan/words";
import { rotaOf } from "./rota-grid";

export interface CalendarOptions {
  name: string;
  /** Keeps the events of one plan apart from another's. */
  source: string;
  /** Rises with each result, so that a calendar takes the newer event for the older. */
  sequence?: number;
  /** The one worker whose shifts it is to hold. It then names nobody else. */
  worker?: string;
}

/** The rota as iCalendar, an event a shift. Times are in UTC, which every calendar shows in its own zone. */
export function calendarOf(report: Report, options: CalendarOptions): string {
  const { worker } = options;
  const clock = new Clock(rotaOf(report).zone);
  if (worker !== undefined && !report.workers.some(({ key }) => key === worker))
    throw new NotFoundError(`${quote(worker)} is not in this result. Pick a name from it.`);
  const [view, pairsOf] = [viewOf(report), pairsBy(report, "job")];
  const feed = newCalendar(options);
  for (const job of report.jobs.filter(isTimed)) {
    const people = (pairsOf.get(job.key) ?? []).map((pair) => pair.worker);
    if (worker === undefined ? job.limit === 0 : !people.includes(worker)) continue;
    const open = job.limit - people.length;
    const names = people.map((key) => labelOf(view.worker(key))).sort(byReading);
    const who = [...names, ...(open > 0 ? [`${formatNumber(open)} open`] : [])].join(", ");
    addEvent(feed, clock, job, worker === undefined ? `${titleOf(job)}: ${who}` : titleOf(job), options);
  }
  return `${feed.toString()}\r\n`;
}

/** One worker's feed. Its events have the ids that they have in that worker's download. */
export function shareCalendar({ jobs, zone }: Share, options: CalendarOptions): string {
  const [feed, clock] = [newCalendar(options).ttl(REFRESH_SECONDS), new Clock(zone ?? null)];
  for (const job of jobs.filter(isTimed)) addEvent(feed, clock, job, titleOf(job), options);
  return `${feed.toString()}\r\n`;
}

const REFRESH_SECONDS = 3600;

const newCalendar = ({ name }: CalendarOptions): ICalCalendar =>
  calendar({ name, prodId: { company: "Allot", product: "Rota" } });

function addEvent(
  feed: ICalCalendar,
  clock: Clock,
  job: Labelled & Span,
  summary: string,
  { source, sequence, worker }: CalendarOptions,
): void {
  const { from, to } = clock.intervalOf(job);
  const digest = createHash("sha256").update(JSON.stringify([source, job.key, worker]));
  const [start, end] = [from, to].map((minute) => new Date(minute * MINUTE_MS));
  feed.createEvent({ id: `${digest.digest("hex").slice(0, 32)}@allot`, sequence, start, end, summary });
}
