/** What a week's hours allow. */
import type { Model } from "./model";

export const lengthsOf = ({ minutes }: Model, pairs: Iterable<number>): number[] =>
  [...new Set(Array.from(pairs, (pair) => minutes[pair]))].sort((a, b) => a - b);

/** Every total up to `room` that the lengths can make, each used any number of times. Null if there are over `most`. */
export function totalsOf(lengths: number[], room: number, most: number): number[] | null {
  const totals = new Set([0]);
  for (const total of totals) {
    for (const length of lengths) if (total + length <= room) totals.add(total + length);
    if (totals.size > most) return null;
  }
  return [...totals].sort((a, b) => a - b);
}

/** The most of these pairs, which are in order, that do not clash with each other. */
export function mostApart({ next }: Model, pairs: readonly number[]): number {
  let count = 0;
  let earliestStart = Infinity;
  for (const pair of pairs.toReversed()) {
    if (next[pair] > earliestStart) continue;
    count++;
    earliestStart = pair;
  }
  return count;
}

export const range = (first: number, end: number): number[] =>
  Array.from({ length: end - first }, (_, at) => first + at);
