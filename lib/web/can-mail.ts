import { InputError } from "../base/errors";
import { fact } from "../wording/fact";

export const canMail = (): boolean => Boolean(process.env.SMTP_URL);

export function assertCanMail(): void {
  if (!canMail()) throw new InputError(fact("mail.notSetUp"));
}
