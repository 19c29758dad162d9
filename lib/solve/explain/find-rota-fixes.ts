/** Changes that are sure to work: each removes the one thing that keeps someone from a place. */
import { distinctBy } from "../../base/lists";
import { byCodeUnit } from "../../base/order";
import { isRestriction } from "../../model/plan/kept-columns";
import { jobLimitIn } from "../../model/plan/plan";
import { EXTRA_COST } from "../../model/plan/rule-rows";
import { fold } from "../../model/plan/skills";
import type { Fix } from "../../model/result/result";
import { EACH } from "../../rules/define/define-rule";
import type { Pair } from "../../rules/judge";
import { isGain, openCostOf } from "../../rules/price";
import type { Staffing } from "../../rules/staffing";
import { MOST_FIXES } from "./find-fixes";

const MOST_A_JOB = 3;
/** Pairs looked at for each use, which keeps a very large plan quick. */
const MOST_TRIED = { placing: 100_000, filling: 200_000, handing: 100_000, list: 30_000, pricing: 10_000 };
const DAYS_A_PAIR = 60;
/** The easiest to grant come first. */
const KINDS: Fix["kind"][] = ["eligibility", "max_jobs", "max_weekly_hours", "group", "skill", "capacity"];

const effortOf = (fix: Fix): number => KINDS.indexOf(fix.kind);
const isInContract = ({ kind }: Fix): boolean => kind !== "skill" && kind !== "max_weekly_hours";

export class RotaFixes {
  /** Positions in order of key, so that row order leaves no trace. */
  private readonly workers: number[];
  private readonly jobs: number[];
  private readonly found: Fix[] = [];
  private readonly tried = { placing: 0, filling: 0, handing: 0, list: 0, pricing: 0 };
  private readonly severalJobs: boolean;
  /** What one pair counts as. Holding it against the rules table takes longer the more days there are. */
  private readonly effort: number;
  private readonly bringsRules: (skill: string) => boolean;

  constructor(private readonly staffing: Staffing) {
    const { plan } = staffing;
    [this.workers, this.jobs] = [plan.workers, plan.jobs].map((items) =>
      [...items.keys()].sort((a, b) => byCodeUnit(items[a].key, items[b].key)),
    );
    this.severalJobs = plan.workers.map(jobLimitIn(plan)).some((limit) => limit > 1);
    const { known, last } = staffing.judge.rules;
    this.effort = plan.rules.length > 0 ? Math.max(1, (last - known) / DAYS_A_PAIR || 1) : 1;
    this.bringsRules = ruledSkillTest(staffing);
  }

  /** For a worker who has nothing. */
  placing(worker: number): Fix | undefined {
    if ((this.tried.placing += this.effort * this.jobs.length) > MOST_TRIED.placing) return undefined;
    const fixes = this.jobs.flatMap((job) => this.fixFor(worker, job) ?? []).filter(isInContract);
    const best = fixes.sort((a, b) => effortOf(a) - effortOf(b)).find((fix) => this.pays(fix));
    if (best) this.found.push(best);
    return best;
  }

  /** For a job with an open place. */
  filling(job: number): Fix[] {
    if ((this.tried.filling += this.effort * this.workers.length) > MOST_TRIED.filling) return [];
    const extraHours = (fix: Fix): number =>
      fix.kind === "max_weekly_hours"
        ? fix.hours - (this.staffing.plan.workers[this.staffing.workerAt.get(fix.worker) ?? -1].maxWeeklyHours ?? 0)
        : 0;
    const bestOf = (fixes: Fix[]): Fix[] => {
      const best: Fix[] = [];
      for (const fix of fixes.sort((a, b) => effortOf(a) - effortOf(b) || extraHours(a) - extraHours(b))) {
        if (best.length === MOST_A_JOB) break;
        if (!best.some((other) => changeOf(other) === changeOf(fix)) && this.pays(fix)) best.push(fix);
      }
      return best;
    };
    const direct = bestOf(this.workers.flatMap((worker) => this.fixFor(worker, job) ?? []));
    const best = direct.length > 0 ? direct : bestOf(this.workers.flatMap((worker) => this.byHandover(worker, job)));
    this.found.push(...best.filter((fix) => isInContract(fix) && !fix.handsOver));
    return best;
  }

  /** Those found so far, and then new places that someone is free to take. */
  list(): Fix[] {
    const fixes = [...this.found];
    for (const job of this.jobs) {
      if (fixes.length >= MOST_FIXES || this.tried.list > MOST_TRIED.list) break;
      if (this.staffing.openIn(job) > 0 || this.staffing.plan.jobs[job].hasStarted) continue;
      for (const worker of this.workers) {
        this.tried.list += this.effort;
        const fix = this.fixFor(worker, job);
        if (fix && this.pays(fix) && fixes.push(fix)) break;
      }
    }
    fixes.sort((a, b) => Number(a.helps === undefined) - Number(b.helps === undefined));
    return distinctChanges(fixes).slice(0, MOST_FIXES);
  }

  /** Whether, with the change made, filling the place breaks no limit of the rules table and makes a better rota. */
  private pays(fix: Fix): boolean {
    const { staffing } = this;
    const { takes, handsOver } = fix;
    if (!staffing.hasPenalty || !takes) return true;
    if ((this.tried.pricing += this.effort) > MOST_TRIED.pricing) return false;
    const [worker, job] = staffing.positionsOf(takes);
    const handed = handsOver ? [staffing.positionsOf({ worker: handsOver.to, job: handsOver.job })] : [];
    const dropped = handed.map(([, own]): Pair => [worker, own]);
    const price = staffing.priceOf(dropped, [[worker, job], ...handed]);
    // A new place for a handover only makes room for an heir to an extra's place, and fills no other.
    if (fix.kind !== "capacity" || handsOver) return isGain(price);
    const post = staffing.plan.jobs[job];
    // No `cover` holds for a job with no places, so the price would not count it.
    if (post.capacity === 0) return false;
    // The pair was priced as an extra, but would fill the new place.
    return isGain({ ...price, penalty: price.penalty - EXTRA_COST - openCostOf(post, post.capacity - 1) });
  }

  /** Where a shift of their own is in the worker's way: the changes after which they can hand it to someone else. */
  private byHandover(worker: number, open: number): Fix[] {
    const { staffing } = this;
    const { workers, jobs } = staffing.plan;
    if (staffing.workersOf[open].has(worker) || this.tried.handing > MOST_TRIED.handing) return [];
    if (staffing.workersOf[open].size + 1 < (jobs[open].minimum ?? 0)) return [];
    // Any shift of the week would free some hours, but it may have been worked already.
    const clashes = [
      ...staffing.judge.clashesOf(worker, open, ({ source }) => source === "rest" || source === "per_day"),
    ];
    const inWay = [...new Set(clashes.flatMap((clash) => staffing.jobsBehind(clash, worker)))]
      .filter((job) => !jobs[job].hasStarted && !staffing.isPinned(worker, job))
      .sort((a, b) => byCodeUnit(jobs[a].key, jobs[b].key));

    return inWay.flatMap((job) => {
      staffing.remove(worker, job);
      const ownFix = this.fixFor(worker, open);
      const isFree = staffing.isFree(worker, open);
      const fixes: Fix[] = [];
      if (ownFix || isFree) {
        this.tried.handing += this.effort * this.workers.length;
        staffing.add(worker, open);
        for (const heir of this.workers.filter((other) => other !== worker)) {
          const fix = isFree ? this.fixFor(heir, job) : staffing.isFree(heir, job) && ownFix;
          if (!fix) continue;
          const takes = { worker: workers[worker].key, job: jobs[open].key };
          const handsOver = { job: jobs[job].key, to: workers[heir].key };
          fixes.push({ ...fix, helps: staffing.jobsOf[heir].size === 0 ? handsOver.to : undefined, takes, handsOver });
          if (!isFree) break;
        }
        staffing.remove(worker, open);
      }
      staffing.add(worker, job);
      return fixes;
    });
  }

  private fixFor(worker: number, job: number): Fix | null {
    const { staffing } = this;
    const person = staffing.plan.workers[worker];
    const post = staffing.plan.jobs[job];
    const holders = staffing.workersOf[job];
    if (!staffing.isOpenTo(worker, job) || holders.has(worker) || holders.size + 1 < (post.minimum ?? 0)) return null;
    // One more place on a job with extras would only make one of them regular.
    if (staffing.openIn(job) < 0) return null;
    const isFull = staffing.openIn(job) === 0;
    const isGroupFull = !staffing.hasGroupRoom(job);
    const obstacles = staffing.obstaclesTo(worker, job);
    const obstacle = obstacles.next().value;
    if (Number(obstacle !== undefined) + Number(isFull) + Number(isGroupFull) !== 1 || obstacles.next().value)
      return null;

    const takes = { worker: person.key, job: post.key };
    const effect = { ...(staffing.jobsOf[worker].size === 0 && { helps: person.key }), takes };
    const pair = { ...takes, ...effect };
    if (isFull) return { kind: "capacity", job: post.key, ...effect };
    if (isGroupFull) return { kind: "group", group: post.group ?? "", ...effect };
    const { kind, clash } = obstacle ?? {};
    const [skill, ...otherSkills] = staffing.missingSkills(worker, job);
    if (kind === "unlisted") return { kind: "eligibility", ...pair };
    // One with a clash is a limit for each period, and raising it would change them all.
    if (kind === "max_jobs" && this.severalJobs && !clash) return { kind, worker: person.key, ...effect };
    if (kind === "skill" && otherSkills.length === 0 && !isRestriction(skill) && !this.bringsRules(skill))
      return { kind, skill, ...pair };
    // Up to the next quarter of an hour.
    if (clash?.rule === "hours")
      return { kind: "max_weekly_hours", hours: Math.ceil((clash.finding.amount ?? 0) / 15) / 4, ...pair };
    return null;
  }
}

const changeOf = (fix: Fix): string =>
  JSON.stringify({ ...fix, helps: undefined, takes: undefined, handsOver: undefined });

/** Of those that make the same change, the first. */
function distinctChanges(fixes: Fix[]): Fix[] {
  const firsts = new Set(distinctBy(fixes.toReversed(), changeOf));
  return fixes.filter((fix) => firsts.has(fix));
}

/** Tells whether gaining a skill would bring someone under rules that have not been held against them. */
function ruledSkillTest({ plan, judge }: Staffing): (skill: string) => boolean {
  const asksOnlyForMore = new Set(
    judge.primitives.flatMap((each) => (each.shape === "cover" && each.most === Infinity ? each.source : [])),
  );
  const ruled = new Set(plan.rules.flatMap(({ skills }, row) => (asksOnlyForMore.has(row) ? [] : skills.map(fold))));
  return (skill) => ruled.has(EACH) || ruled.has(fold(skill));
}
