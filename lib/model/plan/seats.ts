/** What counting alone shows to be wrong with a plan of sessions. */
import { spanFact, type Span } from "../../base/calendar";
import { fact, listFirst, quoted, type Fact } from "../../wording/fact";
import { isTimed, roomIn, type Job, type Plan } from "./plan";
import { partOff } from "./spells";
import { overlaps, slotsOf, workshopKey, workshopOf, workshopsOf } from "./workshops";

const MOST_TOLD = 5;

export const seatsIn = (jobs: readonly Job[], slot: Span): number =>
  jobs.reduce((sum, job) => sum + (isTimed(job) && overlaps(job, slot) ? roomIn(job) : 0), 0);

/** Those who have answered, and could not fill every slot even with all that they chose. */
function withFewChoices({ workers, jobs, listed, unlisted }: Plan, slots: number): number {
  if (unlisted === "allow") return 0;
  const workshops = jobs.map((job) => workshopKey(workshopOf(job)));
  const chosen = workers.map(() => new Set<string>());
  listed.job.forEach((job, pair) => chosen[listed.worker[pair]].add(workshops[job]));
  return chosen.filter(({ size }) => size > 0 && size < slots).length;
}

export function seatWarnings(plan: Plan): Fact[] {
  const { workers, jobs, timeOff } = plan;
  const slots = slotsOf(jobs);
  if (slots.length === 0) return [];
  const warnings: Fact[] = [];
  for (const slot of slots) {
    const away = new Set(timeOff.flatMap((spell) => (partOff(spell, slot) ? spell.worker : [])));
    const pupils = workers.filter(({ key, hasLeft }) => !hasLeft && !away.has(key)).length;
    const seats = seatsIn(jobs, slot);
    if (seats < pupils)
      warnings.push(fact("seats.short", { slot: spanFact(slot), seats, pupils, short: pupils - seats }));
    if (warnings.length === MOST_TOLD) break;
  }
  const workshops = workshopsOf(jobs);
  const idle = workshops.filter(({ sessions }) => !sessions.some(isTimed));
  if (idle.length > 0) {
    const names = listFirst(idle, MOST_TOLD, ({ name }) => quoted(name));
    warnings.push(fact("seats.noSlot", { workshops: names, count: idle.length }));
  }
  // A session that fills several slots makes up for a missing workshop, so these counts would prove nothing.
  if (jobs.some((job) => isTimed(job) && slots.filter((slot) => overlaps(job, slot)).length > 1)) return warnings;
  const running = workshops.length - idle.length;
  if (running < slots.length)
    return [...warnings, fact("seats.fewWorkshops", { workshops: running, slots: slots.length })];
  const count = withFewChoices(plan, slots.length);
  return count > 0 ? [...warnings, fact("seats.fewChoices", { count })] : warnings;
}
