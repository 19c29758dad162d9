/** A plan's public link, and how those who add themselves by it are named. */
import { labelOf, type Keyed } from "./plan";

/** docs/sign-up.md states these. */
export const SIGN_UP_LIMITS = { cap: 20_000, nameLength: 100, hoursToConfirm: 24 } as const;

export interface SignUp {
  isOpen: boolean;
  /** Whether people take places themselves. Otherwise they give choices. */
  isFirstCome: boolean;
  cap: number;
  /** An instant, as `toISOString` writes it. */
  deadline: string | null;
  note: string;
}

/** No vowels, so that no key spells a word. */
const KEY_CHARACTERS = "23456789BCDFGHJKLMNPQRSTVWXZ";
const KEY_AFTER_NAME = /( \(S-[2-9B-Z]{6}\))+$/;

/** Nothing that they typed is in it, so no row of a later file is taken for them by its key. */
export function newcomerKey(): string {
  const drawn = crypto.getRandomValues(new Uint8Array(6));
  return `S-${Array.from(drawn, (byte) => KEY_CHARACTERS[byte % KEY_CHARACTERS.length]).join("")}`;
}

/** For a newcomer whose name is taken, so that the name alone still means the one who had it. */
export const namesakeName = (name: string, key: string): string => `${name} (${key})`;

/** What to call a worker to their face. The key after a name would tell them that the name was listed. */
export const ownName = (worker: Keyed): string => labelOf(worker).replace(KEY_AFTER_NAME, "");
