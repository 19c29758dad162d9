/** An assignment that can be disturbed, settled again by satisfying blocking pairs, and put back. */
import { NO_EDGE } from "../../matching/stable-matching";
import type { Instance } from "./instance";

const ROOM = -2;
const ANY_JOB = -1;
const MOVES_AN_EDGE = 8;

export class Market {
  readonly held: Int32Array;
  readonly jobLoad: Int32Array;
  readonly groupLoad: Int32Array;
  /** Since the last `commit`: a worker and the edge that they had, then the next. */
  readonly log: number[] = [];
  /** Edges looked at so far, by which searches are measured. */
  work = 0;

  /** Each edge's place in the instance's queue. */
  private readonly place: Int32Array;
  /** The last place that each job and group holds, or -1. */
  private readonly jobLast: Int32Array;
  private readonly groupLast: Int32Array;
  /** Every blocking pair has its worker or its group in one of these. */
  private readonly seekers: number[] = [];
  private readonly vacant: number[] = [];
  private readonly isVacant: Uint8Array;

  constructor(readonly instance: Instance) {
    const { leftCount, rightCount, groupCapacity, queue } = instance;
    this.held = new Int32Array(leftCount).fill(NO_EDGE);
    this.jobLoad = new Int32Array(rightCount);
    this.groupLoad = new Int32Array(groupCapacity.length);
    this.jobLast = new Int32Array(rightCount).fill(-1);
    this.groupLast = new Int32Array(groupCapacity.length).fill(-1);
    this.isVacant = new Uint8Array(groupCapacity.length);
    this.place = new Int32Array(queue.length);
    for (let at = 0; at < queue.length; at++) this.place[queue[at]] = at;
  }

  /** Starts again from as many of these edges as fit. */
  load(held: Int32Array): this {
    const { to, capacity, groupOf, groupCapacity } = this.instance;
    this.held.fill(NO_EDGE);
    for (const loads of [this.jobLoad, this.groupLoad]) loads.fill(0);
    for (const lasts of [this.jobLast, this.groupLast]) lasts.fill(-1);
    held.forEach((edge, u) => {
      if (edge === NO_EDGE || this.jobLoad[to[edge]] === capacity[to[edge]]) return;
      const group = groupOf[to[edge]];
      if (this.groupLoad[group] < groupCapacity[group]) this.put(u, edge);
    });
    this.commit();
    return this;
  }

  /** A stable assignment near `held`, or null if none was reached. */
  repair(held: Int32Array): Int32Array | null {
    this.load(held);
    let most = MOVES_AN_EDGE * this.place.length;
    // A group at a time, so that one new place sets off the very moves that its fix was found by.
    for (let group = 0; group < this.groupLoad.length; group++) {
      this.reopen(group);
      if (!this.settle(most)) return null;
      most -= this.log.length / 2;
      this.commit();
    }
    return this.held.slice();
  }

  /** Says that the group or one of its jobs may have room for someone. */
  reopen(group: number): void {
    if (this.isVacant[group]) return;
    this.isVacant[group] = 1;
    this.vacant.push(group);
  }

  /** How much better than the one who would have to go the edge's worker stands: infinite if there is room. */
  margin(edge: number): number {
    const { rightRank } = this.instance;
    const rival = this.rivalOf(edge);
    return rival === ROOM ? Infinity : rival === NO_EDGE ? -Infinity : rightRank[rival] - rightRank[edge];
  }

  /** Gives a worker the edge, whose margin must not be negative. `draw`, below 1, picks who goes of several that tie. */
  take(edge: number, draw = 0): void {
    const { from, to, groupOf } = this.instance;
    const worst = this.rivalOf(edge);
    if (worst !== ROOM) {
      const rival = draw === 0 ? worst : this.tiedWith(worst, edge, draw);
      this.move(from[rival], NO_EDGE);
      this.seekers.push(from[rival]);
      if (to[rival] !== to[edge]) this.reopen(groupOf[to[edge]]);
    }
    const own = this.held[from[edge]];
    if (own !== NO_EDGE) this.reopen(groupOf[to[own]]);
    this.move(from[edge], edge);
    // Once in a full group, they may move within it.
    this.seekers.push(from[edge]);
  }

  /** Satisfies blocking pairs until there are none. That may go round in a circle, so it gives up after `most` moves. */
  settle(most: number): boolean {
    const { seekers, vacant } = this;
    for (let moves = 0; moves <= most;) {
      const seeker = seekers.pop();
      if (seeker === undefined && vacant.length === 0) return true;
      const edge = seeker === undefined ? this.bestApplicant(vacant[vacant.length - 1]) : this.bestOffer(seeker);
      if (edge !== NO_EDGE) {
        this.take(edge);
        moves++;
      } else if (seeker === undefined) this.isVacant[vacant.pop() ?? 0] = 0;
    }
    return false;
  }

  commit(): void {
    this.log.length = this.seekers.length = 0;
    for (const group of this.vacant) this.isVacant[group] = 0;
    this.vacant.length = 0;
  }

  undo(): void {
    const { log } = this;
    for (let at = log.length - 2; at >= 0; at -= 2) this.put(log[at], log[at + 1]);
    this.commit();
  }

  /** The edge that would have to go, `ROOM` if none would, or `NO_EDGE` if there is no place to be had. */
  private rivalOf(edge: number): number {
    const { from, to, capacity, groupOf, groupCapacity, queue } = this.instance;
    const v = to[edge];
    const group = groupOf[v];
    let last = this.jobLast[v];
    if (this.jobLoad[v] < capacity[v]) {
      const own = this.held[from[edge]];
      if (this.groupLoad[group] < groupCapacity[group] || (own !== NO_EDGE && groupOf[to[own]] === group)) return ROOM;
      last = this.groupLast[group];
    }
    return last === -1 ? NO_EDGE : queue[last];
  }

  private tiedWith(worst: number, edge: number, draw: number): number {
    const { from, to, rightRank, capacity, groupOf, queue, queueStart } = this.instance;
    const v = to[edge];
    const isJobFull = this.jobLoad[v] === capacity[v];
    const tied: number[] = [];
    for (let at = this.place[worst]; at >= queueStart[groupOf[v]] && rightRank[queue[at]] === rightRank[worst]; at--) {
      const other = queue[at];
      if (this.held[from[other]] === other && (!isJobFull || to[other] === v)) tied.push(other);
      this.work++;
    }
    return tied[Math.floor(draw * tied.length)];
  }

  private isPreferred(edge: number): boolean {
    const { from, leftRank } = this.instance;
    const own = this.held[from[edge]];
    return own === NO_EDGE || leftRank[edge] < leftRank[own];
  }

  /** The worker's best blocking edge. Of equals, one with room. */
  private bestOffer(u: number): number {
    const { start, leftRank } = this.instance;
    let best = NO_EDGE;
    for (let edge = start[u]; edge < start[u + 1] && this.isPreferred(edge); edge++) {
      if (best !== NO_EDGE && leftRank[edge] > leftRank[best]) break;
      const margin = this.margin(edge);
      this.work++;
      if (margin === Infinity) return edge;
      if (margin > 0 && best === NO_EDGE) best = edge;
    }
    return best;
  }

  /** The group's best blocking edge. Of equals, one whose worker has nothing. */
  private bestApplicant(group: number): number {
    const { from, rightRank, groupCapacity, queue, queueStart } = this.instance;
    const isFull = this.groupLoad[group] === groupCapacity[group];
    let bar = isFull ? (this.groupLast[group] === -1 ? -1 : rightRank[queue[this.groupLast[group]]]) : Infinity;
    let best = NO_EDGE;
    for (let at = queueStart[group]; at < queueStart[group + 1] && rightRank[queue[at]] <= bar; at++) {
      const edge = queue[at];
      this.work++;
      if (!this.isPreferred(edge) || this.margin(edge) <= 0) continue;
      if (this.held[from[edge]] === NO_EDGE) return edge;
      if (best === NO_EDGE) best = edge;
      bar = rightRank[edge];
    }
    return best;
  }

  private move(u: number, edge: number): void {
    this.log.push(u, this.held[u]);
    this.put(u, edge);
  }

  private put(u: number, edge: number): void {
    const { to, groupOf } = this.instance;
    const { held, place, jobLast, groupLast } = this;
    const own = held[u];
    held[u] = NO_EDGE;
    if (own !== NO_EDGE) {
      const v = to[own];
      const group = groupOf[v];
      if (--this.jobLoad[v] === 0) jobLast[v] = -1;
      else if (jobLast[v] === place[own]) jobLast[v] = this.heldBefore(place[own], v);
      if (--this.groupLoad[group] === 0) groupLast[group] = -1;
      else if (groupLast[group] === place[own]) groupLast[group] = this.heldBefore(place[own], ANY_JOB);
    }
    if (edge === NO_EDGE) return;
    const v = to[edge];
    held[u] = edge;
    this.jobLoad[v]++;
    this.groupLoad[groupOf[v]]++;
    jobLast[v] = Math.max(jobLast[v], place[edge]);
    groupLast[groupOf[v]] = Math.max(groupLast[groupOf[v]], place[edge]);
  }

  /** There must be such a place in the same group. */
  private heldBefore(place: number, job: number): number {
    const { from, to, queue } = this.instance;
    let at = place - 1;
    while (this.held[from[queue[at]]] !== queue[at] || (job !== ANY_JOB && to[queue[at]] !== job)) at--;
    this.work += place - at;
    return at;
  }
}
