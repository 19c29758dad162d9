/** One change to a rota by hand, judged by the same rules as every result. */
import { z } from "zod";
import { NotFoundError } from "../../base/errors";
import { byReading } from "../../base/order";
import { labelOf } from "../../model/plan/plan";
import { reasonSchema } from "../../model/result/change-reason";
import { startedFact } from "../../model/plan/shift-words";
import type { RuleChange } from "../../model/result/edit";
import { jobIn, workerIn, type View } from "../../model/result/view";
import { rounded } from "../../model/result/score";
import { pairsOf } from "../../model/rota/edit-pairs";
import type { Pair } from "../../rules/judge";
import type { Price } from "../../rules/price";
import { barredFact, type Staffing } from "../../rules/staffing";
import { fact, reference, type Fact, type Param, type Reference } from "../../wording/fact";

const endSchema = z.object({ job: z.string(), worker: z.string().optional() });

/** A place on a job: someone's, or with no `worker` an open one. Only a correction may touch a shift that has started. */
export const placeSchema = endSchema.extend({ isCorrection: z.boolean().optional() });

/** `to` is a worker who takes the place, a job that its holder moves to, both for a swap, or neither to empty it. */
export const handEditSchema = placeSchema.extend({ to: endSchema.partial(), reason: reasonSchema });

export type Place = z.infer<typeof placeSchema>;
export type HandEdit = z.infer<typeof handEditSchema>;

export interface Option<Text = Fact> {
  to: HandEdit["to"];
  label: string;
  /** The rule that it would break. */
  fault: Text | null;
  /** For one that is allowed, in a plan with a penalty. */
  cost?: EditCost<Text>;
  /** For a move to a job whose own places are full. */
  isExtra?: true;
}

/** What an edit does to the needs, the soft rules and the wishes. */
export interface EditCost<Text = Fact> {
  /** What each rises by, open places and extras included. A fall is below 0. */
  unmet: number;
  penalty: number;
  /** A sentence for each that fares worse, and for each that fares better. */
  losses: Text[];
  gains: Text[];
}

export type Verdict = Pick<Option, "fault" | "cost">;

const MOST_OF_A_KIND = 400;

export { pairsOf };

function costOf({ teller }: Staffing, price: Price): EditCost {
  const [unmet, penalty] = [price.unmet, price.penalty].map(rounded);
  return { unmet, penalty, losses: teller.losses(price), gains: teller.gains(price) };
}

/** The first limit that the edit would break, or else what it costs. */
export function verdictOn(staffing: Staffing, view: View, edit: HandEdit): Verdict {
  const fault = plainFaultOf(staffing, view, edit);
  if (fault || edit.isCorrection || !staffing.hasPenalty) return { fault };
  // The table's limits are held against the whole change, since one half of a swap may mend what the other breaks.
  const [dropped, added] = Object.values(pairsOf(edit)).map((list) => list.map((pair) => staffing.positionsOf(pair)));
  const price = staffing.priceOf(dropped, added);
  const [broken] = price.faults;
  return broken ? { fault: staffing.teller.refusal(broken) } : { fault: null, cost: costOf(staffing, price) };
}

/** Apart from the rules table. A forbid is the manager's own, and gives way. */
function plainFaultOf(staffing: Staffing, view: View, edit: HandEdit): Fact | null {
  const pairs = pairsOf(edit);
  const [dropped, added] = [pairs.dropped, pairs.added].map((list) => list.map((pair) => staffing.positionsOf(pair)));
  const isKnown = [...dropped, ...added].every((positions) => !positions.includes(-1));
  if (!isKnown || dropped.length + added.length === 0 || dropped.some(([u, v]) => !staffing.jobsOf[u].has(v)))
    throw new NotFoundError(fact("hand.noPlace"));
  const { workers, jobs } = staffing.plan;
  const person = (u: number): Reference => workerIn(view, workers[u].key);
  const post = (v: number): Param => jobIn(view, jobs[v].key);
  const doubled = added.find(([u, v]) => staffing.jobsOf[u].has(v));
  if (doubled) return fact("hand.doubled", { worker: person(doubled[0]), job: post(doubled[1]) });
  if (edit.isCorrection) return faultOfCorrection(staffing, edit, added, person);
  const started = [...dropped, ...added].map(([, v]) => jobs[v]).find(({ hasStarted }) => hasStarted);
  if (started) return startedFact(started);
  const leaver = added.find(([u]) => workers[u].hasLeft);
  if (leaver) return fact("hand.hasLeft", { worker: person(leaver[0]) });

  const done: typeof added = [];
  for (const pair of dropped) staffing.remove(...pair);
  try {
    for (const [u, v] of added) {
      const obstacle = staffing.obstacleTo(u, v, ({ kind }) => kind !== "forbidden");
      if (obstacle && obstacle.kind !== "rule") return barredFact(person(u), obstacle.explain());
      if (!staffing.hasRoom(v)) return fact("hand.full", { job: post(v) });
      if (!staffing.hasGroupRoom(v))
        return fact("hand.groupFull", { group: reference("group", { key: jobs[v].group ?? "" }) });
      staffing.add(u, v);
      done.push([u, v]);
    }
    for (const [, v] of [...dropped, ...added]) {
      const load = staffing.workersOf[v].size;
      const least = jobs[v].minimum ?? 0;
      if (load > 0 && load < least) return fact("hand.underMinimum", { job: post(v), load, least });
    }
    return null;
  } finally {
    for (const pair of done) staffing.remove(...pair);
    for (const pair of dropped) staffing.add(...pair);
  }
}

/** What happened need not have kept the rules, but nobody was in two places at once. */
function faultOfCorrection(
  { plan, judge, teller, jobAt }: Staffing,
  { job, to }: HandEdit,
  added: Pair[],
  person: (u: number) => Reference,
): Fact | null {
  if (!plan.jobs[jobAt.get(job) ?? -1].hasStarted || to.job !== undefined) return fact("hand.notStarted");
  for (const [u, v] of added) {
    const clash = [...judge.clashesOf(u, v, ({ shape }) => shape === "gap")].find(
      ({ rule, finding }) => rule === "overlap" && finding.duties?.every((duty) => plan.jobs[duty]?.hasStarted ?? true),
    );
    if (clash) return barredFact(person(u), teller.clash(clash, v));
  }
  return null;
}

const byMerit = (a: Verdict, b: Verdict): number =>
  Number(a.fault !== null) - Number(b.fault !== null) ||
  (a.cost && b.cost ? a.cost.unmet - b.cost.unmet || a.cost.penalty - b.cost.penalty : 0);

/** All that could be done with a place. Of each kind, what is allowed comes first, then the cheapest, then the nearest in time. */
export function optionsFor(staffing: Staffing, view: View, place: Place): Option[] {
  const { workers, jobs } = staffing.plan;
  const at = staffing.jobAt.get(place.job);
  if (at === undefined) throw new NotFoundError(fact("hand.noPlace"));
  const startOf = (v: number): number => staffing.judge.rules.duties[v].from || 0;
  const distance = (v: number): number => Math.abs(startOf(v) - startOf(at));
  const near = [...jobs.keys()]
    .filter((v) => v !== at && !jobs[v].hasStarted)
    .sort((a, b) => distance(a) - distance(b));
  const labelFor = ({ worker, job }: Option["to"]): string =>
    [worker && labelOf(view.worker(worker)), job && labelOf(view.job(job))].filter(Boolean).join(": ");
  const isExtra = ({ worker, job }: Option["to"]): boolean =>
    worker === undefined && job !== undefined && staffing.openIn(staffing.jobAt.get(job) ?? -1) <= 0;
  const judged = (targets: Option["to"][]): Option[] =>
    targets
      .map((to) => ({
        to,
        label: labelFor(to),
        ...(isExtra(to) && { isExtra: true as const }),
        ...verdictOn(staffing, view, { ...place, to }),
      }))
      .sort(byMerit)
      .slice(0, MOST_OF_A_KIND);

  const takers = workers
    .flatMap(({ key, hasLeft }) => (key === place.worker || (hasLeft && !place.isCorrection) ? [] : { worker: key }))
    .sort((a, b) => byReading(labelFor(a), labelFor(b)));
  if (place.isCorrection) return (place.worker === undefined ? [takers] : [takers, [{}]]).flatMap(judged);
  const holders = near.flatMap((v) =>
    Array.from(staffing.workersOf[v], (u) => ({ worker: workers[u].key, job: jobs[v].key })),
  );
  const swaps = holders.filter(({ worker }) => worker !== place.worker).slice(0, 10 * MOST_OF_A_KIND);
  const moves = near.filter((v) => staffing.hasRoom(v)).map((v) => ({ job: jobs[v].key }));
  return (place.worker === undefined ? [takers, swaps] : [takers, swaps, moves, [{}]]).flatMap(judged);
}

/** A change holds on both its ends: whoever gets a shift is pinned to it, and whoever leaves one is kept off it. */
export function rulesOf(edit: HandEdit): RuleChange[] {
  const { dropped, added } = pairsOf(edit);
  return [
    ...dropped.map((pair): RuleChange => ({ ...pair, rule: "forbid" })),
    ...added.map((pair): RuleChange => ({ ...pair, rule: "pin" })),
  ];
}

export function handEditFact({ worker, job: key, to, isCorrection }: HandEdit, view: View): Fact {
  const holder = worker === undefined ? null : workerIn(view, worker);
  const taker = to.worker === undefined ? null : workerIn(view, to.worker);
  const job = jobIn(view, key);
  const other = to.job === undefined ? null : jobIn(view, to.job);
  if (isCorrection && !taker) return fact("note.absent", { worker: holder, job });
  if (isCorrection)
    return holder ? fact("note.workedInstead", { taker, job, holder }) : fact("note.worked", { worker: taker, job });
  if (!holder)
    return other
      ? fact("note.move", { worker: taker, from: other, to: job })
      : fact("note.put", { worker: taker, job });
  if (taker)
    return other ? fact("note.swap", { holder, job, taker, other }) : fact("note.give", { holder, job, taker });
  return other
    ? fact("note.move", { worker: holder, from: job, to: other })
    : fact("note.takeOff", { worker: holder, job });
}
