/**
 * Priorities and groups' loads as levels of a rota. Each level takes a search, so several priorities share one, with
 * weights that no sum of lower ones can reach. Where that still makes too many levels, the last takes all that are left.
 */
import { NO_GROUP } from "../../../matching/layers";
import type { Aim } from "./aim";
import { NEEDS } from "./charge";
import type { Pairs } from "./pairs";
import type { TeamRows } from "./team-rows";

/** Some priorities that share a level: the weight of each of their workers. */
interface Band {
  weightOf: Map<number, number>;
  isRough: boolean;
}

/** Weights further apart than this would be lost in the tolerances of prices and of HiGHS. */
const MOST_WEIGHT = 2000;
/** A small plan's levels are quickly proven. On a larger one, each takes time from the next. */
const MOST_LEVELS = { small: 40, large: 3 };
const SMALL_PAIRS = 1500;
/** A flow meets a level in one pass, and may read this many pairs over them all. */
const MOST_FLOW_PAIRS = 10_000_000;
/** Of the rows that add up to the squares of the groups' loads. */
const MOST_ENTRIES = 2_000_000;

const mostLevelsFor = ({ size }: Pairs): number => MOST_LEVELS[size <= SMALL_PAIRS ? "small" : "large"];

/** `levels` has the workers of each priority, and `spanOf` is the most that one of them can cost. */
function bandsOf(levels: number[][], spanOf: (worker: number) => number, mostBands: number): Band[] {
  const tiers = levels.map((level) => level.filter((worker) => spanOf(worker) > 0)).filter(({ length }) => length > 0);
  const radixOf = (tier: number[]): number => tier.reduce((sum, worker) => sum + spanOf(worker), 1);
  const bands: Band[] = [];
  for (let first = 0; first < tiers.length;) {
    let end = first + 1;
    for (let top = 1; end < tiers.length && (top *= radixOf(tiers[end])) <= MOST_WEIGHT;) end++;
    const isRough = bands.length === mostBands - 1 && end < tiers.length;
    if (isRough) end = tiers.length;
    const weightOf = new Map<number, number>();
    for (let at = end - 1, weight = 1; at >= first; at--) {
      for (const worker of tiers[at]) weightOf.set(worker, weight);
      weight = isRough ? weight + 1 : weight * radixOf(tiers[at]);
    }
    bands.push({ weightOf, isRough });
    first = end;
  }
  return bands;
}

/** Each charges for the workers who have nothing, and takes the number of its level. */
export function priorityAims(pairs: Pairs, levels: number[][]): ((level: number) => Partial<Aim>)[] {
  const { network, first } = pairs;
  const waits = (worker: number): boolean => network.held.left[worker] === 0 && first[worker] < first[worker + 1];
  const bands = bandsOf(levels, (worker) => Number(waits(worker)), pairs.size <= SMALL_PAIRS ? MOST_LEVELS.small : 1);
  return bands.map(({ weightOf, isRough }) => (level) => ({
    isRough,
    metersOf(worker) {
      const weight = weightOf.get(worker);
      if (weight === undefined) return [];
      const own = Array.from({ length: first[worker + 1] - first[worker] }, (_, at) => first[worker] + at);
      return [{ pairs: own, amounts: own.map(() => 1), least: 1, short: { level, weight } }];
    },
    rise: { over: "worker", cost: (worker, load) => (load === 0 ? -(weightOf.get(worker) ?? 0) : 0) },
  }));
}

/** `rank` has an entry a pair. */
export function meritAims(pairs: Pairs, levels: number[][], rank: Int32Array): Partial<Aim>[] {
  const { network, rules, first, worker: workerOf, size } = pairs;
  const spans = network.workers.map((_, worker) => {
    const worstFirst = rank
      .slice(first[worker], first[worker + 1])
      .sort()
      .reverse();
    return worstFirst.subarray(0, network.limits.left[worker]).reduce((sum, value) => sum + value, 0);
  });
  const isFlow = rules.primitives.every(({ source }) => typeof source !== "number");
  const mostBands = Math.max(mostLevelsFor(pairs), isFlow ? Math.floor(MOST_FLOW_PAIRS / size) : 0);
  const worst = rank.reduce((most, value) => Math.max(most, value), 1);
  const weights = new Float64Array(spans.length);
  const bandOf = new Int32Array(spans.length).fill(-1);
  return bandsOf(levels, (worker) => spans[worker], mostBands).map(({ weightOf, isRough }, band) => {
    for (const [worker, weight] of weightOf) {
      // Only rough weights can grow so far as to overflow a flow's costs.
      weights[worker] = Math.min(weight, Math.floor(2 ** 29 / worst));
      bandOf[worker] = band;
    }
    const pairCost = (pair: number): number =>
      bandOf[workerOf[pair]] === band ? weights[workerOf[pair]] * rank[pair] : 0;
    return { isRough, workers: [...weightOf.keys()], pairCost };
  });
}

function pairsByGroup({ network: { groupLoads } }: Pairs, team: TeamRows): number[][] {
  const lists = Array.from(groupLoads.most, (): number[] => []);
  groupLoads.groupOf.forEach((group, job) => {
    if (group !== NO_GROUP) for (const pair of team.pairsOn(job)) lists[group].push(pair);
  });
  return lists;
}

/** Adds a row for each group that is under its minimum with its pins alone. */
export function groupNeeds(pairs: Pairs, team: TeamRows): Pick<Aim, "rise"> {
  const { owed } = pairs.network.groupLoads;
  if (!owed.some(Boolean)) return {};
  pairsByGroup(pairs, team).forEach((own, group) => {
    if (owed[group] > 0) team.builder.add({ low: owed[group], short: { level: NEEDS, weight: 1 } }, own);
  });
  return { rise: { over: "group", cost: (group, load) => -Number(load < owed[group]) } };
}

/** A square is a sum of rows, each of which steepens it from one load on. Too many would be slow, so they may be spaced out. */
export function evenGroups(pairs: Pairs, team: TeamRows, level: number): Partial<Aim> {
  const { held, most } = pairs.network.groupLoads;
  const lists = pairsByGroup(pairs, team);
  const step = Math.ceil(lists.reduce((sum, { length }, group) => sum + length * most[group], 1) / MOST_ENTRIES);
  const slopeAt = (group: number, load: number): number => 2 * (held[group] + load - (load % step)) + step;
  lists.forEach((own, group) => {
    for (let high = 0; high < most[group]; high += step)
      team.builder.add({ high, over: { level, weight: high === 0 ? slopeAt(group, 0) : 2 * step } }, own);
  });
  return { isRough: step > 1, rise: { over: "group", cost: slopeAt } };
}
