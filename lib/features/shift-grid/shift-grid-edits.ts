/** What numbers in the grid of shifts do to a plan. */
import { dayOf, daysOf, mondayOf, timedKey, weekdayOf } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { withIdentity } from "../../model/plan/identity";
import { assertWithinLimit } from "../../model/plan/limits";
import { indexByKey, plainPairs, typedPairs, type Job, type Plan } from "../../model/plan/plan";
import { withoutJobs } from "../../model/plan/without-jobs";
import { fact } from "../../wording/fact";
import { placesOn, spanOn, type Shift, type ShiftRow } from "./shift-rows";

/** Leaves room for the times within the limit on a key. */
const MOST_TITLE_IN_KEY = 400;

/** With no places, the day is to have no such shift. */
export interface Wanted {
  row: ShiftRow;
  day: number;
  places: number;
}

export interface GridEdit {
  plan: Plan;
  added: number;
  /** The new places of each shift that changes. One with none is removed. */
  resized: Map<Shift, number>;
}

/** The numbers of `week` for each later day, up to the last shift. Days before the first shift say nothing. */
export function repeated(all: ShiftRow[], rows: ShiftRow[], week: number): Wanted[] {
  const days = [...new Set(all.flatMap(({ byDay }) => [...byDay.keys()]))].sort((a, b) => a - b);
  const [next, last = -Infinity] = [mondayOf(week + 1), days.at(-1)];
  if (last < next) throw new InputError(fact("shiftGrid.noLaterWeek"));
  const sources = daysOf(week);
  if (!sources.some((day) => days.includes(day))) throw new InputError(fact("shiftGrid.emptyWeek"));
  const wanted: Wanted[] = [];
  for (const row of rows) {
    for (let day = next; day <= last; day++) {
      const source = sources[weekdayOf(day)];
      const places = placesOn(row, source) ?? 0;
      if (source >= days[0] && (places > 0 || row.byDay.has(day))) wanted.push({ row, day, places });
    }
    assertWithinLimit("jobs", wanted.length);
  }
  return wanted;
}

export function withPlaces(plan: Plan, wanted: Wanted[]): GridEdit {
  const resized = new Map<Shift, number>();
  const copies: [copy: Job, model: Shift][] = [];
  const keys = new Set(plan.jobs.map(({ key }) => key));
  for (const { row, day, places } of wanted) {
    const twins = row.byDay.get(day) ?? [];
    let left = places;
    twins.forEach((shift, at) => {
      const own = at === twins.length - 1 ? left : Math.min(left, shift.capacity);
      left -= own;
      if (own !== shift.capacity || places === 0) resized.set(shift, own);
    });
    if (left === 0) continue;
    // Who can do a shift often goes by the day of the week.
    const model =
      [...row.byDay.values()].findLast(([{ start }]) => weekdayOf(dayOf(start)) === weekdayOf(day))?.[0] ?? row.model;
    const span = spanOn(row, day);
    const base = timedKey(row.title.slice(0, MOST_TITLE_IN_KEY).toWellFormed(), span);
    let key = base;
    for (let number = 2; keys.has(key); number++) key = `${base} (${number})`;
    keys.add(key);
    copies.push([withIdentity({ ...withCapacity(model, places), ...span, key, name: row.title }, key), model]);
  }

  const jobs = plan.jobs.map((job) => withCapacity(job, resized.get(job as Shift)));
  const grown = { ...plan, jobs: [...jobs, ...copies.map(([copy]) => copy)], listed: pairsWith(plan, copies) };
  const removed = [...resized].flatMap(([{ key }, places]) => (places === 0 ? key : []));
  const after = withoutJobs(grown, new Set(removed));
  assertWithinLimit("jobs", after.jobs.length);
  return { plan: after, added: copies.length, resized };
}

/** A minimum above the places would cancel the shift. */
const withCapacity = (job: Job, capacity?: number): Job =>
  capacity === undefined ? job : { ...job, capacity, minimum: job.minimum && Math.min(job.minimum, capacity) };

/** Where only listed pairs are allowed, a new shift is open to those who can do its model. */
function pairsWith(plan: Plan, copies: [Job, Shift][]): Plan["listed"] {
  if (plan.unlisted === "allow" || copies.length === 0) return plan.listed;
  const jobAt = indexByKey(plan.jobs);
  const copiesAt = plan.jobs.map((): number[] => []);
  copies.forEach(([, { key }], at) => copiesAt[jobAt.get(key) ?? 0].push(plan.jobs.length + at));
  const { worker, job, rank } = plan.listed;
  assertWithinLimit(
    "pairs",
    job.reduce((sum, at) => sum + copiesAt[at].length, job.length),
  );
  const pairs = plainPairs(plan.listed);
  job.forEach((model, pair) => {
    for (const at of copiesAt[model]) {
      pairs.worker.push(worker[pair]);
      pairs.job.push(at);
      pairs.rank.push(rank[pair]);
    }
  });
  return typedPairs(pairs);
}
