/** A rota is measured at several levels, and a later level never outweighs an earlier one. The later aims follow these three. */
import type { Strength } from "../../../rules/primitives/primitive";

export const LIMITS = 0;
export const NEEDS = 1;
export const PENALTY = 2;

/** What one of some amount adds to a level. */
export interface Charge {
  level: number;
  weight: number;
}

export const FREE: Charge = { level: PENALTY, weight: 0 };
export const FORBIDDEN: Charge = { level: LIMITS, weight: 1 };

/** `unit` is how much of the amount makes one unit of a breach. */
export function chargeOf(strength: Strength, unit: number = 1): Charge {
  if (typeof strength === "number") return { level: PENALTY, weight: strength / unit };
  return strength === "need" ? { level: NEEDS, weight: 1 / unit } : FORBIDDEN;
}

/** Amounts closer than this are the same. */
export const TINY = 1e-6;

export function commonDivisor(a: number, b: number): number {
  let [larger, smaller] = [Math.abs(a), Math.abs(b)];
  while (smaller > TINY) [larger, smaller] = [smaller, Math.abs(larger - smaller * Math.round(larger / smaller))];
  return larger;
}
