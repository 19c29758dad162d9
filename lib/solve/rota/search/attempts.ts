/**
 * A stream of tries at a better rota. Each task is set from the best rota a fixed number of tasks before it, and answers
 * are taken in order, so several can be worked on at once and the outcome does not depend on the threads.
 */
import type { Pricer } from "../pricing/pricer";
import type { Problem } from "../problem/problem";
import type { Picks } from "../problem/schedule";
import { attempt } from "./attempt";
import type { Crew } from "./crew";
import type { Incumbent } from "./incumbent";
import type { Random } from "./random";
import type { Roots } from "./roots";
import type { Answer, Root, Task } from "./task";
import { TimeBudget } from "./time-budget";

/** A way of trying, with its share of the work. Its size grows while it finds its parts exhausted, and else shrinks. */
interface Way extends Pick<Task, "method" | "part" | "size"> {
  share: number;
  work: number;
  /** What its last try took. */
  usual?: number;
  pending: number;
}

interface Pending {
  id: number;
  way: Way;
  root: Root;
  task: Task;
  answer?: Answer;
}

const WAYS = [
  { method: "auction", part: "whole", share: 5 },
  { method: "dive", part: "whole", share: 1.5 },
  { method: "dive", part: "days", share: 1.5 },
  { method: "dive", part: "doubt", share: 1.5 },
  { method: "auction", part: "days", share: 1 },
  { method: "anneal", part: "whole", share: 0.7 },
  { method: "dive", part: "both", share: 1 },
  { method: "dive", part: "people", share: 1 },
  { method: "auction", part: "both", share: 1 },
] as const;

/** The tasks in hand at once, and so the most threads that can be kept busy. */
export const MOST_PENDING = 6;
/** Parts start at about this many pairs. */
const FIRST_PART = { pairs: 3000, mostShare: 0.3 };
/** A try that succeeds earns its way this many more. */
const REWARD = 3;
const RESIZE = 1.1;
/** Of an auction of the whole: at least, as drawn, and as a share of the level's work. */
const ROUNDS = { fewest: 20, drawn: [120, 480], mostShare: 0.25, ofPart: 80 };
/** A dive of the whole takes about this many rounds of an auction. */
const DIVE_ROUNDS = 2000;
/** Starting a thread takes about this much work. */
const MUSTER_WORK = 1e8;
/** Other threads stop this early, so that their answers are in by the deadline. */
const HANDOVER = 0.97;

export interface Attempting {
  incumbent: Incumbent;
  pricer: Pricer;
  crew: Crew;
  random: Random;
  /** What the level may take, and what one round of pricing does. */
  work: number;
  roundWork: number;
  roots: Roots;
}

export class Attempts {
  private readonly ways: Way[];
  private readonly pending: Pending[] = [];
  private work = 0;
  private improvedAt = 0;

  constructor(private readonly given: Attempting) {
    const size = Math.min(FIRST_PART.mostShare, FIRST_PART.pairs / given.incumbent.problem.size);
    const isAffordable = DIVE_ROUNDS * given.roundWork < ROUNDS.mostShare * given.work;
    const ways = WAYS.filter(
      ({ method, part }) => isAffordable || method !== "dive" || (part !== "whole" && part !== "doubt"),
    );
    this.ways = ways.map((way) => ({
      ...way,
      size: way.part === "doubt" ? FIRST_PART.mostShare : size,
      work: 0,

      pending: 0,
    }));
  }

  /** Goes on until the level is proven, or this much work has brought nothing. Its tasks stay in hand for the next call. */
  run(level: number, patience: number, time: TimeBudget): void {
    const { pending } = this;
    const { incumbent, crew } = this.given;
    while (!incumbent.isSettled(level) && this.work - this.improvedAt < patience && !time.isOver) {
      if (this.work + ROUNDS.drawn[0] * this.given.roundWork > MUSTER_WORK) crew.muster();
      while (pending.length < MOST_PENDING) pending.push(this.next(level, time));
      this.workFor(pending[0], time);
      this.merge(level);
    }
    // Once time is up the order no longer matters, and whatever is finished counts.
    while (pending.length > 0 && time.isOver) this.merge(level);
  }

  /** Calls off the tasks in hand. */
  end(): void {
    for (const { id } of this.pending.splice(0)) this.given.crew.drop(id);
  }

  private next(level: number, time: TimeBudget): Pending {
    const { incumbent, pricer, random, crew, work, roundWork, roots } = this.given;

    const claim = ({ work: done, usual = ROUNDS.drawn[0] * roundWork, pending, share }: Way): number =>
      (done + (pending + 1) * usual) / share;
    const way = this.ways.reduce((a, b) => (claim(b) < claim(a) ? b : a));
    way.pending++;
    const [low, high] = ROUNDS.drawn;
    const whole = Math.min(low * (high / low) ** random.fraction(), (ROUNDS.mostShare * work) / roundWork);
    const rounds = way.part === "whole" ? Math.max(ROUNDS.fewest, Math.round(whole)) : ROUNDS.ofPart;
    const from = { rota: incumbent.rota, total: pricer.costs.total(incumbent.levels) };
    const least = from.total - incumbent.levels[level] + incumbent.boundOf(level);
    const task = {
      method: way.method,
      part: way.part,
      size: way.size,
      rounds,
      seed: random.below(2 ** 30),
      from,
      least,
    };
    const root = roots.for(from.total);
    return { id: crew.offer(root, task, HANDOVER * time.seconds), way, root, task };
  }

  /** Does tasks until this one has its answer. Where every task is taken, it races the thread that has this one. */
  private workFor(first: Pending, time: TimeBudget): void {
    const { crew, pricer } = this.given;
    while (!(first.answer ??= crew.answerTo(first.id)) && !time.isOver) {
      const own = this.pending.find(({ id }) => crew.take(id));
      const isBeaten = (): boolean => !own && crew.answerTo(first.id) !== undefined;
      const { root, task } = own ?? first;
      const answer = attempt(
        pricer,
        root,
        task,
        new TimeBudget(performance.now() + 1000 * time.seconds, () => isBeaten() || time.isOver),
      );
      if (!isBeaten()) (own ?? first).answer = answer;
    }
  }

  private merge(level: number): void {
    const { incumbent, crew } = this.given;
    const [{ id, way, task, answer = crew.answerTo(id) }] = this.pending.splice(0, 1);
    crew.drop(id);
    way.pending--;
    if (!answer) return;

    way.work += answer.work;
    way.usual = answer.work;
    if (way.part !== "whole") way.size = Math.min(1, answer.isExhausted ? way.size * RESIZE : way.size / RESIZE);
    this.work += answer.work;
    if (!answer.found) return;
    const before = incumbent.levels[level];
    const { rota } = answer.found;
    const isStale = task.from.rota !== incumbent.rota && task.part !== "whole" && answer.found.total <= task.from.total;
    const carried = isStale && carriedOver(incumbent.problem, task.from.rota, rota, incumbent.rota);
    incumbent.offer(rota);
    if (carried) incumbent.offer(carried);
    if (incumbent.levels[level] !== before) {
      this.improvedAt = this.work;
      way.work -= REWARD * answer.work;
    }
  }
}

/** `onto`, with the changes that turned `from` into `to`, but for a worker whose shifts would then clash. */
function carriedOver({ next }: Problem, from: readonly Picks[], to: readonly Picks[], onto: readonly Picks[]): Picks[] {
  return onto.map((picks, worker) => {
    const changed = picks.map((pair, step) => (to[worker][step] === from[worker][step] ? pair : to[worker][step]));
    const chosen = changed.filter((pair) => pair !== -1);
    return chosen.every((pair, at) => at === 0 || next[chosen[at - 1]] <= pair) ? changed : picks;
  });
}
