import { RateLimitError } from "../base/errors";
import { hashSecret } from "../base/secret";
import { counter } from "./counters";

const MINUTE = 60;
const HOUR = 3600;

/**
 * docs/operating.md states these. A good link or token is counted by itself and never by its network address,
 * which a whole class may share.
 */
export const RATE_LIMITS = {
  signInPair: { points: 10, duration: 15 * MINUTE },
  signInClient: { points: 200, duration: 15 * MINUTE },
  signInAccount: { points: 100, duration: HOUR },
  resetAccount: { points: 3, duration: HOUR },
  resetClient: { points: 30, duration: HOUR },
  link: { points: 120, duration: MINUTE, unshared: 10 },
  shiftOptions: { points: 30, duration: MINUTE },
  api: { points: 600, duration: MINUTE },
  unknownSecret: { points: 60, duration: 10 * MINUTE },
  // A public link is everyone's, so it has to be counted by network address, with room for a whole year behind one.
  signUpVisit: { points: 3000, duration: MINUTE, unshared: 300 },
  signUpClient: { points: 1000, duration: HOUR },
  signUpLink: { points: 5000, duration: HOUR },
  signUpAddress: { points: 3, duration: HOUR },
};

export type Limit = keyof typeof RATE_LIMITS;

/** Counts one try, and refuses it past the limit. Returns the way to take it back. */
export async function spend(limit: Limit, ...who: string[]): Promise<() => Promise<void>> {
  const count = counter(limit, RATE_LIMITS[limit]);
  const key = who.map(hashSecret).join(":");
  const wait = await count.add(key);
  if (wait > 0) throw new RateLimitError(wait);
  return () => count.takeBack(key);
}

/** Counts a secret that opened nothing against its sender, and throws. */
export async function refuseSecret(client: string, error: Error): Promise<never> {
  await spend("unknownSecret", client);
  throw error;
}
