/** Tells a rota as a result: who could have taken each open place, and what keeps them from it. */
import { appendTo } from "../../base/lists";
import { byCodeUnit, byReading } from "../../base/order";
import { isUsable, neighboursOf } from "../../matching/decomposition";
import { eligiblePairs } from "../../model/plan/eligibility";
import { distinctlyNamed, jobLimitIn, labelOf, pairsByWorker, type Plan } from "../../model/plan/plan";
import { skillsHeldBy } from "../../model/plan/skills";
import type { Result, Unassigned, Unfilled } from "../../model/result/result";
import { shiftsOf } from "../../model/rota/shifts";
import { barredFact, Staffing } from "../../model/rota/staffing";
import { weeklyMinutesOf } from "../../model/rota/timetable";
import { fact, listFirst, reference, sentences, type List } from "../../wording/fact";
import { itemsIn } from "../rota/model";
import { unexplained, type Standing } from "./explain";
import { RotaFixes } from "./find-rota-fixes";
import type { Outcome } from "./outcome";
import { causeFacts, plainJobReason, plainWorkerReasons, toldOf } from "./reasons";

const MOST_NAMES = 5;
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
  "forbidden",
  "skill",
  "unlisted",
] as const;

/** With one job each and hours enough for any, times decide only who is eligible, as in a choice of interview slots. */
export function isPlainMatching(plan: Plan): boolean {
  const longest = shiftsOf(plan).reduce((most, shift) => Math.max(most, shift ? shift.to - shift.from : 0), 0);
  const jobLimit = jobLimitIn(plan);
  return plan.workers.every((worker) => jobLimit(worker) <= 1 && weeklyMinutesOf(worker) >= longest);
}

export function explainRota(outcome: Outcome, standing: Standing): Result {
  const bare = unexplained(outcome, standing.upperBound);
  const staffing = new Staffing(outcome.plan, bare.assignments);
  const fixes = new RotaFixes(staffing);
  return {
    ...bare,
    unassigned: unassignedOf(outcome, standing, staffing, fixes),
    unfilled: unfilledOf(outcome, staffing, fixes),
    fixes: fixes.list(),
  };
}

function unassignedOf(
  outcome: Outcome,
  { lostTo, isSolved }: Standing,
  staffing: Staffing,
  fixes: RotaFixes,
): Unassigned[] {
  const { plan, workers, jobs, left } = outcome;
  const plainReasonOf = plainWorkerReasons(outcome);
  const causes = causeFacts(outcome, false);
  const started = [...plan.jobs.keys()].filter((job) => plan.jobs[job].hasStarted);
  const unassigned = outcome.leftOut.map((u): Unassigned => {
    const worker = workers[u].key;
    const fix = fixes.placing(staffing.workerAt.get(worker) ?? -1);
    const entry = { worker, placeable: false, ...(fix && { fix }) };
    const plain = plainReasonOf(u);
    const [person] = staffing.positionsOf({ worker, job: "" });
    if (plain?.cause === "eligibility" && started.some((job) => staffing.obstaclesTo(person, job).length === 0))
      return { ...entry, cause: "rules", reason: fact("leftOut.started") };
    if (plain) return { ...entry, ...toldOf(plain) };
    const own = [...neighboursOf(left, u)]
      .filter((v) => isUsable(outcome, v))
      .map((v) => staffing.positionsOf({ worker, job: jobs[v].key }))
      .filter((pair) => staffing.obstaclesTo(...pair).length === 0);
    if (own.length === 0) return { ...entry, cause: "rules", reason: fact("leftOut.tooLong") };
    if (own.some((pair) => staffing.isFree(...pair)))
      return { ...entry, placeable: true, cause: "imported", reason: fact("leftOut.thoughOpen") };
    const cause = lostTo ? (lostTo[u] ?? "lottery") : isSolved ? "rules" : "imported";
    const reason = sentences(fact("leftOut.allHeld", { jobs: own.length }), causes[cause]);
    return { ...entry, placeable: true, cause, reason };
  });
  return unassigned.sort((a, b) => byCodeUnit(a.worker, b.worker));
}

function unfilledOf(outcome: Outcome, staffing: Staffing, fixes: RotaFixes): Unfilled[] {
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
    const people = Array.from(itemsIn(pairsOfJob, job), (pair) => qualified.worker[pair])
      .filter((worker) => !staffing.workersOf[job].has(worker))
      .sort((a, b) => byReading(names[a], names[b]))
      .map((worker) => ({ worker, obstacle: staffing.obstaclesTo(worker, job).at(0) }));
    const byKind = new Map<string, number[]>();
    for (const { worker, obstacle } of people) appendTo(byKind, obstacle?.kind ?? "free", worker);
    const lists = KINDS.filter((kind) => byKind.has(kind)).map((kind) =>
      fact(`open.by.${kind}`, { workers: listOfFirst(byKind.get(kind) ?? []) }),
    );
    const pinned = people.filter(({ worker, obstacle }) =>
      obstacle?.clash?.jobs.some((own) => staffing.isPinned(worker, own)),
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
        reason: obstacle
          ? barredFact(references[worker], obstacle.explain())
          : fact("candidate.free", { worker: references[worker] }),
      })),
      fixes: fixes.filling(job),
    };
  });
}
