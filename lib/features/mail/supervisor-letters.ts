/** What each message to a supervisor says. Like a worker's, it is plain text, and is written as it is sent. */
import { Clock } from "../../base/clock";
import type { MessageKind } from "../../db/queue";
import { takesAnswers } from "../../model/plan/collection";
import { partsAsked, partsFact } from "../../model/plan/consultation";
import { supervisorUrl } from "../../web/secret-urls";
import { word } from "../../wording/word";
import { count, WORDS } from "../../wording/words";
import { placementsDigest, tellStudent } from "../supervisors/placements";
import { hasHadMail } from "../supervisors/supervisor-links";
import type { Draft, ToSupervisor } from "./outbox";

export const LINK_IS_PRIVATE = "The link is yours alone and needs no account. Please do not pass it on.";

export function tellDeadline(deadline: string | null, zone: string | null): string {
  if (!deadline) return "";
  const timeZone = new Clock(zone).zone;
  const due = new Date(deadline).toLocaleString("en-GB", { dateStyle: "full", timeStyle: "short", timeZone });
  return `Answer by ${due} (${timeZone}). You can change your answer until then.`;
}

export function toSupervisor(kind: MessageKind, to: ToSupervisor): Draft {
  const { key, link } = to.group;
  if (link.token === null) return { cancelled: "Their link had been switched off." };
  const isAsking = kind === "invitation" || kind === "reminder";
  const draft = isAsking ? asking(to, kind === "reminder") : kind === "decision" ? deciding(to) : telling(to);
  if ("cancelled" in draft) return draft;
  const greeting = key.includes("@") ? "Hello," : `Hello ${key},`;
  return { ...draft, paragraphs: [greeting, ...draft.paragraphs, supervisorUrl(link.token), LINK_IS_PRIVATE] };
}

function asking({ plan, asked, missing }: ToSupervisor, isReminder: boolean): Draft {
  const isOpen = takesAnswers(asked);
  if (isReminder && !isOpen) return { cancelled: "Answers had closed." };
  if (isReminder && missing.length === 0) return { cancelled: "They had answered in the meantime." };
  const parts = isReminder ? missing : isOpen ? partsAsked(asked) : [];
  const { job, group } = WORDS[plan.kind];
  const subject = `${isReminder ? "Reminder: " : ""}${plan.name}: your ${job.many}`;
  const note = (isOpen && asked?.note) || "";
  if (parts.length === 0)
    return {
      subject,
      paragraphs: [note, `This is your own page as a ${group.one} in “${plan.name}”:`].filter(Boolean),
    };
  const request = `For “${plan.name}”, please ${word(partsFact(parts, "your"), plan.kind)}.`;
  return { subject, paragraphs: [request, note, tellDeadline(asked?.deadline ?? null, plan.zone)].filter(Boolean) };
}

function deciding({ plan, projects }: ToSupervisor): Draft {
  const lines = projects.flatMap(({ current, proposed, proposal }) =>
    proposal && (proposal.status === "declined" || proposal.note)
      ? `- ${(current ?? proposed).title}: ${proposal.status}. ${proposal.note}`.trim()
      : [],
  );
  if (lines.length === 0) return { cancelled: "They had seen the decision in the meantime." };
  return {
    subject: `${plan.name}: a decision on your proposal`,
    paragraphs: [
      `The organiser of “${plan.name}” has decided:`,
      lines.join("\n"),
      "You can look at it on your own page:",
    ],
  };
}

function telling({ plan, group, students }: ToSupervisor): Draft {
  if (plan.publishedResult === null) return { cancelled: "The result had been withdrawn." };
  const told = placementsDigest(group.link);
  const before = hasHadMail(group) ? group.link.told : null;
  if (before === told) return { cancelled: "They had been told this already." };
  const { worker } = WORDS[plan.kind];
  const list =
    students.length === 0
      ? `You have no ${worker.many} this time.`
      : [`You have ${count(students.length, worker)}:`, ...students.map((each) => `- ${tellStudent(each)}`)].join("\n");
  return {
    subject: `${plan.name}: ${before ? "a change to " : ""}your ${worker.many}`,
    paragraphs: [
      before ? `Your ${worker.many} in “${plan.name}” have changed.` : `The result of “${plan.name}” is out.`,
      list,
      "Your own page always has the latest:",
    ],
    toldSupervisor: told,
  };
}
