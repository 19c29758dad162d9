/** Shifts that need more people, or more of certain people, than can work them. */
import { mondayOf, weekOf } from "../base/calendar";
import { appendTo } from "../base/lists";
import { shiftFact } from "../model/plan/shift-words";
import { fact, listFirst, type Fact, type List } from "../wording/fact";
import { WHOLE_PLAN, type Ceilings, type Days } from "./counting-ceilings";
import { Effort, isBelow, type Finding } from "./counting-finding";
import { daysFact } from "./counting-words";
import type { Cover, Source } from "./primitives/primitive";

const MOST_NAMED = 2;

/** `whoOf` says whom a cover picks. */
export function countCovers(ceilings: Ceilings, whoOf: (cover: Cover) => Fact): Finding[] {
  const { primitives } = ceilings.rules;
  const covers = primitives.filter((primitive) => primitive.shape === "cover");
  const caps = covers.filter(({ over, most }) => over === "limit" && most < Infinity);
  const [pairing, counting] = [new Effort(), new Effort()];
  const findings: Finding[] = [];
  for (const cover of covers.filter(({ least }) => least > 0)) {
    if (!pairing.spend(cover.jobs.length)) break;
    // A job with no times may stay empty.
    const jobs = cover.jobs.filter(
      (job) => !ceilings.plan.jobs[job].hasStarted && !Number.isNaN(ceilings.rules.duties[job].day),
    );
    const found =
      tooSmall(ceilings, cover, jobs) ??
      capped(ceilings, cover, jobs, caps, pairing) ??
      tooFewEligible(ceilings, cover, jobs, whoOf(cover), counting) ??
      tooFewShifts(ceilings, cover, jobs, whoOf(cover), counting);
    if (found) findings.push(found);
  }
  for (const together of primitives.filter((primitive) => primitive.shape === "together")) {
    const [worker] = together.workers;
    if (together.over !== "limit" || together.workers.length < 2 || !pairing.spend(together.jobs.length)) continue;
    const jobs = together.jobs.filter((job) => !ceilings.plan.jobs[job].hasStarted);
    const cap = capOn(together.workers, jobs, together.workers.length, caps, pairing);
    if (!cap) continue;
    const told = fact("counting.togetherApart", { shifts: shiftsFact(ceilings, cap.jobs) });
    findings.push({
      claim: { kind: "barred", worker, job: cap.jobs[0] },
      of: [together.source, cap.source],
      against: [],
      fact: told,
    });
  }
  return findings;
}

const shiftsFact = ({ plan }: Ceilings, jobs: number[]): List =>
  listFirst(jobs, MOST_NAMED, (job) => shiftFact(plan.jobs[job]));

const broken = ({ source }: Cover, told: Fact, against: Source[] = []): Finding => ({
  claim: { kind: "broken" },
  of: [source],
  against,
  fact: told,
});

function tooSmall(ceilings: Ceilings, cover: Cover, jobs: number[]): Finding | undefined {
  const small = jobs.filter((job) => ceilings.roomOf(job) < cover.least);
  if (small.length === 0) return undefined;
  return broken(cover, fact("counting.tooSmall", { least: cover.least, shifts: shiftsFact(ceilings, small) }));
}

/** A limit that allows fewer than `wanted` of the workers on some of the jobs. */
function capOn(
  workers: readonly number[],
  jobs: number[],
  wanted: number,
  caps: Cover[],
  effort: Effort,
): (Cover & { jobs: number[] }) | undefined {
  for (const cap of caps) {
    if (!effort.spend(1)) break;
    if (cap.most >= wanted || !effort.spend(cap.workers.length + workers.length)) continue;
    const held = new Set(cap.workers);
    if (!workers.every((worker) => held.has(worker)) || !effort.spend(cap.jobs.length + jobs.length)) continue;
    const ofCap = new Set(cap.jobs);
    const shared = jobs.filter((job) => ofCap.has(job));
    if (shared.length > 0) return { ...cap, jobs: shared };
  }
  return undefined;
}

function capped(ceilings: Ceilings, cover: Cover, jobs: number[], caps: Cover[], effort: Effort): Finding | undefined {
  const cap = capOn(cover.workers, jobs, cover.least, caps, effort);
  if (!cap) return undefined;
  const told = fact("counting.capped", { least: cover.least, most: cap.most, shifts: shiftsFact(ceilings, cap.jobs) });
  return broken(cover, told, [cap.source]);
}

function tooFewEligible(
  ceilings: Ceilings,
  cover: Cover,
  jobs: number[],
  who: Fact,
  effort: Effort,
): Finding | undefined {
  const { start, job: jobOf } = ceilings.pairs;
  if (!effort.spend(ceilings.plan.jobs.length)) return undefined;
  const eligible = new Int32Array(ceilings.plan.jobs.length);
  for (const worker of cover.workers) {
    if (!effort.spend(1 + (start[worker + 1] - start[worker]) / 4)) return undefined;
    for (let pair = start[worker]; pair < start[worker + 1]; pair++) eligible[jobOf[pair]]++;
  }
  const lacking = jobs.filter((job) => eligible[job] < cover.least);
  if (lacking.length === 0) return undefined;
  return broken(
    cover,
    fact("counting.tooFewEligible", {
      count: lacking.length,
      least: cover.least,
      who,
      shifts: shiftsFact(ceilings, lacking),
    }),
  );
}

function tooFewShifts(
  ceilings: Ceilings,
  cover: Cover,
  jobs: number[],
  who: Fact,
  effort: Effort,
): Finding | undefined {
  const short = shortage(ceilings, cover.workers, jobs, () => cover.least, effort);
  if (!short) return undefined;
  const { count, wanted, most, days, against } = short;
  const people = cover.workers.filter((worker) => !ceilings.plan.workers[worker].hasLeft).length;
  return broken(
    cover,
    fact("counting.tooFewShifts", { count, least: cover.least, wanted, who, people, most, days: daysFact(days) }),
    against,
  );
}

/** More places than the rules let everyone work. Without a rule of the table in the way, the result explains it better. */
export function countPlaces(ceilings: Ceilings): Finding[] {
  const { plan } = ceilings;
  const jobs = plan.jobs.flatMap(({ hasStarted, capacity }, job) => (hasStarted || capacity === 0 ? [] : job));
  const short = shortage(ceilings, [...plan.workers.keys()], jobs, (job) => plan.jobs[job].capacity, new Effort());
  if (!short?.against.some((source) => typeof source === "number")) return [];
  const told = fact("counting.tooManyPlaces", { wanted: short.wanted, most: short.most, days: daysFact(short.days) });
  return [{ claim: { kind: "open" }, of: [], against: short.against, fact: told }];
}

interface Shortage {
  days: Days;
  /** How many of the jobs fall on these days. */
  count: number;
  wanted: number;
  most: number;
  against: Source[];
}

/** The whole plan, or else a week or a day, in which the jobs want more than the workers can work. */
function shortage(
  ceilings: Ceilings,
  workers: readonly number[],
  jobs: number[],
  wantedOn: (job: number) => number,
  effort: Effort,
): Shortage | undefined {
  const { duties } = ceilings.rules;
  if (!effort.spend(duties.length)) return undefined;
  const picked = new Uint8Array(duties.length);
  const [weeks, days] = [new Map<number, number[]>(), new Map<number, number[]>()];
  for (const job of jobs) {
    picked[job] = 1;
    if (Number.isNaN(duties[job].day)) continue;
    appendTo(weeks, weekOf(duties[job].day), job);
    appendTo(days, duties[job].day, job);
  }
  const stretches: [Days, number[]][] = [
    [WHOLE_PLAN, jobs],
    ...[...weeks].map(([week, own]): [Days, number[]] => [
      { first: mondayOf(week), last: mondayOf(week + 1) - 1 },
      own,
    ]),
    ...[...days].map(([day, own]): [Days, number[]] => [{ first: day, last: day }, own]),
  ];
  for (const [stretch, own] of stretches) {
    const wanted = own.reduce((sum, job) => sum + wantedOn(job), 0);
    const against = new Set<Source>();
    let most = 0;
    for (let at = 0; at < workers.length && most < wanted; at++) {
      if (effort.isSpent) return undefined;
      const { amount, by } = ceilings.mostOf(workers[at], picked, "duties", stretch, effort);
      most += amount;
      if (by !== null) against.add(by);
    }
    if (isBelow(most, wanted)) return { days: stretch, count: own.length, wanted, most, against: [...against] };
  }
  return undefined;
}
