import type { Adjacency } from "./graph";
import { FREE, type Sides } from "./partial-matching";

/**
 * Fills an empty matching by Karp and Sipser's rule: a near vertex with one free neighbour left takes it,
 * which is never a mistake. Only when there is none does a vertex on the side `guessing` take its first free
 * neighbour. On a path or a ring, at most one guess is needed, and it cannot be wrong. When the far side
 * guesses, the near side's neighbours are never read. Returns the number of pairs, of which there can be
 * no more than `most`. O(V + E).
 */
export function peel(sides: Sides, guessing: "near" | "far", most: number): number {
  const { near, far, nearMate, farMate } = sides;
  const { start, neighbours } = far;
  // For each near vertex, side by side: how many free neighbours it has, and their XOR, which names the last one.
  const open = new Int32Array(2 * nearMate.length);
  const forced = new Int32Array(nearMate.length);
  noteNeighbours(start, neighbours, open);
  const follow = (count: number): number => followForced(start, neighbours, nearMate, farMate, open, forced, count);
  let size = follow(listForced(near.start, open, forced));
  if (size === most) return size;

  const isNear = guessing === "near";
  const [guessers, mate, otherMate] = isNear ? [near, nearMate, farMate] : [far, farMate, nearMate];
  guessInTurn(guessers, mate, otherMate, (guesser, choice) => {
    const u = isNear ? guesser : choice;
    open[2 * u] = 1;
    open[2 * u + 1] = isNear ? choice : guesser;
    forced[0] = u;
    size += follow(1);
  });
  return size;
}

function noteNeighbours(start: Int32Array, neighbours: Int32Array, open: Int32Array): void {
  for (let v = 0, edge = 0; edge < neighbours.length; v++) {
    for (const end = start[v + 1]; edge < end; edge++) open[2 * neighbours[edge] + 1] ^= v;
  }
}

/** Notes each near vertex's count, and lists those with one neighbour. Returns how many those are. */
function listForced(nearStart: Int32Array, open: Int32Array, forced: Int32Array): number {
  let count = 0;
  for (let u = 0; u < nearStart.length - 1; u++) {
    if ((open[2 * u] = nearStart[u + 1] - nearStart[u]) === 1) forced[count++] = u;
  }
  return count;
}

/** Matches the first `count` vertices of `forced`, and any that this leaves with one free neighbour. Returns how many. */
function followForced(
  start: Int32Array,
  neighbours: Int32Array,
  nearMate: Int32Array,
  farMate: Int32Array,
  open: Int32Array,
  forced: Int32Array,
  count: number,
): number {
  let size = 0;
  while (count > 0) {
    const u = forced[--count];
    if (open[2 * u] <= 0) continue;
    const v = open[2 * u + 1];
    nearMate[u] = v;
    farMate[v] = u;
    open[2 * u] = 0;
    size++;
    for (let back = start[v], end = start[v + 1]; back < end; back++) {
      const rival = neighbours[back];
      if (rival === u) continue;
      open[2 * rival + 1] ^= v;
      if (--open[2 * rival] === 1) forced[count++] = rival;
    }
  }
  return size;
}

function guessInTurn(
  { start, neighbours }: Adjacency,
  mate: Int32Array,
  otherMate: Int32Array,
  take: (guesser: number, choice: number) => void,
): void {
  for (let guesser = 0; guesser < mate.length; guesser++) {
    for (let edge = start[guesser]; mate[guesser] === FREE && edge < start[guesser + 1]; edge++) {
      if (otherMate[neighbours[edge]] === FREE) take(guesser, neighbours[edge]);
    }
  }
}
