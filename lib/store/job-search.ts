import type { Transaction } from "./client";
import type { Prisma } from "./generated/client";
import { searchFilter, startDates } from "./items";

const LONG_DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "full", timeZone: "UTC" });
const TEXT_COLUMNS = ["key", "name", "group", "description", "start"];

function isWordOf(date: string, word: string): boolean {
  const parts = LONG_DATE.format(new Date(date)).toLowerCase().split(/\W+/);
  return parts.some((part) => (/^\d/.test(word) ? part === word : word.length >= 3 && part.startsWith(word)));
}

/** The jobs that hold every word of `search`, in their text or in their date as a screen words it: Tue 2 Mar. */
export async function jobsMatching(tx: Transaction, planId: string, search: string): Promise<Prisma.JobWhereInput> {
  const words = search.toLowerCase().split(/[ ,]+/).filter(Boolean);
  if (words.length === 0) return {};
  const inText = (some: string[]): Prisma.JobWhereInput => ({
    AND: some.map((word) => searchFilter(word, TEXT_COLUMNS)),
  });
  const days = await startDates(tx, planId);
  const onDays = days.flatMap(({ date }) => {
    const others = words.filter((word) => !isWordOf(date, word));
    // A bare number is in the text of nearly any time, so beside a day's name it must be that day's.
    const isMeant = others.length < words.length && !others.some((word) => /^\d{1,2}$/.test(word));
    return isMeant ? { start: { startsWith: date }, ...inText(others) } : [];
  });
  return { OR: [inText(words), ...onDays] };
}
