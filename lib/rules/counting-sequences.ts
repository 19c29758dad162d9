/** Musts about days in a row that a worker cannot keep, alone or two together. */
import { appendTo } from "../base/lists";
import { shiftFact } from "../model/plan/shift-words";
import { fact, reference } from "../wording/fact";
import { advance, asSequence, isMust, keyOf, maskOf, mayEnd, startOf, type Position } from "./counting-automata";
import type { Ceilings } from "./counting-ceilings";
import { Effort, type Finding } from "./counting-finding";
import type { Sequence } from "./primitives/primitive";

interface Reader {
  sequence: Sequence;
  start: Position;
  /** Where its bits stand in a mask of several readers. */
  shift: number;
}

/** A sequence watches at most this many. */
const BITS = 3;
/** In the first week, someone's history may bar a day where the rules themselves agree well enough. */
const DAYS_AFTER_HISTORY = 7;

export function countSequences(ceilings: Ceilings): Finding[] {
  const { plan, rules } = ceilings;
  if (Number.isNaN(rules.first)) return [];
  const effort = new Effort();
  const ofWorker = new Map<number, Sequence[]>();
  for (const primitive of rules.primitives) {
    const sequence = primitive.shape === "succession" ? asSequence(primitive) : primitive;
    if (
      sequence.shape === "sequence" &&
      (isMust(sequence.over) || isMust(sequence.short)) &&
      effort.spend(sequence.workers.length)
    )
      for (const worker of sequence.workers) appendTo(ofWorker, worker, sequence);
  }

  const findings = new Map<string, Finding>();
  const everyJob = plan.jobs.flatMap((_, job) => (ceilings.roomOf(job) > 0 ? job : []));
  const compared = new Map<Sequence, Set<Sequence>>();
  for (const [worker, sequences] of ofWorker) {
    if (!ceilings.startsAfresh(worker)) continue;
    if (!effort.spend(sequences.length * (rules.last - rules.known + 1))) break;
    const readers = sequences.map((sequence) => ({
      sequence,
      start: startOf(rules, sequence, ceilings.fixed[worker]),
      shift: 0,
    }));
    const name = reference("worker", plan.workers[worker]);
    const isStuck = (some: Reader[]): boolean =>
      workable(ceilings, some, masksByDay(ceilings, some, ceilings.jobsOf(worker), effort), effort) === null;
    const asksForWork = new Set(readers.filter((reader) => workable(ceilings, [reader], [], effort) === null));
    const stuck = new Set([...asksForWork].filter((reader) => isStuck([reader])));
    for (const { sequence } of stuck) {
      const key = `${sequence.source}`;
      if (!findings.has(key))
        findings.set(key, {
          claim: { kind: "broken" },
          of: [sequence.source],
          against: [],
          fact: fact("counting.cannotKeep", { worker: name }),
        });
    }

    const sound = readers.filter((reader) => !stuck.has(reader));
    for (const [at, one] of sound.entries()) {
      const seen = compared.get(one.sequence) ?? new Set();
      compared.set(one.sequence, seen);
      for (const other of sound.slice(at + 1)) {
        const of = [...new Set([one.sequence.source, other.sequence.source])];
        const key = of.join(" ");
        if (!effort.spend(10) || findings.has(key)) continue;
        const both = [one, { ...other, shift: BITS }];
        if ((asksForWork.has(one) || asksForWork.has(other)) && isStuck(both)) {
          findings.set(key, {
            claim: { kind: "broken" },
            of,
            against: [],
            fact: fact("counting.cannotKeepBoth", { worker: name }),
          });
        } else if (!seen.has(other.sequence)) {
          seen.add(other.sequence);
          const job = barredJob(ceilings, worker, both, everyJob, effort);
          if (job === undefined) continue;
          const told = fact("counting.barred", { worker: name, shift: shiftFact(plan.jobs[job]) });
          findings.set(key, { claim: { kind: "barred", worker, job }, of, against: [], fact: told });
        }
      }
    }
  }
  return [...findings.values()];
}

/** A job that each of two rules allows, and the two together do not, even were the worker free for every job. */
function barredJob(
  ceilings: Ceilings,
  worker: number,
  both: Reader[],
  jobs: number[],
  effort: Effort,
): number | undefined {
  const { duties, first } = ceilings.rules;
  const masks = masksByDay(ceilings, both, jobs, effort);
  const allows = (readers: Reader[]): ((job: number) => boolean) => {
    const days = workable(ceilings, readers, masks, effort);
    return (job) => {
      const wanted = maskIn(both, job);
      return [...(days?.[duties[job].day - first] ?? [])].some((mask) => (mask & wanted) === wanted);
    };
  };
  const [one, other, together] = [[both[0]], [both[1]], both].map(allows);
  const from = ceilings.fixed[worker].length > 0 ? first + DAYS_AFTER_HISTORY : first;
  if (effort.isSpent) return undefined;
  return ceilings.jobsOf(worker).find((job) => duties[job].day >= from && !together(job) && one(job) && other(job));
}

const maskIn = (readers: Reader[], job: number): number =>
  readers.reduce((mask, { sequence, shift }) => mask | (maskOf(sequence.watched, job) << shift), 0);

/** For each of the plan's days, what any choice of its jobs could amount to. */
function masksByDay({ rules }: Ceilings, readers: Reader[], jobs: number[], effort: Effort): Set<number>[] {
  const days: Set<number>[] = [];
  if (!effort.spend(10 * jobs.length)) return days;
  for (const job of jobs) {
    if (Number.isNaN(rules.duties[job].day)) continue;
    const masks = (days[rules.duties[job].day - rules.first] ??= new Set([0]));
    const own = maskIn(readers, job);
    if (!masks.has(own)) for (const mask of [...masks]) masks.add(mask | own);
  }
  return days;
}

/**
 * For each day, the masks that lie on some path that breaks none of the readers' musts. Null where there is no such
 * path, and undefined where the effort ran out.
 */
function workable(
  { rules }: Ceilings,
  readers: Reader[],
  masks: Set<number>[],
  effort: Effort,
): Set<number>[] | null | undefined {
  const edges: { from: string; mask: number; to: string }[][] = [];
  let layer = new Map([["", readers.map(({ start }) => start)]]);
  for (let day = rules.first; day <= rules.last; day++) {
    const options = masks[day - rules.first] ?? new Set([0]);
    if (!effort.spend(20 * layer.size * options.size)) return undefined;
    const next = new Map<string, Position[]>();
    const ofDay: (typeof edges)[number] = [];
    for (const [from, positions] of layer) {
      for (const mask of options) {
        const moved = readers.flatMap(
          ({ sequence, shift }, at) => advance(sequence, isMust, positions[at], (mask >> shift) % 2 ** BITS, day) ?? [],
        );
        if (moved.length < readers.length) continue;
        const to = moved.map(keyOf).join();
        next.set(to, moved);
        ofDay.push({ from, mask, to });
      }
    }
    edges.push(ofDay);
    layer = next;
  }
  const ends = [...layer].filter(([, all]) =>
    all.every((position, at) => mayEnd(readers[at].sequence, isMust, position)),
  );
  if (ends.length === 0) return null;
  let alive = new Set(ends.map(([key]) => key));
  const onPaths = (ofDay: (typeof edges)[number]): Set<number> => {
    const kept = ofDay.filter(({ to }) => alive.has(to));
    alive = new Set(kept.map(({ from }) => from));
    return new Set(kept.map(({ mask }) => mask));
  };
  return edges.reverse().map(onPaths).reverse();
}
