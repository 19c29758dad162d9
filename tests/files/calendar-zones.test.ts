import fc from "fast-check";
import ICAL from "ical.js";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { Clock } from "../../lib/base/clock";
import { shareCalendar } from "../../lib/files/write/ical";
import { NO_SHARE } from "../../lib/model/result/share";

const OPTIONS = { name: "Ward", source: "plan", worker: "ada" };

const feedOf = (zone, spans) =>
  shareCalendar({ zone, jobs: spans.map(([start, end]) => ({ key: start, name: "Shift", start, end })) }, OPTIONS);

const parse = (text) => new ICAL.Component(ICAL.parse(text));

function minutesIn(text) {
  const events = parse(text).getAllSubcomponents("vevent");
  return events.map((event) => ["dtstart", "dtend"].map((name) => event.getFirstPropertyValue(name).toUnixTime() / 60));
}

test.each([
  ["withdrawn", NO_SHARE],
  ["empty", { jobs: [], zone: "Europe/London" }],
])("a feed that is %s has the one component that RFC 5545 requires, whole", (_name, share) => {
  const text = shareCalendar(share, OPTIONS);
  expect(text).toMatch(/^BEGIN:VCALENDAR\r\n([^\r\n]+\r\n)+END:VCALENDAR\r\n$/);
  const [zone, ...others] = parse(text).getAllSubcomponents();
  expect([zone.name, zone.hasProperty("tzid"), others]).toEqual(["vtimezone", true, []]);
  const [first] = zone.getAllSubcomponents();
  expect(first.getAllProperties().map(({ name }) => name)).toEqual(["dtstart", "tzoffsetfrom", "tzoffsetto"]);
});

test("a shift is written at its wall-clock time, so a calendar with newer zone rules still shows that time", () => {
  const text = feedOf("America/Vancouver", [["2027-12-01 08:00", "2027-12-01 16:00"]]);
  expect(text).toContain(
    "DTSTART;TZID=America/Vancouver:20271201T080000\r\nDTEND;TZID=America/Vancouver:20271201T160000",
  );
  expect(text).toMatch(/DTSTAMP:\d{8}T\d{6}Z/);
});

test.each(["Europe/London", "Australia/Lord_Howe", "America/Santiago", "Africa/Casablanca", "Asia/Kolkata", "UTC"])(
  "a calendar that goes by the feed's own rules for %s finds every shift at its true instant",
  (zone) => {
    const dayAt = (year, day) => new Date(Date.UTC(year, 0, day)).toISOString().slice(0, 10);
    const days = [2027, 2031].flatMap((year) =>
      Array.from({ length: 365 }, (_, day) => [dayAt(year, day + 1), dayAt(year, day + 2)]),
    );
    // These times fall in, and on both sides of, each zone's changes.
    const spans = days.flatMap(([day, next]) => [
      [`${day} 01:30`, `${day} 02:15`],
      [`${day} 23:30`, `${next} 06:00`],
    ]);
    const clock = new Clock(zone);
    const expected = spans.map(([start, end]) => Object.values(clock.intervalOf({ start, end })));
    expect(minutesIn(feedOf(zone, spans))).toEqual(expected);
  },
);

test("a clock reads every time as Temporal does, in any zone, on and between the days that clocks change", () => {
  const zones = fc.constantFrom(
    "Europe/London",
    "America/St_Johns",
    "Australia/Lord_Howe",
    "Pacific/Apia",
    "Africa/Casablanca",
    "Africa/Monrovia",
  );
  fc.assert(
    fc.property(
      zones,
      fc.integer({ min: 1970, max: 2035 }),
      fc.integer({ min: -200, max: 200 }),
      (zone, year, halfHours) => {
        const newYear = Temporal.PlainDate.from({ year, month: 1, day: 3 }).toZonedDateTime(zone);
        const time = (newYear.getTimeZoneTransition("next") ?? newYear)
          .toPlainDateTime()
          .round("minute")
          .add({ minutes: 30 * halfHours });
        const wall = time.toString({ smallestUnit: "minute" }).replace("T", " ");
        expect(new Clock(zone).instantOf(wall)).toBe(Math.round(time.toZonedDateTime(zone).epochMilliseconds / 60_000));
      },
    ),
    { numRuns: 2000 },
  );
});
