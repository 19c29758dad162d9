/** Sends the queued messages. One goes at least once: a kill just after the server took it sends it again. */
import nodemailer from "nodemailer";
import { addressOf } from "../../base/email-address";
import { confirmationLetter } from "../sign-up/unconfirmed";
import { isDuringMessage, pauseFor, PAUSES, problemOf, withoutAddresses, type SmtpError } from "./failures";
import { draftOf } from "./letters";
import { currentHold, holdMail, noteAnswer, pauseMail, resumeMail } from "./mail-queue";
import type { MailSettings } from "./mail-settings";
import { loadOutgoing, recordAttempt, type Draft, type Outgoing } from "./outbox";

export interface MailSender {
  /** Throws if the queue is to try the message again. Call it for one message at a time, over all workers. */
  deliver(id: number): Promise<void>;
  close(): void;
}

type Warn = (message: string, fields: object) => void;

/** The queue waits eⁿ seconds after the nth, which makes about three and a half hours in all. */
const MOST_ATTEMPTS = 10;
const TIMEOUTS = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 30_000 };

/** A start ends any pause, since the settings may have been corrected. */
export async function startMailSender({ url, from, perMinute }: MailSettings, warn: Warn): Promise<MailSender> {
  const server = new URL(url);
  for (const [name, value] of Object.entries({ pool: true, maxConnections: 1, maxRequeues: 1, ...TIMEOUTS }))
    if (!server.searchParams.has(name)) server.searchParams.set(name, String(value));
  const transport = nodemailer.createTransport(server.href);
  await resumeMail();

  return {
    async deliver(id) {
      const message = await loadOutgoing(id);
      if (!message) return;
      const draft: Draft = (await confirmationLetter(message)) ?? draftOf(message);
      if ("cancelled" in draft) return recordAttempt(message, { status: "cancelled", problem: draft.cancelled });
      const holder = message.to?.worker ?? message.supervisor?.group;
      const recipient = holder ? addressOf(holder) : message.recipient;
      if (!recipient) return recordAttempt(message, { status: "cancelled", problem: "They no longer had an address." });
      const hold = await currentHold(perMinute);
      if (hold) return holdMail(hold, message, hold.pause && PAUSES[hold.pause].cause);
      try {
        await transport.sendMail({
          from,
          to: { name: "", address: recipient },
          replyTo: message.replyTo || undefined,
          subject: draft.subject,
          text: `${draft.paragraphs.join("\n\n")}\n`,
          headers: { "Auto-Submitted": "auto-generated" },
        });
      } catch (error) {
        return handleFailure(message, recipient, error as SmtpError, warn);
      }
      await recordAttempt(message, {
        status: "sent",
        recipient,
        told: draft.told,
        toldSupervisor: draft.toldSupervisor,
      });
      await noteAnswer(true);
    },
    close: () => transport.close(),
  };
}

async function handleFailure(message: Outgoing, recipient: string, error: SmtpError, warn: Warn): Promise<void> {
  const pause = pauseFor(error);
  const problem = problemOf(error);
  const isLastAttempt = message.attempts + 1 >= MOST_ATTEMPTS;
  if (pause) {
    const hold = await pauseMail(pause, PAUSES[pause].seconds);
    warn("mail paused", { pause, until: hold.until, answer: withoutAddresses(problem) });
    // One message could be the cause, and must not hold up the rest for ever. So the try counts against it if other
    // mail has just gone through, or if it is urgent and would always go first.
    const isSuspect = isDuringMessage(error.code) && (hold.inARow === 1 || !message.planId);
    if (pause !== "unreachable" && !isSuspect) return holdMail(hold, message, PAUSES[pause].cause);
    await recordAttempt(message, { status: isLastAttempt ? "failed" : "waiting", recipient, problem });
    return holdMail(hold, message, null);
  }
  await noteAnswer(false);
  const isFinal = isLastAttempt || (error.responseCode ?? 0) >= 500;
  await recordAttempt(message, { status: isFinal ? "failed" : "waiting", recipient, problem });
  if (!isFinal) throw new Error(`Message ${message.id} is to be tried again.`, { cause: error });
}
