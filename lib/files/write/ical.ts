import { createHash } from "node:crypto";
import calendar, { type ICalCalendar } from "ical-generator";
import type { Span } from "../../base/calendar";
import { Clock } from "../../base/clock";
import { NotFoundError } from "../../base/errors";
import { byReading } from "../../base/order";
import { identityOf } from "../../model/plan/identity";
import { isTimed, labelOf, type Labelled } from "../../model/plan/plan";
import { titleFact, titleOf } from "../../model/plan/shift-words";
import type { Report } from "../../model/result/report";
import type { Share } from "../../model/result/share";
import { pairsBy, viewOf } from "../../model/result/view";
import { fact, quoted } from "../../wording/fact";
import { ENGLISH } from "../../wording/word";
import { wordingOf, type Wording } from "../../wording/wording";
import { formatNumber } from "../../wording/words";
import { CalendarZone } from "./ical-zone";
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

const EVENTS_A_PART = 100;
const CLOSING = "END:VCALENDAR";

/**
 * The rota as iCalendar, an event a shift. Times are wall-clock times in the plan's zone, so that a calendar with
 * newer zone data than this server's still shows them rightly. A refusal is thrown at once, and each part is written when it is asked for.
 */
export function calendarParts(report: Report, options: CalendarOptions): Iterable<string> {
  const { worker } = options;
  const clock = new Clock(rotaOf(report).zone);
  const person = report.workers.find(({ key }) => key === worker);
  if (worker !== undefined && !person) throw new NotFoundError(fact("export.noWorker", { worker: quoted(worker) }));
  const view = viewOf(report);
  const pairsOf = pairsBy(report, "job");
  const peopleOn = (key: string): string[] => (pairsOf.get(key) ?? []).map((pair) => pair.worker);
  const shifts = report.jobs
    .filter(isTimed)
    .filter(({ key, limit }) =>
      worker === undefined ? limit > 0 || pairsOf.has(key) : peopleOn(key).includes(worker),
    );

  const events = { ...options, worker: person && identityOf(person) };

  function summaryOf(shift: (typeof shifts)[number]): string {
    if (worker !== undefined) return titleOf(shift);
    const names = peopleOn(shift.key)
      .map((key) => labelOf(view.worker(key)))
      .sort(byReading);
    const open = shift.limit - names.length;
    return `${titleOf(shift)}: ${[...names, ...(open > 0 ? [`${formatNumber(open)} open`] : [])].join(", ")}`;
  }

  // The library writes only whole calendars, so each part is cut out of one.
  function* parts(): Generator<string> {
    const opening = newCalendar(options).toString().slice(0, -CLOSING.length);
    const zone = new CalendarZone(clock, shifts);
    yield opening + zone.component();
    for (let at = 0; at < shifts.length; at += EVENTS_A_PART) {
      const feed = newCalendar(options);
      for (const shift of shifts.slice(at, at + EVENTS_A_PART)) addEvent(feed, zone, shift, summaryOf(shift), events);
      yield feed.toString().slice(opening.length, -CLOSING.length);
    }
    yield `${CLOSING}\r\n`;
  }
  return parts();
}

export const calendarOf = (report: Report, options: CalendarOptions): string =>
  [...calendarParts(report, options)].join("");

/** One worker's feed, where `worker` is their identity. Its events have the ids that they have in their download. */
export function shareCalendar(share: Share, options: CalendarOptions, { word }: Wording = wordingOf(ENGLISH)): string {
  const feed = newCalendar(options).ttl(REFRESH_SECONDS);
  const shifts = share.jobs.filter(isTimed);
  const zone = new CalendarZone(new Clock(share.zone ?? "UTC"), shifts);
  const opening = feed.toString().slice(0, -CLOSING.length);
  for (const shift of shifts) addEvent(feed, zone, shift, word(titleFact(shift)), options);
  return `${opening}${zone.component()}${feed.toString().slice(opening.length)}\r\n`;
}

const REFRESH_SECONDS = 3600;

const newCalendar = ({ name }: CalendarOptions): ICalCalendar =>
  calendar({ name, prodId: { company: "Allot", product: "Rota" } });

function addEvent(
  feed: ICalCalendar,
  zone: CalendarZone,
  job: Labelled & Span,
  summary: string,
  { source, sequence, worker }: CalendarOptions,
): void {
  const digest = createHash("sha256").update(JSON.stringify([source, identityOf(job), worker]));
  feed.createEvent({ id: `${digest.digest("hex").slice(0, 32)}@allot`, sequence, summary, ...zone.timesOf(job) });
}
