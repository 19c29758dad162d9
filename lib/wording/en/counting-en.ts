/** What counting shows cannot be met. */
import { counted, jobs, places } from "./plurals";

const money = (param: string): string => `{${param}, number, ::.00}`;
const NEED = "{count, plural, one {needs} other {need}}";
const SO_MANY = "{least, plural, one {one} other {#}} of {who}";

export const COUNTING = {
  "counting.see": "See {rules}.",
  "counting.rule": "rule {number}",
  "counting.setting":
    "{source, select, rest {the hours of rest} per_day {the most {jobsNoun} a day} hours {their most weekly hours} other {their most {jobsNoun}}}",
  "counting.days": "{last, select, null { on {first}} other { from {first} to {last}}}",
  "counting.jobs": jobs("count"),
  "counting.named": "{names}",
  "counting.skilled":
    "the {workersNoun}{count, plural, =0 {} one { with the skill {skills}} other { with the skills {skills}}}",

  "counting.idle":
    "This rule picks {picksNobody, select, true {nobody} other {no {jobNoun}}}. Change what it picks, or remove it.",
  "counting.tooSmall": `It asks for ${counted("least", "person", "people")}, and there are fewer places than that on {shifts}.`,
  "counting.capped":
    "One rule asks for at least {least, number} of these people, and another allows at most {most, number}, on {shifts}.",
  "counting.togetherApart":
    "One rule keeps these people together and another keeps them apart, so none of them can work {shifts}.",
  "counting.tooFewEligible": `${jobs("count")} ${NEED} ${SO_MANY}, and {least, plural, one {none is} other {fewer are}} free and able to work {shifts}.`,
  "counting.tooFewShifts": `${jobs("count")}{days} ${NEED} ${SO_MANY}{least, plural, one {} other {, which makes ${places("wanted")}}}, and {people, plural, one {the only one} other {the # of them}} can work at most {most, number}.`,
  "counting.tooManyPlaces": `There {wanted, plural, one {is} other {are}} ${places("wanted")} to fill{days}, and the rules let your {workersNoun} work at most {most, number}.`,
  "counting.outOfReach":
    "{worker} is to have at least {least}{days}, and {isByLimit, select, true {another limit leaves} other {the {jobsNoun} open to them leave}} room for at most {most}.{others, plural, =0 {} one { # other person falls short too.} other { # other people fall short too.}}",
  "counting.moreThanOffered":
    "Between them, people are {isUnderWay, select, true {still } other {}}to have at least {wanted}{days}, and the {jobsNoun} offer only {offered}. Add places, or allow extra people.",
  "counting.spendingOutOfReach": `The wages{days} are to reach ${money("least")}, and cannot pass ${money("most")}.`,
  "counting.belowNeeds": `The least that people are to work{days} costs ${money("cost")} or more, and the budget leaves ${money("room")}.`,
  "counting.belowPlaces": `Filling every place{days} costs ${money("cost")} or more, and the budget leaves ${money("room")}.`,
  "counting.cannotKeep": "{worker} cannot keep this rule with the {jobsNoun} that are open to them.",
  "counting.cannotKeepBoth": "Two rules contradict each other: {worker} can keep either, but not both.",
  "counting.barred":
    "Two rules contradict each other: either would let {worker} work {shift}, and the two together do not.",
} as const;
