/**
 * A rota as a flow: source → worker → week → day → shifts that all clash → job → group → sink. It allows all that the
 * rules do and perhaps more, so its best is a bound for each aim, and a rota where it happens to keep the rules.
 * Where one shift a day or one job each is all that binds, it always does.
 */
import { OptimalFace, type Cost } from "../../matching/optimal-face";
import { costOfFlow } from "../../matching/rank-costs";
import type { Arcs } from "../../matching/residual";
import { mostApart, range } from "./hours";
import { UNLIMITED, type Model } from "./model";
import type { Aim } from "./objectives";

/** An arc that carries the load of a worker or job from `from` on. */
interface Rung {
  over: "worker" | "job";
  item: number;
  from: number;
}

export class Relaxation {
  private face: OptimalFace;
  /** A pair's arc has the pair's number, and the last arc carries their count. */
  private readonly arcs: Arcs;
  private readonly rungs: (Rung | undefined)[] = [];
  /** Each worker's first arc, or -1. */
  private readonly feeds: Int32Array;

  constructor(private readonly model: Model) {
    const { size, room, weeks, job, least, pairsOfJob, jobsOfGroup } = model;
    const firstJob = room.worker.length;
    const firstGroup = firstJob + room.job.length;
    const [source, sink] = [0, 1].map((at) => firstGroup + room.group.length + at);
    let nodeCount = sink + 1;
    const tail = range(0, size);
    const head = Array.from(job, (v) => firstJob + v);
    const upper = new Array<number>(size).fill(1);
    const link = (from: number, to: number, most: number): number => {
      tail.push(from);
      head.push(to);
      return upper.push(most) - 1;
    };
    /** A node that passes on at most `most` of what the pairs could take. */
    const narrowed = (from: number, most: number, pairs: number[]): number => {
      if (most >= pairs.length) return from;
      link(from, nodeCount, most);
      return nodeCount++;
    };

    const mostOf = new Int32Array(firstJob);
    weeks.forEach(({ worker, first, end }, at) => {
      const pairs = range(first, end);
      const most = Math.min(mostApart(model, pairs), mostWithin(model, pairs, room.week[at]));
      const week = narrowed(worker, most, pairs);
      mostOf[worker] += most;
      for (const ofDay of runsOf(pairs, (run, pair) => model.day[run[0]] === model.day[pair])) {
        const day = narrowed(week, room.day[model.day[ofDay[0]]], ofDay);
        for (const clique of runsOf(
          ofDay,
          (run, pair) => model.earliest[pair] <= run[0] && run.every((other) => model.next[other] > pair),
        )) {
          const node = narrowed(day, 1, clique);
          for (const pair of clique) tail[pair] = node;
        }
      }
    });
    this.feeds = mostOf.map((most, item) => {
      const arcs = range(0, Math.min(most, room.worker[item])).map(() => link(source, item, 1));
      arcs.forEach((arc, from) => (this.rungs[arc] = { over: "worker", item, from }));
      return arcs[0] ?? -1;
    });
    room.group.forEach((limit, group) => {
      link(firstGroup + group, sink, limit);
      for (const item of jobsOfGroup.order.subarray(jobsOfGroup.start[group], jobsOfGroup.start[group + 1])) {
        const most = Math.min(room.job[item], pairsOfJob.start[item + 1] - pairsOfJob.start[item]);
        // A job's cost bends only at its first worker and at its minimum.
        const bends = [0, 1, Math.max(1, least[item]), most].map((load) => Math.min(load, most));
        for (const [at, from] of bends.entries()) {
          if (bends[at + 1] > from)
            this.rungs[link(firstJob + item, firstGroup + group, bends[at + 1] - from)] = { over: "job", item, from };
        }
      }
    });
    link(sink, source, UNLIMITED);

    const lower = new Int32Array(tail.length);
    this.arcs = {
      nodeCount,
      tail: Int32Array.from(tail),
      head: Int32Array.from(head),
      upper: Int32Array.from(upper),
      lower,
    };
    this.face = new OptimalFace(this.arcs, lower);
  }

  get chosen(): Uint8Array {
    return new Uint8Array(this.face.flow.subarray(0, this.model.size));
  }

  /** Keeps only the flows that are best for the aim, and returns its total in them. It cannot count hours. */
  meet(aim: Aim): number {
    const back = this.arcs.tail.length - 1;
    if (aim.stage === "filled") {
      this.face.maximise(back);
      return -this.face.flow[back];
    }
    const cost: Cost = (arc) => {
      if (arc < this.model.size) return aim.over === "pair" ? aim.cost(arc, 1) : 0;
      const rung = this.rungs[arc];
      return rung?.over === aim.over ? aim.cost(rung.item, rung.from + 1) - aim.cost(rung.item, rung.from) : 0;
    };
    this.face.minimise(cost);
    const idle =
      aim.over === "pair" ? 0 : this.model.room[aim.over].reduce((sum, _, item) => sum + aim.cost(item, 0), 0);
    return idle + costOfFlow(cost, this.face.flow);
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
    const { held } = this.model.network;
    this.face.prefer([...this.feeds].filter((arc, worker) => arc !== -1 && held.left[worker] === 0));
  }
}

/** How many of the shortest pairs fit the minutes. */
function mostWithin({ minutes }: Model, pairs: number[], room: number): number {
  const lengths = pairs.map((pair) => minutes[pair]).sort((a, b) => a - b);
  return lengths.filter((length) => (room -= length) >= 0).length;
}

function runsOf(pairs: number[], joins: (run: number[], pair: number) => boolean): number[][] {
  const runs: number[][] = [];
  for (const pair of pairs) {
    const run = runs.at(-1);
    if (run && joins(run, pair)) run.push(pair);
    else runs.push([pair]);
  }
  return runs;
}
