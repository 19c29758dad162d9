/** The work on requests that runs off the request thread. */
import { threadCaller } from "../../offload/thread-pool";
import { isNeed } from "../../rules/price";
import type { Finding } from "../../rules/primitives/finding";
import type { Fact } from "../../wording/fact";
import { pairsOf, type HandEdit } from "../rota/hand-edit";
import { coverFor, missedBy, overlaps, type Absent } from "./cover";
import type { Ground } from "./standing";
import { pairsAfter, Trial, type Change, type Refusal } from "./trial";

export interface Outcome {
  change: Change;
  moves: Fact[];
  /** The places that it leaves open, and the units by which needs fare worse. */
  opened: number;
  unmet: number;
  /** The needs that fare worse, and then all else that does. */
  needs: Fact[];
  costs: Fact[];
  /** Whether it breaks no soft rule, and lifts no pin. The wishes that it goes against are those of the people who ask. */
  isHarmless: boolean;
  /** The same change in the draft. Null if there is none, or if it cannot be made there. */
  inDraft: Change | null;
}

/** Whether no shift is left in the time off. */
const frees = (trial: Trial, absent: Absent, change: Change): boolean =>
  !pairsAfter(missedBy(trial, absent), change).some((pair) => overlaps(trial, absent, pair));

function carriedInto(draft: Ground, change: Change, absent: Absent | null): Change | null {
  const trial = new Trial(draft);
  const isSound = (each: Change): boolean => !trial.faultOf(each) && (!absent || frees(trial, absent, each));
  if (isSound(change)) return change;
  const isThere = change.added.every((pair) => trial.holds(pair)) && !change.dropped.some((pair) => trial.holds(pair));
  if (!absent) return isThere ? { dropped: [], added: [] } : null;
  const isLeftOpen = change.dropped.length > 0 && change.added.length === 0;
  const covered = coverFor(trial, absent, isLeftOpen ? null : change.added);
  return isSound(covered) ? covered : null;
}

export const REQUEST_TASKS = {
  /** Why staff may not make each of these changes, or null where they may. */
  refusalsOf(ground: Ground, edits: HandEdit[]): (Refusal["cause"] | null)[] {
    const trial = new Trial(ground);
    return edits.map((edit) => trial.refusalOf(pairsOf(edit))?.cause ?? null);
  },

  plainCover: (ground: Ground, absent: Absent, isCovered: boolean): Change =>
    coverFor(new Trial(ground), absent, isCovered ? [] : null),

  outcomeOf(ground: Ground, draft: Ground | null, change: Change, absent: Absent | null): Outcome | Refusal {
    const trial = new Trial(ground);
    const refusal = absent ? trial.faultOf(change) : trial.refusalOf(change);
    if (refusal) return refusal;
    if (absent && !frees(trial, absent, change)) return { cause: "moved", detail: null };
    const price = trial.priceOf(change);
    const { teller } = trial.present;
    const pins = trial.pinsLiftedBy(change);
    // Time off is bound to leave someone short of their own hours, which is no gap in the rota.
    const away = absent && trial.present.workerAt.get(absent.worker);
    const isOwn = ({ worker, side }: Finding): boolean => absent !== null && worker === away && side === "short";
    const needs = price.worse.filter((finding) => isNeed(finding) && !isOwn(finding));
    const soft = price.worse.filter((finding) => !needs.includes(finding));
    return {
      change,
      ...trial.describe(change),
      unmet: needs.reduce((sum, { units }) => sum + units, price.shorter.length),
      needs: teller.losses({ ...price, worse: needs, lostWishes: [] }),
      costs: [...teller.losses({ ...price, worse: soft, shorter: [] }), ...pins],
      isHarmless: price.worse.length + pins.length === 0,
      inDraft: draft && carriedInto(draft, change, absent),
    };
  },
};

export const inRequestThread = threadCaller<typeof REQUEST_TASKS>();
