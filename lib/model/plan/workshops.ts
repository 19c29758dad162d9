/**
 * A plan of sessions is ordinary tables. A session is a job with times, its first type is its workshop, and a slot is
 * a time at which sessions run.
 */
import type { Span } from "../../base/calendar";
import { appendTo, distinctBy } from "../../base/lists";
import { byCodeUnit } from "../../base/order";
import { hasTimes, isTimed, labelOf, type Labelled, type Plan } from "./plan";
import { BLANK_RULE, type PlanRule } from "./rule-rows";
import { titleOf, UNTITLED } from "./shift-words";
import { fold } from "./skills";

type Session = Labelled & { types?: readonly string[] };

export interface Workshop<Item> {
  name: string;
  sessions: Item[];
}

const NO_REPEATS: PlanRule = { ...BLANK_RULE, kind: "jobs", types: ["*"], most: 1 };

/** Commas and semicolons part a list of types, so no type can hold one. */
export const typeFor = (name: string): string => name.replace(/[\s,;]+/g, " ").trim();

/** Equal for two names of one workshop. */
export const workshopKey = (name: string): string => fold(typeFor(name));

export function workshopOf(job: Session): string {
  const type = job.types?.at(0);
  if (type === undefined) return titleOf(job) === UNTITLED ? labelOf(job) : titleOf(job);
  return workshopKey(labelOf(job)) === fold(type) ? labelOf(job) : type;
}

/** What a timetable calls a session. A name comes first, since a saved result follows a change of name. */
export const sessionTitle = (job: Session): string =>
  job.name === null || titleOf(job) === UNTITLED ? workshopOf(job) : titleOf(job);

/** In the order in which they first appear. */
export function workshopsOf<Item extends Session>(jobs: readonly Item[]): Workshop<Item>[] {
  const byKey = new Map<string, Item[]>();
  for (const job of jobs) appendTo(byKey, workshopKey(workshopOf(job)), job);
  return [...byKey.values()].map((sessions) => ({ name: workshopOf(sessions[0]), sessions }));
}

/** Equal for equal times, and in their order. */
export const slotKey = ({ start, end }: Span): string => `${start}/${end}`;

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** Every time at which a session runs, the earliest first. */
export function spansOf(jobs: readonly { start?: string | null }[]): Span[] {
  const spans = jobs.filter(isTimed).map(({ start, end }) => ({ start, end }));
  return distinctBy(spans, slotKey).sort((a, b) => byCodeUnit(slotKey(a), slotKey(b)));
}

/** The times in which everyone is to have a session. A long one, such as a day trip, fills each slot that it covers. */
export function slotsOf(jobs: readonly { start?: string | null }[]): Span[] {
  const slots: Span[] = [];
  for (const span of spansOf(jobs)) {
    if (slots.at(-1)?.start === span.start) continue;
    while ((slots.at(-1)?.end ?? "") >= span.end) slots.pop();
    slots.push(span);
  }
  return slots;
}

/** Whether it is the rule that gives nobody the same workshop twice. */
export const stopsRepeats = ({ kind, workers, skills, types, days, per, most, weight }: PlanRule): boolean =>
  kind === "jobs" &&
  types.join() === "*" &&
  workers.length + skills.length + days.length === 0 &&
  (per ?? "plan") === "plan" &&
  most === 1 &&
  weight === null;

/** The plan with all that its kind promises: each session has a workshop, nobody repeats one, and no rest is needed. */
export function asSessions(plan: Plan): Plan {
  const shiftRules = { ...plan.shiftRules, rest: 0, perDay: null };
  if (!hasTimes(plan)) return { ...plan, shiftRules };
  const jobs = plan.jobs.map((job) => (job.types.length > 0 ? job : { ...job, types: [typeFor(workshopOf(job))] }));
  const rules = plan.rules.some(stopsRepeats) ? plan.rules : [...plan.rules, NO_REPEATS];
  return { ...plan, jobs, rules, shiftRules };
}
