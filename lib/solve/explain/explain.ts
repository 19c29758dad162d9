import { byCodeUnit } from "../../base/order";
import { forEachChosen } from "../../matching/graph";
import type { Selection } from "../../matching/phase-search";
import { NO_RANK, type KeyPair } from "../../model/plan/plan";
import { skillsHeldBy } from "../../model/plan/skills";
import type { Floor } from "../../model/result/report";
import type { Assignment, GroupLoad, Result, Unassigned, Unfilled } from "../../model/result/result";
import { fact, sentences, type Fact } from "../../wording/fact";
import type { Found } from "../allocation/find-best";
import type { Network } from "../allocation/network";
import { bottlenecksOf, type Bottlenecks } from "./bottlenecks";
import { fixesOf, type Fixes } from "./find-fixes";
import type { Outcome } from "./outcome";
import { byKeys, proofOf } from "./proof";
import { causeFacts, plainJobReason, plainWorkerReasons, toldOf } from "./reasons";

/** What the search knows of an outcome. One that was chosen elsewhere has no `lostTo`. */
export interface Standing extends Pick<Found, "upperBound" | "lostTo" | "isExact" | "lowerBound"> {
  isSolved?: boolean;
  isComplete?: boolean;
  /** The pairs whose loss is a part of the penalty. */
  previous?: readonly KeyPair[];
  /** For one that was chosen elsewhere, in place of `lowerBound`. */
  floor?: Floor;
}

/** The pins, and the edges that are chosen. */
export function pairsIn({ graph, workers, jobs, pins }: Network, { chosen }: Selection): KeyPair[] {
  const pairs = pins.map(({ u, v }) => ({ worker: workers[u].key, job: jobs[v].key }));
  forEachChosen(graph, chosen, (u, v) => pairs.push({ worker: workers[u].key, job: jobs[v].key }));
  return pairs;
}

/** Tells an outcome as a result. One that plain moves could enlarge has no bottlenecks or fixes. */
export function explain(outcome: Outcome, standing: Standing): Result {
  const { upperBound, lostTo } = standing;
  const bare = unexplained(outcome, upperBound);
  const isFullest = bare.optimal || (lostTo !== undefined && outcome.isFullest);
  const bottlenecks = isFullest ? bottlenecksOf(outcome) : null;
  const fixes = isFullest ? fixesOf(outcome) : null;
  // A result that was solved, and is not the fullest, spared moves.
  const otherwise = lostTo !== undefined && !isFullest ? "open.notWorthMoves" : "open.imported";
  return {
    ...bare,
    unassigned: unassignedOf(outcome, standing, bottlenecks, fixes),
    unfilled: unfilledOf(outcome, (v) => bottlenecks?.jobReason.get(v) ?? fact(otherwise)),
    bottlenecks: bottlenecks?.list ?? [],
    fixes: fixes?.list ?? [],
  };
}

/** A result with nothing explained yet. */
export function unexplained(outcome: Outcome, knownBound: number): Result {
  const assignments = assignmentsOf(outcome);
  const proof = proofOf(outcome);
  const upperBound = proof ? assignments.length : knownBound;
  const closed = outcome.jobs.filter(({ capacity }, v) => outcome.closed[v] && capacity > 0);
  return {
    assigned: assignments.length,
    upperBound,
    optimal: assignments.length === upperBound,
    assignments,
    unassigned: [],
    unfilled: [],
    proof,
    bottlenecks: [],
    fixes: [],
    groups: groupLoadsOf(outcome),
    closed: closed.map(({ key }) => key).sort(),
    warnings: [],
  };
}

function assignmentsOf({ graph, workers, jobs, left, rank, pins }: Outcome): Assignment[] {
  const of = (u: number, v: number, value: number): Assignment => ({
    worker: workers[u].key,
    job: jobs[v].key,
    rank: value === NO_RANK ? null : value,
  });
  const assignments = pins.map((pin): Assignment => ({
    ...of(pin.u, pin.v, pin.rank),
    ...(jobs[pin.v].hasStarted ? { worked: true } : { pinned: true }),
  }));
  forEachChosen(graph, left.chosen, (u, v, edge) => assignments.push(of(u, v, rank[edge])));
  return assignments.sort(byKeys);
}

function unassignedOf(
  outcome: Outcome,
  { lostTo, isExact, previous }: Standing,
  bottlenecks: Bottlenecks | null,
  fixes: Fixes | null,
): Unassigned[] {
  const plainReasonOf = plainWorkerReasons(outcome);
  const causes = causeFacts(outcome, !isExact && outcome.closed.includes(1), previous !== undefined);
  const unassigned = outcome.leftOut.map((u): Unassigned => {
    const worker = outcome.workers[u].key;
    const fix = fixes?.ofWorker.get(u);
    const plain = plainReasonOf(u);
    // That a job was closed is only half the story where another, equally full assignment runs it.
    const isContested = plain?.isClosure && isExact && lostTo?.[u] !== "minimum";
    if (plain && !isContested) return { worker, ...toldOf(plain), placeable: false, ...(fix && { fix }) };
    const cause = lostTo ? (lostTo[u] ?? "lottery") : "imported";
    const shortage = plain?.reason ?? bottlenecks?.workerReason.get(u);
    const reason = (shortage ?? causes[cause]) ? sentences(shortage, causes[cause]) : fact("leftOut.imported");
    // Whoever is eligible for a job with places can take over one of them, and the total stays the same.
    return { worker, reason, cause, placeable: cause !== "minimum", ...(fix && { fix }) };
  });
  return unassigned.sort((a, b) => byCodeUnit(a.worker, b.worker));
}

/** `reasonOf` is asked only about a job that has no plain reason. */
export function unfilledOf(outcome: Outcome, reasonOf: (v: number) => Fact): Unfilled[] {
  const { workers, jobs, right, held } = outcome;
  const isHeld = skillsHeldBy(workers);
  const unfilled = jobs.flatMap(({ key, capacity }, v): Unfilled[] => {
    const open = capacity - right.load[v] - held.right[v];
    if (open === 0) return [];
    return [{ job: key, open, reason: plainJobReason(outcome, v, isHeld) ?? reasonOf(v) }];
  });
  return unfilled.sort((a, b) => byCodeUnit(a.job, b.job));
}

/** Every group that a job names or that has a row, limited or not. */
function groupLoadsOf({ plan, jobs, right, held }: Outcome): GroupLoad[] {
  const loads = new Map<string, GroupLoad>();
  for (const { key, capacity, minimum } of plan.groups)
    loads.set(key, { group: key, load: 0, capacity, ...(minimum ? { minimum } : {}) });
  jobs.forEach(({ group }, v) => {
    if (group === null) return;
    const entry = loads.get(group) ?? { group, load: 0, capacity: null };
    loads.set(group, entry);
    entry.load += right.load[v] + held.right[v];
  });
  return [...loads.values()].sort((a, b) => byCodeUnit(a.group, b.group));
}
