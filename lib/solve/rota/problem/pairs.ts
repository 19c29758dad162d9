/** The pairs that a search may choose. Pins and the history are fixed, and a pair that cannot stand beside them is left out. */
import { countWhile } from "../../../base/lists";
import type { Period, Primitive, RuleSet, Total } from "../../../rules/primitives/primitive";
import type { Network } from "../../allocation/network";
import { TINY } from "./charge";

/** Each worker's pairs stand together, in order of start, with jobs that have no times last. */
export interface Pairs {
  network: Network;
  rules: RuleSet;
  size: number;
  /** Where each worker's pairs start. */
  first: Int32Array;
  /** An entry a pair. */
  edge: Int32Array;
  worker: Int32Array;
  job: Int32Array;
  /** The pairs after this one and before `next` clash with it. */
  next: Int32Array;
  /** An entry a job: its place in the order of starts, and its day, which is Infinity if it has no times. */
  turn: Int32Array;
  dayOf: Float64Array;
  /** By worker: their pinned jobs and rows of the history, and the primitives that hold for each person alone. */
  fixed: number[][];
  own: Primitive[][];
}

export const amountOf = ({ measure }: Total, { duties }: RuleSet, duty: number): number =>
  measure === "minutes" ? duties[duty].minutes : 1;

/** Whether a duty is history or has started. */
export const isPast = ({ network }: Pick<Pairs, "network">, duty: number): boolean =>
  network.jobs[duty]?.hasStarted ?? duty >= network.jobs.length;

export interface FixedSum {
  all: number;
  /** How much more fits under the total's `most`, or under what the past has raised that to. */
  room: number;
}

/** What the fixed duties of some workers add to one period of a total. */
export function fixedSum(
  pairs: Pick<Pairs, "network" | "rules" | "fixed">,
  total: Total,
  { first, last }: Period,
  workers: readonly number[],
): FixedSum {
  const { rules, network, fixed } = pairs;
  let [all, forgiven] = [0, 0];
  for (const worker of workers) {
    for (const duty of fixed[worker]) {
      const { day } = rules.duties[duty];
      if (!total.picked[duty] || day < first || day > last || (Number.isNaN(day) && last !== Infinity)) continue;
      const amount = amountOf(total, rules, duty) * (total.rates?.[worker] ?? 1);
      all += amount;
      if (total.over === "limit" ? isPast(pairs, duty) : duty >= network.jobs.length) forgiven += amount;
    }
  }
  return { all, room: Math.max(total.most, forgiven) - all };
}

/** The stretch of these jobs, which are in order, that starts in a period. */
export const stretchIn = (jobs: Int32Array, dayOf: Float64Array, { first, last }: Period): [number, number] => [
  countWhile(jobs, (job) => dayOf[job] < first),
  countWhile(jobs, (job) => dayOf[job] <= last),
];

/** -1 if the worker cannot choose the job. */
export function pairOf({ first, job, turn }: Pairs, worker: number, wanted: number): number {
  let [low, high] = [first[worker], first[worker + 1]];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (job[middle] === wanted) return middle;
    if (turn[job[middle]] < turn[wanted]) low = middle + 1;
    else high = middle;
  }
  return -1;
}

const isPersonal = (primitive: Primitive): boolean =>
  primitive.shape === "total" ? !primitive.rates : ["gap", "succession", "sequence"].includes(primitive.shape);

/** `rules` must list workers and jobs in the network's order. */
export function pairsOf(network: Network, rules: RuleSet): Pairs {
  const { workers, jobs, pins, graph, held } = network;
  const { duties } = rules;
  const fixed = workers.map((): number[] => []);
  duties.forEach(({ owner }, duty) => owner !== undefined && fixed[owner].push(duty));
  for (const { u, v } of pins) fixed[u].push(v);
  const own = workers.map((): Primitive[] => []);
  for (const primitive of rules.primitives.filter(isPersonal))
    for (const worker of primitive.workers) own[worker].push(primitive);

  const dayOf = Float64Array.from(jobs, (_, v) => (Number.isNaN(duties[v].day) ? Infinity : duties[v].day));
  const from = dayOf.map((day, v) => (day === Infinity ? Number.MAX_VALUE : duties[v].from));
  const inTurn = Int32Array.from(jobs.keys()).sort((a, b) => from[a] - from[b] || a - b);
  const turn = new Int32Array(jobs.length);
  inTurn.forEach((v, at) => (turn[v] = at));
  const hasRoom = Uint8Array.from(jobs, ({ capacity, extra }, v) => Number(capacity + (extra ?? 0) > held.right[v]));
  const longest = duties.reduce((most, { minutes }) => Math.max(most, minutes), 1);
  const widest = duties.reduce((most, duty) => Math.max(most, duty.to - duty.from || 0), 0);

  const [edge, worker, job, next] = [0, 1, 2, 3].map(() => new Int32Array(graph.edgeCount));
  const first = new Int32Array(workers.length + 1);
  const edgeOf = new Int32Array(jobs.length);
  const { start, neighbours } = graph.left;
  let size = 0;
  for (let u = 0; u < workers.length; u++) {
    for (let at = start[u]; at < start[u + 1]; at++) edgeOf[neighbours[at]] = at;
    const listed = neighbours.slice(start[u], start[u + 1]).map((v) => turn[v]);
    const offered = listed.sort().map((at) => inTurn[at]);
    const isOut = offered.map((v) => 1 - hasRoom[v]);
    const gap = own[u].reduce((most, each) => (each.shape === "gap" ? Math.max(most, each.minutes) : most), 0);
    for (const duty of fixed[u].map((at) => duties[at])) {
      let at = countWhile(offered, (v) => from[v] < duty.from - gap - widest);
      for (; at < offered.length && from[offered[at]] < duty.to + gap; at++)
        if (duty.from < duties[offered[at]].to + gap) isOut[at] = 1;
    }
    for (const total of own[u]) {
      if (total.shape !== "total" || total.over !== "limit" || total.most === Infinity) continue;
      for (const period of total.periods) {
        const { room } = fixedSum({ network, rules, fixed }, total, period, [u]);
        if (room >= (total.measure === "minutes" ? longest : 1)) continue;
        for (let [at, end] = stretchIn(offered, dayOf, period); at < end; at++)
          if (total.picked[offered[at]] && amountOf(total, rules, offered[at]) > Math.max(0, room) + TINY)
            isOut[at] = 1;
      }
    }
    offered.forEach((v, at) => {
      if (isOut[at]) return;
      [edge[size], worker[size], job[size]] = [edgeOf[v], u, v];
      size++;
    });
    for (let pair = first[u]; pair < size; pair++) {
      const free = duties[job[pair]].to + gap;
      for (next[pair] = pair + 1; next[pair] < size && from[job[next[pair]]] < free;) next[pair]++;
    }
    first[u + 1] = size;
  }
  const cut = (list: Int32Array): Int32Array => list.subarray(0, size);
  const columns = { edge: cut(edge), worker: cut(worker), job: cut(job), next: cut(next) };
  return { network, rules, size, first, ...columns, turn, dayOf, fixed, own };
}
