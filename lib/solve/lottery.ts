import { byCodeUnit } from "../plan/words";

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

/** The items' positions in an order drawn from the seed and the keys, so that row order and names count for nothing. */
export function lotteryOrder(items: readonly { key: string }[], seed: number): number[] {
  const tickets = items.map(({ key }) => ticketOf(key, seed));
  return [...items.keys()].sort((a, b) => tickets[a] - tickets[b] || byCodeUnit(items[a].key, items[b].key));
}
