/** Signing in, teams, and requests that are refused. */
export const ACCOUNTS = {
  "request.tooManyTries":
    "That was too many tries. Wait {minutes, plural, one {a minute} other {# minutes}}, then try again.",
  "request.busy": "Many people are using Allot just now. Nothing is lost: try again in a moment.",
  "workspace.noLongerMember": "You are not a member of this workspace, so nothing was changed. Reload the page.",
  "run.askerLeft": "Whoever asked for this run has left the workspace. Start it again.",
  "request.needsToken":
    "Send a token that has not been revoked, as “Authorization: Bearer …”. Make one under API tokens.",
  "password.tooShort": "Choose a password of at least {minPasswordLength} characters.",
  "password.tooLong": "Choose a password of at most 1,024 characters.",
  "invitation.ended": "This invitation has expired, or has been used or withdrawn. Ask for a new one.",
  "invitation.wrongPassword": "That is not the password of {email}. Try again.",
  "link.ended": "This link does not work, or has been replaced. Ask the organiser for a new one.",
  "password.wrong": "The current password is wrong. Try again.",
  "password.resetEnded": "This link has expired or has been used. Ask for a new one.",
  "rescue.noAccount": "This Allot has no account yet. Start it, and create the owner’s.",
  "rescue.nameAccount": "Name the account’s address",
  "rescue.unknownAccount": "No account has the address {email}",
  "rescue.owners": "{fault}. The owners are: {owners}.",
  "setup.done": "This Allot already has an owner. Sign in instead.",
  "setup.needsLink": "Open the link that Allot printed when it started to create the owner's account.",
  "workspace.notMember": "You are not a member of this workspace. Ask one of its owners for an invitation.",
  "server.unknownZone":
    "This server knows no time zone called {name}. Choose another under Rules, or have Node.js upgraded where Allot runs.",
  "mail.nothingToRemindOf": "This plan is not taking answers, so there is nothing to remind anyone of. Open it first.",
  "publish.overtaken":
    "Result {number} gives shifts that have started to other people than those who worked them. Update it, and publish that result.",
  "run.underWay": "Allot is still searching for this plan’s result. Wait for it, or cancel it.",
  "team.alreadyMember": "{email} is a member already. Change their role in the list.",
  "team.invitationGone": "This invitation has been used or withdrawn. Reload the page.",
  "team.notMember": "This person is not a member of the workspace. Reload the page.",
  "team.lastOwner": "A workspace needs an owner, and this is its last. Make someone else an owner first.",
  "token.tooMany": "You have {mostAMember} tokens, which is the most. Revoke one first.",
  "token.gone": "This token does not exist, or has been revoked. Reload the page.",
  "run.abandoned": "Nobody was waiting for this any more, so it was stopped.",
  "request.tooLarge": "The request is larger than {megabytes} MB. Send less at a time.",
  "request.notJson": "The request’s body is not JSON. Send one JSON object, in UTF-8.",
  "mail.notSetUp": "This Allot sends no mail. Copy the links, or have SMTP_URL set where it runs.",
  "upload.noLength": "The upload does not state its length. Send it with a Content-Length header.",
  "upload.noFile": "No file arrived. Choose at least one.",
  "upload.badOptions": "The part “options” is not JSON. Send one JSON object.",
  "upload.incomplete": "The upload did not arrive whole, as a form of “files”. Choose the files again.",
  "account.badAddress": "Write an e-mail address, such as name@example.org.",
  "request.olderPage": "This page is from an older Allot. Reload it.",
  "request.signedOut": "You are signed out. Sign in again, then retry.",
  "request.otherSite": "Send this from Allot's own pages.",
  "request.needsRole":
    "This takes {needed, select, viewer {a viewer} editor {an editor} other {an owner}}’s rights, and you have {role, select, viewer {a viewer} editor {an editor} other {an owner}}’s. Ask an owner of the workspace.",
  "conflict.cleared":
    "Someone else has cleared {what, select, null {this} other {{what}}} in the meantime. Make your change again if it should replace theirs.",
  "conflict.changed":
    "Someone else has changed {what, select, null {this} other {{what}}} to {now} in the meantime. Make your change again if it should replace theirs.",
  "run.overCap":
    "{isRun, select, true {The run} other {This}} needed more than {amount, number} {cap, select, megabytes {MB of memory} other {s}}, so it was ended and nothing was saved. Split the plan, or have {setting} raised where Allot runs.",
  "run.cancelled": "The run was cancelled, and nothing was saved.",
  "run.endedElsewhere": "This run has ended, or another server has taken it over.",
  "run.fault": "Allot met a fault of its own, and nothing was saved. Try again; the server’s log says why.",
} as const;
