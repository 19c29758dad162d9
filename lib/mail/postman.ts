/** Sends the queued messages. One goes at least once: a kill just after the server took it sends it again. */
import nodemailer from "nodemailer";
import { addressOf } from "../plan/address";
import { loadOutgoing, recordAttempt } from "../store/outbox";
import { draftOf } from "./letters";
import type { MailSettings } from "./settings";

export interface Postman {
  /** Throws if the message is to be tried again. */
  deliver(id: number): Promise<void>;
  close(): void;
}

/** The queue waits eⁿ seconds after the nth, which makes about three and a half hours in all. */
const MOST_ATTEMPTS = 10;
const TIMEOUTS = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 30_000 };

interface SmtpError extends Error {
  code?: string;
  responseCode?: number;
}

/** A refused sign-in is a setting that can be mended, so that is tried again. */
const isFinal = ({ code, responseCode = 0 }: SmtpError): boolean => responseCode >= 500 && code !== "EAUTH";

/** A server's refusal may quote the link. */
const problemOf = ({ message }: SmtpError): string =>
  message
    .replace(/[\w-]{32,}/g, "…")
    .replace(/\p{Cc}/gu, " ")
    .slice(0, 300)
    .toWellFormed();

export function postmanFor({ url, from }: MailSettings): Postman {
  const server = new URL(url);
  for (const [name, value] of Object.entries({ pool: true, maxConnections: 2, ...TIMEOUTS }))
    if (!server.searchParams.has(name)) server.searchParams.set(name, String(value));
  const transport = nodemailer.createTransport(server.href);

  return {
    async deliver(id) {
      const message = await loadOutgoing(id);
      if (!message) return;
      const draft = draftOf(message);
      if ("cancelled" in draft) return recordAttempt(message, { status: "cancelled", problem: draft.cancelled });
      const recipient = message.to ? addressOf(message.to.worker) : message.recipient;
      if (!recipient) return recordAttempt(message, { status: "cancelled", problem: "They no longer had an address." });
      try {
        await transport.sendMail({
          from,
          to: { name: "", address: recipient },
          replyTo: message.replyTo ?? undefined,
          subject: draft.subject,
          text: `${draft.paragraphs.join("\n\n")}\n`,
          headers: { "Auto-Submitted": "auto-generated" },
        });
      } catch (thrown) {
        const error = thrown as SmtpError;
        const isLast = isFinal(error) || message.attempts + 1 >= MOST_ATTEMPTS;
        await recordAttempt(message, { status: isLast ? "failed" : "waiting", recipient, problem: problemOf(error) });
        if (isLast) return;
        throw new Error(`Message ${id} is to be tried again.`, { cause: thrown });
      }
      await recordAttempt(message, { status: "sent", recipient, told: draft.told });
    },
    close: () => transport.close(),
  };
}
