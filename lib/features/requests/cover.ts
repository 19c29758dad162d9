/** Cover for an absence in which nobody else gives up a shift. Where that is enough, no repair changes less. */
import { isTimed, pairText, type KeyPair } from "../../model/plan/plan";
import { partOff, type Spell } from "../../model/plan/spells";
import { isGain } from "../../rules/price";
import type { Change, Trial } from "./trial";

export interface Absent {
  worker: string;
  spells: Spell[];
}

export function overlaps({ own }: Trial, { worker, spells }: Absent, pair: KeyPair): boolean {
  const job = own.plan.jobs[own.jobAt.get(pair.job) ?? -1];
  return pair.worker === worker && isTimed(job) && !job.hasStarted && spells.some((spell) => partOff(spell, job));
}

/** Their shifts to come that the time off overlaps. */
export function missedBy(trial: Trial, absent: Absent): KeyPair[] {
  const { jobsOf, workerAt, plan } = trial.own;
  return [...(jobsOf[workerAt.get(absent.worker) ?? -1] ?? [])]
    .sort((a, b) => a - b)
    .map((v) => ({ worker: absent.worker, job: plan.jobs[v].key }))
    .filter((pair) => overlaps(trial, absent, pair));
}

/** Each missed shift goes to whoever suits it best. With `preferred` as null, to nobody. */
export function coverFor(trial: Trial, absent: Absent, preferred: KeyPair[] | null): Change {
  const { own } = trial;
  const missed = missedBy(trial, absent);
  const liked = preferred && new Set(preferred.map(pairText));
  const change: Change = { dropped: [...missed], added: [] };
  trial.apply(change);
  for (const { job } of missed) {
    const v = own.jobAt.get(job) ?? -1;
    const taken = liked && bestTaker(trial, absent.worker, job, liked);
    // A shift that cannot reach its minimum does not run.
    const isClosed = !taken && own.workersOf[v].size < (own.plan.jobs[v].minimum ?? 0);
    const dropped = isClosed ? Array.from(own.workersOf[v], (u) => own.judge.keysOf([u, v])) : [];
    const added = taken ? [taken] : [];
    trial.apply({ dropped, added });
    change.dropped.push(...dropped);
    change.added.push(...added);
  }
  trial.apply({ dropped: change.added, added: change.dropped });
  return change;
}

/** By the needs, then `liked`, the penalty and the fewest shifts. Nobody, where the plan's weights prefer an open place. */
function bestTaker(trial: Trial, absent: string, job: string, liked: Set<string>): KeyPair | undefined {
  const { own, present } = trial;
  if (!present.hasPenalty && own.openIn(own.jobAt.get(job) ?? -1) <= 0) return undefined;
  const takers = own.plan.workers.flatMap(({ key: worker }, u) => {
    const pair = { worker, job };
    if (worker === absent || !trial.allows(pair)) return [];
    const price = trial.priceOf({ dropped: [], added: [pair] });
    if (present.hasPenalty && !isGain(price)) return [];
    return { pair, ...price, isLiked: Number(liked.has(pairText(pair))), load: own.jobsOf[u].size };
  });
  takers.sort((a, b) => a.unmet - b.unmet || b.isLiked - a.isLiked || a.penalty - b.penalty || a.load - b.load);
  return takers.at(0)?.pair;
}
