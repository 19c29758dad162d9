/** New shifts, from a weekly pattern or as copies of a week. A shift that the plan has already is never doubled. */
import { z } from "zod";
import { dayOf, stretchOn, timedKey, wallOf, weekdayOf, weekOf, weeksLater, type Span } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { appendTo } from "../../base/lists";
import { dayRangeOf } from "../../model/plan/absence";
import { typedList } from "../../model/plan/cells";
import { JOB_TABLE } from "../../model/plan/fields";
import { withIdentity } from "../../model/plan/identity";
import { assertWithinLimit } from "../../model/plan/limits";
import { allocatePairs, hasTimes, isTimed, type Job, type KeyPair, type Plan } from "../../model/plan/plan";
import { titleOf } from "../../model/plan/shift-words";
import { readItem, withColumnLabel } from "../../model/plan/table-schema";
import { clockSchema, daysSchema, weekdaysSchema } from "../../model/plan/time-forms";
import { withPast, type StartedShift } from "../../model/rota/past";
import { Staffing } from "../../rules/staffing";
import { fact, quoted } from "../../wording/fact";
import { wordLater } from "../../wording/word";

const MOST_WEEKS = 53;
const MOST_ROWS = 50;
/** Leaves room for the times within the limit on a key. */
const MOST_NAME_IN_KEY = 400;
const WEEKS_ADVICE = { error: wordLater(fact("pattern.weeks", { mostWeeks: MOST_WEEKS })) };

/** `places` and all after it are text as a person typed it. */
const rowSchema = z.object({
  name: z
    .string()
    .trim()
    .min(1, { error: wordLater(fact("pattern.noName")) }),
  from: clockSchema,
  to: clockSchema,
  weekdays: weekdaysSchema,
  places: z.string(),
  skills: z.string(),
  type: z.string().optional(),
  break: z.string().optional(),
});

export const patternSchema = daysSchema.extend({
  shifts: rowSchema
    .array()
    .min(1)
    .max(MOST_ROWS, { error: wordLater(fact("pattern.tooManyRows", { mostRows: MOST_ROWS })) }),
});

export const copySchema = z.object({
  /** As `weekOf` counts. */
  week: z.int(),
  times: z.int(WEEKS_ADVICE).min(1, WEEKS_ADVICE).max(MOST_WEEKS, WEEKS_ADVICE),
});

export type Pattern = z.infer<typeof patternSchema>;
export type WeekCopy = z.infer<typeof copySchema>;

type Timed = Job & Span;

export interface Extended {
  plan: Plan;
  added: number;
  /** Shifts that were there already. */
  skipped: number;
  /** People who could not be given the copy of their shift. */
  unfilled: number;
  /** Those who could. */
  copied: KeyPair[];
}

export function withPattern(plan: Plan, { shifts, ...days }: Pattern): Extended {
  const [first, last] = dayRangeOf(days);
  if (last - first >= 7 * MOST_WEEKS) throw new InputError(fact("pattern.tooLong", { mostWeeks: MOST_WEEKS }));
  const rows = shifts.map((row) => ({ ...row, job: templateOf(row, first) }));
  const wanted: Timed[] = [];
  for (let day = first; day <= last; day++) {
    for (const { job, from, to, weekdays } of rows) {
      const [start, end] = stretchOn(day, from, to).map(wallOf);
      if (weekdays.includes(weekdayOf(day))) wanted.push({ ...job, start, end });
    }
  }
  if (wanted.length === 0) throw new InputError(fact("pattern.noDays"));
  return withShifts(plan, wanted).extended;
}

/** With the times that it would have on this day, by which its break is judged. */
function templateOf({ from, to, weekdays: _, places, skills, ...cells }: Pattern["shifts"][number], day: number): Job {
  const [start, end] = stretchOn(day, from, to).map(wallOf);
  const blank = { ...JOB_TABLE.blank(""), start, end };
  return readShift(cells.name, blank, { ...cells, capacity: places, skills: typedList(skills) });
}

/** `base` with a form's cells written over it. A complaint names the shift, and the column as the form does. */
export function readShift(name: string, base: Job, cells: Partial<Record<string, string>>): Job {
  try {
    return readItem(JOB_TABLE, base, (column) => cells[column]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const fault = withColumnLabel(error.fact, (column) => fact("pattern.column", { column }));
    throw new InputError(fact("pattern.badCell", { name: quoted(name), fault }));
  }
}

/** Copies keep their clock times and listed pairs. Of `people`, each who can is given the copy of their shift. */
export function withWeekCopied(
  plan: Plan,
  { week, times }: WeekCopy,
  people: readonly KeyPair[] = [],
  past: readonly StartedShift[] = [],
): Extended {
  const originals = plan.jobs.filter(isTimed).filter(({ start }) => weekOf(dayOf(start)) === week);
  if (originals.length === 0) throw new InputError(fact("pattern.emptyWeek"));
  assertWithinLimit("jobs", originals.length * times);
  const wanted = Array.from({ length: times }, (_, at) =>
    originals.map((job) => weeksLater({ ...job, name: titleOf(job) }, at + 1)),
  ).flat();
  const { extended, copiesOf } = withCopies(plan, wanted);
  const grown = extended.plan;
  const staffing = new Staffing(withPast(grown, past), people);
  // Leavers and removed shifts come after the plan's own, so the positions hold.
  const seat = (person: number, at: number): boolean => {
    const fits = staffing.isFree(person, at);
    if (fits) staffing.add(person, at);
    return fits;
  };
  const wishes = people.flatMap((pair) => (copiesOf.get(pair.job) ?? []).map((at) => ({ pair, at })));
  const copied = wishes
    .filter(({ pair, at }) => seat(staffing.positionsOf(pair)[0], at))
    .map(({ pair, at }) => ({ worker: pair.worker, job: at }));
  const running = copied.filter(({ job }) => staffing.workersOf[job].size >= (grown.jobs[job].minimum ?? 0));
  return {
    ...extended,
    plan: grown,
    copied: running.map(({ worker, job }) => ({ worker, job: grown.jobs[job].key })),
    unfilled: wishes.length - running.length,
  };
}

/** As `withShifts`, for shifts that have the keys of those they repeat, and get their listed pairs. */
export function withCopies(plan: Plan, wanted: Timed[]): ReturnType<typeof withShifts> {
  const { extended, copiesOf } = withShifts(plan, wanted);
  const { worker, job, rank } = plan.listed;
  const copiesAt = plan.jobs.map(({ key }) => copiesOf.get(key) ?? []);
  const size = job.reduce((sum, at) => sum + copiesAt[at].length, job.length);
  assertWithinLimit("pairs", size);
  const listed = allocatePairs(size);
  let next = 0;
  job.forEach((original, pair) => {
    for (const at of [original, ...copiesAt[original]]) {
      [listed.worker[next], listed.job[next], listed.rank[next]] = [worker[pair], at, rank[pair]];
      next++;
    }
  });
  return { extended: { ...extended, plan: { ...extended.plan, listed } }, copiesOf };
}

/** Gives each new shift its own key. `copiesOf` has their positions, by the key that they came with. */
function withShifts(plan: Plan, wanted: Timed[]): { extended: Extended; copiesOf: Map<string, number[]> } {
  const signatureOf = (job: Timed): string => JSON.stringify([titleOf(job), job.start, job.end, job.skills, job.group]);
  const there = new Map<string, number>();
  for (const signature of plan.jobs.filter(isTimed).map(signatureOf))
    there.set(signature, (there.get(signature) ?? 0) + 1);
  const keys = new Set(plan.jobs.map(({ key }) => key));
  const jobs = [...plan.jobs];
  const copiesOf = new Map<string, number[]>();
  for (const job of wanted) {
    const twins = there.get(signatureOf(job)) ?? 0;
    if (twins > 0) {
      there.set(signatureOf(job), twins - 1);
      continue;
    }
    const base = timedKey((job.name ?? "").slice(0, MOST_NAME_IN_KEY).toWellFormed(), job);
    let key = base;
    for (let number = 2; keys.has(key); number++) key = `${base} (${number})`;
    keys.add(key);
    appendTo(copiesOf, job.key, jobs.push(withIdentity({ ...job, key }, key)) - 1);
  }
  assertWithinLimit("jobs", jobs.length);
  const added = jobs.length - plan.jobs.length;
  if (added === 0) throw new InputError(fact("pattern.nothingNew"));
  const unlisted = hasTimes(plan) || plan.listed.rank.length > 0 ? plan.unlisted : "allow";
  return {
    extended: { plan: { ...plan, jobs, unlisted }, added, skipped: wanted.length - added, unfilled: 0, copied: [] },
    copiesOf,
  };
}
