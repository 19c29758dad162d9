/** Tells a mail server's refusal of one message from a refusal of all mail. */
import type { MailPause } from "./mail-queue";

/** What nodemailer throws. */
export interface SmtpError extends Error {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

interface Pause {
  /** The first wait. */
  seconds: number;
  /** For organisers. It never quotes the server, which may name someone of another workspace. */
  cause: string;
  /** For whoever runs Allot. */
  remedy?: string;
}

const HOUR = 3600;

export const PAUSES: Record<MailPause, Pause> = {
  login: {
    seconds: HOUR,
    cause: "The mail server refused Allot’s login.",
    remedy: "correct the user and password in SMTP_URL, and restart it",
  },
  sender: {
    seconds: HOUR,
    cause: "The mail server refused Allot’s sender address.",
    remedy: "correct SMTP_FROM, and restart it",
  },
  // A daily limit is counted over the last 24 hours, so some room may come back at any hour.
  quota: { seconds: HOUR, cause: "The mail provider’s daily limit has been reached." },
  throttled: { seconds: 60, cause: "The mail server asked Allot to slow down." },
  unreachable: {
    seconds: 15,
    cause: "The mail server could not be reached.",
    remedy: "check SMTP_URL and the server’s log, if this goes on",
  },
};

const LOGIN_NEEDED = 530;
const CLOSING = 421;

/** The status codes and words of Gmail, Microsoft 365 and Amazon SES, among others. */
const SENDING_QUOTA = /\b5\.4\.5\b|\b5\.7\.23[23]\b|SubmissionQuotaExceeded|\b(daily|sending)\b[\w ]* (quota|limit)/i;
const SENDING_RATE = /\b4\.3\.2\b|throttl|(submission|sending) rate|rate.?limit|too many (messages|mails|connections)/i;
const SENDER_DENIED = /SendAsDenied|\b5\.7\.60\b|sender address rejected/i;
/** A recipient's own limit is no reason to hold anyone else's mail. */
const MAILBOX_STATUS = /\b[45]\.2\.[12]\b/;

export const withoutAddresses = (text: string): string => text.replace(/\S+@\S+/g, "…");

/** Whether the server was refusing a message's addresses or text, and so had let Allot in. */
export const isDuringMessage = (code: string | undefined): boolean => code === "EENVELOPE" || code === "EMESSAGE";

/** Null where the failure concerns only the message in hand. */
export function pauseFor({ code, command, responseCode, ...error }: SmtpError): MailPause | null {
  // The server may repeat the address, which is anyone's to choose.
  const response = withoutAddresses(error.response ?? "");
  const isPermanent = (responseCode ?? 0) >= 500;
  const isAboutMessage = isDuringMessage(code);
  if (isAboutMessage && MAILBOX_STATUS.test(response) && !/SubmissionQuota/i.test(response)) return null;
  if (SENDING_QUOTA.test(response)) return "quota";
  if (responseCode === CLOSING || SENDING_RATE.test(response)) return "throttled";
  if (code === "EAUTH" || code === "ENOAUTH") return responseCode && !isPermanent ? "throttled" : "login";
  if (!isAboutMessage) return "unreachable";
  if (responseCode === LOGIN_NEEDED) return "login";
  if (command === "MAIL FROM") return isPermanent ? "sender" : "throttled";
  return isPermanent && SENDER_DENIED.test(response) ? "sender" : null;
}

/** A server's refusal may quote the link. */
export const problemOf = ({ message }: SmtpError): string =>
  message
    .replace(/[\w-]{32,}/g, "…")
    .replace(/\p{Cc}/gu, " ")
    .slice(0, 300)
    .toWellFormed();
