import type { Model } from "./model";

/** The chosen pairs, with every load kept up to date. Adding and removing take time for a week's few shifts alone. */
export class Schedule {
  size = 0;
  readonly chosen: Uint8Array;
  /** Minutes for a week, and else pairs. Pins are not counted. */
  readonly load: Model["room"];
  /** A week's chosen pairs are `inWeek[weekFirst[week]]` and the following, `weekCount[week]` in all. */
  readonly inWeek: Int32Array;
  readonly weekFirst: Int32Array;
  readonly weekCount: Int32Array;
  /** A job's chosen pairs start where its pairs do in `pairsOfJob`. */
  readonly inJob: Int32Array;

  constructor(readonly model: Model) {
    const { size, room, weeks } = model;
    this.chosen = new Uint8Array(size);
    this.inWeek = new Int32Array(size);
    this.inJob = new Int32Array(size);
    this.weekFirst = Int32Array.from(weeks, ({ first }) => first);
    this.weekCount = new Int32Array(weeks.length);
    const [worker, job, group, day, week] = [room.worker, room.job, room.group, room.day, room.week].map(
      ({ length }) => new Int32Array(length),
    );
    this.load = { worker, job, group, day, week };
  }

  add(pair: number): void {
    const { week, job, pairsOfJob } = this.model;
    this.inWeek[this.weekFirst[week[pair]] + this.weekCount[week[pair]]++] = pair;
    this.inJob[pairsOfJob.start[job[pair]] + this.load.job[job[pair]]] = pair;
    this.count(pair, 1);
  }

  remove(pair: number): void {
    const { week, job, pairsOfJob } = this.model;
    takeOut(this.inWeek, this.weekFirst[week[pair]], this.weekCount[week[pair]]--, pair);
    takeOut(this.inJob, pairsOfJob.start[job[pair]], this.load.job[job[pair]], pair);
    this.count(pair, -1);
  }

  /** Makes these the chosen pairs. */
  become(chosen: Uint8Array): void {
    for (let pair = 0; pair < chosen.length; pair++) if (this.chosen[pair] > chosen[pair]) this.remove(pair);
    for (let pair = 0; pair < chosen.length; pair++) if (this.chosen[pair] < chosen[pair]) this.add(pair);
  }

  hasPlace(pair: number): boolean {
    const { job, group, room } = this.model;
    return this.load.job[job[pair]] < room.job[job[pair]] && this.load.group[group[pair]] < room.group[group[pair]];
  }

  /** Whether the pair's worker could take it as things stand. */
  isFree(pair: number): boolean {
    const { worker, day, week, minutes, room } = this.model;
    const { load } = this;
    return (
      load.week[week[pair]] + minutes[pair] <= room.week[week[pair]] &&
      load.day[day[pair]] < room.day[day[pair]] &&
      load.worker[worker[pair]] < room.worker[worker[pair]] &&
      this.chosen[pair] === 0 &&
      this.clashWith(pair) === -1
    );
  }

  fits(pair: number): boolean {
    return this.hasPlace(pair) && this.isFree(pair);
  }

  /** A chosen pair, other than `ignored`, that overlaps this one or leaves too little rest. -1 if there is none. */
  clashWith(pair: number, ignored: number = -1): number {
    const { week, next, earliest } = this.model;
    const { inWeek, weekFirst, weekCount } = this;
    const end = next[pair];
    for (let near = week[earliest[pair]], last = week[end - 1]; near <= last; near++) {
      for (let at = weekFirst[near], stop = at + weekCount[near]; at < stop; at++) {
        const other = inWeek[at];
        if (other < end && next[other] > pair && other !== ignored) return other;
      }
    }
    return -1;
  }

  /** Whether the job has somebody, but too few. A job with a pin may be so for a while: see the aim `minimum`. */
  isShort(job: number): boolean {
    const load = this.load.job[job];
    return load > 0 && load < this.model.least[job] && this.model.network.held.right[job] === 0;
  }

  private count(pair: number, sign: 1 | -1): void {
    const { worker, job, group, day, week, minutes } = this.model;
    const { load } = this;
    this.chosen[pair] += sign;
    this.size += sign;
    load.worker[worker[pair]] += sign;
    load.job[job[pair]] += sign;
    load.group[group[pair]] += sign;
    load.day[day[pair]] += sign;
    load.week[week[pair]] += sign * minutes[pair];
  }
}

function takeOut(list: Int32Array, first: number, length: number, item: number): void {
  let at = first;
  while (list[at] !== item) at++;
  list[at] = list[first + length - 1];
}
