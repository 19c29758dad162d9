/** A rota as the search sees it: people who each choose their pairs, and rows that tie them together. */
import { USUAL_WEIGHT } from "../../../model/plan/rule-rows";
import type { RuleSet } from "../../../rules/primitives/primitive";
import type { Network } from "../../allocation/network";
import { aimsOf, type Aim, type Goals } from "./aims";
import { Automata } from "./automaton";
import { measuresOf, type Measures } from "./measures";
import { pairsOf, type Pairs } from "./pairs";
import { personOf, type Person } from "./person";
import type { Rows } from "./rows";
import { TeamRows } from "./team-rows";

export interface Problem extends Pairs, Measures {
  /** An entry a level. */
  aims: Aim[];
  hasPenalty: boolean;
  people: Person[];
  rows: Rows;
}

export function problemOf(network: Network, rules: RuleSet, goals: Goals): Problem {
  const pairs = pairsOf(network, rules);
  const team = new TeamRows(pairs);
  team.addPlaces((job) => (goals.hasPenalty ? (network.jobs[job].weight ?? USUAL_WEIGHT.place) : 1));
  for (const primitive of rules.primitives) team.add(primitive);
  const aims = aimsOf(pairs, team, goals);
  const automata = new Automata(pairs);
  const people = network.workers.map((_, worker) =>
    personOf(
      automata,
      worker,
      aims.flatMap(({ metersOf }) => metersOf?.(worker) ?? []),
    ),
  );
  const problem = { ...pairs, hasPenalty: goals.hasPenalty, aims, people, rows: team.builder.build() };
  return { ...problem, ...measuresOf(problem) };
}
