/** A plan's columns, cells, settings and limits. */
export const FIELDS = {
  "cell.inColumn": "{column} {complaint}",
  "cell.theName": "The name",
  "cell.notWholeNumber":
    "{cell} is not a whole number{isNegative, select, true { of {least} or more} other {}}. {advice}",
  "cell.wholeNumberAdvice": "Write a number such as 3, or leave it empty {ifEmpty}.",
  "cell.notNumber": "{cell} is not a number from 0 to {most, number}. Write a number such as 12.5, or leave it empty.",
  "cell.notAChoice": "cannot be {cell}. Write {choices}.",
  "cell.either": "{first} or {second}",
  "setting.unknown": "there is no setting called {name}. Write {names}, or remove the row.",
  "empty.default": "for {value, select, null {none} other {{value}}}",
  "empty.oneOrNoLimit": "for 1, or in a rota for no limit",
  "empty.noLimit": "for no limit",
  "empty.noMinimum": "for no minimum",
  "empty.noRank": "for no rank",
  "job.oneTimeOnly": "only one of start and end is given. Give both, or neither.",
  "job.endNotAfterStart": '"{end}" is not after the start. For a night shift, give the next day\'s date.',
  "setting.restNoun": "The rest",
  "setting.perDayNoun": "The limit for a day",
  "warning.notAddress":
    "{address} is not an e-mail address, so no mail will reach them. Write one address, such as ada@example.org.",
  "warning.neverRuns":
    "{job} has {capacity, plural, one {# place} other {# places}} and a minimum of {minimum}, so it can never run. Give it a capacity of {minimum} or more.",
  "warning.keyAndName": "{key}{name, select, null {} other { ({name})}}",
  "warning.lookalike":
    "{item} and {other} count as two {side, select, worker {{workersNoun}} other {{jobsNoun}}}. If they are one, remove either.",
  "limit.count":
    "A plan holds at most {most, number} {what, select, workers {people} jobs {jobs, projects or shifts} overrides {pins and forbids} timeOff {spells of time off} other {{what}}}, and this one would have more. Split it into smaller plans.",
  "cell.tooLong": "{cell} is longer than {longest, number} characters. Shorten it.",
  "cell.control": "{cell} holds a control character. Type it again.",
  "cell.empty": "is empty. Give it a name or an ID.",
  "cell.ambiguousNumber": "{cell} can be read in two ways. Write it with digits alone, such as 1000.",
  "cell.outOfRange": "{cell} is not between {least} and {wholeNumber, number}. {advice}",
  "cell.notHours":
    "{cell} is not a number of hours from 0 to {hoursInAWeek}. Write a number such as 37.5, or leave it empty.",
  "cell.tooManyEntries": "has more than {skills} entries. List fewer.",
  "cell.notTime": "{cell} is not a date and time. Write it as 2027-03-28 08:00, or leave it empty.",
  "limit.file":
    "{name}: the file is larger than {megabytes} MB. Remove the columns that Allot does not read, or split it into several files.",
  "limit.planFile":
    "{name}: the file is larger than {megabytes} MB. Move the plan with allot backup, or export its tables as a workbook.",
  "limit.upload": "These files are larger than {megabytes} MB together. Import them one after another.",
  "limit.matrix": "A matrix of this plan would have more than {cells, number} cells. Export it as a list.",
  "setting.badSeed": "The seed cannot be {text}. Give a whole number from 0 to {mostSeed}.",
  "setting.badTimeLimit": "The time limit cannot be {text}. Give a number of seconds from 0 to {mostSeconds}.",
  "setting.zoneAbbreviation":
    "{text} is an abbreviation, which can stand for several time zones. Name the zone by its city, such as {meant}.",
  "setting.noSuchZone": "There is no time zone called {text}. Give one such as Europe/London or UTC.",
  "form.lastDayBeforeFirst": "The last day is before the first. Correct one of them.",
  "limit.unlistedPairs":
    "Allowing every unlisted pair makes more than {pairs, number} eligible pairs, which is the limit. List who can do what, narrow the pairs with skills, or split the plan.",
  "form.noWeekday": "Tick at least one day of the week.",
} as const;
