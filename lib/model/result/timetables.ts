/** A result of a plan of sessions, as each pupil's timetable. */
import type { Span } from "../../base/calendar";
import { appendTo, countWhile } from "../../base/lists";
import { isTimed, type TimeOff } from "../plan/plan";
import { partOff } from "../plan/spells";
import { slotsOf } from "../plan/workshops";
import type { Assignment } from "./result";

/** As much of a report as timetables take. */
interface Source {
  workers: readonly { key: string; hasLeft?: true }[];
  jobs: readonly { key: string; start?: string }[];
  result: { assignments: readonly Assignment[] };
  rota?: { timeOff: readonly TimeOff[] };
}

/** What a pupil does in a slot. */
export type Entry = Assignment | "away" | "empty";

/** How far everyone has a session in every slot. A slot in which someone is away needs none. */
export interface Attendance {
  pupils: number;
  /** Those with no empty slot. */
  complete: number;
  empty: number;
}

export class Timetables {
  readonly slots: Span[];
  /** By the pupil's key, an entry for each slot. */
  readonly entries = new Map<string, Entry[]>();
  private readonly slotsByJob: Map<string, number[]>;

  constructor(private readonly source: Source) {
    const { workers, jobs, result, rota } = source;
    this.slots = slotsOf(jobs);
    this.slotsByJob = new Map(jobs.filter(isTimed).map((job) => [job.key, this.slotsDuring(job)]));
    const spells = new Map<string, TimeOff[]>();
    for (const spell of rota?.timeOff ?? []) appendTo(spells, spell.worker, spell);
    for (const { key, hasLeft } of workers) {
      const isAway = (slot: Span): boolean =>
        hasLeft ?? spells.get(key)?.some((spell) => partOff(spell, slot)) ?? false;
      this.entries.set(
        key,
        this.slots.map((slot) => (isAway(slot) ? "away" : "empty")),
      );
    }
    for (const pair of result.assignments) {
      const own = this.of(pair.worker);
      for (const slot of this.slotsOf(pair.job)) own[slot] = pair;
    }
  }

  of(pupil: string): Entry[] {
    return this.entries.get(pupil) ?? [];
  }

  /** The positions of the slots that a session fills. */
  slotsOf(session: string): number[] {
    return this.slotsByJob.get(session) ?? [];
  }

  attendance(): Attendance {
    const pupils = this.source.workers.filter(({ hasLeft }) => !hasLeft);
    const gaps = pupils.map(({ key }) => this.of(key).filter((entry) => entry === "empty").length);
    return {
      pupils: pupils.length,
      complete: gaps.filter((count) => count === 0).length,
      empty: gaps.reduce((sum, count) => sum + count, 0),
    };
  }

  /** No slot lies within another, so their starts and their ends both rise. */
  private slotsDuring({ start, end }: Span): number[] {
    const first = countWhile(this.slots, (slot) => slot.end <= start);
    const last = countWhile(this.slots, (slot) => slot.start < end);
    return Array.from({ length: last - first }, (_, at) => first + at);
  }
}
