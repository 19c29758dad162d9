/** A rota as the search sees it: people who each choose their pairs, and rows that tie them together. */
import { USUAL_WEIGHT } from "../../../model/plan/rule-rows";
import type { RuleSet } from "../../../rules/primitives/primitive";
import type { Network } from "../../allocation/network";
import { aimsOf, type Aim, type Goals } from "./aims";
import { Automata } from "./automaton";
import { chargeOf, commonDivisor, LIMITS, type Charge } from "./charge";
import { pairsOf, type Pairs } from "./pairs";
import { personOf, type Person } from "./person";
import type { Rows } from "./rows";
import { TeamRows } from "./team-rows";

export interface Problem extends Pairs {
  /** An entry a level. */
  aims: Aim[];
  /** Two totals of a level that differ at all differ by a multiple of this. */
  grains: number[];
  people: Person[];
  rows: Rows;
}

/** A result's figures are rounded to this. */
const FINEST = 0.001;

export function problemOf(network: Network, rules: RuleSet, goals: Goals): Problem {
  const pairs = pairsOf(network, rules);
  const team = new TeamRows(pairs);
  team.addPlaces((job) => (goals.hasPenalty ? (network.jobs[job].weight ?? USUAL_WEIGHT.place) : 1));
  for (const primitive of rules.primitives) team.add(primitive);
  const aims = aimsOf(pairs, team, goals);
  const automata = new Automata(pairs);
  const people = network.workers.map((_, worker) =>
    personOf(automata, worker, aims.flatMap(({ metersOf }) => metersOf?.(worker) ?? [])),
  );
  const problem = { ...pairs, aims, people, rows: team.builder.build() };
  return { ...problem, grains: grainsOf(problem) };
}

function grainsOf({ aims, people, rows, rules, size }: Omit<Problem, "grains">): number[] {
  const grains = aims.map(() => 0);
  const note = ({ level, weight }: Charge, ...amounts: number[]): void => {
    if (weight === 0 || level === LIMITS) return;
    for (const amount of amounts) if (Number.isFinite(amount)) grains[level] = commonDivisor(grains[level], weight * amount);
  };
  aims.forEach(({ pairCost }, level) => {
    for (let pair = 0; pairCost && pair < size; pair++) grains[level] = commonDivisor(grains[level], pairCost(pair));
  });
  const { start, amount } = rows.ofRow;
  rows.list.forEach(({ base, low, high, short, beyond, over }, row) => {
    const unit = amount.subarray(start[row], start[row + 1]).reduce(commonDivisor, 0) || 1;
    for (const charge of [short, beyond, over]) note(charge, unit, low - base, high - base);
  });
  for (const { meters, uses } of people) {
    const units = meters.map(() => 0);
    uses.index.forEach((meter, at) => (units[meter] = commonDivisor(units[meter], uses.amount[at])));
    meters.forEach(({ least, most, short, over, square, target }, at) => {
      const unit = units[at] || 1;
      if (least > 0) note(short, unit, least);
      if (most < Infinity) note(over, unit, most);
      note(square, unit ** 2, 2 * unit * target);
    });
  }
  for (const { shape, over, short } of rules.primitives)
    if (shape === "sequence" || shape === "succession") for (const strength of [over, short]) note(chargeOf(strength), 1);
  return grains.map((grain) => (grain === 0 ? 1 : Math.max(FINEST, grain)));
}
