/** Tells a stable outcome as a result. Its reasons speak of rankings, so they are for the organiser alone. */
import { byCodeUnit } from "../../base/order";
import { hasPriorities } from "../../model/plan/standings";
import type { Result, Unassigned } from "../../model/result/result";
import { fact, listFirst, reference, sentences, type Fact, type List } from "../../wording/fact";
import type { Network } from "../allocation/network";
import { bottlenecksOf } from "../explain/bottlenecks";
import { unexplained, unfilledOf, type Standing } from "../explain/explain";
import { alternativesOf, type Outcome } from "../explain/outcome";
import { plainWorkerReasons, toldOf } from "../explain/reasons";
import { heldIn, instanceOf } from "./instance";
import { Market } from "./market";
import { stableFixes } from "./stable-fixes";

const MOST_NAMES = 3;

export function explainStable(outcome: Outcome, network: Network, standing: Standing): Result {
  const { plan, workers, left, right, leftOut } = outcome;
  const instance = instanceOf(plan, network);
  const market = new Market(instance).load(heldIn(instance, left.chosen));
  const bare = unexplained(outcome, standing.upperBound);
  const fixes = stableFixes(outcome, market);
  const plainReasonOf = plainWorkerReasons(outcome);
  const refusalsOf = refusalTeller(outcome, market, standing);
  const unassigned = leftOut.map((u): Unassigned => {
    const fix = fixes.ofWorker.get(u);
    const plain = plainReasonOf(u);
    const told = plain ? toldOf(plain) : { reason: refusalsOf(u), cause: "stable" as const };
    return { worker: workers[u].key, ...told, placeable: !plain, ...(fix && { fix }) };
  });
  return {
    ...bare,
    unassigned: unassigned.sort((a, b) => byCodeUnit(a.worker, b.worker)),
    unfilled: unfilledOf(outcome, (v) =>
      fact("stable.unwanted", { areAllFree: alternativesOf(right, v).every((u) => left.limit[u] > 0) }),
    ),
    // These are shortages of places, which explain the count only where it is the most of any assignment.
    bottlenecks: bare.proof ? bottlenecksOf(outcome).list : [],
    fixes: fixes.list,
    blocking: 0,
    ...(!bare.proof && { amongStable: true }),
  };
}

/** Says of a worker who has nothing what turned them away from each of their jobs. */
function refusalTeller(outcome: Outcome, market: Market, { isSolved, previous }: Standing): (u: number) => Fact {
  const { plan, jobReferences, groupKeys } = outcome;
  const { start, to, rightRank, capacity, groupOf } = market.instance;
  const byPriority = plan.rankings.length === 0 && hasPriorities(plan);
  const unranked = plan.rankings.reduce((worst, { rank }) => Math.max(worst, rank), 0) + 1;
  const names = (edges: number[]): List => listFirst(edges, MOST_NAMES, (edge) => jobReferences[to[edge]]);
  const ties = isSolved && fact("stable.ties", { keeps: previous !== undefined, seed: plan.aims.seed });
  return (u) => {
    const edges = Array.from({ length: start[u + 1] - start[u] }, (_, at) => start[u] + at);
    const placeless = edges.filter((edge) => market.margin(edge) === -Infinity);
    const tied = edges.filter((edge) => market.margin(edge) === 0);
    const lost = edges.filter((edge) => market.margin(edge) < 0 && market.margin(edge) > -Infinity);
    const atJob = lost.filter((edge) => market.jobLoad[to[edge]] === capacity[to[edge]]);
    const atGroup = lost.filter((edge) => market.jobLoad[to[edge]] < capacity[to[edge]]);
    const groups = [...new Set(atGroup.map((edge) => groupOf[to[edge]]))];
    return sentences(
      plan.rankings.length > 0 && edges.every((edge) => rightRank[edge] === unranked) && fact("stable.unranked"),
      atJob.length > 0 && fact("stable.outranked", { count: atJob.length, jobs: names(atJob), byPriority }),
      atGroup.length > 0 &&
        fact("stable.outrankedInGroup", {
          count: atGroup.length,
          jobs: names(atGroup),
          groupCount: groups.length,
          groups: listFirst(groups, MOST_NAMES, (group) => reference("group", { key: groupKeys[group] })),
          byPriority,
        }),
      placeless.length > 0 && fact("stable.placeless", { jobs: names(placeless) }),
      tied.length > 0 && fact("stable.tied", { jobs: names(tied) }),
      tied.length > 0 && ties,
    );
  };
}
