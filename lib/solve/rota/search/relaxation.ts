/**
 * A rota with no rules of its own as a flow: source → worker → week → day → shifts that all clash → job → group → sink. It allows
 * all that the rules do and perhaps more, so its best is a bound for each aim, and a rota where it happens to keep the
 * rules. Where one shift a day or one job each is all that binds, it always does.
 */
import { NO_GROUP } from "../../../matching/layers";
import { OptimalFace, type Cost } from "../../../matching/optimal-face";
import type { Arcs } from "../../../matching/residual";
import { shortfallsOf } from "../../allocation/network";
import type { Aim } from "../problem/aims";
import { LIMITS } from "../problem/charge";
import type { Person } from "../problem/person";
import type { Problem } from "../problem/problem";

/** An arc that carries the load of a worker, job or group from `from` on. */
interface Rung {
  over: "worker" | "job" | "group";
  item: number;
  from: number;
}

/** At most `most` of the pairs from `first` up to `end`. */
interface Stretch {
  first: number;
  end: number;
  most: number;
}

/** Above any real limit, and still a small integer. */
const UNLIMITED = 2 ** 29;

/** The most pairs of a stretch that do not clash with each other. */
function mostApart({ next }: Problem, first: number, end: number): number {
  let count = 0;
  for (let pair = end - 1, earliest = Infinity; pair >= first; pair--)
    if (next[pair] <= earliest) [earliest, count] = [pair, count + 1];
  return count;
}

/** A worker's limits and steps, the wider first. */
function stretchesOf(problem: Problem, { first, end, meters, uses, stepStart, steps }: Person): Stretch[] {
  const members = meters.map(() => ({ pairs: [] as number[], amounts: [] as number[] }));
  for (let own = 0; own < end - first; own++) {
    for (let at = uses.start[own]; at < uses.start[own + 1]; at++) {
      members[uses.index[at]].pairs.push(first + own);
      members[uses.index[at]].amounts.push(uses.amount[at]);
    }
  }
  const stretches = members.flatMap(({ pairs, amounts }, meter): Stretch[] => {
    if (meters[meter].over.level !== LIMITS || pairs[pairs.length - 1] - pairs[0] + 1 !== pairs.length) return [];
    let room = meters[meter].most;
    const fitting = amounts.sort((a, b) => a - b).filter((amount) => (room -= amount) >= 0).length;
    const span = { first: pairs[0], end: pairs[0] + pairs.length };
    return [{ ...span, most: Math.min(fitting, mostApart(problem, span.first, span.end)) }];
  });
  for (let step = 0; step < steps; step++)
    stretches.push({ first: stepStart[step], end: stepStart[step + 1], most: 1 });
  return stretches.sort((a, b) => a.first - b.first || b.end - a.end);
}

export class Relaxation {
  private face: OptimalFace;
  /** A pair's arc has the pair's number, and the last arc carries their count. */
  private readonly arcs: Arcs;
  private readonly rungs: (Rung | undefined)[] = [];
  /** Each worker's first arc, or -1. */
  private readonly feeds: Int32Array;

  /** `settled` says of a pair that it must be chosen, or may not be. */
  constructor(
    private readonly problem: Problem,
    settled?: (pair: number) => boolean | undefined,
  ) {
    const { size, job, people, network, rows } = problem;
    const { limits, groupLoads } = network;
    const firstJob = people.length;
    const firstGroup = firstJob + network.jobs.length;
    const [source, sink] = [0, 1].map((at) => firstGroup + groupLoads.most.length + at);
    let nodeCount = sink + 1;
    const tail = new Array<number>(size).fill(0);
    const head = Array.from(job, (v) => firstJob + v);
    const upper = new Array<number>(size).fill(1);
    const link = (from: number, to: number, most: number): number => {
      tail.push(from);
      head.push(to);
      return upper.push(most) - 1;
    };

    this.feeds = Int32Array.from(people, (person) => {
      const { worker: item, first, end } = person;
      const around = [{ end, node: item }];
      let [reach, covered] = [0, first];
      for (const stretch of stretchesOf(problem, person)) {
        while (around[around.length - 1].end <= stretch.first) around.pop();
        const outer = around[around.length - 1];
        if (stretch.first >= covered) [reach, covered] = [reach + stretch.most, stretch.end];
        const binds = stretch.most < stretch.end - stretch.first && stretch.end <= outer.end;
        if (binds)
          link(outer.node, around[around.push({ end: stretch.end, node: nodeCount++ }) - 1].node, stretch.most);
        if (stretch.end <= outer.end) tail.fill(around[around.length - 1].node, stretch.first, stretch.end);
      }
      const most = Math.min(reach, limits.left[item], mostApart(problem, first, end));
      const arcs = Array.from({ length: most }, () => link(source, item, 1));
      arcs.forEach((arc, from) => (this.rungs[arc] = { over: "worker", item, from }));
      return arcs[0] ?? -1;
    });
    groupLoads.singles.forEach((singles, item) => {
      for (let from = 0; from < singles; from++)
        this.rungs[link(firstGroup + item, sink, 1)] = { over: "group", item, from };
      link(firstGroup + item, sink, (limits.groups.at(item) ?? groupLoads.most[item]) - singles);
    });
    shortfallsOf(network).forEach((least, item) => {
      const most = Math.min(limits.right[item], rows.ofRow.start[item + 1] - rows.ofRow.start[item]);
      const to = groupLoads.groupOf[item] === NO_GROUP ? sink : firstGroup + groupLoads.groupOf[item];
      // A job's cost bends only at its first worker, its minimum and its capacity.
      const places = Math.max(0, network.jobs[item].capacity - network.held.right[item]);
      const bends = [0, 1, least, places, most].map((load) => Math.min(load, most)).sort((a, b) => a - b);
      for (const [at, from] of bends.entries())
        if (bends[at + 1] > from)
          this.rungs[link(firstJob + item, to, bends[at + 1] - from)] = { over: "job", item, from };
    });
    link(sink, source, UNLIMITED);

    const lower = new Int32Array(tail.length);
    const [tails, heads, uppers] = [tail, head, upper].map((list) => Int32Array.from(list));
    for (let pair = 0; settled && pair < size; pair++) {
      const isChosen = settled(pair);
      if (isChosen !== undefined) lower[pair] = uppers[pair] = Number(isChosen);
    }
    this.arcs = { nodeCount, tail: tails, head: heads, upper: uppers, lower };
    this.face = new OptimalFace(this.arcs, lower);
  }

  get chosen(): number[] {
    const pairs: number[] = [];
    for (let pair = 0; pair < this.problem.size; pair++) if (this.face.flow[pair] > 0) pairs.push(pair);
    return pairs;
  }

  maximise(): void {
    this.face.maximise(this.arcs.tail.length - 1);
  }

  /** Keeps only the flows that are best for the aim, whose costs are whole multiples of `grain`. */
  meet({ pairCost, rise }: Aim, grain: number = 1): void {
    const cost: Cost = (arc) => {
      if (arc < this.problem.size) return pairCost?.(arc) ?? 0;
      const rung = this.rungs[arc];
      return rung && rung.over === rise?.over ? rise.cost(rung.item, rung.from) : 0;
    };
    this.face.minimise(grain === 1 ? cost : (arc) => Math.round(cost(arc) / grain));
  }

  /** Starts again, with the flows of exactly this many pairs. */
  restrictTo(size: number): void {
    const { lower, upper } = this.arcs;
    lower[lower.length - 1] = upper[upper.length - 1] = size;
    this.face = new OptimalFace(this.arcs, this.face.flow);
  }

  mayPlace(worker: number): boolean {
    return this.feeds[worker] !== -1 && this.face.mayUse(this.feeds[worker]);
  }

  /** Workers stand in the order of their tickets, and the best ticket gets a job if any flow that is left allows it. */
  drawLottery(): void {
    const { held } = this.problem.network;
    this.face.prefer([...this.feeds].filter((arc, worker) => arc !== -1 && held.left[worker] === 0));
  }
}
