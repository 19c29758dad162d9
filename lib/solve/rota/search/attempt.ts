/** One try at a better rota, by auction or by dive, on all of it or on a part. The same task gives the same answer in any thread. */
import { tracking } from "../pricing/bidders";
import { narrowed } from "../pricing/diagram";
import { ownCost } from "../pricing/own-cost";
import { Pricer, type Bidder } from "../pricing/pricer";
import type { Picks } from "../problem/schedule";
import { Auction, type Totalled } from "./auction";
import { allowAll, Dive } from "./dive";
import { allows, Master, type Column } from "./master";
import { Random } from "./random";

export const env = (name: string, value: number): number => Number(process.env[name] ?? value);

/** What every try starts from. */
export interface Root {
  pricer: Pricer;
  bidders: Bidder[];
  multipliers: Float64Array;
  /** By worker. */
  blends: Pick<Column, "picks" | "cost" | "share">[][];
  grain: number;
  /** The usual size of a small cost. */
  unit: number;
}

export const PARTS = ["whole", "people", "days", "both", "doubt"] as const;

export interface Task {
  method: "auction" | "dive";
  part: (typeof PARTS)[number];
  /** The share of the rota that is freed. */
  size: number;
  rounds: number;
  seed: number;
  from: Totalled;
}

export interface Answer {
  found: Totalled | null;
  /** Whether the part is known to hold nothing better. */
  isExhausted: boolean;
  work: number;
}

function freed(
  root: Root,
  { part, size, from }: Task,
  random: Random,
): { bidder: Bidder; blend: Root["blends"][number] }[] {
  const { costs } = root.pricer;
  const { dayOf, job, rules } = costs.problem;
  const peopleShare = part === "people" ? size : part === "both" ? Math.sqrt(size) : 1;
  const days = rules.last - rules.first + 1;
  const length = Math.max(3, Math.round(days * (part === "days" ? size : Math.sqrt(size))));
  const firstDay = rules.first + Math.max(0, Math.min(days - length, random.below(days - length + 5) - 2));
  const count = Math.max(2, Math.round(peopleShare * root.bidders.length));
  return random
    .order(root.bidders.length)
    .slice(0, count)
    .flatMap((at) => {
      const { tolls, ...given } = root.bidders[at];
      const whole = { ...given, tolls: { rate: tolls.rate.slice(), change: tolls.change.slice() } };
      const { person } = whole;
      const blend = root.blends[person.worker];
      if (part === "whole" || part === "people") return { bidder: whole, blend };
      const picks = from.rota[person.worker];
      const allowed = allowAll(whole);
      for (let step = 0; step < person.steps; step++) {
        const day = dayOf[job[person.stepStart[step]]];
        const agreed = (): number =>
          blend.reduce((sum, each) => sum + (each.picks[step] === picks[step] ? each.share : 0), 0);
        const isFree =
          part === "doubt"
            ? agreed() < size + 0.2 * random.fraction() || random.fraction() < size - 0.8
            : day >= firstDay && day < firstDay + length;
        if (isFree) continue;
        allowed.isBanned.fill(1, person.stepStart[step] - person.first, person.stepStart[step + 1] - person.first);
        if (picks[step] !== -1) [allowed.isBanned[picks[step] - person.first], allowed.mustWork[step]] = [0, 1];
      }
      const diagram = narrowed(whole.diagram, allowed);
      const bidder = diagram && tracking(costs, { ...whole, diagram }, diagram.open, env("T_TRACK", 4000));
      return bidder ? { bidder, blend: blend.filter((each) => allows(allowed, each.picks, person.first)) } : [];
    });
}

export function attempt(root: Root, task: Task, isOver: () => boolean): Answer {
  const { pricer, multipliers, grain, unit } = root;
  const { costs } = pricer;
  const { from, rounds } = task;
  const random = new Random(task.seed);
  const began = pricer.work;
  const part = freed(root, task, random);
  const setUp = part.length * 20_000;

  if (task.method === "auction") {
    const auction = new Auction(
      pricer,
      part.map(({ bidder }) => bidder),
      random,
      from.rota,
    );
    auction.market.multiplier.set(multipliers);
    const [first, last] = [unit * env("A0", 0.3), unit * env("A1", 2.5)];
    let found: Totalled | null = null;
    const every = env("EVERY", 10);
    for (let round = 1; round <= rounds && !isOver(); round++) {
      auction.round(first * (last / first) ** (round / rounds));
      const settled = round % every === 0 && round > rounds * env("FROM", 0.3) ? auction.settled(2) : null;
      if (settled && settled.total <= (found?.total ?? Infinity)) found = settled;
    }
    return {
      found,
      isExhausted: found !== null && Math.abs(found.total - from.total) < grain / 2,
      work: setUp + pricer.work - began,
    };
  }

  const master = new Master(pricer, multipliers);
  master.press(unit * env("P", 3));
  const isFree = new Set(part.map(({ bidder }) => bidder.person.worker));
  for (const person of costs.problem.people) {
    const picks = from.rota[person.worker];
    if (!isFree.has(person.worker)) master.hold({ picks, cost: ownCost(costs, person, picks) });
  }
  part.forEach(({ bidder, blend }, at) => {
    const picks = from.rota[bidder.person.worker];
    master.seat(at, bidder, [
      ...blend,
      { picks, cost: ownCost(costs, bidder.person, picks), share: task.part === "whole" ? 0 : 1 },
    ]);
  });
  const dive = new Dive(master, random, {
    cutoff: from.total + grain * env("SLACK", 0.001),
    grain,
    pace: env("PACE", 0.03),
    retreats: env("RET", 3),
    isOver,
  });
  dive.run();
  const rota = [...from.rota];
  dive.best?.forEach((picks, at) => (rota[part[at].bidder.person.worker] = picks));
  return {
    found: dive.best && { rota, total: dive.total },
    isExhausted: dive.firstBound > from.total - grain || dive.best !== null,
    work: setUp + pricer.work - began + master.work,
  };
}
