/** Tries changes on a rota, by its own rules and by the plan's present ones. */
import { appendTo } from "../../base/lists";
import { pairText, type KeyPair, type Plan } from "../../model/plan/plan";
import type { StaleCause } from "../../model/plan/requests";
import type { Pair } from "../../rules/judge";
import { isNeed, type Price } from "../../rules/price";
import { barredFact, Staffing } from "../../rules/staffing";
import { fact, list, sentences, type Fact } from "../../wording/fact";
import type { Ground } from "./standing";

export type Change = Record<"dropped" | "added", KeyPair[]>;

export interface Refusal {
  cause: StaleCause;
  /** For managers only, since it may name anyone and their time off. */
  detail: Fact | null;
}

export function pairsAfter(pairs: KeyPair[], { dropped, added }: Change): KeyPair[] {
  const gone = new Set(dropped.map(pairText));
  return [...pairs.filter((pair) => !gone.has(pairText(pair))), ...added];
}

export function changeBetweenPairs(before: KeyPair[], after: KeyPair[]): Change {
  const only = (these: KeyPair[], others: KeyPair[]): KeyPair[] =>
    pairsAfter(these, { dropped: others, added: [] }).map(({ worker, job }) => ({ worker, job }));
  return { dropped: only(before, after), added: only(after, before) };
}

const isKnown = (pair: Pair): boolean => !pair.includes(-1);

const positionsIn = (staffing: Staffing, pairs: KeyPair[]): Pair[] =>
  pairs.map((pair) => staffing.positionsOf(pair)).filter(isKnown);

const priceIn = (staffing: Staffing, { dropped, added }: Change): Price =>
  staffing.priceOf(positionsIn(staffing, dropped), positionsIn(staffing, added));

function staffingOf(plan: Plan, pairs: KeyPair[]): Staffing {
  const staffing = new Staffing(plan, []);
  for (const pair of positionsIn(staffing, pairs)) staffing.add(...pair);
  return staffing;
}

function applyTo(staffing: Staffing, { dropped, added }: Change): void {
  for (const pair of positionsIn(staffing, dropped)) staffing.remove(...pair);
  for (const pair of positionsIn(staffing, added)) staffing.add(...pair);
}

/** Unlike a change by hand, a request may have any number of pairs, and cannot overrule a forbid. */
function limitBrokenBy(staffing: Staffing, change: Change): Fact | null {
  const { teller, plan, workersOf } = staffing;
  const [dropped, added] = [positionsIn(staffing, change.dropped), positionsIn(staffing, change.added)];
  const loads = new Map([...dropped, ...added].map(([, v]) => [v, workersOf[v].size]));
  const done: Pair[] = [];
  for (const pair of dropped) staffing.remove(...pair);
  try {
    for (const [u, v] of added) {
      if (workersOf[v].has(u)) return fact("hand.doubled", { worker: teller.worker(u), job: teller.duty(v) });
      const obstacle = staffing.obstacleTo(u, v);
      if (obstacle && obstacle.kind !== "rule") return barredFact(teller.worker(u), obstacle.explain());
      const isMore = workersOf[v].size >= (loads.get(v) ?? 0);
      if ((isMore && !staffing.hasRoom(v)) || !staffing.hasGroupRoom(v))
        return fact("requests.effect.full", { shift: teller.duty(v) });
      staffing.add(u, v);
      done.push([u, v]);
    }
    for (const [v, before] of loads) {
      const [load, least] = [workersOf[v].size, plan.jobs[v].minimum ?? 0];
      if (load > 0 && load < least && load !== before)
        return fact("hand.underMinimum", { job: teller.duty(v), load, least });
    }
  } finally {
    for (const pair of done) staffing.remove(...pair);
    for (const pair of dropped) staffing.add(...pair);
  }
  // One half of a swap may mend what the other breaks, so the rules table judges the whole.
  const [broken] = staffing.priceOf(dropped, added).faults;
  return broken ? teller.refusal(broken) : null;
}

export class Trial {
  readonly own: Staffing;
  /** By the plan as it is now, which may be `own`. */
  readonly present: Staffing;
  private readonly both: Staffing[];

  constructor({ plan, pairs, present }: Ground) {
    this.own = staffingOf(plan, pairs);
    this.present = present ? staffingOf(present, pairs) : this.own;
    this.both = [...new Set([this.present, this.own])];
  }

  holds(pair: KeyPair): boolean {
    const [u, v] = this.own.positionsOf(pair);
    return this.own.workersOf[v]?.has(u) ?? false;
  }

  apply(change: Change): void {
    for (const staffing of this.both) applyTo(staffing, change);
  }

  priceOf(change: Change): Price {
    return priceIn(this.present, change);
  }

  /** Whether nothing keeps this worker from this shift, as things stand. */
  allows(pair: KeyPair): boolean {
    if (this.holds(pair) || !this.isAddable(pair)) return false;
    return this.both.every((staffing) => !staffing.obstacleTo(...staffing.positionsOf(pair)));
  }

  /** The first limit that the change would break. */
  faultOf(change: Change): Refusal | null {
    const mayDrop = (pair: KeyPair): boolean => this.holds(pair) && this.own.isOpenTo(...this.own.positionsOf(pair));
    if (!change.dropped.every(mayDrop)) return { cause: "moved", detail: null };
    if (!change.added.every((pair) => this.isAddable(pair))) return { cause: "changed", detail: null };
    for (const staffing of this.both) {
      const detail = limitBrokenBy(staffing, change);
      if (detail) return { cause: "rule", detail };
    }
    return null;
  }

  /** For a change that staff make among themselves, which must also leave every need as well met as it is. */
  refusalOf(change: Change): Refusal | null {
    const fault = this.faultOf(change);
    if (fault) return fault;
    const price = this.priceOf(change);
    const needs = { ...price, worse: price.worse.filter(isNeed), lostWishes: [] };
    if (needs.worse.length + needs.shorter.length === 0) return null;
    return { cause: "need", detail: sentences(...this.present.teller.losses(needs)) };
  }

  /** A sentence for each pin that it lifts. */
  pinsLiftedBy({ dropped }: Change): Fact[] {
    const { teller } = this.present;
    return positionsIn(this.present, dropped)
      .filter((pair) => this.present.isPinned(...pair))
      .map(([u, v]) => fact("requests.effect.pin", { worker: teller.worker(u), shift: teller.duty(v) }));
  }

  /** A sentence for each shift that it touches, the soonest first, and the number of places that it leaves open. */
  describe(change: Change): { moves: Fact[]; opened: number } {
    const { teller, plan } = this.own;
    const [off, on] = [change.dropped, change.added].map((pairs) => {
      const people = new Map<number, number[]>();
      for (const [u, v] of positionsIn(this.own, pairs)) appendTo(people, v, u);
      return people;
    });
    const jobs = [...new Set([...off.keys(), ...on.keys()])];
    jobs.sort((a, b) => (plan.jobs[a].start ?? "").localeCompare(plan.jobs[b].start ?? "") || a - b);
    let opened = 0;
    const moves = jobs.map((v) => {
      const [gone, come] = [off.get(v) ?? [], on.get(v) ?? []];
      const open = this.own.openIn(v);
      opened += Math.max(0, open + gone.length - come.length) - Math.max(0, open);
      const [holders, takers] = [gone, come].map((people) => list(people.map((u) => teller.worker(u))));
      const what = come.length === 0 ? "off" : gone.length === 0 ? "on" : "instead";
      return fact("requests.effect.move", { what, shift: teller.duty(v), holders, takers });
    });
    return { moves, opened: Math.max(0, opened) };
  }

  /** Nobody is put on a shift that has started, or that the plan has since moved or lost. */
  private isAddable(pair: KeyPair): boolean {
    const times = this.both.map((staffing) => {
      const [u, v] = staffing.positionsOf(pair);
      if (!isKnown([u, v]) || !staffing.isOpenTo(u, v)) return null;
      const { start, end } = staffing.plan.jobs[v];
      return `${start} ${end}`;
    });
    return times[0] !== null && times[0] === times.at(-1);
  }
}
