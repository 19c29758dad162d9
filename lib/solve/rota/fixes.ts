/** Changes that are sure to work: each removes the one thing that keeps someone from a place, and nobody need move. */
import { distinctBy } from "../../plan/lists";
import { jobLimitIn } from "../../plan/plan";
import type { Fix } from "../../plan/result";
import type { Staffing } from "../../plan/time/staffing";
import { byCodeUnit } from "../../plan/words";
import { MOST_FIXES } from "../fixes";

const MOST_A_JOB = 3;
/** Pairs looked at for each of the three uses, which keeps a very large plan quick. */
const MOST_TRIED = { placing: 100_000, filling: 200_000, list: 30_000 };
/** The easiest to grant come first. */
const KINDS: Fix["kind"][] = ["eligibility", "max_jobs", "max_weekly_hours", "group", "skill", "capacity"];

const effortOf = (fix: Fix): number => KINDS.indexOf(fix.kind);
const isInContract = ({ kind }: Fix): boolean => kind !== "skill" && kind !== "max_weekly_hours";

export class RotaFixes {
  /** Positions in order of key, so that row order leaves no trace. */
  private readonly workers: number[];
  private readonly jobs: number[];
  private readonly found: Fix[] = [];
  private readonly tried = { placing: 0, filling: 0, list: 0 };
  private readonly severalJobs: boolean;

  constructor(private readonly staffing: Staffing) {
    const { plan } = staffing;
    [this.workers, this.jobs] = [plan.workers, plan.jobs].map((items) =>
      [...items.keys()].sort((a, b) => byCodeUnit(items[a].key, items[b].key)),
    );
    this.severalJobs = plan.workers.map(jobLimitIn(plan)).some((limit) => limit > 1);
  }

  /** For a worker who has nothing. */
  placing(worker: number): Fix | undefined {
    if ((this.tried.placing += this.jobs.length) > MOST_TRIED.placing) return undefined;
    const fixes = this.jobs.flatMap((job) => this.fixFor(worker, job) ?? []).filter(isInContract);
    const best = fixes.sort((a, b) => effortOf(a) - effortOf(b)).slice(0, 1);
    this.found.push(...best);
    return best.at(0);
  }

  /** For a job with an open place. */
  filling(job: number): Fix[] {
    if ((this.tried.filling += this.workers.length) > MOST_TRIED.filling) return [];
    const extraHours = (fix: Fix): number =>
      fix.kind === "max_weekly_hours"
        ? fix.hours - (this.staffing.plan.workers[this.staffing.workerAt.get(fix.worker) ?? -1].maxWeeklyHours ?? 0)
        : 0;
    const fixes = this.workers
      .flatMap((worker) => this.fixFor(worker, job) ?? [])
      .sort((a, b) => effortOf(a) - effortOf(b) || extraHours(a) - extraHours(b));
    const best = distinctChanges(fixes).slice(0, MOST_A_JOB);
    this.found.push(...best.filter(isInContract));
    return best;
  }

  /** Those found so far, and then new places that someone is free to take. */
  list(): Fix[] {
    const fixes = [...this.found];
    for (const job of this.jobs) {
      if (fixes.length >= MOST_FIXES || this.tried.list > MOST_TRIED.list) break;
      if (this.staffing.openIn(job) > 0) continue;
      for (const worker of this.workers) {
        this.tried.list++;
        const fix = this.fixFor(worker, job);
        if (fix && fixes.push(fix)) break;
      }
    }
    fixes.sort((a, b) => Number(a.helps === undefined) - Number(b.helps === undefined));
    return distinctChanges(fixes).slice(0, MOST_FIXES);
  }

  private fixFor(worker: number, job: number): Fix | null {
    const { staffing } = this;
    const [person, post, holders] = [staffing.plan.workers[worker], staffing.plan.jobs[job], staffing.workersOf[job]];
    if (holders.has(worker) || holders.size + 1 < (post.minimum ?? 0)) return null;
    const [isFull, isGroupFull] = [staffing.openIn(job) === 0, !staffing.hasGroupRoom(job)];
    const obstacles = staffing.obstaclesTo(worker, job);
    if (obstacles.length + Number(isFull) + Number(isGroupFull) !== 1) return null;

    const helps = staffing.jobsOf[worker].size === 0 ? { helps: person.key } : {};
    const pair = { worker: person.key, job: post.key, ...helps };
    if (isFull) return { kind: "capacity", job: post.key, ...helps };
    if (isGroupFull) return { kind: "group", group: post.group ?? "", ...helps };
    const [{ kind, clash }] = obstacles;
    const [skill, ...otherSkills] = staffing.missingSkills(worker, job);
    if (kind === "unlisted") return { kind: "eligibility", ...pair };
    if (kind === "max_jobs" && this.severalJobs) return { kind, worker: person.key, ...helps };
    if (kind === "skill" && otherSkills.length === 0) return { kind, skill, ...pair };
    // Up to the next quarter of an hour.
    if (clash?.rule === "hours") return { kind: "max_weekly_hours", hours: Math.ceil(clash.minutes / 15) / 4, ...pair };
    return null;
  }
}

/** Of those that make the same change, the first. */
function distinctChanges(fixes: Fix[]): Fix[] {
  const firsts = new Set(distinctBy(fixes.toReversed(), (fix) => JSON.stringify({ ...fix, helps: undefined })));
  return fixes.filter((fix) => firsts.has(fix));
}
