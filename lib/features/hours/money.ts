/** Money is counted in whole hundredths, so that every total is the sum of its rows. */

const MILLIONTHS = 1e6;
/** Minutes × millionths an hour, in a hundredth. */
const UNIT = BigInt((60 * MILLIONTHS) / 100);

/** Rounded half up. A float would make 1.005 into 1.00. */
export function centsFor(minutes: number, hourlyCost: number): number {
  const exact = BigInt(minutes) * BigInt(Math.round(hourlyCost * MILLIONTHS));
  return Number((exact + UNIT / BigInt(2)) / UNIT);
}

export const amountOf = (cents: number | null): number | null => (cents === null ? null : cents / 100);
