/** What each message to a supervisor says. Like a worker's, it is plain text, and is written as it is sent. */
import type { MessageKind } from "../../db/queue";
import { takesAnswers } from "../../model/plan/collection";
import { partsAsked, partsFact } from "../../model/plan/consultation";
import { supervisorUrl } from "../../web/secret-urls";
import { wordingFor } from "../../wording/phrasebooks";
import type { Wording } from "../../wording/wording";
import { placementsDigest, tellStudent } from "../supervisors/placements";
import { hasHadMail } from "../supervisors/supervisor-links";
import { framed, tellDeadline } from "./letter-parts";
import type { Draft, ToSupervisor } from "./outbox";

export function toSupervisor(kind: MessageKind, to: ToSupervisor): Draft {
  const { key, link } = to.group;
  if (link.token === null) return { cancelled: "Their link had been switched off." };
  const wording = wordingFor(to.plan, link.language);
  const isAsking = kind === "invitation" || kind === "reminder";
  const draft = isAsking
    ? asking(wording, to, kind === "reminder")
    : (kind === "decision" ? deciding : telling)(wording, to);
  return framed(wording, draft, key.includes("@") ? null : key, supervisorUrl(link.token));
}

function asking(
  wording: Wording,
  { plan: { name: plan, zone }, asked, missing }: ToSupervisor,
  isReminder: boolean,
): Draft {
  const { say } = wording;
  const isOpen = takesAnswers(asked);
  if (isReminder && !isOpen) return { cancelled: "Answers had closed." };
  if (isReminder && missing.length === 0) return { cancelled: "They had answered in the meantime." };
  const parts = isReminder ? missing : isOpen ? partsAsked(asked) : [];
  const subject = say("letter.supervisor.subject", { plan, isReminder });
  const note = (isOpen && asked?.note) || "";
  if (parts.length === 0)
    return { subject, paragraphs: [note, say("letter.supervisor.link", { plan })].filter(Boolean) };
  // They may have answered a part, so a reminder does not say that nothing has come.
  const request = say("letter.ask", { plan, isReminder: false, request: partsFact(parts, "your") });
  return { subject, paragraphs: [request, note, tellDeadline(wording, asked?.deadline ?? null, zone)].filter(Boolean) };
}

function deciding({ say }: Wording, { plan: { name: plan }, projects }: ToSupervisor): Draft {
  const lines = projects.flatMap(({ current, proposed, proposal }) => {
    if (!proposal || (proposal.status !== "declined" && !proposal.note)) return [];
    const { status, note } = proposal;
    return `- ${say("letter.decision", { title: (current ?? proposed).title, status, note })}`.trim();
  });
  if (lines.length === 0) return { cancelled: "They had seen the decision in the meantime." };
  return {
    subject: say("letter.decision.subject", { plan }),
    paragraphs: [say("letter.decided", { plan }), lines.join("\n"), say("letter.decision.page")],
  };
}

function telling({ say }: Wording, { plan: { name: plan, publishedResult }, group, students }: ToSupervisor): Draft {
  if (publishedResult === null) return { cancelled: "The result had been withdrawn." };
  const told = placementsDigest(group.link);
  const before = hasHadMail(group) ? group.link.told : null;
  if (before === told) return { cancelled: "They had been told this already." };
  const list = [
    say("letter.students", { count: students.length }),
    ...students.map((each) => `- ${tellStudent(each)}`),
  ];
  return {
    subject: say("letter.students.subject", { plan, isChange: Boolean(before) }),
    paragraphs: [
      say(before ? "letter.students.changed" : "letter.out", { plan }),
      list.join("\n"),
      say("letter.page", { hasCalendar: false }),
    ],
    toldSupervisor: told,
  };
}
