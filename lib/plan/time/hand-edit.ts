/** One change to a rota by hand, judged by the same rules as every result. */
import { z } from "zod";
import type { RuleChange } from "../edit";
import { NotFoundError } from "../input-error";
import { pinsOf } from "../pins";
import { labelOf, pairText, type Plan } from "../plan";
import type { KeyPair } from "../result";
import type { View } from "../view";
import { byReading, formatNumber } from "../words";
import type { Staffing } from "./staffing";

/** A place on a job: someone's, or with no `worker` an open one. */
export const placeSchema = z.object({ job: z.string(), worker: z.string().optional() });

/** `to` is a worker who takes the place, a job that its holder moves to, both for a swap, or neither to empty it. */
export const handEditSchema = placeSchema.extend({ to: placeSchema.partial() });

export type Place = z.infer<typeof placeSchema>;
export type HandEdit = z.infer<typeof handEditSchema>;

export interface Option {
  to: HandEdit["to"];
  label: string;
  /** The rule that it would break. */
  fault: string | null;
}

const MOST_OF_A_KIND = 400;

export function pairsOf({ worker, job, to }: HandEdit): Record<"dropped" | "added", KeyPair[]> {
  const pair = (person?: string, post?: string): KeyPair[] =>
    person === undefined || post === undefined ? [] : [{ worker: person, job: post }];
  return {
    dropped: [...pair(worker, job), ...pair(to.worker, to.job)],
    added: [...pair(to.worker, job), ...pair(worker, to.job)],
  };
}

/** The first rule that the edit would break, as a sentence. A forbid is the manager's own, and gives way. */
export function faultOf(staffing: Staffing, view: View, edit: HandEdit): string | null {
  const pairs = pairsOf(edit);
  const [dropped, added] = [pairs.dropped, pairs.added].map((list) => list.map((pair) => staffing.positionsOf(pair)));
  const isKnown = [...dropped, ...added].every((positions) => !positions.includes(-1));
  if (!isKnown || dropped.length + added.length === 0 || dropped.some(([u, v]) => !staffing.jobsOf[u].has(v)))
    throw new NotFoundError("The rota has no such place. Reload the page.");
  const { workers, jobs } = staffing.plan;
  const person = (u: number): string => labelOf(view.worker(workers[u].key));
  const post = (v: number): string => `“${labelOf(view.job(jobs[v].key))}”`;
  const doubled = added.find(([u, v]) => staffing.jobsOf[u].has(v));
  if (doubled) return `${person(doubled[0])} is on ${post(doubled[1])} already.`;

  const done: typeof added = [];
  for (const pair of dropped) staffing.remove(...pair);
  try {
    for (const [u, v] of added) {
      const obstacle = staffing.obstaclesTo(u, v).find(({ kind }) => kind !== "forbidden");
      if (obstacle) return `${person(u)} ${obstacle.tell()}.`;
      if (staffing.openIn(v) <= 0) return `${post(v)} is full. Swap with someone on it.`;
      if (!staffing.hasGroupRoom(v)) return `The group ${jobs[v].group} is at its limit.`;
      staffing.add(u, v);
      done.push([u, v]);
    }
    for (const [, v] of [...dropped, ...added]) {
      const [load, least] = [staffing.workersOf[v].size, jobs[v].minimum ?? 0];
      if (load > 0 && load < least)
        return `${post(v)} would have ${formatNumber(load)}, and cannot run with fewer than ${formatNumber(least)}.`;
    }
    return null;
  } finally {
    for (const pair of done) staffing.remove(...pair);
    for (const pair of dropped) staffing.add(...pair);
  }
}

/** All that could be done with a place. Of each kind, what is allowed comes first, and then the nearest in time. */
export function optionsFor(staffing: Staffing, view: View, place: Place): Option[] {
  const { workers, jobs } = staffing.plan;
  const at = staffing.jobAt.get(place.job);
  if (at === undefined) throw new NotFoundError("The rota has no such place. Reload the page.");
  const startOf = (v: number): number => staffing.timetable.shifts[v]?.from ?? 0;
  const distance = (v: number): number => Math.abs(startOf(v) - startOf(at));
  const near = [...jobs.keys()].filter((v) => v !== at).sort((a, b) => distance(a) - distance(b));
  const labelFor = ({ worker, job }: Option["to"]): string =>
    [worker && labelOf(view.worker(worker)), job && labelOf(view.job(job))].filter(Boolean).join(": ");
  const judged = (targets: Option["to"][]): Option[] =>
    targets
      .map((to) => ({ to, label: labelFor(to), fault: faultOf(staffing, view, { ...place, to }) }))
      .sort((a, b) => Number(a.fault !== null) - Number(b.fault !== null))
      .slice(0, MOST_OF_A_KIND);

  const takers = workers
    .flatMap(({ key }) => (key === place.worker ? [] : { worker: key }))
    .sort((a, b) => byReading(labelFor(a), labelFor(b)));
  const holders = near.flatMap((v) =>
    Array.from(staffing.workersOf[v], (u) => ({ worker: workers[u].key, job: jobs[v].key })),
  );
  const swaps = holders.filter(({ worker }) => worker !== place.worker).slice(0, 10 * MOST_OF_A_KIND);
  const moves = near.filter((v) => staffing.openIn(v) > 0).map((v) => ({ job: jobs[v].key }));
  return (place.worker === undefined ? [takers, swaps] : [takers, swaps, moves, [{}]]).flatMap(judged);
}

/** Whoever is given a shift is pinned to it. Someone who is only taken off is kept off. */
export function rulesOf(plan: Plan, edit: HandEdit): RuleChange[] {
  const { dropped, added } = pairsOf(edit);
  if (added.length === 0) return dropped.map((pair) => ({ ...pair, rule: "forbid" }));
  const pinned = new Set(pinsOf(plan).map(pairText));
  return [
    ...dropped.filter((pair) => pinned.has(pairText(pair))).map((pair) => ({ ...pair, rule: null })),
    ...added.map((pair) => ({ ...pair, rule: "pin" as const })),
  ];
}

export function describeHandEdit({ worker, job, to }: HandEdit, view: View): string {
  const [holder, taker] = [worker, to.worker].map((key) => key && labelOf(view.worker(key)));
  const [here, there] = [job, to.job].map((key) => key && `“${labelOf(view.job(key))}”`);
  if (!holder) return there ? `Move ${taker} from ${there} to ${here}` : `Put ${taker} on ${here}`;
  if (taker)
    return there ? `Swap ${holder}’s ${here} with ${taker}’s ${there}` : `Give ${holder}’s ${here} to ${taker}`;
  return there ? `Move ${holder} from ${here} to ${there}` : `Take ${holder} off ${here}`;
}
