/** Mail to workers and supervisors. */
import { workers } from "./plurals";

const REMINDER = "{isReminder, select, true {Reminder: } other {}}";

export const LETTERS = {
  "letter.hello": "{isNamed, select, true {Hello {name},} other {Hello,}}",
  "letter.private": "The link is yours alone and needs no account. Please do not pass it on.",
  "letter.deadline": "Answer by {due} ({zone}). You can change your answer until then.",

  "letter.link.subject": "{plan}: your link",
  "letter.link": "This is your own page for “{plan}”:",
  "letter.ask.subject": `${REMINDER}{plan}: your {ask, select, nothing {time off} other {choices}}`,
  "letter.ask": "{isReminder, select, true {We have no answer from you yet. } other {}}For “{plan}”, please {request}.",

  "letter.result.subject": "{plan}: {isChange, select, true {a change for you} other {your result}}",
  "letter.out": "The result of “{plan}” is out.",
  "letter.have": "You have:",
  "letter.nothing": "We are sorry that you have no {jobNoun}. {reason}",
  "letter.changed": "Your part in “{plan}” has changed.",
  "letter.gained": "New:",
  "letter.lost": "No longer yours:",
  "letter.page":
    "Your own page always has the latest{hasCalendar, select, true {, and a calendar to subscribe to} other {}}:",

  "letter.supervisor.subject": `${REMINDER}{plan}: your {jobsNoun}`,
  "letter.supervisor.link": "This is your own page as a {groupNoun} in “{plan}”:",
  "letter.decision.subject": "{plan}: a decision on your proposal",
  "letter.decided": "The organiser of “{plan}” has decided:",
  "letter.decision": "{title}: {status, select, approved {approved} declined {declined} other {waiting}}. {note}",
  "letter.decision.page": "You can look at it on your own page:",
  "letter.students.subject": "{plan}: {isChange, select, true {a change to } other {}}your {workersNoun}",
  "letter.students.changed": "Your {workersNoun} in “{plan}” have changed.",
  "letter.students": `{count, plural, =0 {You have no {workersNoun} this time.} other {You have ${workers("count")}:}}`,
} as const;
