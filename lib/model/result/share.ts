/** One worker's part of a published result. It holds nothing about anyone else. */
import { Clock } from "../../base/clock";
import { byCodeUnit } from "../../base/order";
import type { Words } from "../../wording/words";
import { identityOf } from "../plan/identity";
import { labelOf } from "../plan/plan";
import { jobIdentityOf } from "../plan/same-shift";
import { tellShift } from "../plan/shift-words";
import { circumstanceOf } from "./moves";
import type { Member, Report } from "./report";
import type { Cause, Circumstance } from "./result";
import { pairsBy } from "./view";

export interface SharedJob extends Omit<Member, "limit"> {
  /** Only where the plan has ranks to tell apart. */
  rank?: number;
}

/** Stored with links, so a field may be added here but never changed. */
export interface Share {
  jobs: SharedJob[];
  /** Why there are none. `absent`: the result does not know them. */
  cause?: Cause | Circumstance | "absent";
  /** Only for a rota. */
  zone?: string;
}

export const NO_SHARE: Share = { jobs: [], cause: "absent" };

/** Gives the share of the worker with an identity. */
export function sharesOf(report: Report): (identity: string) => Share {
  const keyOf = new Map(report.workers.map((worker) => [identityOf(worker), worker.key]));
  const pairs = pairsBy(report, "worker");
  const jobs = new Map(report.jobs.map((job) => [job.key, job]));
  const leftOut = new Map(report.result.unassigned.map((entry) => [entry.worker, entry]));
  const zone = report.rota?.zone;
  const isRanked = report.emptyRank > 2;
  return (person) => {
    const key = keyOf.get(person) ?? "";
    const own = (pairs.get(key) ?? []).map(({ job, rank }): SharedJob => {
      const { identity, name = null, group, start, end } = jobs.get(job) ?? {};
      return {
        key: job,
        identity,
        name,
        group,
        start,
        end,
        rank: isRanked && rank && rank < report.emptyRank ? rank : undefined,
      };
    });
    if (own.length > 0) return { jobs: own.sort((a, b) => byCodeUnit(a.start ?? "", b.start ?? "")), zone };
    const entry = leftOut.get(key);
    return { jobs: [], cause: entry ? (circumstanceOf(entry) ?? entry.cause) : "absent", zone };
  };
}

export interface ShareChange {
  gained: SharedJob[];
  lost: SharedJob[];
}

/** Null if nothing that lies ahead differs. A shift whose times move is lost and gained. */
export function changeBetween(before: Share, after: Share): ShareChange | null {
  const textOf = (job: SharedJob): string => JSON.stringify([jobIdentityOf(job), job.start, job.end]);
  const missingFrom = (other: Share, { jobs, zone }: Share): SharedJob[] => {
    const present = new Set(other.zone === zone ? other.jobs.map(textOf) : []);
    return jobs.filter((job) => !present.has(textOf(job)) && !(job.end && job.end <= new Clock(zone ?? null).now()));
  };
  const gained = missingFrom(before, after);
  const lost = missingFrom(after, before);
  return gained.length + lost.length > 0 ? { gained, lost } : null;
}

export function tellSharedJob(job: SharedJob): string {
  const name = job.start ? tellShift(job) : labelOf(job);
  return job.rank ? `${name} (your choice ${job.rank})` : name;
}

/** The organiser's reason counts other people and names their pins, so the worker's is worded from its cause alone. */
export function tellLeftOut({ cause }: Share, { job }: Words): string {
  const full = `No ${job.one} that you could take had room left.`;
  switch (cause) {
    case "absent":
      return "This result was made before you were added to the plan.";
    case "silent":
      return `No choices of yours were on record when the ${job.many} were given out.`;
    case "withdrawn":
      return `Your ${job.one} was withdrawn, and no other that you chose was left.`;
    case "displaced":
      return `After later changes to the plan, no ${job.one} that you could take had room left.`;
    case "eligibility":
      return `None of the ${job.many} that had places was open to you this time.`;
    case "pin":
      return `The ${job.many} that you could take had no room for you, because of places that were settled in advance.`;
    case "minimum":
      return `The ${job.many} that you could take had too few people to run, or their places were needed so that others could run.`;
    case "cover":
      return `The places went where they left the fewest ${job.many} with nobody.`;
    case "kept":
    case "placed":
      return "The places stayed with those who had been given them earlier, so that as few people as possible had to move.";
    case "load":
      return "There were not enough places that you could take, and they went where they spread the work most evenly.";
    case "ranks":
      return `${full} The places were shared out so that everyone’s choices, taken together, were met as well as possible.`;
    case "lottery":
      return `${full} Your claim was as good as others’, and a lottery settled it.`;
    case "rules":
      return `The ${job.many} that you could take had no room left, had started, or did not fit the limits on your hours.`;
    case "imported":
      return "The organiser settled this assignment by hand, and it has no place for you.";
    case undefined:
      return "No place could be found for you this time.";
  }
}
