/** Tells a rota as a result: who could have taken each open place, and what keeps them from it. */
import { appendTo } from "../../base/lists";
import { byCodeUnit, byReading } from "../../base/order";
import { isUsable, neighboursOf } from "../../matching/decomposition";
import { eligiblePairs } from "../../model/plan/eligibility";
import { distinctlyNamed, jobLimitIn, labelOf, pairsByWorker, type Plan } from "../../model/plan/plan";
import { skillsHeldBy } from "../../model/plan/skills";
import type { Result, Unassigned, Unfilled } from "../../model/result/result";
import { shiftsOf, weeklyMinutesOf } from "../../model/rota/shifts";
import { hasPenalty } from "../../rules/compile";
import { barredFact, Staffing } from "../../rules/staffing";
import { rowOf } from "../../rules/teller";
import { fact, listFirst, reference, sentences, type Fact, type List, type Params } from "../../wording/fact";
import { unexplained, type Standing } from "./explain";
import { RotaFixes } from "./find-rota-fixes";
import type { Outcome } from "./outcome";
import { causeFacts, plainJobReason, plainWorkerReasons, toldOf } from "./reasons";
import { Hindrances, type Hindrance } from "./rota-candidates";

const MOST_NAMES = 5;
const MOST_RULES = 4;
/** A reason each is kept for this many, which bounds the size of a result. The rest are counted in the reason. */
const MOST_CANDIDATES = { aJob: 200, inAll: 30_000 };

/** In the order in which a reason lists them. */
const KINDS = [
  "free",
  "off",
  "overlap",
  "rest",
  "per_day",
  "hours",
  "max_jobs",
  "rule",
  "cost",
  "forbidden",
  "skill",
  "unlisted",
] as const;

/** With one job each and hours enough for any, times decide only who is eligible, as in a choice of interview slots. */
export function isPlainMatching(plan: Plan): boolean {
  if (hasPenalty(plan) || plan.history.length > 0 || plan.jobs.some(({ breakMinutes }) => breakMinutes)) return false;
  const longest = shiftsOf(plan).reduce((most, shift) => Math.max(most, shift ? shift.to - shift.from : 0), 0);
  const jobLimit = jobLimitIn(plan);
  return plan.workers.every((worker) => jobLimit(worker) <= 1 && weeklyMinutesOf(worker) >= longest);
}

export function explainRota(outcome: Outcome, standing: Standing): Result {
  const bare = unexplained(outcome, standing.upperBound);
  const staffing = new Staffing(outcome.plan, bare.assignments);
  const fixes = new RotaFixes(staffing);
  const hindrances = new Hindrances(staffing);
  return {
    ...bare,
    unassigned: unassignedOf(outcome, standing, staffing, fixes, hindrances),
    unfilled: unfilledOf(outcome, staffing, fixes, hindrances),
    fixes: fixes.list(),
  };
}

function unassignedOf(
  outcome: Outcome,
  { lostTo, isSolved }: Standing,
  staffing: Staffing,
  fixes: RotaFixes,
  hindrances: Hindrances,
): Unassigned[] {
  const { plan, workers, jobs, left } = outcome;
  const plainReasonOf = plainWorkerReasons(outcome);
  const causes = causeFacts(outcome, false);
  const started = [...plan.jobs.keys()].filter((job) => plan.jobs[job].hasStarted);
  const unassigned = outcome.leftOut.map((u): Unassigned => {
    const worker = workers[u].key;
    const person = staffing.workerAt.get(worker) ?? -1;
    const plain = plainReasonOf(u);
    const usable = [...neighboursOf(left, u)]
      .filter((v) => isUsable(outcome, v))
      .map((v) => staffing.jobAt.get(jobs[v].key) ?? -1);
    const ruled = plain ? undefined : hindrances.ofUnused(person, usable);
    const fix = ruled?.cause === "spare" ? undefined : fixes.placing(person);
    const entry = { worker, placeable: false, ...(fix && { fix }) };
    if (ruled) return { ...entry, ...ruled };
    if (plain?.cause === "eligibility" && started.some((job) => !staffing.obstacleTo(person, job)))
      return { ...entry, cause: "rules", reason: fact("leftOut.started") };
    if (plain) return { ...entry, ...toldOf(plain) };
    const own = usable.filter((job) => !staffing.obstacleTo(person, job));
    if (own.length === 0) {
      const hasHistory = plan.history.some((shift) => shift.worker === worker);
      return { ...entry, cause: "rules", reason: fact(hasHistory ? "leftOut.afterHistory" : "leftOut.tooLong") };
    }
    if (own.some((job) => staffing.isFree(person, job)))
      return { ...entry, placeable: true, cause: "imported", reason: fact("leftOut.thoughOpen") };
    const cause = lostTo ? (lostTo[u] ?? "lottery") : isSolved ? "rules" : "imported";
    const isOutranked = cause === "rules" && own.every((job) => isHeldByHigher(staffing, job, person));
    const reason = sentences(
      fact("leftOut.allHeld", { jobs: own.length }),
      isOutranked ? fact("leftOut.outranked") : causes[cause],
    );
    return { ...entry, placeable: true, cause, reason };
  });
  return unassigned.sort((a, b) => byCodeUnit(a.worker, b.worker));
}

/** Whether the job is full, and all on it who are not pinned come before the worker, of whom there is at least one. */
function isHeldByHigher(staffing: Staffing, job: number, worker: number): boolean {
  const priorityOf = (at: number): number => staffing.plan.workers[at].priority ?? -Infinity;
  let count = 0;
  for (const holder of staffing.workersOf[job]) {
    if (staffing.isPinned(holder, job)) continue;
    if (priorityOf(holder) <= priorityOf(worker)) return false;
    count++;
  }
  return count > 0 && staffing.openIn(job) <= 0;
}

interface Considered {
  worker: number;
  obstacle?: Hindrance;
}

/** A sentence for each kind of obstacle, and for each rule of the table, with those whom it keeps off. */
function obstacleLists(people: Considered[], { teller }: Staffing, named: (workers: number[]) => List): Fact[] {
  const byKind = new Map<string, Considered[]>();
  for (const each of people) appendTo(byKind, each.obstacle?.kind ?? "free", each);
  return KINDS.flatMap((kind) => {
    const byRule = new Map<number, Considered[]>();
    for (const each of byKind.get(kind) ?? [])
      appendTo(byRule, each.obstacle?.primitive ? rowOf(each.obstacle.primitive) : 0, each);
    const groups = [...byRule]
      .sort(([a, these], [b, those]) => those.length - these.length || a - b)
      .map(([, group]) => group);
    const workersIn = (group: Considered[]): List => named(group.map(({ worker }) => worker));
    const lists = groups.slice(0, MOST_RULES).map((group) => {
      const primitive = group[0].obstacle?.primitive;
      const rule: Params =
        kind === "rule" || kind === "cost" ? { rule: primitive ? teller.rule(primitive) : null } : {};
      return fact(`open.by.${kind}`, { workers: workersIn(group), ...rule });
    });
    const others = groups.slice(MOST_RULES).flat();
    return others.length > 0 ? [...lists, fact("open.byOtherRules", { workers: workersIn(others) })] : lists;
  });
}

function unfilledOf(outcome: Outcome, staffing: Staffing, fixes: RotaFixes, hindrances: Hindrances): Unfilled[] {
  const { plan, closed } = outcome;
  const openJobs = outcome.jobs
    .map(({ key }, v) => ({ key, v, job: staffing.jobAt.get(key) ?? -1 }))
    .filter(({ job }) => staffing.openIn(job) > 0)
    .sort((a, b) => byCodeUnit(a.key, b.key));
  if (openJobs.length === 0) return [];
  const qualified = eligiblePairs({ ...plan, timeOff: [], overrides: [] });
  const pairsOfJob = pairsByWorker(plan.jobs.length, qualified.job);
  const named = distinctlyNamed(plan.workers);
  const names = named.map(labelOf);
  const references = named.map((worker) => reference("worker", worker));
  const listOfFirst = (workers: number[]): List => listFirst(workers, MOST_NAMES, (worker) => references[worker]);
  const isHeld = skillsHeldBy(plan.workers);
  const mostTold = Math.min(MOST_CANDIDATES.aJob, Math.floor(MOST_CANDIDATES.inAll / openJobs.length));

  return openJobs.map(({ key, v, job }): Unfilled => {
    if (plan.jobs[job].hasStarted)
      return { job: key, open: staffing.openIn(job), reason: fact("open.started"), started: true };
    const people = Array.from(
      pairsOfJob.order.subarray(pairsOfJob.start[job], pairsOfJob.start[job + 1]),
      (pair) => qualified.worker[pair],
    )
      .filter((worker) => !staffing.workersOf[job].has(worker))
      .sort((a, b) => byReading(names[a], names[b]))
      .map((worker) => ({ worker, obstacle: hindrances.of(worker, job) }));
    const lists = obstacleLists(people, staffing, listOfFirst);
    const pinned = people.filter(
      ({ worker, obstacle }) => obstacle?.clash && staffing.isHeldByPin(obstacle.clash, worker),
    );
    if (pinned.length > 0)
      lists.push(fact("open.heldByPins", { workers: listOfFirst(pinned.map(({ worker }) => worker)) }));
    const isPlain = people.length === 0 || closed[v];
    const reason =
      (isPlain && plainJobReason(outcome, v, isHeld)) ||
      (!staffing.hasGroupRoom(job) &&
        fact("open.groupFull", { group: reference("group", { key: plan.jobs[job].group ?? "" }) })) ||
      (lists.length > 0 ? sentences(...lists) : fact("open.noneQualified"));
    return {
      job: key,
      open: staffing.openIn(job),
      reason,
      candidates: people.slice(0, mostTold).map(({ worker, obstacle }) => ({
        worker: plan.workers[worker].key,
        obstacle: obstacle?.kind ?? null,
        ...(obstacle?.primitive && { rule: rowOf(obstacle.primitive) }),
        reason: obstacle
          ? barredFact(references[worker], obstacle.explain())
          : fact("candidate.free", { worker: references[worker] }),
      })),
      fixes: fixes.filling(job),
    };
  });
}
