import type { Adjacency } from "./counting-sort";

/** Up to this many neighbours seldom agree in their last five bits. */
const FEW = 8;

/** Whether any vertex lists a neighbour twice. Most graphs have no repeats, and asking is quicker than removing. */
export function hasRepeats({ start, neighbours }: Adjacency, otherCount: number): boolean {
  const lastSeenBy = new Int32Array(otherCount);
  for (let next = 1; next < start.length; next++) {
    const first = start[next - 1];
    const end = start[next];
    if (
      end - first <= FEW
        ? repeatsAmongFew(neighbours, first, end)
        : meetsOwnMark(neighbours, first, end, lastSeenBy, next)
    )
      return true;
  }
  return false;
}

/** Keeps the first of each repeat, in place. */
export function withoutRepeats({ start, neighbours }: Adjacency, otherCount: number): Adjacency {
  const lastSeenBy = new Int32Array(otherCount);
  let kept = 0;
  for (let next = 1, edge = 0; next < start.length; next++) {
    for (const end = start[next]; edge < end; edge++) {
      const neighbour = neighbours[edge];
      if (lastSeenBy[neighbour] === next) continue;
      lastSeenBy[neighbour] = next;
      neighbours[kept++] = neighbour;
    }
    start[next] = kept;
  }
  return { start, neighbours: neighbours.subarray(0, kept) };
}

/** Looks back only from a neighbour whose last five bits have come up before. */
function repeatsAmongFew(neighbours: Int32Array, first: number, end: number): boolean {
  for (let edge = first, seen = 0; edge < end; edge++) {
    const neighbour = neighbours[edge];
    if (seen & (1 << neighbour)) {
      for (let earlier = first; earlier < edge; earlier++) if (neighbours[earlier] === neighbour) return true;
    }
    seen |= 1 << neighbour;
  }
  return false;
}

/** Marks each neighbour, four a turn for the reason in counting-sort.ts. True if one had this mark already. */
function meetsOwnMark(neighbours: Int32Array, first: number, end: number, marks: Int32Array, mark: number): boolean {
  let edge = first;
  for (; edge + 4 <= end; edge += 4) {
    const a = neighbours[edge];
    const b = neighbours[edge + 1];
    const c = neighbours[edge + 2];
    const d = neighbours[edge + 3];
    if (marks[a] === mark || marks[b] === mark || marks[c] === mark || marks[d] === mark) return true;
    if (a === b || a === c || a === d || b === c || b === d || c === d) return true;
    marks[a] = marks[b] = marks[c] = marks[d] = mark;
  }
  for (; edge < end; edge++) {
    if (marks[neighbours[edge]] === mark) return true;
    marks[neighbours[edge]] = mark;
  }
  return false;
}
