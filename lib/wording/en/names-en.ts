/** Names in a file that fit no entry, or several. An imported result is saved with its warnings, so their codes are stored. */

/** What a plan calls the `side` that a message is about. */
const ONE = "{side, select, worker {{workerNoun}} job {{jobNoun}} other {{groupNoun}}}";
const MANY = "{side, select, worker {{workersNoun}} job {{jobsNoun}} other {{groupsNoun}}}";
const PART =
  "{part, select, row {the row} column {the column} name {this name} choice {this choice} other {this answer}}";

export const NAMES = {
  "name.lookalikes": `{key} and {other} were read as two ${MANY}. If they are one, spell them alike.`,
  "name.ambiguous": `${ONE} {name} fits more than one ${ONE}, so ${PART} was left out. Write the key{hasExamples, select, true {, such as {examples}} other {}}.`,
  "name.unknown": `${ONE} {name} is not among the ${MANY}, so ${PART} was left out.`,
  "name.nearest": "The nearest is {nearest}.",
  "name.crossed":
    "{key} is the ID of {holder}, so the row was read as theirs. But it also says {name}, whose ID is {other}. Correct one of the two.",
  "name.noLimit": "{groupNoun} {group} is not among the {groupsNoun}, so it has no limit.",
  "name.addIt": "Add it there, or correct the row.",
  "name.added": `${ONE} {key} is in no other table, and was added.`,
  "name.readAsOne": `{label} was read as one ${ONE}. If it is several, add a list of the ${MANY}.`,
} as const;
