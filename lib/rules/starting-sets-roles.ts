/** Guesses what a plan's own types and skills stand for, and what types its shifts could have. */
import { DAY_MINUTES, minutesOf, type Span } from "../base/calendar";
import { appendTo } from "../base/lists";
import { isTimed, type Job, type Labelled, type Worker } from "../model/plan/plan";
import { titleOf } from "../model/plan/shift-words";
import { fold } from "../model/plan/skills";

export type Role = "night" | "opening" | "closing" | "call" | "senior" | "junior" | "agency";

/** The labels that play each role. One that is missing has nothing to stand for it, and an empty list means every job. */
export type Roles = Partial<Record<Role, string[]>>;

export interface Staffed {
  workers: readonly Pick<Worker, "skills">[];
  jobs: readonly Pick<Job, "types" | "start" | "end">[];
}

export type PartOfDay = "early" | "day" | "late" | "night";

const NAMES = {
  night: /night/i,
  opening: /open|early|morning|breakfast/i,
  closing: /clos|late|evening/i,
  call: /\bcall|oncall|standby|pager/i,
  senior: /senior|in.charge|charge nurse|sister|\blead|supervis|manager/i,
  junior: /junior|trainee|student|apprentice|newly|new starter|under.18/i,
  agency: /agency|\bbank\b|locum|\btemp(orary)?\b/i,
} satisfies Record<Role, RegExp>;

const HOUR = 60;
const MOST_TITLES = 8;
const MOST_OF_A_ROLE = 5;

export function partOfDay({ start, end }: Span): PartOfDay {
  const from = ((minutesOf(start) % DAY_MINUTES) + DAY_MINUTES) % DAY_MINUTES;
  const to = from + minutesOf(end) - minutesOf(start);
  if (from < 3 * HOUR ? to <= 12 * HOUR : from >= 16 * HOUR && to > DAY_MINUTES + 3 * HOUR) return "night";
  if (from >= 12 * HOUR) return "late";
  return from < 9 * HOUR && to <= 16 * HOUR ? "early" : "day";
}

export function rolesIn({ workers, jobs }: Staffed): Roles {
  const shiftsOfType = new Map<string, Span[]>();
  for (const job of jobs.filter(isTimed)) for (const type of job.types) appendTo(shiftsOfType, type, job);
  const holders = new Map<string, string[]>();
  for (const skill of workers.flatMap(({ skills }) => skills)) appendTo(holders, fold(skill), skill);
  const skills = [...holders.values()].sort((a, b) => b.length - a.length).map(([skill]) => skill);

  const some = (labels: string[]): string[] | undefined =>
    labels.length > 0 ? labels.slice(0, MOST_OF_A_ROLE) : undefined;
  const named = (role: Role, labels: Iterable<string>): string[] | undefined =>
    some([...labels].filter((label) => NAMES[role].test(label)));
  const typed = (role: Role, part: PartOfDay): string[] | undefined =>
    named(role, shiftsOfType.keys()) ??
    some(
      [...shiftsOfType].flatMap(([type, shifts]) => (shifts.every((shift) => partOfDay(shift) === part) ? type : [])),
    );
  return {
    night: typed("night", "night"),
    opening: typed("opening", "early"),
    closing: typed("closing", "late"),
    // A rota with no such type is taken to be all on-call.
    call: named("call", shiftsOfType.keys()) ?? [],
    // A list of skills asks for them all, so the commonest stands alone.
    senior: named("senior", skills)?.slice(0, 1),
    junior: named("junior", skills),
    agency: named("agency", skills),
  };
}

/** Shifts that could share a type: by their name where a few names cover them all, and else by their time of day. */
export function likeShifts<Shift extends Labelled & Span>(
  shifts: readonly Shift[],
): ({ shifts: Shift[] } & ({ title: string } | { part: PartOfDay }))[] {
  const [byTitle, byPart] = [new Map<string, Shift[]>(), new Map<PartOfDay, Shift[]>()];
  for (const shift of shifts) {
    appendTo(byTitle, titleOf(shift), shift);
    appendTo(byPart, partOfDay(shift), shift);
  }
  if (byTitle.size <= MOST_TITLES && byTitle.size >= byPart.size && byTitle.size < shifts.length)
    return [...byTitle].map(([title, own]) => ({ title, shifts: own }));
  return [...byPart].map(([part, own]) => ({ part, shifts: own }));
}
