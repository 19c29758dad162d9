/** A supervisor's private page. */
import { places, workers } from "./plurals";

export const SUPERVISING = {
  "supervising.please": "Please {request}.",
  "supervising.done": "Nothing more is needed from you now.",
  "supervising.until": "You can make changes until {time}.",
  "supervising.comeBack":
    "{isClosed, select, true {Answers are closed. } other {}}Come back to this link: it shows your {workersNoun} once the result is published.",

  "supervising.students": "Your {workersNoun}",
  "supervising.students.lead": `{count, plural, =0 {You have no {workersNoun} this time.} other {You have ${workers("count")}.}}`,

  "supervising.limit": "Your limit",
  "supervising.limit.is": `Your limit is ${workers("limit")} in all.`,
  "supervising.limit.lead":
    "Over all your {jobsNoun}. Leave it empty for none.{minimum, plural, =0 {} other { Your least load is #.}}",
  "supervising.limit.label": "Most {workersNoun}",
  "supervising.limit.none": "No limit",
  "supervising.limit.save": "Save limit",
  "supervising.limit.saved": "Saved.",

  "supervising.projects": "Your {jobsNoun}",
  "supervising.projects.lead": "{workersNoun} see nothing new until the organiser approves it.",
  "supervising.propose": "Propose a {jobNoun}",
  "supervising.confirm": "{count, plural, =0 {I have none to offer} other {These are right}}",
  "supervising.state.add": "{status, select, waiting {Waiting for approval} approved {Approved} other {Declined}}",
  "supervising.state.change":
    "{status, select, waiting {Change waiting for approval} approved {Change approved} other {Change declined}}",
  "supervising.state.withdraw":
    "{status, select, waiting {Withdrawal waiting for approval} approved {Withdrawn} other {Withdrawal declined}}",
  "supervising.places": places("count"),
  "supervising.note": "The organiser’s note:",
  "supervising.edit": "Edit",
  "supervising.editTitle": "Edit {title}",
  "supervising.button": "{action}: {name}",
  "supervising.withdraw": "Ask to withdraw",
  "supervising.takeBack": "Take back",
  "supervising.clear": "Clear",
  "supervising.send": "Send for approval",
  "supervising.field.title": "Title",
  "supervising.field.description": "Description",
  "supervising.field.places": "Places",
  "supervising.field.places.hint": "How many can take it at once",

  "supervising.applicants": "Your applicants",
  "supervising.applicants.list": "Applicants",
  "supervising.applicants.part": "Applicants ({count, number})",
  "supervising.applicants.none": "Nobody has chosen your {jobsNoun} so far.",
  "supervising.applicants.cut":
    "This page takes {shown, number} of your {total, number} applicants. To rank them all, send the organiser a list.",
  "supervising.applicants.search": "Search applicants",
  "supervising.applicants.more": "Show more",
  "supervising.chose": "{count, plural, =0 {No longer chooses any of yours} other {Chose {jobs}}}",
  "supervising.ruling":
    "{ruling, select, pin {The organiser has placed them with you.} other {The organiser has ruled them out.}}",
  "supervising.stillOpen": "Your veto does not cover {jobs}.",
  "supervising.rank": "Rank",
  "supervising.ranked": "Rank {rank, number}",
  "supervising.veto": "Veto",
  "supervising.vetoed": "Vetoed",
  "supervising.advice":
    "Rank your favourite first, in one order for all your {jobsNoun}. Anyone unranked comes last, but may still be given to you. {mayVeto, select, true {Someone whom you veto is not. } other {}}No {workerNoun} sees any of this.",
  "supervising.overruled": "For {jobs}, the organiser has a separate ranking, which counts in place of this one.",
  "supervising.showSaved": "Show the saved ranking",
  "supervising.overtaken":
    "Your changes are still here. Save again to put them in place of the ranking that is saved now.",
  "supervising.parts": "Part of your ranking",
  "supervising.unsaved": "{ranked, number} ranked{vetoed, plural, =0 {} other {, # vetoed}}. Not saved yet.",
  "supervising.unranked": "You have not ranked them yet.",
  "supervising.saved": "Your ranking is saved.",
  "supervising.save": "Save ranking",

  "supervising.order": "Your order",
  "supervising.order.part": "Your order ({count, number})",
  "supervising.order.empty": "Nobody ranked yet",
  "supervising.order.empty.lead": "Pick from “Applicants”, best first.",
  "supervising.order.moved": "{name} now has rank {rank, number}.",
  "supervising.order.tie": "Tie with the one above: {name}",
  "supervising.order.hint": "= ties someone with the one above.",
} as const;
