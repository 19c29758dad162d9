/** Makes the board of some weeks from a result. */
import { DAY_MINUTES, dayOf, minutesOf, tellClocks } from "../../base/calendar";
import { appendTo } from "../../base/lists";
import { isTimed, labelOf, pairText, type KeyPair } from "../plan/plan";
import { tellShift, titleOf } from "../plan/shift-words";
import { nightTestFor } from "../result/fairness";
import type { Member } from "../result/report";
import { unsaidTypeOf } from "../result/type-tones";
import type { View } from "../result/view";
import { tellColumn } from "../result/week-grid";
import type { Slot, Weeks } from "../result/weeks";
import type { Board, BoardPerson, BoardShift, Day } from "./board";
import type { Flags } from "./flags";
import { kindNameOf, shiftKindsOf } from "./shift-codes";
import type { Unpublished } from "./unpublished";

export interface BoardSource {
  view: View;
  weeks: Weeks;
  days: Day[];
  slots: Slot[];
  workers: (Member & { skillGroup?: string })[];
  side: "worker" | "job";
  flags: Flags;
  today: number;
  started: Set<string>;
  hasPublished: boolean;
  unpublished?: Unpublished;
  /** What this result added to the one before it. */
  gained: KeyPair[];
}

export function drawBoard(source: BoardSource): Board {
  const { view, weeks, days, slots, side, flags, started, unpublished } = source;
  const dayIn = (job: Member): Day => (isTimed(job) ? dayOf(job.start) : null);
  const removed = (unpublished?.removed ?? []).filter(({ job }) => days.includes(dayIn(job)));
  const kinds = shiftKindsOf([...view.report.jobs, ...removed.map(({ job }) => job)]);
  const kindAt = new Map(kinds.map(({ name }, at) => [name, at]));
  const isNight = nightTestFor(view.report.jobs);
  const shiftOf = (job: Member): Omit<BoardShift, "label" | "minutes" | "places"> => {
    const title = titleOf(job);
    const type = unsaidTypeOf(job, title);
    const plain = {
      key: job.key,
      title,
      ...(type && { type }),
      day: dayIn(job),
      kind: kindAt.get(kindNameOf(job)) ?? 0,
    };
    if (!isTimed(job)) return { ...plain, clocks: "" };
    const [from, to] = [job.start, job.end].map((time) => minutesOf(time) - dayOf(job.start) * DAY_MINUTES);
    return { ...plain, clocks: tellClocks(job), stretch: [from, to], ...(isNight(job) && { isNight: true }) };
  };
  const shifts = slots.map((slot): BoardShift => {
    const { job, minutes } = slot;
    const flag = side === "job" ? flags.onShift(slot) : undefined;
    return {
      ...shiftOf(job),
      label: labelOf(view.job(job.key)),
      minutes,
      places: job.limit,
      ...(job.extra && { extra: job.extra }),
      ...(started.has(job.key) && { hasStarted: true }),
      ...(flag && { flag }),
    };
  });

  const idOf = ({ key, start, end }: Member): string => JSON.stringify([key, start, end]);
  const positions = new Map(slots.map(({ job }, at) => [idOf(job), at]));
  const [has, pinned, drafted, lost] = [0, 1, 2, 3].map(() => new Map<string, number[]>());
  for (const { worker, job } of removed) {
    const at =
      positions.get(idOf(job)) ??
      shifts.push({ ...shiftOf(job), label: tellShift(job), minutes: 0, places: 0, isGone: true }) - 1;
    positions.set(idOf(job), at);
    appendTo(lost, worker, at);
  }
  const fresh = new Set((source.hasPublished ? (unpublished?.added ?? []) : source.gained).map(pairText));
  slots.forEach(({ pairs }, at) => {
    for (const pair of pairs) {
      appendTo(has, pair.worker, at);
      if (pair.pinned) appendTo(pinned, pair.worker, at);
      if (fresh.has(pairText(pair))) appendTo(drafted, pair.worker, at);
    }
  });

  const rowDays = side === "worker" ? days : [];
  const personOf = ({ key, maxHours, targetHours, skillGroup }: BoardSource["workers"][number]): BoardPerson => ({
    key,
    name: labelOf(view.worker(key)),
    ...(skillGroup !== undefined && { group: skillGroup }),
    ...(maxHours !== undefined && { maxHours }),
    ...(targetHours !== undefined && { targetHours }),
    shifts: has.get(key) ?? [],
    pinned: pinned.get(key) ?? [],
    drafted: drafted.get(key) ?? [],
    removed: lost.get(key) ?? [],
    off: Object.fromEntries(
      rowDays
        .map((day) => [day, day === null ? [] : weeks.absencesOn(key, day)] as const)
        .filter(([, absences]) => absences.length > 0),
    ),
    ...(side === "worker" ? flags.inRow(key, days) : { flags: {}, spans: {} }),
  });
  return {
    columns: days.map((day) => ({ day, label: tellColumn(day) })),
    today: source.today,
    kinds,
    shifts,
    loads: shifts.map((_, at) => slots.at(at)?.pairs.length ?? 0),
    people: source.workers.map(personOf),
    team: side === "worker" ? flags.inRow(undefined, days) : { flags: {}, spans: {} },
    hasPublished: source.hasPublished,
  };
}
