import { Temporal } from "temporal-polyfill";
import { fact, quoted, type Fact } from "../wording/fact";
import { DAY_MINUTES, dayOf, MINUTE_MS, minutesOf, type Span } from "./calendar";
import { InputError } from "./errors";
import { machineZone, zoneMeantBy } from "./zone";

/** Minutes since 1970. */
export interface Interval {
  from: number;
  to: number;
}

const storedZones = new Map<string, string>();

/** Private pages make many clocks of one zone, so each name is looked up once. */
function storedZone(name: string): string {
  const zone = storedZones.get(name) ?? zoneMeantBy(name);
  if (zone === null) {
    throw new InputError(fact("server.unknownZone", { name: quoted(name) }));
  }
  storedZones.set(name, zone);
  return zone;
}

const steadyOffsets = new Map<string, Map<number, number | null>>();
const MOST_DAYS_KEPT = 20_000;

/** The minutes by which a zone is ahead of UTC all through a day, or null near a change of the clocks. Temporal is slow to ask. */
function steadyOffset(zone: string, day: number): number | null {
  let days = steadyOffsets.get(zone);
  if (!days || days.size > MOST_DAYS_KEPT) steadyOffsets.set(zone, (days = new Map()));
  let offset = days.get(day);
  if (offset === undefined) {
    const [before, after] = [day - 1, day + 2].map(
      (near) =>
        Temporal.Instant.fromEpochMilliseconds(near * DAY_MINUTES * MINUTE_MS).toZonedDateTimeISO(zone)
          .offsetNanoseconds,
    );
    days.set(day, (offset = before === after ? before / (1e6 * MINUTE_MS) : null));
  }
  return offset;
}

/**
 * Turns a zone's wall-clock times into instants, as iCalendar does: a time that occurs twice is the first of the
 * two, and one that the clocks skip is read as if they had not changed yet.
 */
export class Clock {
  private resolved: string | undefined;

  constructor(private readonly name: string | null) {}

  /** Looking a zone up is slow, and a plan without times never needs to. */
  get zone(): string {
    return (this.resolved ??= this.name === null ? machineZone() : storedZone(this.name));
  }

  instantOf(wall: string): number {
    const minutes = minutesOf(wall);
    const offset = steadyOffset(this.zone, Math.floor(minutes / DAY_MINUTES));
    return offset === null ? this.resolve(wall, "compatible") : Math.round(minutes - offset);
  }

  wallAt(instant: number): string {
    const time = Temporal.Instant.fromEpochMilliseconds(instant * MINUTE_MS).toZonedDateTimeISO(this.zone);
    return time.toPlainDateTime().toString({ smallestUnit: "minute" }).replace("T", " ");
  }

  now(): string {
    return this.wallAt(Math.floor(Date.now() / MINUTE_MS));
  }

  /** Where a skipped start would come after its end, the end is read by the old clock too. */
  intervalOf({ start, end }: Span): Interval {
    const from = this.instantOf(start);
    const to = this.instantOf(end);
    return { from, to: to > from ? to : from + Temporal.PlainDateTime.from(start).until(end).total("minutes") };
  }

  /** How a time is read, if a change of the clocks leaves any doubt. */
  readingOf(wall: string): Fact | null {
    if (steadyOffset(this.zone, dayOf(wall)) !== null) return null;
    const earlier = this.resolve(wall, "earlier");
    const later = this.resolve(wall, "later");
    if (earlier === later) return null;
    return this.wallAt(later) === wall
      ? fact("clock.repeated", { wall, zone: this.zone })
      : fact("clock.skipped", { wall, zone: this.zone, read: this.wallAt(later) });
  }

  private resolve(wall: string, disambiguation: "compatible" | "earlier" | "later"): number {
    const { epochMilliseconds } = Temporal.PlainDateTime.from(wall).toZonedDateTime(this.zone, { disambiguation });
    return Math.round(epochMilliseconds / MINUTE_MS);
  }
}
