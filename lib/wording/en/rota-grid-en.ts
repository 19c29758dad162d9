/** Reading a grid of people by days. Each message follows a file's name and row. */

export const ROTA_GRID = {
  "misfit.workerFull": "{worker} is at their limit of {limit}",
  "misfit.clash": "{worker} {clash}",
  "misfit.jobFull": "{job} is at its capacity of {capacity}",
  "misfit.groupFull": "the {groupNoun} {group} is at {kind, select, students {their} other {its}} limit of {limit}",
  "misfit.leftOut":
    "{reason}, so the row was left out. {hasStarted, select, true {If they did, correct the shift on the rota.} other {Correct the row, or change the plan.}}",
  "misfit.pinAdded": "{worker} {hasStarted, select, true {worked} other {is pinned to}} {job}, so that pair was added.",
  "misfit.started": "{job} has started, and {worker} is not recorded as having worked it",
  "misfit.notEligible": "{worker} is not eligible for {job}",
  "misfit.repeated": "{worker} already has {job}",
  "misfit.pinnedUnderMinimum":
    "{job} is under its minimum of {minimum}, and a pin makes it run. Add rows, or remove the pin.",
  "misfit.underMinimum":
    "{job} is under its minimum of {minimum}, so the row was left out. Add rows, or lower the minimum.",
  "grid.unknownShift":
    "{entry} under {column} {isAmbiguous, select, true {fits several shifts} other {is no shift of that day}}, so it was left out. Write one of {options}.",
  "grid.noName": "{entry} under {column} is in a row with no name, so it was left out.",
  "grid.emptyDay": "{entry} under {column} was left out, since the plan has no shift on that day. Add the shift first.",
  "grid.besideList": "a weekly grid beside a list is not read. To use it, save it as a file of its own.",
} as const;
