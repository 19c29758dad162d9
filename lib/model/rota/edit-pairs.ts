import type { KeyPair } from "../plan/plan";

/** A place, and where it goes: see `handEditSchema`. */
export interface PlaceMove {
  job: string;
  worker?: string;
  to: Partial<KeyPair>;
}

export type PairChange = Record<"dropped" | "added", KeyPair[]>;

export function pairsOf({ worker, job, to }: PlaceMove): PairChange {
  const pair = (person?: string, post?: string): KeyPair[] =>
    person === undefined || post === undefined ? [] : [{ worker: person, job: post }];
  return {
    dropped: [...pair(worker, job), ...pair(to.worker, to.job)],
    added: [...pair(to.worker, job), ...pair(worker, to.job)],
  };
}
