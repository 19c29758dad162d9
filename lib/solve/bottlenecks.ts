import { violators, type Violator } from "../matching/decomposition";
import { labelOf, type Labelled } from "../plan/plan";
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
  const { workers, jobs, left, right, crowded, sparse } = outcome;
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

  // With no supply nothing is fought over, and a plainer reason applies. Nor is spare time a shortage.
  for (const part of violators(left, right, crowded)) {
    if (part.supply === 0 || part.near.every((u) => left.load[u] > 0)) continue;
    const told = record(found.workerReason, part, tellTooFewPlaces(outcome, part));
    found.list.push({ short: "places", workers: keys(workers, part.near), jobs: keys(jobs, part.far), ...told });
  }
  for (const part of violators(right, left, sparse)) {
    if (part.supply === 0) continue;
    const told = record(found.jobReason, part, tellTooFewWorkers(outcome, part));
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
  // Someone who takes several jobs may hold one elsewhere, so "only" would be untrue.
  if (part.near.some((u) => left.limit[u] > 1)) {
    return { summary: `${members} competing for ${subject}, ${places}, all taken`, names };
  }
  const chose =
    words.choose &&
    outcome.plan.unlisted === "forbid" &&
    part.near.every((u) => degreeOf(left, u) === outcome.listedCount[u]);
  return { summary: `${members} who ${chose ? "chose" : "can take"} only ${subject}, ${places}`, names };
}

function tellTooFewWorkers({ words, workers }: Outcome, part: Violator): Telling {
  const { subject, names } = refer(workers, part.far, words.worker);
  const members = count(part.near.length, words.job);
  return {
    summary: `${members} that rely on ${subject} for ${count(part.demand, PLACE)}, of which they can fill only ${formatNumber(part.supply)}`,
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
