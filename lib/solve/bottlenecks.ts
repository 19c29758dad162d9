import { violators, type Violator } from "../matching/decomposition";
import { distinctlyNamed, labelOf, type Labelled } from "../plan/plan";
import type { Bottleneck } from "../plan/result";
import { byCodeUnit, byReading, count, formatNumber, listOf, PLACE, type Noun } from "../plan/words";
import { degreeOf, type Outcome } from "./outcome";

export interface Bottlenecks {
  /** Those that leave workers out come first; within each kind, the largest shortage. */
  list: Bottleneck[];
  /** The sentence for each vertex in a bottleneck. Members share one string, which keeps this linear. */
  workerReason: Map<number, string>;
  jobReason: Map<number, string>;
}

/** A bottleneck in words. A member's reason is "One of", the summary, and the names. */
interface Telling {
  summary: string;
  names: string;
}

const MOST_NAMES = 5;

/** The outcome must be a maximum. */
export function bottlenecksOf(outcome: Outcome): Bottlenecks {
  const { workers, jobs, left, right, fromLeftOut, sparse } = outcome;
  const named = { ...outcome, workers: distinctlyNamed(workers), jobs: distinctlyNamed(jobs) };
  const found: Bottlenecks = { list: [], workerReason: new Map(), jobReason: new Map() };
  const keys = (items: Labelled[], vertices: number[]): string[] => vertices.map((vertex) => items[vertex].key).sort();
  const record = (
    reasons: Map<number, string>,
    { near, demand, supply }: Violator,
    { summary, names }: Telling,
  ): Pick<Bottleneck, "demand" | "supply" | "summary"> => {
    const reason = `One of ${summary}${names}.`;
    for (const vertex of near) reasons.set(vertex, reason);
    return { demand, supply, summary: `${summary}.` };
  };

  // With no supply nothing is fought over, and a plainer reason applies.
  for (const reached of violators(left, right, fromLeftOut)) {
    if (reached.supply === 0) continue;
    // Spare time is no shortage: only those who have nothing count.
    const part = { ...reached, demand: reached.supply + reached.near.filter((u) => left.load[u] === 0).length };
    const told = record(found.workerReason, part, tellTooFewPlaces(named, part));
    found.list.push({ short: "places", workers: keys(workers, part.near), jobs: keys(jobs, part.far), ...told });
  }
  for (const reached of violators(right, left, sparse)) {
    if (reached.supply === 0) continue;
    const part = { ...reached, far: reached.far.filter((u) => left.limit[u] > 0) };
    const told = record(found.jobReason, part, tellTooFewWorkers(named, part));
    found.list.push({ short: "workers", workers: keys(workers, part.far), jobs: keys(jobs, part.near), ...told });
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

function tellTooFewPlaces(outcome: Outcome, part: Violator): Telling {
  const { words, left } = outcome;
  const members = count(part.near.length, words.worker);
  const { subject, names } = refer(outcome.jobs, part.far, words.job);
  const places = `which ${part.far.length === 1 ? "has" : "have"} ${count(part.supply, PLACE)}`;
  // In an imported assignment, someone here may hold several places, or one elsewhere.
  if (part.near.some((u) => left.load[u] > 1))
    return { summary: `${members} competing for ${subject}, ${places} and no room`, names };
  const chose =
    words.choose &&
    outcome.plan.unlisted === "forbid" &&
    part.near.every((u) => degreeOf(left, u) === outcome.listedCount[u]);
  return { summary: `${members} who ${chose ? "chose" : "can take"} only ${subject}, ${places}`, names };
}

function tellTooFewWorkers({ words, workers, right }: Outcome, part: Violator): Telling {
  const { subject, names } = refer(workers, part.far, words.worker);
  const places = part.near.reduce((sum, v) => sum + right.limit[v], 0);
  const share =
    places === part.demand
      ? `their ${count(places, PLACE)}`
      : `${formatNumber(part.demand)} of their ${count(places, PLACE)} (others fill ${formatNumber(places - part.demand)})`;
  return {
    summary: `${count(part.near.length, words.job)} that rely on ${subject} for ${share}, but can get only ${formatNumber(part.supply)} filled`,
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
