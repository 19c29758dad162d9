/** The slots of a rule's sentence, and what can be wrong with a rule. These are stored. */
import { counted } from "./plurals";

const opening = (capital: string, small: string): string => `{opens, select, true {${capital}} other {${small}}}`;
const WITH_SKILLS = "{skills, select, null {} other { with {skills}}}";
const JOBS = "{count, plural, one {{jobNoun}} other {{jobsNoun}}}";
const NEAREST = "{nearest, select, null {} other { The nearest is {nearest}.}}";

export const RULES = {
  "rule.sentence": "{words}",
  "rule.strength": "{strength, select, must {must} important {important} other {nice to have}}",
  "rule.person": `{count, plural, =0 {${opening("Everyone", "everyone")}} one {{names}} other {${opening("Each", "each")} of {names}}}${WITH_SKILLS}`,
  "rule.people": `{count, plural, =0 {${opening("The", "the")} {workersNoun}} other {{names}}}${WITH_SKILLS}`,
  "rule.skills": "the {count, plural, one {skill} other {skills}} {skills}",
  "rule.eachSkill": "each skill in turn",
  "rule.anyJobs": JOBS,
  "rule.jobs": `{types} ${JOBS}`,
  "rule.eachType": `${JOBS} of each type`,
  "rule.anyDay": "on any day",
  "rule.days": "on {days}",
  "rule.moreDays": counted("count", "other day", "other days"),
  "rule.per":
    "{per, select, plan {in this plan} day {a day} week {a week} month {a month} 1 {a day} other {in any {per} days}}",
  "rule.perPeriod": "in each period",
  "rule.number": "{value, number}",
  "rule.unbounded": "any number of",
  "rule.atLeast": "at least {least, number}",
  "rule.atMost": "at most {most, number}",
  "rule.exactly": "exactly {most, number}",
  "rule.between": "{least, number} to {most, number}",
  "rule.noThen": "{then, select, skills {a skill} other {{jobNoun} of a type}}",

  // These follow a column's name.
  "rule.unknownKind": "{given} is not a kind of rule. The nearest is {nearest}. Use {kinds}.",
  "rule.notTaken": "has no meaning in a “{rule}” rule. Leave it empty.",
  "rule.missing": "is empty, but a “{rule}” rule needs {needed}. Fill it in.",
  "rule.needsThen":
    "{then, select, skills {the skill that a colleague must have} other {the types of {jobNoun} that may not follow}}",
  "rule.notWhole": "is {value, number}, but a “{rule}” rule counts in whole numbers. Round it.",
  "rule.negative": "must be a number, 0 or more.",
  "rule.leastAboveMost": "is {least, number}, which is above the most, {most, number}. Lower it, or raise the most.",
  "rule.badPer": "{given} is not a period. Use plan, day, week, month or a number of days.",
  "rule.badDay": "{given} is not a day. Use mon, tue, wed, thu, fri, sat, sun or a date such as 2027-03-28.",
  "rule.eachInList": "has * in a list. Use * alone, or name each one.",
  "rule.eachInThen": "cannot be *. Name each one.",
  "rule.eachOfNone":
    "is *, but {of, select, types {no {jobNoun} has a type} other {nobody has a skill}}. Add some, or leave it empty.",
  "rule.unknownType": `{given} is not the type of any {jobNoun}.${NEAREST} Correct it, or give a {jobNoun} that type.`,
  "rule.unknownSkill": `{given} is a skill that nobody has.${NEAREST} Correct it, or give someone that skill.`,
  "rule.unknownWorker": `{given} is not among the {workersNoun}.${NEAREST} Correct it, or add them.`,
  "rule.needsTimes":
    "{column, select, rule {“{rule}” } other {}}needs {jobsNoun} with times, and these have none. Give them a start and an end, or {column, select, rule {remove the rule} other {leave it empty}}.",

  "rule.outlived": "Rule {number} does not fit the plan as it stands: {problem}",
  "rule.moreOutlived": `${counted("count", "more fault", "more faults")} in the rules {count, plural, one {is} other {are}} not shown.`,
  "rule.tooLarge":
    "The rules and wishes pick too many different sets of {jobsNoun} and {workersNoun} to hold in memory. Merge rules that differ only in their days, use * less, or split the plan.",
} as const;
