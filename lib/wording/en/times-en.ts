/** Days, hours and shifts. `at` is a wall-clock time, in milliseconds since 1970. These are stored. */
export const TIMES = {
  "time.weekday": "{at, date, ::EEEE}",
  "time.day": "{at, date, ::EEE} {at, date, ::d} {at, date, ::MMM}",
  "time.date": "{at, date, ::EEE} {at, date, ::d} {at, date, ::MMM} {at, date, ::y}",
  "time.week": "Week of {monday}",
  "time.clocks": "{from}–{to}",
  "time.onDay": "{day} {clocks}",
  "time.between": "{first} to {last}",
  "time.hours": "{hours, number} h",
  "time.shortWeekday": "{at, date, ::EEE}",
  /** A shift with no name of its own has the title `Shift`, which a translation puts in its own words. */
  "time.title": "{title}",
  "time.shift": "{title}, {span}",
  "time.weekly":
    "every {days}{first, select, null {} other { from {first}}}{last, select, null {} other { until {last}}}",
} as const;
