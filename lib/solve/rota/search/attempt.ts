/** One try at a better rota, by auction, by dive or by annealing. The same task gives the same answer in any thread. */
import { ownCost } from "../pricing/own-cost";
import type { Pricer } from "../pricing/pricer";
import { annealed, WORK_A_MOVE } from "./anneal";
import { Auction } from "./auction";
import { Dive } from "./dive";
import { Master, PRESSURE } from "./master";
import { freed, type Freed } from "./parts";
import { Random } from "./random";
import type { Answer, Root, Task, Totalled } from "./task";
import type { TimeBudget } from "./time-budget";

/** No one setting suits every plan, so each auction draws its own. The pressures are in units. */
const DRAWN = { firstPressure: [0.2, 1], lastPressure: [1, 4], noise: [0.02, 0.15] } as const;
/** Where every place counts the same, there are no small costs for pressure to drown. */
const FIRMER_FOR_PLACES = 3;
/** An auction's rota is measured this often, once this much of it is done. */
const MEASURED = { every: 10, from: 0.3 };
const ANNEALING = { movesAPair: 50, mostMoves: 200_000, mostWarmth: 10 };
/** One auction in so many ends under up to this many times more pressure, which dear rules can need. */
const HARD = { oneIn: 4, most: 15 };
/** Where bids are not exact, an auction of the whole is followed by annealing, for this share of its work. */
const POLISH = 0.3;
/** For each step of each worker who is freed. */
const SET_UP_WORK = 700;

interface Attempt {
  pricer: Pricer;
  root: Root;
  task: Task;
  part: Freed[];
  random: Random;
  time: TimeBudget;
}

export function attempt(pricer: Pricer, root: Root, task: Task, time: TimeBudget): Answer {
  const random = new Random(task.seed);
  const began = pricer.work;
  const part = task.method === "anneal" ? [] : freed(pricer.costs, root.seats, task, random);
  const answer = { auction: byAuction, dive: byDive, anneal: byAnnealing }[task.method]({
    pricer,
    root,
    task,
    part,
    random,
    time,
  });
  const steps = pricer.costs.problem.people.reduce((sum, person) => sum + person.steps, 0);
  return { ...answer, work: answer.work + pricer.work - began + SET_UP_WORK * steps };
}

function byAuction({ pricer, root, task, part, random, time }: Attempt): Answer {
  const { from, rounds, least } = task;
  const { unit, heldUnit, level } = root.weighing;
  const [first, last, noise] = Object.values(DRAWN).map(([low, high]) => low * (high / low) ** random.fraction());
  const auction = new Auction(
    pricer,
    part.map(({ bidder }) => bidder),
    random,
    from.rota,
    (noise * unit) / heldUnit,
  );
  auction.market.multiplier.set(root.multipliers);
  const boost = random.below(HARD.oneIn) === 0 ? HARD.most ** random.fraction() : 1;
  // A later aim sorts itself out under low pressure, and then the places need the pressure that filled them.
  const firm = pricer.costs.problem.aims[level].stage === "filled" ? FIRMER_FOR_PLACES : 1;
  const [lowest, highest] = [firm * first * Math.sqrt(unit * heldUnit), firm * boost * last * heldUnit];
  const began = pricer.work;
  const half = pricer.costs.problem.grains[level] / 2;
  let found: Totalled | null = null;
  for (let round = 1, done = 0; done < 1 && (found?.total ?? Infinity) > least + half; round++) {
    auction.round(lowest * (highest / lowest) ** done);
    done = time.progress(round / rounds);
    const isMeasured = done >= 1 || (round % MEASURED.every === 0 && done > MEASURED.from);
    const settled: Totalled | null = isMeasured ? auction.settled() : null;
    if (settled && settled.total <= (found?.total ?? Infinity)) found = settled;
  }
  const moves = task.part === "whole" && !auction.isExact ? (POLISH * (pricer.work - began)) / WORK_A_MOVE : 0;
  if (found && moves > 0) found = annealed(pricer.costs, found.rota, { level, moves, warmth: 0 }, random, time);
  return { found, isExhausted: Math.abs((found?.total ?? Infinity) - from.total) < half, work: WORK_A_MOVE * moves };
}

function byAnnealing({ pricer, root, task, random, time }: Attempt): Answer {
  const moves = Math.min(ANNEALING.mostMoves, ANNEALING.movesAPair * pricer.costs.problem.size);
  const annealing = { level: root.weighing.level, moves, warmth: ANNEALING.mostWarmth ** random.fraction() };
  return {
    found: annealed(pricer.costs, task.from.rota, annealing, random, time),
    isExhausted: true,
    work: WORK_A_MOVE * moves,
  };
}

function byDive({ pricer, root, task, part, random, time }: Attempt): Answer {
  const { costs } = pricer;
  const { from } = task;
  const { unit, level } = root.weighing;
  const grain = costs.problem.grains[level];
  const master = new Master(pricer, root.multipliers);
  master.press(unit * PRESSURE);
  const isFree = new Set(part.map(({ bidder }) => bidder.person));
  const held = costs.problem.people.map((person) => {
    const picks = from.rota[person.worker];
    return { picks, cost: ownCost(costs, person, picks), share: task.part === "whole" ? 0 : 1 };
  });
  for (const person of costs.problem.people) if (!isFree.has(person)) master.hold(held[person.worker]);
  part.forEach(({ bidder, blend }, at) => master.seat(at, bidder, [...blend, held[bidder.person.worker]]));
  // A rota that is only as good is taken too, since it opens other ways on.
  const dive = new Dive(master, random, { cutoff: from.total + grain / 2, grain, unit, time });
  dive.run();
  const rota = [...from.rota];
  dive.best?.forEach((picks, at) => (rota[part[at].bidder.person.worker] = picks));
  const isExhausted = dive.firstBound > from.total - grain || dive.best !== null;
  return { found: dive.best && { rota, total: dive.total }, isExhausted, work: master.work };
}
