/** Simulated annealing on one aim. No move may cost anything on an earlier one. */
import { Chain } from "./chain";
import { loadsFor, reaches, valueOf, type Aim } from "./objectives";
import type { Random } from "./search/random";
import type { Schedule } from "./schedule";
import type { TimeBudget } from "./search/time-budget";

export interface Annealing {
  aims: Aim[];
  /** The aim to improve, by its position. */
  at: number;
  /** The aim can go no lower. */
  least: number;
  moves: number;
  timeBudget: TimeBudget;
}

const MOVES_A_BATCH = 1000;
/** As shares of the aim's scale, and of the smaller of its step and 1. */
const FIRST_HEAT = 0.3;
const LAST_HEAT = 0.12;
/** The share of the moves that start where the aim has most to gain. */
const AIMED = 0.5;
/** The share of trades, for the aims that a trade can serve. They cost a tenth of a chain. */
const TRADES = 0.85;

/** Leaves the schedule at the best that it met. */
export function anneal(schedule: Schedule, random: Random, { aims, at, least, moves, timeBudget }: Annealing): void {
  const aim = aims[at];
  const chain = new Chain(schedule, random);
  const { size } = schedule.model;
  const mayTrade = aim.over === "week" || (aim.over === "pair" && aim.stage !== "filled");
  let value = valueOf(aim, schedule);
  let lowest = value;
  /** The best schedule, for as long as the current one is worse. */
  const best = new Uint8Array(size);
  let promising: number[] = [];

  const budget = mayTrade ? moves / (1 - TRADES) : moves;
  for (let made = 0, done = 0; done < 1 && size > 0 && !reaches(aim, lowest, least); made += MOVES_A_BATCH) {
    const heat = FIRST_HEAT * aim.scale * (LAST_HEAT / (FIRST_HEAT * aim.scale)) ** done;
    if (made % (MOVES_A_BATCH * Math.ceil(size / MOVES_A_BATCH)) === 0) promising = promisingPairs(aim, schedule);
    for (let move = 0; move < MOVES_A_BATCH && !reaches(aim, lowest, least); move++) {
      const isAimed = promising.length > 0 && random.fraction() < AIMED;
      const pair = isAimed ? promising[random.below(promising.length)] : random.below(size);
      if (schedule.chosen[pair]) continue;
      if (!mayTrade || random.fraction() >= TRADES) chain.make(pair);
      else if (!chain.trade(pair)) continue;
      const earlier = costToEarlier(chain, aims, at);
      const cost = earlier > 0 ? Infinity : chain.costTo(aim);
      if (earlier > 0 || (earlier === 0 && cost > 0 && cost > -heat * Math.log(random.fraction()))) {
        chain.undo();
        continue;
      }
      const wasBest = reaches(aim, value, lowest);
      value += cost;
      if (earlier < 0 || value < lowest) lowest = value;
      else if (wasBest && !reaches(aim, value, lowest)) {
        best.set(schedule.chosen);
        chain.undoIn(best);
      }
    }
    done = timeBudget.progress((made + MOVES_A_BATCH) / budget);
  }
  if (!reaches(aim, value, lowest)) schedule.become(best);
}

/** The sign of the first change to an aim before `at`. */
function costToEarlier(chain: Chain, aims: Aim[], at: number): number {
  for (let earlier = 0; earlier < at; earlier++) {
    const cost = chain.costTo(aims[earlier]);
    if (Math.abs(cost) > aims[earlier].step / 2) return Math.sign(cost);
  }
  return 0;
}

/** The pairs that would lower the aim by themselves. */
function promisingPairs(aim: Aim, schedule: Schedule): number[] {
  const { model, chosen } = schedule;
  const loads = loadsFor(aim, schedule);
  const pairs: number[] = [];
  for (let pair = 0; pair < model.size; pair++) {
    if (chosen[pair] || (aim.stage === "filled" && !schedule.hasPlace(pair))) continue;
    const item = aim.over === "pair" ? pair : model[aim.over][pair];
    const more = loads[item] + (aim.over === "week" ? model.minutes[pair] : 1);
    if (aim.cost(item, more) < aim.cost(item, loads[item])) pairs.push(pair);
  }
  return pairs;
}
