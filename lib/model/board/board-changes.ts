/** Changes to a board as the browser shows them, before the server has judged them. */
import { DAY_MINUTES } from "../../base/calendar";
import { pairsOf, type PairChange, type PlaceMove } from "../rota/edit-pairs";
import { LEAVE_CODE, type Board, type BoardPerson, type Day } from "./board";

export interface LeaveDay {
  worker: string;
  day: number;
  isOff: boolean;
}

export interface Effect extends PairChange {
  leave?: LeaveDay;
}

/** With no `edit`, it is the leave of its effect that is saved. */
export interface BoardChange<Edit extends PlaceMove = PlaceMove> {
  edit?: Edit;
  effect: Effect;
}

export const changeOf = <Edit extends PlaceMove>(edit: Edit): BoardChange<Edit> => ({ edit, effect: pairsOf(edit) });

export const reversed = ({ dropped, added, leave }: Effect): Effect => ({
  dropped: added,
  added: dropped,
  leave: leave && { ...leave, isOff: !leave.isOff },
});

/** Whoever it does not touch stays the same object, so their row is not drawn again. */
export function withEffect(board: Board, { dropped, added, leave }: Effect): Board {
  const loads = [...board.loads];
  let { people } = board;
  const alter = (worker: string, change: (person: BoardPerson) => Partial<BoardPerson>): void => {
    people = people.map((person) => (person.key === worker ? { ...person, ...change(person) } : person));
  };
  const without = (list: number[], at: number): number[] => list.filter((each) => each !== at);
  const positionOf = (job: string): number => board.shifts.findIndex(({ key, isGone }) => key === job && !isGone);
  for (const { worker, job } of dropped) {
    const at = positionOf(job);
    if (at < 0) continue;
    loads[at]--;
    alter(worker, ({ shifts, drafted, removed }) => ({
      shifts: without(shifts, at),
      drafted: without(drafted, at),
      removed: board.hasPublished && !drafted.includes(at) ? [...removed, at] : removed,
    }));
  }
  for (const { worker, job } of added) {
    const at = positionOf(job);
    if (at < 0) continue;
    loads[at]++;
    alter(worker, ({ shifts, drafted, removed }) => ({
      shifts: [...without(shifts, at), at].sort((a, b) => a - b),
      drafted: removed.includes(at) ? drafted : [...drafted, at],
      removed: without(removed, at),
    }));
  }
  if (leave)
    alter(leave.worker, ({ off }) => ({ off: { ...off, [leave.day]: leave.isOff ? [{ kind: "leave" }] : [] } }));
  return { ...board, loads, people };
}

/** The shift of that kind on that day that has the most room, or -1. */
export function shiftFor({ shifts, loads }: Board, kind: number, day: Day): number {
  const roomIn = (at: number): number[] =>
    [0, shifts[at].extra ?? 0].map((more) => shifts[at].places + more - loads[at]);
  const found = [...shifts.keys()].filter(
    (at) => shifts[at].kind === kind && shifts[at].day === day && !shifts[at].isGone,
  );
  return found.sort((a, b) => roomIn(b)[0] - roomIn(a)[0] || roomIn(b)[1] - roomIn(a)[1]).at(0) ?? -1;
}

/** The changes that a code makes to a cell, or why it cannot. No code clears the cell: of its shifts, or else of its leave. */
export function changesForCode(board: Board, worker: string, day: Day, code: string): BoardChange[] | string {
  const person = board.people.find(({ key }) => key === worker);
  if (!person) return [];
  const shifts = person.shifts.map((at) => board.shifts[at]);
  const own = shifts.filter((shift) => shift.day === day);
  const hasLeave = person.off[String(day)]?.some(({ kind }) => kind === "leave");
  if (code === "") {
    if (own.length > 0 || day === null || !hasLeave)
      return own.map(({ key }) => changeOf({ job: key, worker, to: {} }));
    return [{ effect: { dropped: [], added: [], leave: { worker, day, isOff: false } } }];
  }
  if (code === LEAVE_CODE) {
    if (day === null) return "Leave needs a day.";
    const missed = shifts.filter(
      (shift) => shift.day === day || (shift.day === day - 1 && (shift.stretch?.[1] ?? 0) > DAY_MINUTES),
    );
    const dropped = missed.map(({ key }) => ({ worker, job: key }));
    return [{ effect: { dropped, added: [], leave: { worker, day, isOff: true } } }];
  }
  const kind = board.kinds.findIndex((each) => each.code === code);
  if (kind < 0) return `No shift has the code “${code}”. The codes are under the board.`;
  if (own.some((shift) => shift.kind === kind)) return [];
  const at = shiftFor(board, kind, day);
  if (at < 0)
    return `${board.columns.find((column) => column.day === day)?.label} has no ${board.kinds[kind].name} shift. Add one under Shifts.`;
  const job = board.shifts[at].key;
  return [changeOf(own.length > 0 ? { job: own[0].key, worker, to: { job } } : { job, to: { worker } })];
}

/** Whether more letters could make it another code. */
export const isUnfinished = ({ kinds }: Board, typed: string): boolean =>
  [LEAVE_CODE, ...kinds.map(({ code }) => code)].some((code) => code !== typed && code.startsWith(typed));
