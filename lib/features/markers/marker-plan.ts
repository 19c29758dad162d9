/** The tables of a plan of second markers. Each marker is a job and a group of its own, whose loads are evened out. */
import { InputError } from "../../base/errors";
import { JOB_TABLE, WORKER_TABLE } from "../../model/plan/fields";
import { byIdentity, identityOf, withIdentity } from "../../model/plan/identity";
import { withColumn } from "../../model/plan/kept-columns";
import { assertWithinLimit, LIMITS } from "../../model/plan/limits";
import {
  indexByKey,
  pairText,
  typedPairs,
  type Identified,
  type Job,
  type Keyed,
  type Labelled,
  type Override,
  type PlainPairs,
  type Plan,
} from "../../model/plan/plan";
import { withoutWorkers } from "../../model/plan/rule-edits";
import { relabelledPlan } from "../../model/result/relabel";
import { fact } from "../../wording/fact";

export interface Placement extends Labelled {
  email: string | null;
  projects: string[];
  supervisors: Identified[];
}

/** Who a result placed with whom, under the names that its plan has today. */
export interface Source {
  students: Placement[];
  supervisors: Identified[];
}

/** What the plan was last given, so that the organiser's own edits can be told from it and kept. */
export interface Given {
  places: number;
  /** Identities. */
  markers: string[];
}

/** Leaves room for the column's name in a label. */
const LONGEST_VALUE = 150;

/** `before` brought in line with `source`. `formerly` is the source that it was last made from. */
export function markerPlanOf(before: Plan, given: Given, source: Source, formerly: Source): { plan: Plan } & Given {
  const { students, supervisors } = source;
  if (students.length === 0) throw new InputError(fact("markers.nobodyPlaced"));
  if (supervisors.length < 2) throw new InputError(fact("markers.tooFew"));
  if (students.length * supervisors.length > LIMITS.pairs)
    throw new InputError(fact("markers.tooMany", { pairs: LIMITS.pairs }));

  const [studentOf, supervisorOf] = [byIdentity(students), byIdentity(supervisors)];
  const known = new Set(given.markers);
  const taken = new Set(supervisors.map(({ key }) => key));
  // A marker whom the organiser added stays, and one whom they removed does not come back.
  const stays = (job: Job): boolean =>
    supervisorOf.has(identityOf(job)) || !(known.has(identityOf(job)) || taken.has(job.key));
  const narrowed = narrowedTo(before, (worker) => studentOf.has(identityOf(worker)), stays);
  const markerLabels = labelsFrom(narrowed.jobs, supervisorOf);
  const kept = relabelledPlan(narrowed, {
    workers: labelsFrom(narrowed.workers, studentOf),
    jobs: markerLabels,
    groups: markerLabels,
  });

  const [present, listed] = [byIdentity(kept.workers), byIdentity(kept.jobs)];
  const workers = [
    ...kept.workers,
    ...students.flatMap((each) => (present.has(identityOf(each)) ? [] : like(each, WORKER_TABLE.blank))),
  ].map((worker) => {
    const { name = null, email = null, projects = [], supervisors: own = [] } = studentOf.get(identityOf(worker)) ?? {};
    const withProject = withValue(worker.skills, "Project", projects);
    const keys = own.map(({ key }) => key);
    return { ...worker, name, email, skills: withValue(withProject, "Supervisor", keys) };
  });
  const added = supervisors.filter((each) => !listed.has(identityOf(each)) && !known.has(identityOf(each)));
  const markers = [...kept.jobs, ...added.map((each) => ({ ...like(each, JOB_TABLE.blank), capacity: given.places }))];

  const isOurs = ({ capacity }: Job): boolean => capacity === given.places;
  const places = fewestPlaces(markers, isOurs, students);
  const jobs = markers.map((job) => ({
    ...job,
    group: job.group ?? job.key,
    capacity: isOurs(job) ? places : job.capacity,
  }));
  const ownPairs = (placements: Placement[]): Override[] => ownSupervisors({ workers, jobs }, placements);
  const forbids = ownPairs(students);
  const replaced = new Set(forbids.map(pairText));
  const lapsed = new Set(ownPairs(formerly.students).map(pairText));
  const others = kept.overrides.filter(
    (each) => !replaced.has(pairText(each)) && !(each.rule === "forbid" && lapsed.has(pairText(each))),
  );
  assertWithinLimit("overrides", others.length + forbids.length);
  const plan = { ...kept, workers, jobs, overrides: [...others, ...forbids] };
  return { plan, places, markers: supervisors.map(identityOf) };
}

const like = <Item extends Identified>(model: Identified, blank: (key: string) => Item): Item =>
  withIdentity(blank(model.key), identityOf(model));

function withValue(skills: string[], name: string, parts: string[]): string[] {
  const value = parts.join(", ").slice(0, LONGEST_VALUE).toWellFormed();
  return withColumn(skills, { name, values: value ? [value] : [] });
}

function labelsFrom(items: Identified[], now: Map<string, Identified>): Map<string, Keyed> {
  return new Map(items.map((item) => [item.key, { key: (now.get(identityOf(item)) ?? item).key }]));
}

function ownSupervisors(plan: Pick<Plan, "workers" | "jobs">, placements: Placement[]): Override[] {
  const [workers, jobs] = [byIdentity(plan.workers), byIdentity(plan.jobs)];
  return placements.flatMap((student) =>
    student.supervisors.flatMap((supervisor) => {
      const worker = workers.get(identityOf(student))?.key;
      const job = jobs.get(identityOf(supervisor))?.key;
      return worker === undefined || job === undefined ? [] : { worker, job, rule: "forbid" as const };
    }),
  );
}

/** The fewest places for each marker that leave room for everyone, and for each supervisor's students elsewhere. */
function fewestPlaces(markers: Job[], isOurs: (job: Job) => boolean, students: Placement[]): number {
  const supervised = new Map<string, number>();
  for (const identity of students.flatMap(({ supervisors }) => supervisors.map(identityOf)))
    supervised.set(identity, (supervised.get(identity) ?? 0) + 1);
  const isEnough = (places: number): boolean => {
    const rooms = markers.map((job) => (isOurs(job) ? places : job.capacity));
    const total = rooms.reduce((sum, room) => sum + room, 0);
    const hasRoomElsewhere = (job: Job, at: number): boolean =>
      total - rooms[at] >= (supervised.get(identityOf(job)) ?? 0);
    return total >= students.length && markers.every(hasRoomElsewhere);
  };
  let places = 1;
  while (places < students.length && !isEnough(places)) places++;
  return places;
}

/** The plan without the other workers and jobs, or any row that names one. */
function narrowedTo(plan: Plan, hasWorker: (worker: Identified) => boolean, hasJob: (job: Job) => boolean): Plan {
  const [workers, jobs] = [plan.workers.filter(hasWorker), plan.jobs.filter(hasJob)];
  const [workerAt, jobAt] = [indexByKey(workers), indexByKey(jobs)];
  const gone = new Set<string | null>(plan.jobs.flatMap(({ key }) => (jobAt.has(key) ? [] : key)));
  const stands = ({ worker, job = null }: { worker: string; job?: string | null }): boolean =>
    workerAt.has(worker) && !gone.has(job);
  const listed: PlainPairs = { worker: [], job: [], rank: [] };
  plan.listed.rank.forEach((rank, pair) => {
    const worker = workerAt.get(plan.workers[plan.listed.worker[pair]].key);
    const job = jobAt.get(plan.jobs[plan.listed.job[pair]].key);
    if (worker === undefined || job === undefined) return;
    listed.worker.push(worker);
    listed.job.push(job);
    listed.rank.push(rank);
  });
  const ruleTables = withoutWorkers(plan, (key) => !workerAt.has(key));
  return {
    ...plan,
    ...ruleTables,
    workers,
    jobs,
    groups: plan.groups.filter(({ key }) => !gone.has(key)),
    listed: typedPairs(listed),
    overrides: plan.overrides.filter(stands),
    timeOff: plan.timeOff.filter(stands),
    wishes: ruleTables.wishes.filter(stands),
    rankings: plan.rankings.filter((row) => stands(row) && !gone.has(row.group)),
  };
}
