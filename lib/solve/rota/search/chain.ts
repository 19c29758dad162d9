/** One move of the local search, which can be taken back. It never leaves a clash, but may leave a limit broken. */
import { LIMITS, TINY } from "../problem/charge";
import { pairOf } from "../problem/pairs";
import type { Problem } from "../problem/problem";
import { isBroken } from "../problem/rows";
import type { Schedule } from "../problem/schedule";
import type { Random } from "./random";

/** Pairs added or removed to mend one forced pair. */
const MOST_LINKS = 8;
/** Pairs looked at for one gap. */
const MOST_TRIED = 12;

export class Chain {
  /** The pairs that the move has added or removed, in order. */
  readonly journal: number[] = [];
  private readonly problem: Problem;

  constructor(
    private readonly schedule: Schedule,
    private readonly random: Random,
  ) {
    this.problem = schedule.problem;
  }

  /** Takes back what was done since the journal had this length. */
  undo(length: number = 0): void {
    const { journal, schedule } = this;
    while (journal.length > length) schedule.toggle(journal.pop() ?? 0);
    schedule.settle();
  }

  toggle(pair: number): void {
    this.schedule.toggle(pair);
    this.journal.push(pair);
  }

  /** Adds or removes a pair, mends the limits that this breaks, and finds others for the places that it empties. */
  force(pair: number): void {
    const { schedule, journal } = this;
    const before = schedule.levels[LIMITS] + TINY;
    this.flip(pair);
    for (let link = 0; link < MOST_LINKS; link++) {
      schedule.settle();
      const mender = schedule.levels[LIMITS] > before ? this.mender(pair) : -1;
      if (mender === -1) break;
      this.flip(mender);
    }
    for (let at = 0, end = journal.length; at < end && schedule.levels[LIMITS] <= before; at++)
      if (!schedule.has(journal[at])) this.refill(journal[at], before);
  }

  /** The pair's worker and someone on its job swap all that they do for some days. False if they cannot. */
  swapDays(pair: number, days: number): boolean {
    const { worker, job, dayOf } = this.problem;
    const held = this.anyOf(job[pair], -1, pair);
    if (held === -1) return false;
    const first = dayOf[job[pair]] - this.random.below(days);
    const given = this.picksAround(pair, first, first + days);
    const taken = this.picksAround(held, first, first + days);
    return this.exchange(given, taken, worker[pair], worker[held]);
  }

  /** The pair's worker takes its job from someone, and gives them another of those days or nothing. */
  trade(pair: number, days: number): boolean {
    const { worker, job, dayOf } = this.problem;
    const held = this.anyOf(job[pair], -1, pair);
    if (held === -1) return false;
    const clash = this.schedule.clashWith(pair);
    const own = clash === -1 ? this.picksAround(pair, dayOf[job[pair]] - days, dayOf[job[pair]] + days) : [clash];
    const at = this.random.below(clash === -1 ? own.length + 1 : 1);
    return this.exchange(own.slice(at, at + 1), [held], worker[pair], worker[held]);
  }

  private exchange(given: readonly number[], taken: readonly number[], giver: number, taker: number): boolean {
    const { problem, schedule } = this;
    const added: number[] = [];
    for (const pair of given) added.push(pairOf(problem, taker, problem.job[pair]));
    for (const pair of taken) added.push(pairOf(problem, giver, problem.job[pair]));
    if (added.includes(-1)) return false;
    for (const pair of given) this.toggle(pair);
    for (const pair of taken) this.toggle(pair);
    for (const pair of added) {
      if (schedule.has(pair) || schedule.clashWith(pair) !== -1) return false;
      this.toggle(pair);
    }
    return true;
  }

  /** What the pair's worker has from day `first` up to day `end`. Jobs with no times count as one day. */
  private picksAround(pair: number, first: number, end: number): number[] {
    const { people, worker, job, dayOf } = this.problem;
    const { stepOf, stepStart, steps, ...person } = people[worker[pair]];
    const { picks } = this.schedule.diaries[worker[pair]];
    let step = stepOf[pair - person.first];
    while (step > 0 && stepStart[step] > person.first && dayOf[job[stepStart[step] - 1]] >= first) step--;
    const found: number[] = [];
    for (
      ;
      step < steps && stepStart[step] < person.end && (dayOf[job[stepStart[step]]] < end || end === Infinity);
      step++
    )
      if (picks[step] !== -1) found.push(picks[step]);
    return found;
  }

  private flip(pair: number): void {
    const { schedule } = this;
    if (!schedule.has(pair))
      for (let clash = schedule.clashWith(pair); clash !== -1; clash = schedule.clashWith(pair)) this.toggle(clash);
    this.toggle(pair);
  }

  /** A pair, other than `except`, whose flipping moves a row's load in this direction. -1 if there is none. */
  private anyOf(row: number, direction: 1 | -1, except: number): number {
    const { start, index, amount } = this.problem.rows.ofRow;
    const count = start[row + 1] - start[row];
    for (let tried = 0, at = this.random.below(count); tried < count; tried++, at = at + 1 < count ? at + 1 : 0) {
      const pair = index[start[row] + at];
      if (pair !== except && this.schedule.has(pair) === direction * amount[start[row] + at] < 0) return pair;
    }
    return -1;
  }

  /** A pair whose flipping would help with a limit that the move has broken. */
  private mender(kept: number): number {
    const { journal, schedule, problem, random } = this;
    const { list, ofPair, dials, dialOf } = problem.rows;
    for (let place = journal.length - 1; place >= 0; place--) {
      const pair = journal[place];
      for (let at = ofPair.start[pair]; at < ofPair.start[pair + 1]; at++) {
        const link = ofPair.index[at];
        const row = dialOf[link] === -1 ? link : dials[dialOf[link]].row;
        if (!isBroken(list[row], schedule.load[row])) continue;
        const direct = this.anyOf(row, schedule.load[row] > list[row].high ? -1 : 1, kept);
        const highest = direct === -1 ? dials.filter((dial) => dial.row === row).flatMap(({ links }) => links) : [];
        const menders = highest.filter((each) => schedule.load[each] === 0).map((each) => this.anyOf(each, -1, kept));
        return direct === -1 ? (menders.filter((each) => each !== -1).at(0) ?? -1) : direct;
      }
      const person = problem.people[problem.worker[pair]];
      const { uses, meters, first } = person;
      const { used, picks } = schedule.diaries[person.worker];
      for (let at = uses.start[pair - first]; at < uses.start[pair - first + 1]; at++) {
        const meter = uses.index[at];
        if (meters[meter].over.level !== LIMITS || used[meter] <= meters[meter].most) continue;
        const isUser = (own: number): boolean =>
          uses.index.subarray(uses.start[own], uses.start[own + 1]).includes(meter);
        const users = picks.filter((other) => other !== -1 && other !== kept && isUser(other - first));
        return users[random.below(users.length)] ?? -1;
      }
    }
    const day = problem.dayOf[problem.job[kept]];
    const near = this.picksAround(kept, day - 2, day + 3).filter((pair) => pair !== kept);
    return near[random.below(near.length)] ?? -1;
  }

  /** Someone else for the job of a pair that is gone, or else another job for its worker. */
  private refill(gone: number, limits: number): void {
    const { schedule, problem, random } = this;
    const { rows, job, first, worker } = problem;
    const { start, index } = rows.ofRow;
    const isOpen = (row: number): boolean => schedule.load[row] < rows.list[row].low;
    const forJob = isOpen(job[gone]);
    const [from, end] = forJob
      ? [start[job[gone]], start[job[gone] + 1]]
      : [first[worker[gone]], first[worker[gone] + 1]];
    const near = forJob ? from + random.below(end - from) : Math.max(from, gone - random.below(4 * MOST_TRIED));
    for (let seen = 0, tried = 0; seen < Math.min(end - from, 4 * MOST_TRIED) && tried < MOST_TRIED; seen++) {
      const at = from + ((near - from + seen) % (end - from));
      const pair = forJob ? index[at] : at;
      if (pair === gone || !isOpen(job[pair]) || schedule.has(pair) || schedule.clashWith(pair) !== -1) continue;
      tried++;
      this.toggle(pair);
      schedule.settle();
      if (schedule.levels[LIMITS] <= limits) return;
      this.undo(this.journal.length - 1);
    }
  }
}
