import { byCodeUnit } from "../../base/order";
import { fact, sentences, type Fact } from "../../wording/fact";
import { pairText, type KeyPair } from "../plan/plan";
import { circumstanceOf } from "./legacy";
import { alignedWith, labelsOf } from "./relabel";
import type { Report } from "./report";
import type { Cause, Move, Unassigned } from "./result";

type Ranked = KeyPair & { rank?: number | null };

/** How many pairs stay, and who loses or gains any, in order of worker. */
export function movesBetween(before: readonly Ranked[], after: readonly Ranked[]): { kept: number; moves: Move[] } {
  const moves = new Map<string, Move>();
  const ranks = { from: new Map<string, number>(), to: new Map<string, number>() };
  const note = (side: "from" | "to", { worker, job, rank }: Ranked): void => {
    const move = moves.get(worker) ?? { worker, from: [], to: [] };
    moves.set(worker, move);
    move[side].push(job);
    if (rank) ranks[side].set(worker, rank);
  };
  const lost = new Map(before.map((pair) => [pairText(pair), pair]));
  const earlier = lost.size;
  for (const pair of after) if (!lost.delete(pairText(pair))) note("to", pair);
  for (const pair of lost.values()) note("from", pair);
  for (const move of moves.values()) {
    for (const jobs of [move.from, move.to]) jobs.sort();
    const from = ranks.from.get(move.worker);
    const to = ranks.to.get(move.worker);
    if (from && to && move.from.length + move.to.length === 2) move.ranks = [from, to];
  }
  return { kept: earlier - lost.size, moves: [...moves.values()].sort((a, b) => byCodeUnit(a.worker, b.worker)) };
}

/** `report` with its moves since `earlier`, and the names of those in them whom its plan no longer has. */
export function comparedWith(report: Report, given: Report): Report {
  const earlier = alignedWith(given, labelsOf({ ...report, gone: undefined }));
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

/** The causes that a later result recalls. */
const RECALLED = {
  "origin.first": ["lottery", "ranks", "load"],
  "origin.firstBy": ["priority", "groupMinimum", "groupLoad"],
} satisfies Record<string, Cause[]>;

/** Whether they lost a place to a change of the plan. Whatever then decided who must go is only half the story. */
const isDisplaced = (entry: Unassigned): boolean => circumstanceOf(entry) === "displaced";

/** Someone who is left out is owed how that first came about, through every later result. `earlier` has the same keys. */
export function withOrigins(report: Report, earlier: Report, number: number): Report {
  const before = new Map(earlier.result.unassigned.map((entry) => [entry.worker, entry]));
  const placed = new Set(earlier.result.assignments.map(({ worker }) => worker));
  const displaced = fact("origin.displaced", { number });
  const seed = earlier.result.aims?.seed ?? null;
  const firstLeftOut = new Map<Cause, Fact>();
  for (const code of ["origin.first", "origin.firstBy"] as const)
    for (const cause of RECALLED[code]) firstLeftOut.set(cause, fact(code, { number, cause, seed }));
  const originOf = ({ worker, cause, placeable }: Unassigned): Fact | undefined => {
    if (placeable && placed.has(worker)) return displaced;
    const was = before.get(worker);
    if (placeable && was && isDisplaced(was)) return was.origin;
    if ((cause !== "kept" && cause !== "placed") || !was?.cause) return undefined;
    return was.origin ?? firstLeftOut.get(was.cause);
  };
  const unassigned = report.result.unassigned.map((entry) => {
    const origin = originOf(entry);
    if (!origin) return entry;
    const was = before.get(entry.worker);
    const circumstance = !was || isDisplaced(was) ? "displaced" : undefined;
    return {
      ...entry,
      origin,
      reason: sentences(entry.reason, origin),
      ...(circumstance && { circumstance }),
    } as Unassigned;
  });
  return { ...report, result: { ...report.result, unassigned } };
}
