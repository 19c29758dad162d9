/** Editing rules, wishes and history in the app. Those of the activity log are stored. */
import { counted, jobs } from "./plurals";

const noun = (one: string): string => `{count, plural, one {${one}} other {${one}s}}`;
const RULE = "the rule “{rule}” ({strength})";

export const RULES_SCREEN = {
  "rules.gone": "Someone else has removed this rule.",
  "rules.changed": "Someone else has changed this rule.",
  "rules.twin": "Rule {number} says just this already. Change something, or cancel.",
  "rules.personGone": "Someone whom this rule names is no longer in the plan. Take them out of it.",
  "rules.outlived": "A rule no longer fits the plan: {problem}",

  "ruleCost.noRule": "The plan has no rule {rule, number}. Reload the page.",
  "ruleCost.dropped": "Remove the rule “{rule}”",
  "ruleCost.gains": "Without it: {gains}.",
  "ruleCost.gain": `{count, number} {figure, select, filled {more ${noun("place")} filled} needs {fewer ${noun("need")} unmet} soft {fewer soft ${noun("rule")} broken} granted {more {count, plural, one {wish} other {wishes}} granted} other {fewer penalty ${noun("point")}}}`,
  "ruleCost.nearerNeeds": "the other needs are missed by less",
  "ruleCost.free":
    "{isProven, select, true {It costs nothing: no result does better without it.} other {No better result was found without it.}}",

  "starting.noShifts": "This plan has no shifts with times yet. Add those first.",
  "starting.nothingNew": "There is nothing to add. Tick a rule that the plan does not have yet.",
  "starting.noTypes": "Type a name for at least one of them.",
  "starting.partOfDay": "{part, select, early {Early} late {Late} night {Night} other {Day}}",

  "wishes.emptyDay": "No {jobNoun} starts on {day}. Choose a day of the plan.",

  "history.notBefore": "This must start before the plan’s first shift, at {first}. Add a later one under the shifts.",
  "history.overlaps": "{worker} already has {span}, which overlaps this. Remove that one first.",
  "history.nothingToTake":
    "{hasEarlier, select, true {“{plan}” has no more shifts of this plan’s people} other {“{plan}” has nobody on a shift before this plan’s first}}, so there is nothing to take.",

  "activity.addedRule": `added ${RULE}`,
  "activity.changedRule": "changed a rule to “{rule}” ({strength})",
  "activity.removedRule": `removed ${RULE}`,
  "activity.restoredRule": `put back ${RULE}`,
  "activity.namedPeople": counted("count", "named person", "named people"),
  "activity.addedSet": `added ${counted("count", "rule", "rules")} from the starting set for {set, select, ward {a ward} shop {a shop or café} other {on-call}}`,
  "activity.typedShifts": `gave a type to ${jobs("count")}`,
  "activity.addedWish": "added a wish of {worker}",
  "activity.removedWish": "removed a wish of {worker}",
  "activity.addedPastShift": "added an earlier shift of {worker}",
  "activity.removedPastShift": "removed an earlier shift of {worker}",
  "activity.tookHistory": `took ${counted("count", "earlier shift", "earlier shifts")} from “{plan}”`,
} as const;
