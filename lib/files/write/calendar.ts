import { createHash } from "node:crypto";
import calendar from "ical-generator";
import { NotFoundError } from "../../plan/input-error";
import { isTimed, labelOf } from "../../plan/plan";
import type { Report } from "../../plan/report";
import { MINUTE_MS } from "../../plan/time/calendar";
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
export function calendarOf(report: Report, { name, source, sequence, worker }: CalendarOptions): string {
  const clock = new Clock(rotaOf(report).zone);
  if (worker !== undefined && !report.workers.some(({ key }) => key === worker))
    throw new NotFoundError(`${quote(worker)} is not in this result. Pick a name from it.`);
  const [view, pairsOf] = [viewOf(report), pairsBy(report, "job")];
  const feed = calendar({ name, prodId: { company: "Allot", product: "Rota" } });
  for (const job of report.jobs.filter(isTimed)) {
    const people = (pairsOf.get(job.key) ?? []).map((pair) => pair.worker);
    if (worker === undefined ? job.limit === 0 : !people.includes(worker)) continue;
    const open = job.limit - people.length;
    const names = people.map((key) => labelOf(view.worker(key))).sort(byReading);
    const who = [...names, ...(open > 0 ? [`${formatNumber(open)} open`] : [])].join(", ");
    const { from, to } = clock.intervalOf(job);
    feed.createEvent({
      id: `${createHash("sha256")
        .update(JSON.stringify([source, job.key, worker]))
        .digest("hex")
        .slice(0, 32)}@allot`,
      sequence,
      start: new Date(from * MINUTE_MS),
      end: new Date(to * MINUTE_MS),
      summary: worker === undefined ? `${titleOf(job)}: ${who}` : titleOf(job),
    });
  }
  return `${feed.toString()}\r\n`;
}
