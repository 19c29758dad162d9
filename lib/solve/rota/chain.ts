/**
 * One move of the local search: a pair is forced in, whatever stands in its way is pushed out, and the gaps are
 * filled again. That covers handing a shift on, swapping two, and longer chains. A move can be taken back.
 */
import type { Model } from "./model";
import type { Aim } from "./objectives";
import type { Random } from "./search/random";
import type { Schedule } from "./schedule";

/** Pairs forced in, in one move. */
const MOST_LINKS = 3;
/** Pairs looked at for one gap. */
const MOST_TRIED = 48;
/** A journal entry is the pair, 1 or -1, and the loads of its worker, job and week without it. */
const ENTRY = 5;
const LOAD_AT = { pair: 0, worker: 2, job: 3, week: 4 };

export class Chain {
  private readonly model: Model;
  private readonly journal: number[] = [];
  private length = 0;
  private readonly hasMinimums: boolean;

  constructor(
    private readonly schedule: Schedule,
    private readonly random: Random,
  ) {
    this.model = schedule.model;
    this.hasMinimums = this.model.least.some(Boolean);
  }

  /** Makes a move that starts with a pair that is not chosen. The schedule keeps every rule afterwards. */
  make(pair: number): void {
    const { schedule, journal, random } = this;
    const before = schedule.size;
    this.length = 0;
    for (let link = 0, seen = 0; pair !== -1 && link < MOST_LINKS; link++) {
      this.force(pair);
      let gap = -1;
      for (const end = this.length; seen < end; seen += ENTRY) {
        if (journal[seen + 1] === -1 && !this.refill(journal[seen])) gap = journal[seen];
      }
      pair = schedule.size < before && gap !== -1 ? this.rivalOf(gap, random.below(2) === 0) : -1;
    }
    if (this.hasMinimums) this.keepMinimums();
  }

  /**
   * The other kind of move: the pair's worker trades a shift of that week with someone on its job. Every job keeps
   * its load, and with shifts of one length so does every worker. False, with nothing done, if the draw allows none.
   */
  trade(pair: number): boolean {
    const { schedule } = this;
    const { job, week, weeks } = this.model;
    if (schedule.load.job[job[pair]] === 0 || schedule.weekCount[week[pair]] === 0) return false;
    const taken = this.holderOf(job[pair]);
    const clash = schedule.clashWith(pair);
    const given = clash === -1 ? this.anyIn(week[pair]) : clash;
    const { first, end } = weeks[week[taken]];
    let back = first;
    while (back < end && job[back] !== job[given]) back++;
    if (back === end || schedule.chosen[back]) return false;
    this.length = 0;
    this.remove(taken);
    this.remove(given);
    const isTraded = schedule.fits(pair) && schedule.fits(back);
    if (isTraded) for (const added of [pair, back]) this.add(added);
    else this.undo();
    return isTraded;
  }

  /** What the move has added to an aim's total. */
  costTo({ over, cost }: Aim): number {
    const { journal, model } = this;
    let change = 0;
    for (let at = 0; at < this.length; at += ENTRY) {
      const pair = journal[at];
      const item = over === "pair" ? pair : model[over][pair];
      const load = over === "pair" ? 0 : journal[at + LOAD_AT[over]];
      change += journal[at + 1] * (cost(item, load + (over === "week" ? model.minutes[pair] : 1)) - cost(item, load));
    }
    return change;
  }

  /** Takes the move back in these flags, which are a copy of the schedule's. */
  undoIn(chosen: Uint8Array): void {
    for (let at = 0; at < this.length; at += ENTRY) chosen[this.journal[at]] -= this.journal[at + 1];
  }

  undo(): void {
    const { journal, schedule } = this;
    for (; this.length > 0; this.length -= ENTRY) {
      const pair = journal[this.length - ENTRY];
      if (schedule.chosen[pair]) schedule.remove(pair);
      else schedule.add(pair);
    }
  }

  private force(pair: number): void {
    const { schedule, random } = this;
    const { worker, job, group, day, week, minutes, room, first, jobsOfGroup } = this.model;
    const { load } = schedule;
    const u = worker[pair];
    const v = job[pair];
    const own = week[pair];
    for (let other = schedule.clashWith(pair); other !== -1; other = schedule.clashWith(pair)) this.remove(other);
    while (load.day[day[pair]] >= room.day[day[pair]]) {
      const other = this.anyIn(own);
      if (day[other] === day[pair]) this.remove(other);
    }
    while (load.week[own] + minutes[pair] > room.week[own]) this.remove(this.anyIn(own));
    if (load.worker[u] >= room.worker[u]) {
      let other = first[u] + random.below(first[u + 1] - first[u]);
      while (!schedule.chosen[other]) other = other + 1 < first[u + 1] ? other + 1 : first[u];
      this.remove(other);
    }
    if (load.job[v] >= room.job[v]) this.remove(this.holderOf(v));
    if (load.group[group[pair]] >= room.group[group[pair]]) {
      const start = jobsOfGroup.start[group[pair]];
      const end = jobsOfGroup.start[group[pair] + 1];
      let at = start + random.below(end - start);
      while (load.job[jobsOfGroup.order[at]] === 0) at = at + 1 < end ? at + 1 : start;
      this.remove(this.holderOf(jobsOfGroup.order[at]));
    }
    this.add(pair);
  }

  private anyIn(week: number): number {
    const { inWeek, weekFirst, weekCount } = this.schedule;
    return inWeek[weekFirst[week] + this.random.below(weekCount[week])];
  }

  private holderOf(v: number): number {
    return this.schedule.inJob[this.model.pairsOfJob.start[v] + this.random.below(this.schedule.load.job[v])];
  }

  /** Finds someone else for the job of a pair that was pushed out, or else another job for its worker. */
  private refill(gone: number): boolean {
    const { schedule, random } = this;
    const { job, week, weeks, worker, first, room } = this.model;
    if (schedule.hasPlace(gone) && this.addTo(job[gone], gone)) return true;
    // With a limit on their jobs, the room that they gained is not tied to this week.
    const u = worker[gone];
    const isCounted = schedule.load.worker[u] + 1 === room.worker[u];
    const start = isCounted ? first[u] : weeks[week[gone]].first;
    const count = (isCounted ? first[u + 1] : weeks[week[gone]].end) - start;
    for (let tried = 0, at = random.below(count); tried < count && tried < MOST_TRIED; tried++) {
      const pair = start + at;
      if (++at === count) at = 0;
      if (pair === gone || !schedule.fits(pair)) continue;
      this.add(pair);
      return true;
    }
    return false;
  }

  /** The job must have a place. */
  private addTo(v: number, except: number): boolean {
    const { start, order } = this.model.pairsOfJob;
    const count = start[v + 1] - start[v];
    for (let tried = 0, at = this.random.below(count); tried < count && tried < MOST_TRIED; tried++) {
      const pair = order[start[v] + at];
      if (++at === count) at = 0;
      if (pair === except || !this.schedule.isFree(pair)) continue;
      this.add(pair);
      return true;
    }
    return false;
  }

  /** Another pair of the same job, or of the same week, that is not chosen. -1 if the draw finds none. */
  private rivalOf(gone: number, ofJob: boolean): number {
    const { job, week, weeks, pairsOfJob } = this.model;
    const { start, order } = pairsOfJob;
    const { first, end } = weeks[week[gone]];
    const v = job[gone];
    const pair =
      ofJob && this.schedule.hasPlace(gone)
        ? order[start[v] + this.random.below(start[v + 1] - start[v])]
        : first + this.random.below(end - first);
    return pair === gone || this.schedule.chosen[pair] ? -1 : pair;
  }

  /** Brings each job that the move has left short up to its minimum, or empties it. */
  private keepMinimums(): void {
    const { schedule, journal } = this;
    const { job, least } = this.model;
    const opening = journal.find((_, at) => at % ENTRY === 0 && journal[at + 1] === 1) ?? 0;
    for (let tries = least[job[opening]]; tries > 0 && schedule.isShort(job[opening]); tries--) {
      const rival = schedule.hasPlace(opening) && !this.addTo(job[opening], -1) ? this.rivalOf(opening, true) : -1;
      if (rival !== -1) this.force(rival);
    }
    for (let at = 0; at < this.length; at += ENTRY) {
      const pair = journal[at];
      const v = job[journal[at]];
      while (schedule.isShort(v) && schedule.hasPlace(pair) && this.addTo(v, -1));
      while (schedule.isShort(v)) this.remove(this.holderOf(v));
    }
  }

  private add(pair: number): void {
    this.note(pair, 1);
    this.schedule.add(pair);
  }

  private remove(pair: number): void {
    this.schedule.remove(pair);
    this.note(pair, -1);
  }

  private note(pair: number, sign: 1 | -1): void {
    const { journal, model } = this;
    const { load } = this.schedule;
    journal[this.length++] = pair;
    journal[this.length++] = sign;
    journal[this.length++] = load.worker[model.worker[pair]];
    journal[this.length++] = load.job[model.job[pair]];
    journal[this.length++] = load.week[model.week[pair]];
  }
}
