/** What a plan asks of its workers through their private links. */
import { formatNumber, type Noun } from "../../wording/words";

export const ASKS = ["rank", "tick", "nothing"] as const;
export type Ask = (typeof ASKS)[number];

/** docs/people.md states these. */
export const ANSWER_LIMITS = { choices: 1000, spells: 200, noteLength: 2000 } as const;

export interface Collection {
  isOpen: boolean;
  ask: Ask;
  asksTimeOff: boolean;
  least: number;
  most: number | null;
  /** An instant, as `toISOString` writes it. */
  deadline: string | null;
  note: string;
}

export const takesAnswers = (collection: Collection | null): boolean =>
  collection !== null && collection.isOpen && (!collection.deadline || Date.parse(collection.deadline) > Date.now());

/** Such as: 3 to 5 projects. */
export function tellRange({ least, most }: Pick<Collection, "least" | "most">, noun: Noun): string {
  const amount = (number: number): string => `${formatNumber(number)} ${number === 1 ? noun.one : noun.many}`;
  if (most === null) return least === 0 ? `any number of ${noun.many}` : `at least ${amount(least)}`;
  if (least === most) return amount(most);
  return least === 0 ? `up to ${amount(most)}` : `${formatNumber(least)} to ${amount(most)}`;
}

/** Such as: rank 3 to 5 projects. */
export function tellAsk(collection: Collection, job: Noun): string {
  const choices = collection.ask !== "nothing" && `${collection.ask} ${tellRange(collection, job)}`;
  return [choices, collection.asksTimeOff && "mark any time off"].filter(Boolean).join(" and ");
}
