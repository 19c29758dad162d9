/** A calendar's time zone, from the same zone data as the rest of Allot. ical-generator leaves this to its caller. */
import { Temporal } from "temporal-polyfill";
import { MINUTE_MS, type Span } from "../../base/calendar";
import type { Clock } from "../../base/clock";

interface EventTimes {
  start: Date | Temporal.ZonedDateTime;
  end: Date | Temporal.ZonedDateTime;
  timezone?: string;
}

const DAY_MS = 24 * 60 * MINUTE_MS;

export class CalendarZone {
  private readonly id: string;
  private readonly changes: Temporal.ZonedDateTime[];

  constructor(
    private readonly clock: Clock,
    shifts: Span[],
  ) {
    // A zone that is only an offset has no name that a calendar knows, and no rules that could change.
    this.id = /^[+-]/.test(clock.zone) ? "UTC" : clock.zone;
    const years = new Set(shifts.flatMap(({ start, end }) => [parseInt(start), parseInt(end)]));
    this.changes = changesIn(this.id, years.size > 0 ? [...years] : [new Date().getFullYear()]);
  }

  /** The VTIMEZONE of RFC 5545. It is written even with no shifts, since a calendar must have a component. */
  component(): string {
    const lines = ["BEGIN:VTIMEZONE", `TZID:${this.id}`, ...this.changes.flatMap(observance), "END:VTIMEZONE"];
    return `${lines.join("\r\n")}\r\n`;
  }

  /** Calendars disagree on a time that the clocks skip or repeat, so a shift with one is written in UTC. */
  timesOf(shift: Span): EventTimes {
    const { from, to } = this.clock.intervalOf(shift);
    const start = from * MINUTE_MS;
    const end = to * MINUTE_MS;
    const isNearChange = this.changes.some(({ epochMilliseconds: at }) => at > start - DAY_MS && at < end + DAY_MS);
    const isInDoubt = isNearChange && (this.clock.readingOf(shift.start) || this.clock.readingOf(shift.end));
    if (isInDoubt || this.id === "UTC") return { start: new Date(start), end: new Date(end) };
    const zoned = (at: number): Temporal.ZonedDateTime =>
      Temporal.Instant.fromEpochMilliseconds(at).toZonedDateTimeISO(this.id);
    return { start: zoned(start), end: zoned(end), timezone: this.id };
  }
}

/** Every change of the clocks in these years, and the last one before each. */
function changesIn(timeZone: string, years: number[]): Temporal.ZonedDateTime[] {
  const changes = new Map<number, Temporal.ZonedDateTime>();
  for (const year of years.toSorted((a, b) => a - b)) {
    const start = Temporal.ZonedDateTime.from({ year, month: 1, day: 1, timeZone });
    let change: Temporal.ZonedDateTime | null = start.getTimeZoneTransition("previous") ?? start;
    for (; change && change.year <= year; change = change.getTimeZoneTransition("next"))
      changes.set(change.epochMilliseconds, change);
  }
  return [...changes.values()];
}

/** It starts at the wall-clock time that the clocks show just before they change. */
function observance(change: Temporal.ZonedDateTime): string[] {
  const before = change.subtract({ seconds: 1 });
  const onset = before.toPlainDateTime().add({ seconds: 1 });
  const kind = isSummerTime(change, before) ? "DAYLIGHT" : "STANDARD";
  return [
    `BEGIN:${kind}`,
    `DTSTART:${onset.toString().replace(/[-:]/g, "")}`,
    `TZOFFSETFROM:${before.offset.replaceAll(":", "")}`,
    `TZOFFSETTO:${change.offset.replaceAll(":", "")}`,
    `END:${kind}`,
  ];
}

/** Temporal does not name summer time, so it is taken to be a step forward that lasts less than a year. */
function isSummerTime(change: Temporal.ZonedDateTime, before: Temporal.ZonedDateTime): boolean {
  const next = change.offsetNanoseconds > before.offsetNanoseconds && change.getTimeZoneTransition("next");
  return Boolean(next && next.epochMilliseconds - change.epochMilliseconds < 366 * DAY_MS);
}
