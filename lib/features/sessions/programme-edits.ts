/** Changes to the workshops and slots, as changes to the plan's tables that lose no choice, pin or identity. */
import { spanFact, timedKey, type Span } from "../../base/calendar";
import { ConflictError, InputError } from "../../base/errors";
import { JOB_TABLE } from "../../model/plan/fields";
import { spareKey } from "../../model/plan/identity";
import { withInheritedChoices } from "../../model/plan/inherited-choices";
import { isTimed, type Job, type Plan } from "../../model/plan/plan";
import { fold } from "../../model/plan/skills";
import { withoutJobs } from "../../model/plan/without-jobs";
import {
  slotKey,
  spansOf,
  typeFor,
  workshopKey,
  workshopOf,
  workshopsOf,
  type Workshop,
} from "../../model/plan/workshops";
import { withRenames } from "../../model/result/renames";
import { fact, listFirst, quoted, type Fact } from "../../wording/fact";

/** What all the sessions of a workshop have. */
export type Details = Pick<Job, "capacity" | "description" | "skills">;

export type NewWorkshop = Details & { name: string };

/** What is left out stays as it is. `add` and `remove` are slots, by their keys. */
export interface WorkshopChange extends Partial<NewWorkshop> {
  add: string[];
  remove: string[];
}

export interface ProgrammeEdit {
  /** The plan as it was, under the keys that `after` has. */
  before: Plan;
  after: Plan;
  note: Fact;
}

interface Changes {
  changed?: Map<Job, Partial<Job>>;
  added?: Job[];
  removed?: Job[];
}

const MOST_NAMES = 5;

function gone(what: "workshop" | "slot"): never {
  throw new ConflictError(fact("workshop.gone", { what }));
}

const findWorkshop = ({ jobs }: Plan, name: string): Workshop<Job> =>
  workshopsOf(jobs).find((each) => workshopKey(each.name) === workshopKey(name)) ?? gone("workshop");

const findSlot = ({ jobs }: Plan, key: string): Span =>
  spansOf(jobs).find((span) => slotKey(span) === key) ?? gone("slot");

const runsIn = (job: Job, slot: string): boolean => isTimed(job) && slotKey(job) === slot;

/** Until there are slots, a workshop is a job with no times. */
const keyFor = (job: Job): string => (isTimed(job) ? timedKey(workshopOf(job), job) : workshopOf(job));

/** Another session of the same workshop. */
function sessionLike({ identity: _, ...job }: Job, span: Span): Job {
  const name = workshopOf(job);
  return { ...job, ...span, name, types: job.types.length > 0 ? job.types : [typeFor(name)] };
}

/** A key that was made of a name and times follows them. One that the organiser gave stays. */
function edited(plan: Plan, { changed = new Map(), added = [], removed = [] }: Changes, note: Fact): ProgrammeEdit {
  const taken = new Set(plan.jobs.map(({ key }) => key));
  const freshKey = (job: Job): string => {
    const key = spareKey(keyFor(job), (each) => taken.has(each));
    taken.add(key);
    return key;
  };
  const keys = new Map<string, string>();
  for (const [job, fields] of changed)
    if (job.key === keyFor(job) && job.key !== keyFor({ ...job, ...fields }))
      keys.set(job.key, freshKey({ ...job, ...fields }));
  const before = keys.size > 0 ? withRenames(plan, { workers: new Map(), jobs: keys, groups: new Map() }) : plan;
  const updated = { ...before, jobs: before.jobs.map((job, at) => ({ ...job, ...changed.get(plan.jobs[at]) })) };
  const jobs = [...updated.jobs, ...added.map((job) => ({ ...job, key: freshKey(job) }))];
  const extended = withInheritedChoices(updated, { ...updated, jobs });
  return { before, after: withoutJobs(extended, new Set(removed.map(({ key }) => keys.get(key) ?? key))), note };
}

function assertNewName(name: string, taken: Set<string>): void {
  if (!/[\p{L}\p{N}]/u.test(name)) throw new InputError(fact("workshop.badName", { name: quoted(name) }));
  if (taken.has(workshopKey(name))) throw new InputError(fact("workshop.taken", { name: quoted(name) }));
  taken.add(workshopKey(name));
}

const keysOf = (jobs: Job[]): Set<string> => new Set(jobs.map((job) => workshopKey(workshopOf(job))));

export function withWorkshops(plan: Plan, workshops: NewWorkshop[], slots: string[]): ProgrammeEdit {
  const spans = [...new Set(slots)].map((key) => findSlot(plan, key));
  if (spans.length === 0 && plan.jobs.some(isTimed)) throw new InputError(fact("workshop.noSlot"));
  const taken = keysOf(plan.jobs);
  const added = workshops.flatMap((workshop) => {
    assertNewName(workshop.name, taken);
    const job = { ...JOB_TABLE.blank(workshop.name), ...workshop, types: [typeFor(workshop.name)] };
    return spans.length === 0 ? job : spans.map((span) => sessionLike(job, span));
  });
  return edited(plan, { added }, fact("programme.addedWorkshops", { count: workshops.length }));
}

/** Rules and wishes name a workshop by its type. */
function withTypeRenamed(plan: Plan, old: string, type: string): Plan {
  const renamed = (each: string): string => (fold(each) === old ? type : each);
  const keys = new Set(plan.jobs.map(({ key }) => key));
  return {
    ...plan,
    rules: plan.rules.map((rule) => ({
      ...rule,
      types: rule.types.map(renamed),
      then: rule.kind === "not-after" ? rule.then.map(renamed) : rule.then,
    })),
    wishes: plan.wishes.map((wish) => (keys.has(wish.job) ? wish : { ...wish, job: renamed(wish.job) })),
    history: plan.history.map((shift) => ({ ...shift, types: shift.types.map(renamed) })),
  };
}

export function withWorkshopChanged(plan: Plan, old: string, change: WorkshopChange): ProgrammeEdit {
  const { name, add, remove, ...details } = change;
  const { sessions } = findWorkshop(plan, old);
  if (name !== undefined) assertNewName(name, keysOf(plan.jobs.filter((job) => !sessions.includes(job))));
  const fieldsOf = ({ types }: Job): Partial<Job> =>
    name === undefined ? details : { ...details, name, types: [typeFor(name), ...types.slice(1)] };
  const added = [...new Set(add)]
    .filter((slot) => !sessions.some((job) => runsIn(job, slot)))
    .map((slot) => sessionLike({ ...sessions[0], ...fieldsOf(sessions[0]) }, findSlot(plan, slot)));
  const removed = sessions.filter((job) => (isTimed(job) ? remove.includes(slotKey(job)) : added.length > 0));
  if (removed.length === sessions.length && added.length === 0) throw new InputError(fact("workshop.noSlot"));
  const changed = new Map(sessions.map((job) => [job, fieldsOf(job)]));
  const renamed = name === undefined ? plan : withTypeRenamed(plan, workshopKey(old), typeFor(name));
  return edited(renamed, { changed, added, removed }, fact("programme.changed", { what: quoted(name ?? old) }));
}

export const withoutWorkshop = (plan: Plan, name: string): ProgrammeEdit =>
  edited(plan, { removed: findWorkshop(plan, name).sessions }, fact("programme.removed", { what: quoted(name) }));

function assertNewSlot(span: Span, taken: Set<string>): void {
  if (taken.has(slotKey(span))) throw new InputError(fact("slot.taken", { slot: spanFact(span) }));
  taken.add(slotKey(span));
}

/** The named workshops run in each of them, and so does any that has no slot yet. */
export function withSlots(plan: Plan, spans: Span[], names: string[]): ProgrammeEdit {
  const taken = new Set(spansOf(plan.jobs).map(slotKey));
  for (const span of spans) assertNewSlot(span, taken);
  const named = new Set(names.map(workshopKey));
  const running = workshopsOf(plan.jobs).filter(
    ({ name, sessions }) => named.has(workshopKey(name)) || !sessions.some(isTimed),
  );
  if (running.length === 0) throw new InputError(fact("workshop.noneTicked"));
  const added = running.flatMap(({ sessions }) => spans.map((span) => sessionLike(sessions[0], span)));
  const removed = running.flatMap(({ sessions }) => sessions.filter((job) => !isTimed(job)));
  return edited(plan, { added, removed }, fact("programme.addedSlots", { count: spans.length }));
}

export function withSlotMoved(plan: Plan, slot: string, span: Span): ProgrammeEdit {
  const note = fact("programme.changed", { what: spanFact(findSlot(plan, slot)) });
  if (slotKey(span) !== slot) assertNewSlot(span, new Set(spansOf(plan.jobs).map(slotKey)));
  return edited(
    plan,
    { changed: new Map(plan.jobs.filter((job) => runsIn(job, slot)).map((job) => [job, span])) },
    note,
  );
}

/** Refused where a workshop would go with it, and so everyone's choice of that workshop. */
export function withoutSlot(plan: Plan, slot: string): ProgrammeEdit {
  const note = fact("programme.removed", { what: spanFact(findSlot(plan, slot)) });
  const lost = workshopsOf(plan.jobs).filter(({ sessions }) => sessions.every((job) => runsIn(job, slot)));
  if (lost.length > 0) {
    const workshops = listFirst(lost, MOST_NAMES, ({ name }) => quoted(name));
    throw new InputError(fact("slot.onlyOne", { workshops, count: lost.length }));
  }
  return edited(plan, { removed: plan.jobs.filter((job) => runsIn(job, slot)) }, note);
}
