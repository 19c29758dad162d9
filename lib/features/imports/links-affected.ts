/** What an import would do to the private links. */
import type { Patch } from "../../db/plan/patch";
import { byIdentity, identityOf } from "../../model/plan/identity";
import type { Plan } from "../../model/plan/plan";
import { hasNewAddress, hasOtherName } from "../../model/plan/successors";
import { fact, listFirst, reference, type Code, type Fact, type Reference } from "../../wording/fact";

export interface LinkState {
  workerId: number;
  identity: string;
  isLive: boolean;
  hasAnswered: boolean;
  wasMailed: boolean;
  /** Whether they signed up with no proof of their address, and still have the key that they got then. */
  isUnconfirmed: boolean;
}

/** One of the plan's workers whom the import removes or changes. */
export interface AffectedWorker {
  identity: string;
  before: Reference;
  isRemoved: boolean;
  hasOtherAnswer: boolean;
  /** Set if they get another address or name. */
  relabelled?: { after: Reference; hasNewAddress: boolean };
  /** Set if they are changed, and then have another key than their first. */
  rekeyed?: Reference;
}

export interface LinksAffected {
  warnings: Fact[];
  /** Those who get another address or name, so that their link may be in the wrong hands. */
  doubtful: { workerId: number; worker: Reference; wasMisdirected: boolean }[];
}

const MOST_NAMES = 5;

/** `before` has the keys that the import corrects. */
export function workersAffected(before: Plan, { workers, pairs, timeOff }: Patch): AffectedWorker[] {
  const removed = new Set(workers.removed);
  const changed = byIdentity(workers.put);
  const spells = [...timeOff.added, ...timeOff.removed];
  const answers = new Set([...pairs.workers, ...spells.map(({ worker }) => worker)]);
  const affected: AffectedWorker[] = [];
  for (const worker of before.workers) {
    const identity = identityOf(worker);
    const now = changed.get(identity);
    const relabelled =
      now && (hasNewAddress(worker, now) || hasOtherName(worker, now))
        ? { after: reference("worker", now), hasNewAddress: hasNewAddress(worker, now) }
        : undefined;
    const isRemoved = removed.has(identity);
    const hasOtherAnswer = !isRemoved && answers.has(identity);
    const rekeyed = now && now.key !== identity ? reference("worker", now) : undefined;
    if (isRemoved || hasOtherAnswer || relabelled || rekeyed)
      affected.push({ identity, before: reference("worker", worker), isRemoved, hasOtherAnswer, relabelled, rekeyed });
  }
  return affected;
}

export function linksAffected(affected: AffectedWorker[], links: LinkState[]): LinksAffected {
  const linkOf = new Map(links.map((link) => [link.identity, link]));
  const holders = affected.flatMap((worker) => {
    const link = linkOf.get(worker.identity);
    return link ? { ...worker, ...link } : [];
  });
  const warning = (code: Code, applies: (holder: AffectedWorker & LinkState) => boolean): Fact[] => {
    const some = holders.filter(applies);
    return some.length > 0 ? [fact(code, { names: listFirst(some, MOST_NAMES, ({ before }) => before) })] : [];
  };
  return {
    warnings: [
      ...warning("import.removesAnswered", ({ isRemoved, hasAnswered }) => isRemoved && hasAnswered),
      ...warning("import.removesLinked", ({ isRemoved, hasAnswered, isLive }) => isRemoved && !hasAnswered && isLive),
      ...warning("import.changesAnswer", ({ hasOtherAnswer, hasAnswered }) => hasOtherAnswer && hasAnswered),
    ],
    doubtful: holders.flatMap(({ workerId, isLive, wasMailed, relabelled, isUnconfirmed, rekeyed }) => {
      const worker = relabelled?.after ?? (isUnconfirmed && rekeyed);
      return isLive && worker
        ? { workerId, worker, wasMisdirected: wasMailed && Boolean(relabelled?.hasNewAddress) }
        : [];
    }),
  };
}
