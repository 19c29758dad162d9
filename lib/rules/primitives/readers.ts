import type { Diaries } from "./diaries";
import type { Finding, Reader } from "./finding";
import { GAP } from "./gap";
import { COVER, ESCORT, TOGETHER } from "./on-a-job";
import type { Primitive } from "./primitive";
import { SEQUENCE } from "./sequence";
import { SPREAD } from "./spread";
import { SUCCESSION } from "./succession";
import { TOTAL } from "./total";

const READERS: { [Of in Primitive as Of["shape"]]: Reader<Of> } = {
  total: TOTAL,
  gap: GAP,
  succession: SUCCESSION,
  sequence: SEQUENCE,
  cover: COVER,
  escort: ESCORT,
  together: TOGETHER,
  spread: SPREAD,
};

export const readerOf = ({ shape }: Primitive): Reader<Primitive> => READERS[shape] as Reader<Primitive>;

/** The workers or jobs for each of which it is judged. One that is judged once has a single entry. */
export function placesOf(primitive: Primitive): readonly number[] {
  if ("jobs" in primitive) return primitive.jobs;
  return readerOf(primitive).holdsFor(primitive) === "worker" ? primitive.workers : [0];
}

export const findingsAt = (primitive: Primitive, diaries: Diaries, at: number): Finding[] =>
  readerOf(primitive).findings(primitive, diaries, at);

/** Its breaches in a whole rota. */
export function* findingsOf(primitive: Primitive, diaries: Diaries): Generator<Finding> {
  for (const at of placesOf(primitive)) yield* findingsAt(primitive, diaries, at);
}

/** By how much `now` passes what `before` had in the same place. Both lists are of one primitive and one worker or job. */
export function riseOver(before: readonly Finding[], now: Finding): number {
  const was = before.find(({ side, spot, worker }) => side === now.side && spot === now.spot && worker === now.worker);
  return now.units - (was?.units ?? 0);
}
