/** Hours and pay, and the grid of shifts. The activity log stores `shiftGrid.changed` and `shiftGrid.count`. */
export const HOURS = {
  "hours.bothDays": "Give both the first and the last day of the period, or neither.",
  "hours.tooLong": "A period can be at most {years} years long. Choose a shorter one.",
  "shiftGrid.changed": "the grid, with {counts}",
  "shiftGrid.count":
    "{count, plural, one {# shift} other {# shifts}} {verb, select, added {added} removed {removed} other {changed}}",
  "shiftGrid.stale": "{shift} was changed elsewhere, so your change was not saved. Look at it, and try again.",
  "shiftGrid.started": "{shift} has started, so its number cannot change here.",
  "shiftGrid.held":
    "{shift} is held by {people}, and would {places, plural, =0 {be removed} one {have # place} other {have # places}}.",
  "shiftGrid.emptyWeek": "This week has no shifts to repeat. Turn to one that has.",
  "shiftGrid.noLaterWeek": "No later week has shifts yet. Add weeks with Copy a week.",
} as const;
