import { byCodeUnit } from "../../base/order";
import { identityOf } from "../../model/plan/identity";
import type { Identified } from "../../model/plan/plan";

/** Spreads every bit of a 32-bit value over all the others. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}

function ticketOf(key: string, seed: number): number {
  let ticket = scramble(seed + 1);
  for (let i = 0; i < key.length; i++) ticket = scramble(ticket + key.charCodeAt(i) + 1);
  return ticket;
}

/** The items' positions in an order drawn from the seed and their identities, so that row order and names count for nothing. */
export function lotteryOrder(items: readonly Identified[], seed: number): number[] {
  const identities = items.map(identityOf);
  const tickets = identities.map((identity) => ticketOf(identity, seed));
  return [...items.keys()].sort((a, b) => tickets[a] - tickets[b] || byCodeUnit(identities[a], identities[b]));
}
