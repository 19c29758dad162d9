/** Which jobs with a minimum run. Once that is decided, the rest is a flow with lower bounds. */
import { NO_GROUP } from "../../matching/layers";
import { OptimalFace } from "../../matching/optimal-face";
import type { Arcs } from "../../matching/residual";
import { valueOf } from "./flow-aims";
import { shortfallsOf } from "./network";
import { attempt, type Attempt, type Problem } from "./problem";

/** A job that may run or stay empty. */
export interface Choice {
  v: number;
  /** The arc that carries its workers, and how many it needs. */
  arc: number;
  least: number;
}

const MOST_FILLING_ROUNDS = 6;

export class Closures {
  /** The layers, with the jobs that have pins bound to run, and those that never can shut. */
  readonly arcs: Arcs;
  readonly choices: Choice[] = [];

  constructor(readonly problem: Problem) {
    const { layers, network } = problem;
    const lower = layers.lower.slice();
    const upper = layers.upper.slice();
    const { groupOf, groups } = network.limits;
    shortfallsOf(network).forEach((least, v) => {
      const arc = layers.drains + v;
      if (least === 0) return;
      if (network.held.right[v] > 0) lower[arc] = least;
      else if (least > upper[arc] || (groupOf[v] !== NO_GROUP && least > groups[groupOf[v]])) upper[arc] = 0;
      else this.choices.push({ v, arc, least });
    });
    this.arcs = { ...layers, lower, upper };
  }

  /** The jobs with pins that cannot all reach their minimums. */
  impossibleJobs(): number[] {
    const { lower, upper } = this.arcs;
    const { drains, graph } = this.problem.layers;
    const jobs = Array.from({ length: graph.rightCount }, (_, v) => v).filter((v) => lower[drains + v] > 0);
    const tooSmall = jobs.filter((v) => lower[drains + v] > upper[drains + v]);
    if (jobs.length === 0 || tooSmall.length > 0) return tooSmall;
    const { excess, isFeasible } = this.faceWith(() => "shut");
    if (isFeasible) return [];
    // Jobs of one group can each be fed, and yet pass its limit together.
    const { groupOf } = this.problem.network.limits;
    const isOverLimit = (v: number): boolean =>
      groupOf[v] !== NO_GROUP && excess[graph.leftCount + graph.rightCount + groupOf[v]] > 0;
    return jobs.filter((v) => excess[graph.leftCount + v] < 0 || isOverLimit(v));
  }

  /** The best assignment in which exactly these jobs run, or null if there is none. */
  running(runs: (choice: Choice, at: number) => boolean): Attempt | null {
    const face = this.faceWith((choice, at) => (runs(choice, at) ? "runs" : "shut"));
    return face.isFeasible ? attempt(this.problem, face) : null;
  }

  /** The best assignment if minimums bound no job that is still open. Nothing that keeps them is better. */
  relaxed(shut: ReadonlySet<Choice> = new Set()): Attempt {
    return attempt(
      this.problem,
      this.faceWith((choice) => (shut.has(choice) ? "shut" : "free")),
    );
  }

  /** The jobs that run under their minimum, the emptiest first. */
  shortIn({ flow }: Pick<Attempt, "flow">): Choice[] {
    return this.choices
      .filter(({ arc, least }) => flow[arc] > 0 && flow[arc] < least)
      .sort((a, b) => flow[a.arc] / a.least - flow[b.arc] / b.least);
  }

  /** Closes the emptiest of the short jobs again and again, and tries running the rest. This tends to give good ranks. */
  byClosing(relaxed: Attempt, deadline: number): Attempt | null {
    const shut = new Set<Choice>();
    let best: Attempt | null = null;
    for (let latest = relaxed; ; latest = this.relaxed(shut)) {
      const { flow } = latest;
      best = this.better(
        best,
        this.running(({ arc }) => flow[arc] > 0),
      );
      const short = this.shortIn(latest);
      if (short.length === 0) return best;
      if (performance.now() > deadline)
        return this.better(
          best,
          this.running(({ arc, least }) => flow[arc] >= least),
        );
      for (const choice of short.slice(0, Math.ceil(short.length / 4))) shut.add(choice);
    }
  }

  /** Brings jobs up to their minimum, the most wanted first. This tends to fill many places. */
  byFilling({ flow: wanted }: Attempt, deadline: number): Attempt | null {
    const { layers } = this.problem;
    const order = this.choices.toSorted((a, b) => wanted[b.arc] / b.least - wanted[a.arc] / a.least);
    const upper = this.arcs.upper.slice();
    for (let v = 0; v < layers.graph.rightCount; v++) upper[layers.drains + v] = this.arcs.lower[layers.drains + v];
    for (const { arc, least } of order) upper[arc] = least;
    for (let round = 1; ; round++) {
      const face = new OptimalFace({ ...this.arcs, upper }, this.arcs.lower);
      face.maximise(layers.back);
      face.prefer(order.map(({ arc }) => arc));
      const short = this.shortIn(face);
      if (short.length === 0 || round === MOST_FILLING_ROUNDS || performance.now() > deadline)
        return this.running(({ arc, least }) => face.flow[arc] === least);
      for (const { arc } of short.slice(0, Math.ceil(short.length / 2))) upper[arc] = 0;
    }
  }

  /** The first, unless the second is better by the first aim on which they differ. */
  better<First extends Attempt | null>(first: First, second: Attempt | null): Attempt | First {
    if (!first || !second) return second ?? first;
    for (const aim of this.problem.aims) {
      const gain = valueOf(aim, first.flow) - valueOf(aim, second.flow);
      if (gain !== 0) return gain > 0 ? second : first;
    }
    return first;
  }

  private faceWith(stateOf: (choice: Choice, at: number) => "runs" | "shut" | "free"): OptimalFace {
    const lower = this.arcs.lower.slice();
    const upper = this.arcs.upper.slice();
    this.choices.forEach((choice, at) => {
      const state = stateOf(choice, at);
      if (state === "runs") lower[choice.arc] = choice.least;
      if (state === "shut") upper[choice.arc] = 0;
    });
    return new OptimalFace({ ...this.arcs, lower, upper }, lower);
  }
}
