/** One worker's part of a published result. It holds nothing about anyone else. */
import { Clock } from "../../base/clock";
import { byCodeUnit } from "../../base/order";
import { fact, type Fact } from "../../wording/fact";
import { countsRankings } from "../plan/aims";
import { identityOf, withKey } from "../plan/identity";
import type { Job } from "../plan/plan";
import { isSameShift, jobIdentityOf } from "../plan/same-shift";
import { shiftFact } from "../plan/shift-words";
import { circumstanceOf } from "./legacy";
import type { Member, Report } from "./report";
import type { Cause, Circumstance, Result } from "./result";
import { typeTonesOf } from "./type-tones";
import { pairsBy } from "./view";

/** A shift has `breakMinutes`, if only 0, unless an earlier release stored it with no break, types or tone. */
export interface SharedJob extends Omit<Member, "limit"> {
  /** Only where the plan has ranks to tell apart. */
  rank?: number;
  /** The colour of its first type, as on the board. */
  tone?: number;
}

const PLAIN_CAUSES = [
  "eligibility",
  "pin",
  "minimum",
  "cover",
  "kept",
  "placed",
  "imported",
  "rules",
  "spare",
] as const;
/** These come after priority, so with one in play they would tell someone that others' marks or rankings are like theirs. */
const TELLING_CAUSES = ["load", "ranks", "lottery"] as const;

/** Stored with links, so a field may be added here but never changed. */
export interface Share {
  jobs: SharedJob[];
  /** Why there are none. `absent`: the result does not know them. `contested`: the cause is not theirs to know. */
  cause?: (typeof PLAIN_CAUSES | typeof TELLING_CAUSES)[number] | Circumstance | "absent" | "contested";
  /** Only for a rota. */
  zone?: string;
}

export const NO_SHARE: Share = { jobs: [], cause: "absent" };

function sharedCause(cause: Cause | undefined, { aims }: Result): Share["cause"] {
  if (cause === undefined) return undefined;
  const isTwoSided = aims !== undefined && ("byPriority" in aims || countsRankings(aims.goal));
  return [...PLAIN_CAUSES, ...(isTwoSided ? [] : TELLING_CAUSES)].find((each) => each === cause) ?? "contested";
}

/** Gives the share of the worker with an identity. */
export function sharesOf(report: Report): (identity: string) => Share {
  const keyOf = new Map(report.workers.map((worker) => [identityOf(worker), worker.key]));
  const pairs = pairsBy(report, "worker");
  const jobs = new Map(report.jobs.map((job) => [job.key, job]));
  const leftOut = new Map(report.result.unassigned.map((entry) => [entry.worker, entry]));
  const zone = report.rota?.zone;
  const isRanked = report.emptyRank > 2;
  const tones = typeTonesOf(report.jobs);
  return (person) => {
    const key = keyOf.get(person) ?? "";
    const own = (pairs.get(key) ?? []).map(({ job, rank }): SharedJob => {
      const { identity, name = null, group, start, end, types, breakMinutes = 0 } = jobs.get(job) ?? {};
      return {
        key: job,
        identity,
        name,
        group,
        start,
        end,
        rank: isRanked && rank && rank < report.emptyRank ? rank : undefined,
        ...(start && { types, breakMinutes, tone: types && tones.get(types[0]) }),
      };
    });
    if (own.length > 0) return { jobs: own.sort((a, b) => byCodeUnit(a.start ?? "", b.start ?? "")), zone };
    const entry = leftOut.get(key);
    return {
      jobs: [],
      cause: entry ? (circumstanceOf(entry) ?? sharedCause(entry.cause, report.result)) : "absent",
      zone,
    };
  };
}

/** The job under the name that it has in the plan `now`, unless that has become another shift. */
export function withPresentName(job: SharedJob, now?: Pick<Job, "key" | "name" | "group" | "start">): SharedJob {
  if (!now || (job.start && !isSameShift(job, now))) return job;
  return { ...withKey(job, now.key), name: now.name, group: now.group ?? undefined };
}

/** What must stay the same for a job to count as unchanged. */
export const sharedJobText = (job: SharedJob): string => JSON.stringify([jobIdentityOf(job), job.start, job.end]);

export interface ShareChange {
  gained: SharedJob[];
  lost: SharedJob[];
}

/** Null if nothing that lies ahead differs. A shift whose times move is lost and gained. */
export function changeBetween(before: Share, after: Share): ShareChange | null {
  const missingFrom = (other: Share, { jobs, zone }: Share): SharedJob[] => {
    const present = new Set(other.zone === zone ? other.jobs.map(sharedJobText) : []);
    let now: string | undefined;
    const isOver = ({ end }: SharedJob): boolean => Boolean(end && end <= (now ??= new Clock(zone ?? null).now()));
    return jobs.filter((job) => !present.has(sharedJobText(job)) && !isOver(job));
  };
  const gained = missingFrom(before, after);
  const lost = missingFrom(after, before);
  return gained.length + lost.length > 0 ? { gained, lost } : null;
}

export const sharedJobFact = (job: SharedJob): Fact =>
  job.rank ? fact("share.ranked", { job: shiftFact(job), rank: job.rank }) : shiftFact(job);

/** The organiser's reason counts other people and names their pins, so the worker's is worded from its cause alone. */
export const leftOutFact = ({ cause }: Share): Fact => fact(`share.cause.${cause ?? "unknown"}`);
