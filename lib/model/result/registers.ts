/** A result of a plan of sessions, in the order in which a school hands it out. */
import type { Span } from "../../base/calendar";
import { byCodeUnit, byReading } from "../../base/order";
import { compareValues, keptColumnsOf, valueIn } from "../plan/kept-columns";
import { sessionTitle } from "../plan/workshops";
import type { Member } from "./report";
import type { Assignment } from "./result";
import { Timetables, type Entry } from "./timetables";
import { byLabel, pairsBy, type View } from "./view";

export interface Register {
  session: Member;
  title: string;
  /** By class, and then by name. */
  pupils: (Member & { pair: Assignment })[];
}

export interface EmptySlot {
  pupil: Member;
  slot: Span;
}

/** Only such a column is printed, since another may hold something private. The likeliest comes first. */
const CLASS_HEADERS = [
  /\b(class|form|tutor|homeroom|reg|klasse|klas|classe|clase)\b/i,
  /\b(group|house|year|grade|team|organi[sz]ation|company)\b/i,
];

export class Registers {
  readonly timetables: Timetables;
  /** The kept columns, and the one of them that says someone's class. */
  readonly columns: string[];
  readonly classColumn: string | undefined;
  /** By class, and then by name. */
  readonly pupils: Member[];
  private readonly classes: Map<string, string>;
  private readonly sessions: Map<string, Member>;

  constructor(private readonly view: View) {
    const { workers, jobs } = view.report;
    this.timetables = new Timetables(view.report);
    this.sessions = new Map(jobs.map((job) => [job.key, job]));
    this.columns = keptColumnsOf(workers.map(({ kept = [] }) => ({ skills: kept }))).map(({ name }) => name);
    this.classColumn = CLASS_HEADERS.flatMap((header) => this.columns.filter((name) => header.test(name))).at(0);
    this.classes = new Map(workers.map((pupil) => [pupil.key, this.valueOf(pupil, this.classColumn ?? "")]));
    this.pupils = workers
      .map(({ key }) => view.worker(key))
      .sort((a, b) => compareValues(this.classOf(a), this.classOf(b)) || byLabel(a, b));
  }

  valueOf({ kept = [] }: Member, column: string): string {
    return valueIn({ skills: kept }, column);
  }

  classOf({ key }: Member): string {
    return this.classes.get(key) ?? "";
  }

  /** Without its times in its name. */
  session(key: string): Member {
    return this.sessions.get(key) ?? this.view.job(key);
  }

  /** Empty for an empty slot. */
  titleOf(entry: Entry): string {
    return entry === "empty" ? "" : entry === "away" ? "Away" : sessionTitle(this.session(entry.job));
  }

  /** By time, and then by workshop. */
  list(): Register[] {
    const pairs = pairsBy(this.view.report, "job");
    const order = new Map(this.pupils.map(({ key }, at) => [key, at]));
    const registerOf = (session: Member): Register => ({
      session,
      title: sessionTitle(session),
      pupils: (pairs.get(session.key) ?? [])
        .toSorted((a, b) => (order.get(a.worker) ?? 0) - (order.get(b.worker) ?? 0))
        .map((pair) => ({ ...this.view.worker(pair.worker), pair })),
    });
    return [...this.sessions.values()]
      .map(registerOf)
      .sort((a, b) => byCodeUnit(a.session.start ?? "", b.session.start ?? "") || byReading(a.title, b.title));
  }

  emptySlots(): EmptySlot[] {
    const { timetables } = this;
    return this.pupils.flatMap((pupil) =>
      timetables.of(pupil.key).flatMap((entry, at) => (entry === "empty" ? { pupil, slot: timetables.slots[at] } : [])),
    );
  }
}
