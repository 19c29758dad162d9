import { pairText } from "./plan";
import type { Report } from "./report";
import type { KeyPair, Move } from "./result";
import { byCodeUnit } from "./words";

/** How many pairs stay, and who loses or gains any, in order of worker. */
export function movesBetween(before: readonly KeyPair[], after: readonly KeyPair[]): { kept: number; moves: Move[] } {
  const moves = new Map<string, Move>();
  const note = (side: "from" | "to", { worker, job }: KeyPair): void => {
    const move = moves.get(worker) ?? { worker, from: [], to: [] };
    moves.set(worker, move);
    move[side].push(job);
  };
  const lost = new Map(before.map((pair) => [pairText(pair), pair]));
  const earlier = lost.size;
  for (const pair of after) if (!lost.delete(pairText(pair))) note("to", pair);
  for (const pair of lost.values()) note("from", pair);
  for (const { from, to } of moves.values()) for (const jobs of [from, to]) jobs.sort();
  return { kept: earlier - lost.size, moves: [...moves.values()].sort((a, b) => byCodeUnit(a.worker, b.worker)) };
}

/** `report` with its moves since `earlier`, and the names of those in them whom its plan no longer has. */
export function comparedWith(report: Report, earlier: Report): Report {
  const change = movesBetween(earlier.result.assignments, report.result.assignments);
  const goneFrom = (side: "workers" | "jobs"): Report["workers"] => {
    const present = new Set(report[side].map(({ key }) => key));
    return earlier[side].filter(({ key }) => !present.has(key));
  };
  return {
    ...report,
    result: { ...report.result, ...change },
    gone: { workers: goneFrom("workers"), jobs: goneFrom("jobs") },
  };
}
