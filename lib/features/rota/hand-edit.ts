/** One change to a rota by hand, judged by the same rules as every result. */
import { z } from "zod";
import { NotFoundError } from "../../base/errors";
import { byReading } from "../../base/order";
import { labelOf, type KeyPair } from "../../model/plan/plan";
import { startedFact } from "../../model/plan/shift-words";
import type { RuleChange } from "../../model/result/edit";
import { jobIn, workerIn, type View } from "../../model/result/view";
import { barredFact, type Staffing } from "../../model/rota/staffing";
import { fact, reference, type Fact, type Param, type Reference } from "../../wording/fact";

const endSchema = z.object({ job: z.string(), worker: z.string().optional() });

/** A place on a job: someone's, or with no `worker` an open one. Only a correction may touch a shift that has started. */
export const placeSchema = endSchema.extend({ isCorrection: z.boolean().optional() });

/** `to` is a worker who takes the place, a job that its holder moves to, both for a swap, or neither to empty it. */
export const handEditSchema = placeSchema.extend({ to: endSchema.partial() });

export type Place = z.infer<typeof placeSchema>;
export type HandEdit = z.infer<typeof handEditSchema>;

export interface Option<Text = Fact> {
  to: HandEdit["to"];
  label: string;
  /** The rule that it would break. */
  fault: Text | null;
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

/** The first rule that the edit would break. A forbid is the manager's own, and gives way. */
export function faultOf(staffing: Staffing, view: View, edit: HandEdit): Fact | null {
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
      const obstacle = staffing.obstaclesTo(u, v).find(({ kind }) => kind !== "forbidden");
      if (obstacle) return barredFact(person(u), obstacle.explain());
      if (staffing.openIn(v) <= 0) return fact("hand.full", { job: post(v) });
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
  { plan, timetable, jobAt }: Staffing,
  { job, to }: HandEdit,
  added: [number, number][],
  person: (u: number) => Reference,
): Fact | null {
  if (!plan.jobs[jobAt.get(job) ?? -1].hasStarted || to.job !== undefined) return fact("hand.notStarted");
  for (const [u, v] of added) {
    const clash = timetable
      .clashesOf(u, v)
      .find(({ rule, jobs }) => rule === "overlap" && plan.jobs[jobs[0]].hasStarted);
    if (clash) return barredFact(person(u), timetable.clashFact(u, v, clash));
  }
  return null;
}

/** All that could be done with a place. Of each kind, what is allowed comes first, and then the nearest in time. */
export function optionsFor(staffing: Staffing, view: View, place: Place): Option[] {
  const { workers, jobs } = staffing.plan;
  const at = staffing.jobAt.get(place.job);
  if (at === undefined) throw new NotFoundError(fact("hand.noPlace"));
  const startOf = (v: number): number => staffing.timetable.shifts[v]?.from ?? 0;
  const distance = (v: number): number => Math.abs(startOf(v) - startOf(at));
  const near = [...jobs.keys()]
    .filter((v) => v !== at && !jobs[v].hasStarted)
    .sort((a, b) => distance(a) - distance(b));
  const labelFor = ({ worker, job }: Option["to"]): string =>
    [worker && labelOf(view.worker(worker)), job && labelOf(view.job(job))].filter(Boolean).join(": ");
  const judged = (targets: Option["to"][]): Option[] =>
    targets
      .map((to) => ({ to, label: labelFor(to), fault: faultOf(staffing, view, { ...place, to }) }))
      .sort((a, b) => Number(a.fault !== null) - Number(b.fault !== null))
      .slice(0, MOST_OF_A_KIND);

  const takers = workers
    .flatMap(({ key, hasLeft }) => (key === place.worker || (hasLeft && !place.isCorrection) ? [] : { worker: key }))
    .sort((a, b) => byReading(labelFor(a), labelFor(b)));
  if (place.isCorrection) return (place.worker === undefined ? [takers] : [takers, [{}]]).flatMap(judged);
  const holders = near.flatMap((v) =>
    Array.from(staffing.workersOf[v], (u) => ({ worker: workers[u].key, job: jobs[v].key })),
  );
  const swaps = holders.filter(({ worker }) => worker !== place.worker).slice(0, 10 * MOST_OF_A_KIND);
  const moves = near.filter((v) => staffing.openIn(v) > 0).map((v) => ({ job: jobs[v].key }));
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

/** The shifts to come that someone can no longer work, now that they have worked `pair`'s. The last to start go first. */
export function crowdedOutBy(staffing: Staffing, pair: KeyPair): KeyPair[] {
  const { jobs } = staffing.plan;
  const [u, v] = staffing.positionsOf(pair);
  const toCome = [...staffing.jobsOf[u]].filter((job) => !jobs[job].hasStarted);
  for (const job of toCome) staffing.remove(u, job);
  staffing.add(u, v);
  const startOf = (job: number): number => staffing.timetable.shifts[job]?.from ?? Infinity;
  const lost = toCome
    .sort((a, b) => Number(staffing.isPinned(u, b)) - Number(staffing.isPinned(u, a)) || startOf(a) - startOf(b))
    .filter((job) => {
      const isBarred = staffing.obstaclesTo(u, job).some(({ kind, clash }) => clash ?? kind === "max_jobs");
      if (!isBarred) staffing.add(u, job);
      return isBarred;
    });
  // A shift that falls below its minimum cannot run.
  const isClosed = (job: number): boolean => staffing.workersOf[job].size < (jobs[job].minimum ?? 0);
  return lost.flatMap((job) =>
    [u, ...(isClosed(job) ? staffing.workersOf[job] : [])].map((each) => ({
      worker: staffing.plan.workers[each].key,
      job: jobs[job].key,
    })),
  );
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
