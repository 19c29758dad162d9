import { InputError } from "../base/errors";

export const canMail = (): boolean => Boolean(process.env.SMTP_URL);

export function assertCanMail(): void {
  if (!canMail()) throw new InputError("This Allot sends no mail. Copy the links, or have SMTP_URL set where it runs.");
}
