/** The aims of a rota in their order, each as a cost that the local search, the flow and HiGHS all read. */
import { bestRanks } from "../../matching/rank-costs";
import type { Aims } from "../../model/plan/aims";
import { isTimed } from "../../model/plan/plan";
import type { Stage } from "../../model/result/progress";
import type { Cause } from "../../model/result/result";
import { edgesOf } from "../allocation/network";
import type { Preferences } from "../allocation/problem";
import type { Model } from "./model";
import type { Schedule } from "./schedule";

export interface Aim {
  stage: Stage;
  /** What is said of a worker whom this aim rules out. */
  cause: Cause;
  over: "pair" | "worker" | "job" | "week";
  /** What one such item costs at a load: minutes for a week, and else pairs. Convex in the load. */
  cost: (item: number, load: number) => number;
  /** Two totals that differ at all differ by at least this. */
  step: number;
  /** The size of an ordinary change in the total. */
  scale: number;
}

const FINEST_FRACTION = 1000;
const TINY = 1e-6;

/** `minimum`, where it is needed, comes before the most places: a job with a pin must reach its minimum. */
export function aimsOf(
  model: Model,
  { goal, balance }: Aims,
  { previous, keepsPlaced, favoured, near }: Preferences,
): Aim[] {
  const { network, edge, least, room } = model;
  const { workers, jobs, held } = network;
  const aims: Aim[] = [];
  const add = (stage: Stage, cause: Cause, over: Aim["over"], cost: Aim["cost"], scale: number = 1): void =>
    void aims.push({ stage, cause, over, cost, scale, step: 1 });
  const mostOf = (pairs: NonNullable<Preferences["near"]>): Aim["cost"] => {
    const wanted = edgesOf(network, pairs);
    return (pair, load) => -load * wanted[edge[pair]];
  };

  const owed = least.map((amount, v) => (held.right[v] > 0 ? amount : 0));
  if (owed.some(Boolean)) add("minimum", "minimum", "job", (v, load) => Math.max(0, owed[v] - load));
  add("filled", "minimum", "pair", (_, load) => -load);
  const needsOne = Uint8Array.from(jobs, (job, v) => Number(isTimed(job) && held.right[v] === 0));
  add("cover", "cover", "job", (v, load) => (load === 0 ? needsOne[v] : 0));
  const mostPlacedOf = (wanted: readonly string[]): Aim["cost"] => {
    const keys = new Set(wanted);
    const waits = Uint8Array.from(workers, ({ key }, u) => Number(keys.has(key) && held.left[u] === 0));
    return (u, load) => (load === 0 ? waits[u] : 0);
  };
  if (favoured) add("kept", "kept", "worker", mostPlacedOf(favoured));
  if (previous) add("kept", "kept", "pair", mostOf(previous));
  if (previous && keepsPlaced) add("kept", "placed", "worker", mostPlacedOf(previous.map(({ worker }) => worker)));
  if (balance && workers.some(({ targetWeeklyHours }) => targetWeeklyHours !== null)) aims.push(evenHours(model));
  else if (balance && room.worker.some((left, u) => left + held.left[u] > 1))
    add("load", "load", "worker", (u, load) => (held.left[u] + load) ** 2, 2);
  const rank = edge.map((at) => network.rank[at]);
  for (const cost of bestRanks(rank, goal)) add("ranks", "ranks", "pair", (pair, load) => load * cost(pair), 2);
  if (near) add("kept", "kept", "pair", mostOf(near));
  return aims;
}

/** Hours are counted in the largest unit that divides every shift, which keeps the totals small. */
function evenHours({ network: { workers }, weeks, minutes }: Model): Aim {
  const given = workers.flatMap(({ targetWeeklyHours }) => targetWeeklyHours ?? []).sort((a, b) => a - b);
  const mean = given.reduce((sum, hours) => sum + hours, 0) / given.length;
  const unit = minutes.reduce(commonDivisor, 0) || 1;
  const wanted = Float64Array.from(weeks, ({ worker, number, pinnedMinutes }) =>
    number === null ? 0 : (60 * (workers[worker].targetWeeklyHours ?? mean) - pinnedMinutes) / unit,
  );
  // (k − t)² is k² − 2kt and a constant, so totals differ by whole multiples of 1/n if every 2tn is whole.
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < TINY;
  const targets = [...new Set(wanted)];
  let parts = 1;
  while (parts <= FINEST_FRACTION && !targets.every((target) => isWhole(2 * target * parts))) parts++;
  const usual = minutes.reduce((sum, length) => sum + length, 0) / (unit * minutes.length || 1);
  return {
    stage: "load",
    cause: "load",
    over: "week",
    cost: (week, load) => (load / unit - wanted[week]) ** 2,
    step: 1 / Math.min(parts, FINEST_FRACTION),
    scale: Math.max(1, usual ** 2 / 4),
  };
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

export const loadsFor = ({ over }: Aim, { chosen, load }: Schedule): Uint8Array | Int32Array =>
  over === "pair" ? chosen : load[over];

export function valueOf(aim: Aim, schedule: Schedule): number {
  const loads = loadsFor(aim, schedule);
  let total = 0;
  for (let item = 0; item < loads.length; item++) total += aim.cost(item, loads[item]);
  return total;
}

/** Whether `value` is as low as `least`, short of rounding. */
export const reaches = ({ step }: Aim, value: number, least: number): boolean => value < least + step / 2;
