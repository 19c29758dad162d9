/** Reading wishes, history and rules, and the columns that came with them. */
const ONE = "{side, select, worker {{workerNoun}} other {{jobNoun}}}";
const MANY = "{side, select, worker {{workersNoun}} other {{jobsNoun}}}";

export const RULE_TABLE_WORDS = {
  "cell.notMinutes": "{cell} is not a length of time. Write the minutes, such as 30, or leave it empty.",
  "cell.readAsDecimal": "{cell} was read as {value}. If the point marks thousands, write {digits}.",
  "cell.notPeriod": "cannot be {cell}. Write plan, day, week, month or a number of days.",
  "cell.noRule": "is empty. Write the kind of rule, such as days-in-a-row, or remove the row.",
  "job.breakTooLong":
    "of {minutes, number} minutes leaves nothing of a shift of {length, number} minutes. Shorten it, or leave it empty.",
  "job.barsAsAll":
    "{cell} was read as needing all of these skills. To ask for either, head the first column job and the rest as the jobs table does.",

  "name.notFound": `${ONE} {name} is not among the ${MANY}{hasTypes, select, true { or their types} other {}}. {nearest, select, null {} other {The nearest is {nearest}. }}Correct it, add it to the ${MANY}, or take it out.`,
  "name.notUnique": `${ONE} {name} fits more than one ${ONE}. Write the key instead{side, select, job {, or give them that type} other {}}.`,
  "sheet.ruleHasJob": 'a rule picks its jobs by "type" and "days", and has no column "job".',

  "ruleRow.badDay": "days {cell} is neither a weekday nor a date. Write it as mon or as 2027-03-28.",
  "ruleRow.badRange": "days {cell} must run forward, for at most {longest} days. Correct one of the dates.",
  "ruleRow.noNames": "worker {cell} names nobody. Write a name, or leave it empty for everyone.",
  "wishRow.repeated":
    "{worker} has a wish about this {jobNoun} in {first} too. Both count, so remove one if that is a slip.",
  "historyRow.noTimes": "this shift has no date or no times. Write its start and end as 2027-03-28 08:00.",
  "historyRow.repeated": "{worker} starts a shift at this time in {first} too, so this row was ignored.",
  "historyRow.notBefore":
    "{shift} is not before the plan, whose first shift is {first}. Correct the date or remove the row. To fix who works a shift of the plan, pin them to it.",

  "read.historyNotBefore":
    "{n, plural, one {# shift} other {# shifts}} of the history would not be before the plan. Replace the history, or correct the dates.",
  "read.idleWishes":
    "{n, plural, one {# wish is} other {# wishes are}} for a type that no {jobNoun} has, such as {type}. Give the {jobsNoun} their types, or remove {n, plural, one {it} other {them}}.",
  "read.lookalikeTypes": "{type} and {other} were read as two types. If they are one, spell them alike.",
  "read.rowsLost":
    "Replacing removes the {workerNoun}{table, select, wishes { or {jobNoun}} other {}} of {table, select, wishes {{lost, plural, one {# wish} other {# wishes}}} history {{lost, plural, one {# shift} other {# shifts}} of history} other {{lost, plural, one {# rule} other {# rules}}}}, which will go too.",

  "import.shiftKinds": "new types, breaks or weights for {count, plural, one {# shift} other {# shifts}}",

  "describe.wishes": "{n, plural, one {# wish} other {# wishes}}",
  "describe.history": "{n, plural, one {# shift} other {# shifts}} of history",
  "describe.rules": "{n, plural, one {# rule} other {# rules}}",
} as const;
