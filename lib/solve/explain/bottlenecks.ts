import { byCodeUnit, byReading } from "../../base/order";
import { isUsable, neighboursOf, partsOf, type Vertices } from "../../matching/decomposition";
import { NO_GROUP } from "../../matching/layers";
import { distinctlyNamed, labelOf, type Labelled } from "../../model/plan/plan";
import type { Bottleneck } from "../../model/result/result";
import { count, formatNumber, listOf, listSome, PLACE, type Noun } from "../../wording/words";
import { degreeOf, type Outcome } from "./outcome";

export interface Bottlenecks {
  /** Those that leave workers out come first; within each kind, the largest shortage. */
  list: Bottleneck[];
  /** The sentence for each vertex in a bottleneck. Members share one string, which keeps this linear. */
  workerReason: Map<number, string>;
  jobReason: Map<number, string>;
}

/** A bottleneck in words. A member's reason is "One of", the summary, and the names. */
interface Description {
  summary: string;
  names: string;
}

/** One side wants `demand` places of the other, and can have `supply`. */
interface Shortage extends Vertices {
  demand: number;
  supply: number;
}

const MOST_NAMES = 5;
const MOST_GROUPS = 3;

const sumOf = (vertices: number[], amounts: Int32Array): number =>
  vertices.reduce((sum, vertex) => sum + amounts[vertex], 0);

/** The outcome must be a maximum for the jobs that run. */
export function bottlenecksOf(outcome: Outcome): Bottlenecks {
  const { workers, jobs, groupKeys, left, right, held, fromLeftOut, sparse } = outcome;
  const named = { ...outcome, workers: distinctlyNamed(workers), jobs: distinctlyNamed(jobs) };
  const found: Bottlenecks = { list: [], workerReason: new Map(), jobReason: new Map() };
  const keys = (items: Labelled[], vertices: number[]): string[] => vertices.map((vertex) => items[vertex].key).sort();
  const record = (short: Bottleneck["short"], part: Shortage, { summary, names }: Description): void => {
    const reason = `One of ${summary}${names}.`;
    if (short === "places") {
      const ownReason = ownReasons(named, part, summary);
      for (const u of part.left) found.workerReason.set(u, ownReason(u) ?? reason);
    } else for (const v of part.right) found.jobReason.set(v, reason);
    found.list.push({
      short,
      workers: keys(workers, part.left),
      jobs: keys(jobs, part.right),
      ...(part.groups.length > 0 && { groups: part.groups.map((group) => groupKeys[group]).sort() }),
      demand: part.demand,
      supply: part.supply,
      summary: `${summary}.`,
    });
  };

  // With no supply nothing is fought over, and a plainer reason applies.
  for (const reached of partsOf(outcome, fromLeftOut, "left")) {
    const supply = sumOf(reached.right, right.load);
    // Spare time is no shortage: only those who have nothing count.
    const demand = supply + reached.left.filter((u) => left.load[u] + held.left[u] === 0).length;
    const part = { ...reached, demand, supply };
    if (supply > 0) record("places", part, tellTooFewPlaces(named, part));
  }
  for (const reached of partsOf(outcome, sparse, "right")) {
    const supply = sumOf(reached.left, left.limit);
    const { open, capped } = openPlacesIn(outcome, reached.right);
    const able = reached.left.filter((u) => left.limit[u] > 0);
    const part = { left: able, right: reached.right, groups: capped, demand: supply + open, supply };
    if (supply > 0) record("workers", part, tellTooFewWorkers(named, part));
  }
  found.list.sort(
    (a, b) =>
      byCodeUnit(a.short, b.short) ||
      b.demand - b.supply - (a.demand - a.supply) ||
      b.demand - a.demand ||
      byCodeUnit(a.workers[0], b.workers[0]),
  );
  return found;
}

/** The open places of these jobs that their groups allow, and the groups that allow fewer than there are. */
function openPlacesIn({ right, groups, groupOf }: Outcome, jobs: number[]): { open: number; capped: number[] } {
  const byGroup = new Map<number, number>();
  for (const v of jobs) byGroup.set(groupOf[v], (byGroup.get(groupOf[v]) ?? 0) + right.limit[v] - right.load[v]);
  const found = { open: 0, capped: [] as number[] };
  for (const [group, places] of byGroup) {
    const allowed = group === NO_GROUP ? places : groups.limit[group] - groups.load[group];
    found.open += Math.min(places, allowed);
    if (allowed < places) found.capped.push(group);
  }
  return found;
}

/** In a large shortage, the first few names would be of jobs that this worker never asked for. */
function ownReasons(outcome: Outcome, part: Shortage, summary: string): (u: number) => string | undefined {
  const { left, jobs, words } = outcome;
  const all = count(part.right.length, words.job);
  const shortage = summary.replace(`these ${all}`, `the same ${all}`);
  return (u) => {
    if (part.right.length <= MOST_NAMES || left.load[u] > 0) return undefined;
    const own = [...neighboursOf(left, u)].filter((v) => isUsable(outcome, v));
    return `No room is left in ${listSome(own, MOST_NAMES, (v) => labelOf(jobs[v]))}. One of ${shortage}.`;
  };
}

function tellTooFewPlaces(outcome: Outcome, part: Shortage): Description {
  const { words, left, held, closed, groupKeys } = outcome;
  const members = count(part.left.length, words.worker);
  const { subject, names } = refer(outcome.jobs, part.right, words.job);
  const limited = listSome(part.groups, MOST_GROUPS, (group) => groupKeys[group]);
  const provisos = [
    part.groups.length > 0 && ` within the ${part.groups.length === 1 ? "limit" : "limits"} of ${limited}`,
    sumOf(part.right, held.right) + sumOf(part.groups, held.groups) > 0 && " after pins",
    part.right.some((v) => closed[v]) && " after closures",
  ].filter(Boolean);
  const places = `which ${part.right.length === 1 ? "has" : "have"} ${count(part.supply, PLACE)}${provisos.join(" and")}`;
  // Someone here may hold several places, or one elsewhere.
  if (part.left.some((u) => left.load[u] > 1 || held.left[u] > 0))
    return { summary: `${members} competing for ${subject}, ${places} and no room`, names };
  const chose =
    words.choose &&
    outcome.plan.unlisted === "forbid" &&
    part.left.every((u) => degreeOf(left, u) === outcome.listedCount[u]);
  return { summary: `${members} who ${chose ? "chose" : "can take"} only ${subject}, ${places}`, names };
}

function tellTooFewWorkers({ words, workers, jobs }: Outcome, part: Shortage): Description {
  const { subject, names } = refer(workers, part.left, words.worker);
  const places = part.right.reduce((sum, v) => sum + jobs[v].capacity, 0);
  const members = `${count(part.right.length, words.job)} that ${part.right.length === 1 ? "relies" : "rely"} on ${subject}`;
  // Group limits would make the sum of their places too long a story.
  if (part.groups.length > 0) return { summary: `${members}, who can fill only ${count(part.supply, PLACE)}`, names };
  const rest = `others fill ${formatNumber(places - part.demand)}`;
  const share =
    places === part.demand
      ? `their ${count(places, PLACE)}`
      : `${formatNumber(part.demand)} of their ${count(places, PLACE)} (${rest})`;
  return {
    summary: `${members} for ${share}, but can get only ${formatNumber(part.supply)} filled`,
    names,
  };
}

/** "Robot arm" alone, or "these 5 projects" with their names to follow. */
function refer(items: Labelled[], vertices: number[], noun: Noun): { subject: string; names: string } {
  const labels = vertices.slice(0, MOST_NAMES).map((vertex) => labelOf(items[vertex]));
  if (vertices.length === 1) return { subject: labels[0], names: "" };
  return {
    subject: `these ${count(vertices.length, noun)}`,
    names: `: ${listOf(labels.sort(byReading), vertices.length)}`,
  };
}
