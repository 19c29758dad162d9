/** What each message says. They are plain text, so no name or note can become markup. */
import { INVITATION_DAYS } from "../../auth/joining";
import { anyOne } from "../../base/roles";
import { askFact, takesAnswers } from "../../model/plan/collection";
import { ownName } from "../../model/plan/sign-up";
import { changeBetween, leftOutFact, tellSharedJob, type SharedJob } from "../../model/result/share";
import { joinUrl, privateUrl, resetUrl } from "../../web/secret-urls";
import { word } from "../../wording/word";
import { WORDS } from "../../wording/words";
import type { Draft, Outgoing } from "./outbox";
import { aboutOwnRequest, REQUEST_GONE, toManager } from "./request-letters";
import { LINK_IS_PRIVATE, tellDeadline, toSupervisor } from "./supervisor-letters";

type Addressee = NonNullable<Outgoing["to"]>;

export function draftOf(message: Outgoing): Draft {
  const { kind, to, about, supervisor, invited, isLive, secret, replyTo } = message;
  if (to) return toWorker(message, to);
  if (about) return toManager(about);
  if (supervisor) return toSupervisor(kind, supervisor);
  if (!isLive || secret === null) return { cancelled: "Its link had expired or been used." };
  if (invited) {
    return {
      subject: `Join “${invited.workspace}” on Allot`,
      paragraphs: [
        `${replyTo} invites you to join “${invited.workspace}” on Allot, as ${anyOne(invited.role)}.`,
        joinUrl(secret),
        `The link works once, for ${INVITATION_DAYS} days.`,
      ],
    };
  }
  return {
    subject: "Reset your Allot password",
    paragraphs: [
      "Choose a new password here:",
      resetUrl(secret),
      "The link works once, for an hour. If you did not ask for it, ignore this message, and your password stays as it is.",
    ],
  };
}

function bodyOf({ kind, about, workerId }: Outgoing, to: Addressee): Draft {
  if (kind === "decision") return about && workerId ? aboutOwnRequest(about, workerId) : REQUEST_GONE;
  return kind === "invitation" || kind === "reminder" ? asking(to, kind === "reminder") : telling(to);
}

function toWorker(message: Outgoing, to: Addressee): Draft {
  if (to.token === null) return { cancelled: "Their link had been switched off." };
  const draft = bodyOf(message, to);
  if ("cancelled" in draft) return draft;
  const { worker } = to;
  const greeting = worker.name || !worker.key.includes("@") ? `Hello ${ownName(worker)},` : "Hello,";
  return { ...draft, paragraphs: [greeting, ...draft.paragraphs, privateUrl(to.token), LINK_IS_PRIVATE] };
}

function asking({ plan, collection, answeredAt }: Addressee, isReminder: boolean): Draft {
  if (isReminder && answeredAt) return { cancelled: "They had answered in the meantime." };
  if (!collection || !takesAnswers(collection)) {
    if (isReminder) return { cancelled: "Answers had closed." };
    return { subject: `${plan.name}: your link`, paragraphs: [`This is your own page for “${plan.name}”:`] };
  }
  const { deadline, note } = collection;
  const request = `${isReminder ? "We have no answer from you yet. " : ""}For “${plan.name}”, please ${word(askFact(collection, plan.kind), plan.kind)}.`;
  return {
    subject: `${isReminder ? "Reminder: " : ""}${plan.name}: your ${collection.ask === "nothing" ? "time off" : "choices"}`,
    paragraphs: [request, note, tellDeadline(deadline, plan.zone)].filter(Boolean),
  };
}

const listed = (heading: string, jobs: SharedJob[]): string[] =>
  jobs.length === 0 ? [] : [[heading, ...jobs.map((job) => `- ${tellSharedJob(job)}`)].join("\n")];

function telling({ plan, share, told }: Addressee): Draft {
  if (plan.publishedResult === null || !share) return { cancelled: "The result had been withdrawn." };
  const change = told && changeBetween(told, share);
  if (told && !change) return { cancelled: "They had been told this already." };
  const words = WORDS[plan.kind];
  const nothing =
    share.jobs.length === 0 &&
    !change &&
    `We are sorry that you have no ${words.job.one}. ${word(leftOutFact(share), plan.kind)}`;
  const news = change
    ? [
        `Your part in “${plan.name}” has changed.`,
        ...listed("New:", change.gained),
        ...listed("No longer yours:", change.lost),
      ]
    : [`The result of “${plan.name}” is out.`, ...listed("You have:", share.jobs)];
  const page = `Your own page always has the latest${share.zone ? ", and a calendar to subscribe to" : ""}:`;
  return {
    subject: `${plan.name}: ${change ? "a change for you" : "your result"}`,
    paragraphs: [...news, ...(nothing ? [nothing] : []), page],
    told: share,
  };
}
