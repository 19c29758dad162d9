/**
 * A rota as typed arrays. Pins are taken off every limit first, and a pair that clashes with one is left out.
 *
 * Each worker's pairs stand together, in order of start, with jobs that have no times last. The pairs that clash
 * with a pair and come after it are therefore a range, and so are those of one day or one week.
 */
import { countWhile } from "../../base/lists";
import { startsOf } from "../../matching/graph";
import { NO_GROUP } from "../../matching/layers";
import { pairsByWorker, type Plan } from "../../model/plan/plan";
import type { Shift } from "../../model/rota/shifts";
import { restMinutesOf, Timetable, weeklyMinutesOf } from "../../model/rota/timetable";
import { shortfallsOf, type Network } from "../allocation/network";

/** Above any real limit, and still a small integer. */
export const UNLIMITED = 2 ** 29;

/** One worker's week. Their jobs with no times make a week of their own, with no limit and no number. */
export interface Week {
  worker: number;
  number: number | null;
  /** Its pairs, from `first` up to `end`. */
  first: number;
  end: number;
  pinnedMinutes: number;
}

/** Item `i` has `order[start[i]]` up to `order[start[i + 1]]`. */
export interface Lists {
  start: Int32Array;
  order: Int32Array;
}

export interface Model {
  network: Network;
  size: number;
  /** An entry a pair. */
  edge: Int32Array;
  worker: Int32Array;
  job: Int32Array;
  group: Int32Array;
  day: Int32Array;
  week: Int32Array;
  minutes: Int32Array;
  /** The pairs after this one and before `next` clash with it. */
  next: Int32Array;
  /** No pair before this clashes with it. */
  earliest: Int32Array;

  /** Where each worker's pairs start. */
  first: Int32Array;
  weeks: Week[];
  pairsOfJob: Lists;
  jobsOfGroup: Lists;
  /** What the pins leave: minutes for a week, and else pairs. The last group holds the jobs that have no group limit. */
  room: Record<"worker" | "job" | "group" | "day" | "week", Int32Array>;
  /** How many more workers than its pins each job needs if it runs. */
  least: Int32Array;
}

export function modelOf({ shiftRules }: Plan, network: Network): Model {
  const { workers, jobs, limits, pins } = network;
  const timetable = new Timetable({ workers, jobs, shiftRules });
  const { shifts } = timetable;
  const pinned = workers.map((): Shift[] => []);
  for (const { u, v } of pins) {
    timetable.add(u, v);
    const shift = shifts[v];
    if (shift) pinned[u].push(shift);
  }
  const groupOf = limits.groupOf.map((group) => (group === NO_GROUP ? limits.groups.length : group));
  const groupRoom = Int32Array.from([...limits.groups, UNLIMITED]);
  const least = shortfallsOf(network);
  const { edge, worker } = usableEdges(network, timetable, (v) => {
    const most = Math.min(limits.right[v], groupRoom[groupOf[v]]);
    return most > 0 && (most >= least[v] || network.held.right[v] > 0);
  });
  const job = edge.map((at) => network.graph.left.neighbours[at]);
  const size = edge.length;
  const first = startsOf(workers.length, worker);

  const [day, week, minutes, next, earliest] = [0, 1, 2, 3, 4].map(() => new Int32Array(size));
  const [weeks, dayRoom, weekRoom]: [Week[], number[], number[]] = [[], [], []];
  const rest = restMinutesOf({ shiftRules });
  for (let pair = 0; pair < size; pair++) {
    const u = worker[pair];
    const shift = shifts[job[pair]];
    const before = pair > first[u] ? shifts[job[pair - 1]] : undefined;
    if (before === undefined || before?.day !== shift?.day) {
      const taken = pinned[u].filter((pin) => pin.day === shift?.day).length;
      dayRoom.push(shift && shiftRules.perDay !== null ? shiftRules.perDay - taken : UNLIMITED);
    }
    if (before === undefined || before?.week !== shift?.week) {
      const own = pinned[u].filter((pin) => pin.week === shift?.week);
      const pinnedMinutes = own.reduce((sum, { from, to }) => sum + to - from, 0);
      weeks.push({ worker: u, number: shift?.week ?? null, first: pair, end: pair, pinnedMinutes });
      weekRoom.push(shift ? Math.min(UNLIMITED, weeklyMinutesOf(workers[u]) - pinnedMinutes) : UNLIMITED);
    }
    day[pair] = dayRoom.length - 1;
    week[pair] = weeks.length - 1;
    weeks[week[pair]].end++;
    minutes[pair] = shift ? Math.min(UNLIMITED, shift.to - shift.from) : 0;
    // With room for one shift, any two of a day clash.
    const clashes = (later: Shift | null): boolean =>
      !!shift && !!later && (later.from < shift.to + rest || (dayRoom[day[pair]] === 1 && later.day === shift.day));
    next[pair] = pair + 1 + countWhile(job.subarray(pair + 1, first[u + 1]), (v) => clashes(shifts[v]));
  }
  for (let pair = 0, oldest = 0; pair < size; pair++) {
    while (next[oldest] <= pair) oldest++;
    earliest[pair] = oldest;
  }

  return {
    ...{ network, size, edge, worker, job, day, week, minutes, next, earliest, first, weeks, least },
    group: job.map((v) => groupOf[v]),
    pairsOfJob: pairsByWorker(jobs.length, job),
    jobsOfGroup: pairsByWorker(groupRoom.length, groupOf),
    room: {
      worker: limits.left,
      job: limits.right,
      group: groupRoom,
      day: Int32Array.from(dayRoom),
      week: Int32Array.from(weekRoom),
    },
  };
}

/** The edges that fit beside the pins, by worker and then by start. */
function usableEdges(
  { graph, limits, jobs }: Network,
  timetable: Timetable,
  canRun: (v: number) => boolean,
): Pick<Model, "edge" | "worker"> {
  const { start, neighbours } = graph.left;
  const startOf = (v: number): number => timetable.shifts[v]?.from ?? Number.MAX_SAFE_INTEGER;
  const turn = new Int32Array(jobs.length);
  [...jobs.keys()].sort((a, b) => startOf(a) - startOf(b) || a - b).forEach((v, at) => (turn[v] = at));
  const edge = new Int32Array(graph.edgeCount);
  const worker = new Int32Array(graph.edgeCount);
  let size = 0;
  for (let u = 0; u < graph.leftCount; u++) {
    const first = size;
    for (let at = start[u]; at < start[u + 1] && limits.left[u] > 0; at++)
      if (canRun(neighbours[at]) && timetable.clashesOf(u, neighbours[at]).length === 0) edge[size++] = at;
    edge.subarray(first, size).sort((a, b) => turn[neighbours[a]] - turn[neighbours[b]]);
    worker.fill(u, first, size);
  }
  return { edge: edge.subarray(0, size), worker: worker.subarray(0, size) };
}

export const itemsIn = ({ start, order }: Lists, item: number): Int32Array =>
  order.subarray(start[item], start[item + 1]);
