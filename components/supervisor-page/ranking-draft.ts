import type { Applicant } from "@/lib/features/supervisors/applicants";

/** A place in the order. A tied one shares the rank of the one above. */
export interface Slot {
  id: number;
  isTied: boolean;
}

export interface RankingDraft {
  order: Slot[];
  vetoed: number[];
}

/** `applicants` are best first. */
export function draftOf(applicants: Applicant[]): RankingDraft {
  const ranked = applicants.filter(({ rank }) => rank !== null);
  return {
    order: ranked.map(({ id, rank }, at) => ({ id, isTied: rank === ranked[at - 1]?.rank })),
    vetoed: applicants.filter(({ isVetoed }) => isVetoed).map(({ id }) => id),
  };
}

export function ranksOf(order: Slot[]): Map<number, number> {
  let rank = 0;
  return new Map(order.map(({ id, isTied }, at) => [id, isTied && at > 0 ? rank : ++rank]));
}

/** Those who stay keep their ties with each other, and gain none. */
export function keepOnly(order: Slot[], stays: (id: number) => boolean): Slot[] {
  const ranks = ranksOf(order);
  const kept = order.filter(({ id }) => stays(id));
  return kept.map(({ id }, at) => ({ id, isTied: at > 0 && ranks.get(id) === ranks.get(kept[at - 1].id) }));
}

/** The two trade places, and the ties stay where they were. */
export const swapped = (order: Slot[], a: number, b: number): Slot[] =>
  order.with(a, { ...order[a], id: order[b].id }).with(b, { ...order[b], id: order[a].id });
