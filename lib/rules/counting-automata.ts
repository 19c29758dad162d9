/** A worker's sequences as counting reads them: from the end of their history, and only along steps that break no must. */
import type { Picks, RuleSet, Sequence, Step, Strength, Succession } from "./primitives/primitive";

export interface Position {
  state: number;
  tally: number;
}

/** Which strengths may not be broken. */
export type Holds = (strength: Strength) => boolean;

export const isLimit: Holds = (strength) => strength === "limit";
export const isMust: Holds = (strength) => typeof strength === "string";

export const maskOf = (watched: readonly Picks[], duty: number): number =>
  watched.reduce((mask, picks, bit) => mask | (picks[duty] << bit), 0);

/** The state is whether the day before had a picked duty. */
export function asSequence({ picked, then, ...compiled }: Succession): Sequence {
  const step = (state: number, worked: number): Step => ({ state: worked & 1, over: state & (worked >> 1) });
  return { ...compiled, shape: "sequence", watched: [picked, then], step };
}

/** Where the worker's `history` leaves them on the morning of the plan's first day. */
export function startOf({ duties, known, first }: RuleSet, { watched, step }: Sequence, history: number[]): Position {
  const worked = new Map<number, number>();
  for (const duty of history) worked.set(duties[duty].day, (worked.get(duties[duty].day) ?? 0) | maskOf(watched, duty));
  let state = 0;
  for (let day = known; day < first; day++) state = step(state, worked.get(day) ?? 0, day).state;
  return { state, tally: 0 };
}

/** Null where the day breaks what `holds`. */
export function advance(
  sequence: Sequence,
  holds: Holds,
  from: Position,
  worked: number,
  day: number,
): Position | null {
  const { state, over, short, counts } = sequence.step(from.state, worked, day);
  if ((over && holds(sequence.over)) || (short && holds(sequence.short))) return null;
  const { least = 0, most = Infinity } = sequence.tally ?? {};
  const tally = from.tally + Number(counts ?? false);
  if (tally > most && holds(sequence.over)) return null;
  // With no most, all tallies from the least on are alike.
  return { state, tally: most === Infinity ? Math.min(tally, Math.ceil(least)) : tally };
}

export const mayEnd = (sequence: Sequence, holds: Holds, { tally }: Position): boolean =>
  !holds(sequence.short) || tally >= (sequence.tally?.least ?? 0);

export const keyOf = ({ state, tally }: Position): string => `${state} ${tally}`;
