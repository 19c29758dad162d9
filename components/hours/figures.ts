import { hoursIn } from "@/lib/base/calendar";
import { LOCALE } from "@/lib/wording/words";

const money = new Intl.NumberFormat(LOCALE, { minimumFractionDigits: 2 });
const plain = new Intl.NumberFormat(LOCALE);
const signed = new Intl.NumberFormat(LOCALE, { signDisplay: "exceptZero" });

const NONE = "–";

export const showMoney = (cents: number | null): string => (cents === null ? NONE : money.format(cents / 100));
export const showHours = (minutes: number | null): string => (minutes === null ? NONE : plain.format(hoursIn(minutes)));
export const showOver = (minutes: number | null): string => (minutes === null ? NONE : signed.format(hoursIn(minutes)));
export const showDays = (days: number): string => (days === 0 ? NONE : plain.format(days));
