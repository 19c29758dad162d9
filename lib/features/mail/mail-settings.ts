import { isAddress } from "../../base/email-address";
import { InputError } from "../../base/errors";
import { fact } from "../../wording/fact";

export interface MailSettings {
  url: string;
  from: string;
  perMinute: number;
}

/** What Microsoft 365 allows. */
const USUAL_PACE = 30;

/** Null with no mail server. A message never quotes the address, which may hold a password. */
export function readMailSettings(): MailSettings | null {
  const { SMTP_URL: url, SMTP_FROM: given } = process.env;
  if (!url) return null;
  const server = URL.canParse(url) ? new URL(url) : null;
  if (!server?.hostname || !/^smtps?:$/.test(server.protocol) || /%(?![\da-f]{2})/i.test(url)) {
    throw new InputError(fact("setting.smtpUrl"));
  }
  const user = server.username.replace(/%40/g, "@");
  const from =
    given || (isAddress(user) ? user : `allot@${new URL(process.env.ALLOT_URL || "http://localhost").hostname}`);
  if (given && !isAddress(/<(.*)>$/.exec(given)?.[1] ?? given)) throw new InputError(fact("setting.smtpFrom"));
  return { url, from, perMinute: readMailPace() };
}

export function readMailPace(): number {
  const given = process.env.SMTP_PER_MINUTE || String(USUAL_PACE);
  if (/^[1-9]\d{0,5}$/.test(given)) return Number(given);
  throw new InputError(fact("setting.smtpPace", { given, usualPace: USUAL_PACE }));
}
