/**
 * Changes that each place one more in a stable result. A new place goes to the best applicant who wants it, whose own
 * place goes to the next, and so on. So each change is tried out, and offered only if that ends with someone who had nothing.
 */
import { NO_EDGE } from "../../matching/stable-matching";
import type { Fix } from "../../model/result/result";
import { MOST_FIXES, type Fixes } from "../explain/find-fixes";
import { pairSuggester } from "../explain/new-pairs";
import type { Outcome } from "../explain/outcome";
import type { Market } from "./market";

const MOST_MOVES = 200;
/** Edges to look at, in all. */
const BUDGET = 3_000_000;

/** The market holds the outcome, which must be stable. */
export function stableFixes(outcome: Outcome, market: Market): Fixes {
  const { workers, jobs, groupKeys, leftOut, left, sparse } = outcome;
  const { start, to, capacity, groupOf, groupCapacity } = market.instance;
  const { jobLoad, groupLoad } = market;
  const ofWorker = new Map<number, Fix>();
  const list: Fix[] = [];
  const offer = (u: number, fix: Fix | null): void => {
    if (!fix) return;
    const helping = { ...fix, helps: workers[u].key };
    list.push(helping);
    if (!ofWorker.has(u)) ofWorker.set(u, helping);
  };

  const tried = { capacity: new Set<number>(), group: new Set<number>() };
  const tryToRaise = (kind: keyof typeof tried, at: number): void => {
    if (tried[kind].has(at) || market.work > BUDGET) return;
    tried[kind].add(at);
    const limits = kind === "group" ? groupCapacity : capacity;
    limits[at]++;
    market.reopen(kind === "group" ? at : groupOf[at]);
    const u = market.settle(MOST_MOVES) ? newcomerIn(market) : undefined;
    market.undo();
    limits[at]--;
    if (u !== undefined) offer(u, kind === "group" ? { kind, group: groupKeys[at] } : { kind, job: jobs[at].key });
  };
  const tryAt = (v: number): void => {
    if (jobLoad[v] === capacity[v]) tryToRaise("capacity", v);
    if (groupLoad[groupOf[v]] === groupCapacity[groupOf[v]]) tryToRaise("group", groupOf[v]);
  };
  // Their own choices first. A job with no places was probably withdrawn on purpose, so it is the last resort.
  const isOffered = (v: number): boolean => jobs[v].capacity > 0;
  for (const u of leftOut) for (const v of to.subarray(start[u], start[u + 1])) if (isOffered(v)) tryAt(v);
  if (leftOut.length > 0) for (const v of jobs.keys()) if (isOffered(v)) tryAt(v);

  // Nobody wants a place that is still open, so whoever takes it upsets nobody.
  const open = jobLoad.map((load, v) =>
    load < capacity[v] && groupLoad[groupOf[v]] < groupCapacity[groupOf[v]] ? 0 : -1,
  );
  const newPairFor = pairSuggester({ ...outcome, sparse: { ...sparse, right: open } });
  for (const u of leftOut) if (left.limit[u] > 0) offer(u, newPairFor(u));
  for (const u of leftOut) for (const v of to.subarray(start[u], start[u + 1])) tryAt(v);
  return { list: list.slice(0, MOST_FIXES), ofWorker };
}

/** Who has gained a job since the last commit, unless someone has lost theirs. */
function newcomerIn({ log, held }: Market): number | undefined {
  const had = new Map<number, number>();
  for (let at = log.length - 2; at >= 0; at -= 2) had.set(log[at], log[at + 1]);
  const changed = [...had].filter(([u, edge]) => (edge === NO_EDGE) !== (held[u] === NO_EDGE));
  return changed.every(([, edge]) => edge === NO_EDGE) ? changed.at(0)?.[0] : undefined;
}
