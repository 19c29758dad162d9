import { byCodeUnit, byReading } from "../../base/order";
import { isUsable, neighboursOf, partsOf, type Vertices } from "../../matching/decomposition";
import { NO_GROUP } from "../../matching/layers";
import { distinctlyNamed, type Labelled } from "../../model/plan/plan";
import type { Bottleneck } from "../../model/result/result";
import { fact, list, listFirst, reference, type Fact, type Param, type Reference } from "../../wording/fact";
import { chained } from "../../wording/shared-facts";
import { degreeOf, type Outcome } from "./outcome";

export interface Bottlenecks {
  /** Those that leave workers out come first; within each kind, the largest shortage. */
  list: Bottleneck[];
  /** The reason for each vertex in a bottleneck. Members share one fact, which keeps this linear. */
  workerReason: Map<number, Fact>;
  jobReason: Map<number, Fact>;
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
  const namedWorkers = distinctlyNamed(workers);
  const jobReferences = distinctlyNamed(jobs).map((job) => reference("job", job));
  const found: Bottlenecks = { list: [], workerReason: new Map(), jobReason: new Map() };
  const keys = (items: Labelled[], vertices: number[]): string[] => vertices.map((vertex) => items[vertex].key).sort();
  const record = (short: Bottleneck["short"], part: Shortage, describe: (subject: Param) => Fact): void => {
    const isOfPlaces = short === "places";
    // What is fought over: "Robot arm" alone, or "these 5 projects" with their names to follow.
    const scarce = isOfPlaces ? part.right : part.left;
    const count = scarce.length;
    const first = scarce
      .slice(0, MOST_NAMES)
      .map((at) => (isOfPlaces ? jobReferences[at] : reference("worker", namedWorkers[at])));
    const names = list(
      first.sort((a, b) => byReading(a.name ?? a.key, b.name ?? b.key)),
      count,
    );
    const shortage = describe(
      count === 1 ? first[0] : fact(isOfPlaces ? "shortage.theseJobs" : "shortage.theseWorkers", { count }),
    );
    const reason =
      count === 1 ? fact("shortage.member", { shortage }) : fact("shortage.memberWithNames", { shortage, names });
    if (isOfPlaces) {
      const ownReason = ownReasons(outcome, jobReferences, describe(fact("shortage.sameJobs", { count })));
      // In a large shortage, the first few names would be of jobs that this worker never asked for.
      for (const u of part.left)
        found.workerReason.set(u, count > MOST_NAMES && left.load[u] === 0 ? ownReason(u) : reason);
    } else for (const v of part.right) found.jobReason.set(v, reason);
    found.list.push({
      short,
      workers: keys(workers, part.left),
      jobs: keys(jobs, part.right),
      ...(part.groups.length > 0 && { groups: part.groups.map((group) => groupKeys[group]).sort() }),
      demand: part.demand,
      supply: part.supply,
      summary: fact("shortage.summary", { shortage }),
    });
  };

  // With no supply nothing is fought over, and a plainer reason applies.
  for (const reached of partsOf(outcome, fromLeftOut, "left")) {
    const supply = sumOf(reached.right, right.load);
    // Spare time is no shortage: only those who have nothing count.
    const demand = supply + reached.left.filter((u) => left.load[u] + held.left[u] === 0).length;
    const part = { ...reached, demand, supply };
    if (supply > 0) record("places", part, tooFewPlaces(outcome, part));
  }
  for (const reached of partsOf(outcome, sparse, "right")) {
    const supply = sumOf(reached.left, left.limit);
    const { open, capped } = openPlacesIn(outcome, reached.right);
    const able = reached.left.filter((u) => left.limit[u] > 0);
    const part = { left: able, right: reached.right, groups: capped, demand: supply + open, supply };
    if (supply > 0) record("workers", part, tooFewWorkers(outcome, part));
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

function ownReasons(outcome: Outcome, jobReferences: Reference[], shortage: Fact): (u: number) => Fact {
  return (u) => {
    const own = [...neighboursOf(outcome.left, u)].filter((v) => isUsable(outcome, v));
    return fact("leftOut.noRoom", { jobs: listFirst(own, MOST_NAMES, (v) => jobReferences[v]), shortage });
  };
}

function tooFewPlaces(outcome: Outcome, part: Shortage): (subject: Param) => Fact {
  const { words, left, held, closed, groupKeys } = outcome;
  const groups = listFirst(part.groups, MOST_GROUPS, (group) => reference("group", { key: groupKeys[group] }));
  const provisos = [
    part.groups.length > 0 && fact("shortage.withinLimits", { count: part.groups.length, groups }),
    sumOf(part.right, held.right) + sumOf(part.groups, held.groups) > 0 && fact("shortage.afterPins"),
    part.right.some((v) => closed[v]) && fact("shortage.afterClosures"),
  ].filter((proviso) => proviso !== false);
  const sizes = {
    workers: part.left.length,
    jobs: part.right.length,
    places: part.supply,
    provisos: provisos.length > 0 ? chained("join.and", provisos) : null,
  };
  // Someone here may hold several places, or one elsewhere.
  if (part.left.some((u) => left.load[u] > 1 || held.left[u] > 0))
    return (subject) => fact("shortage.competing", { ...sizes, subject });
  const chose =
    words.choose &&
    outcome.plan.unlisted === "forbid" &&
    part.left.every((u) => degreeOf(left, u) === outcome.listedCount[u]);
  return (subject) => fact("shortage.only", { ...sizes, chose, subject });
}

function tooFewWorkers(outcome: Outcome, { right, groups, demand, supply }: Shortage): (subject: Param) => Fact {
  const jobs = right.length;
  // Group limits would make the sum of their places too long a story.
  if (groups.length > 0) return (subject) => fact("shortage.fewWorkers", { jobs, subject, supply });
  const places = right.reduce((sum, v) => sum + outcome.jobs[v].capacity, 0);
  return (subject) =>
    fact("shortage.fewWorkersFor", { jobs, subject, places, demand, others: places - demand, supply });
}
