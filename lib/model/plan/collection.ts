/** What a plan asks of its workers through their private links. */
import { fact, list, type Fact } from "../../wording/fact";
import { WORDS, type Noun, type PlanKind } from "../../wording/words";

export const ASKS = ["rank", "tick", "nothing"] as const;
export type Ask = (typeof ASKS)[number];

/** docs/people.md states these. */
export const ANSWER_LIMITS = { choices: 1000, spells: 200, noteLength: 2000, partnerLength: 200 } as const;

export interface Collection {
  isOpen: boolean;
  ask: Ask;
  asksTimeOff: boolean;
  /** Whether each may name someone to be placed with. */
  asksPartner: boolean;
  least: number;
  most: number | null;
  /** An instant, as `toISOString` writes it. */
  deadline: string | null;
  note: string;
}

/** A question to the workers, or to their supervisors. */
export type Asking = Pick<Collection, "isOpen" | "deadline">;

export const takesAnswers = (asked: Asking | null): boolean =>
  asked !== null && asked.isOpen && (!asked.deadline || Date.parse(asked.deadline) > Date.now());

/** What people choose among. */
export const choiceNoun = (kind: PlanKind): Noun =>
  kind === "sessions" ? { one: "workshop", many: "workshops" } : WORDS[kind].job;

/** Such as: 3 to 5 projects. */
export function rangeFact({ least, most }: Pick<Collection, "least" | "most">, kind?: PlanKind): Fact {
  const amount = fact(kind === "sessions" ? "columns.workshops" : "describe.jobs", { n: most ?? least });
  if (most === null) return fact("collection.atLeast", { least, amount });
  return least === most ? amount : fact("collection.upTo", { least, amount });
}

/** Such as: rank 3 to 5 projects. */
export function askFact(collection: Collection, kind?: PlanKind): Fact {
  const { ask, asksTimeOff } = collection;
  const choices = ask === "nothing" ? [] : [fact("collection.askChoices", { ask, range: rangeFact(collection, kind) })];
  return fact("text", { text: list([...choices, ...(asksTimeOff ? [fact("collection.askTimeOff")] : [])]) });
}
