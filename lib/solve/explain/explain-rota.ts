/** Tells a rota as a result: who could have taken each open place, and what keeps them from it. */
import { appendTo } from "../../base/lists";
import { byCodeUnit, byReading } from "../../base/order";
import { isUsable, neighboursOf } from "../../matching/decomposition";
import { eligiblePairs } from "../../model/plan/eligibility";
import { distinctlyNamed, jobLimitIn, labelOf, pairsByWorker, type Plan } from "../../model/plan/plan";
import { skillsHeldBy } from "../../model/plan/skills";
import type { Result, Unassigned, Unfilled } from "../../model/result/result";
import type { ObstacleKind } from "../../model/rota/obstacle-kinds";
import { shiftsOf } from "../../model/rota/shifts";
import { Staffing } from "../../model/rota/staffing";
import { weeklyMinutesOf } from "../../model/rota/timetable";
import { count, listSome } from "../../wording/words";
import { itemsIn } from "../rota/model";
import { factsOf, type Standing } from "./explain";
import { RotaFixes } from "./find-rota-fixes";
import type { Outcome } from "./outcome";
import { plainJobReason, plainWorkerReasons, tellCause, toldOf } from "./reasons";

const MOST_NAMES = 5;
/** A sentence each is kept for this many, which bounds the size of a result. The rest are counted in the reason. */
const MOST_CANDIDATES = { aJob: 200, inAll: 30_000 };

const HEADINGS: Record<ObstacleKind | "free", string> = {
  free: "Free to take it",
  off: "Off",
  overlap: "On another shift then",
  rest: "Too little rest",
  per_day: "At the limit for a day",
  hours: "Out of hours",
  max_jobs: "At their most shifts",
  forbidden: "Forbidden",
  skill: "Without the skill",
  unlisted: "Not listed",
};

/** With one job each and hours enough for any, times decide only who is eligible, as in a choice of interview slots. */
export function isPlainMatching(plan: Plan): boolean {
  const longest = shiftsOf(plan).reduce((most, shift) => Math.max(most, shift ? shift.to - shift.from : 0), 0);
  const jobLimit = jobLimitIn(plan);
  return plan.workers.every((worker) => jobLimit(worker) <= 1 && weeklyMinutesOf(worker) >= longest);
}

export function explainRota(outcome: Outcome, standing: Standing): Result {
  const facts = factsOf(outcome, standing.upperBound);
  const staffing = new Staffing(outcome.plan, facts.assignments);
  const fixes = new RotaFixes(staffing);
  return {
    ...facts,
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
  const { plan, workers, jobs, left, words } = outcome;
  const plainReasonOf = plainWorkerReasons(outcome);
  const started = [...plan.jobs.keys()].filter((job) => plan.jobs[job].hasStarted);
  const unassigned = outcome.leftOut.map((u): Unassigned => {
    const worker = workers[u].key;
    const fix = fixes.placing(staffing.workerAt.get(worker) ?? -1);
    const entry = { worker, placeable: false, ...(fix && { fix }) };
    const plain = plainReasonOf(u);
    const [person] = staffing.positionsOf({ worker, job: "" });
    if (plain?.cause === "eligibility" && started.some((job) => staffing.obstaclesTo(person, job).length === 0))
      return { ...entry, cause: "rules", reason: `Every ${words.job.one} that they could take had started.` };
    if (plain) return { ...entry, ...toldOf(plain) };
    const own = [...neighboursOf(left, u)]
      .filter((v) => isUsable(outcome, v))
      .map((v) => staffing.positionsOf({ worker, job: jobs[v].key }))
      .filter((pair) => staffing.obstaclesTo(...pair).length === 0);
    if (own.length === 0)
      return {
        ...entry,
        cause: "rules",
        reason: `Every ${words.job.one} that they could take is longer than their weekly hours.`,
      };
    if (own.some((pair) => staffing.isFree(...pair)))
      return {
        ...entry,
        placeable: true,
        cause: "imported",
        reason: "Has no place in this rota, though one is open to them.",
      };
    const cause = lostTo ? (lostTo[u] ?? "lottery") : isSolved ? "rules" : "imported";
    const full = `Others hold every place in the ${count(own.length, words.job)} that they could take.`;
    return { ...entry, placeable: true, cause, reason: `${full} ${tellCause(outcome, cause, false)}`.trim() };
  });
  return unassigned.sort((a, b) => byCodeUnit(a.worker, b.worker));
}

function unfilledOf(outcome: Outcome, staffing: Staffing, fixes: RotaFixes): Unfilled[] {
  const { plan, words, closed } = outcome;
  const openJobs = outcome.jobs
    .map(({ key }, v) => ({ key, v, job: staffing.jobAt.get(key) ?? -1 }))
    .filter(({ job }) => staffing.openIn(job) > 0)
    .sort((a, b) => byCodeUnit(a.key, b.key));
  if (openJobs.length === 0) return [];
  const qualified = eligiblePairs({ ...plan, timeOff: [], overrides: [] });
  const pairsOfJob = pairsByWorker(plan.jobs.length, qualified.job);
  const names = distinctlyNamed(plan.workers).map(labelOf);
  const isHeld = skillsHeldBy(plan.workers);
  const mostTold = Math.min(MOST_CANDIDATES.aJob, Math.floor(MOST_CANDIDATES.inAll / openJobs.length));

  return openJobs.map(({ key, v, job }): Unfilled => {
    if (plan.jobs[job].hasStarted)
      return {
        job: key,
        open: staffing.openIn(job),
        reason: "It had started, so it was left as it was.",
        started: true,
      };
    const people = Array.from(itemsIn(pairsOfJob, job), (pair) => qualified.worker[pair])
      .filter((worker) => !staffing.workersOf[job].has(worker))
      .sort((a, b) => byReading(names[a], names[b]))
      .map((worker) => ({ worker, obstacle: staffing.obstaclesTo(worker, job).at(0) }));
    const namesBy = new Map<string, string[]>();
    for (const { worker, obstacle } of people) appendTo(namesBy, obstacle?.kind ?? "free", names[worker]);
    const sentences = Object.entries(HEADINGS)
      .filter(([kind]) => namesBy.has(kind))
      .map(([kind, heading]) => `${heading}: ${listSome(namesBy.get(kind) ?? [], MOST_NAMES, String)}.`);
    const pinned = people.filter(({ worker, obstacle }) =>
      obstacle?.clash?.jobs.some((own) => staffing.isPinned(worker, own)),
    );
    if (pinned.length > 0)
      sentences.push(`Held to other shifts by pins: ${listSome(pinned, MOST_NAMES, ({ worker }) => names[worker])}.`);
    const { group } = plan.jobs[job];
    const isPlain = people.length === 0 || closed[v];
    const reason =
      (isPlain && plainJobReason(outcome, v, isHeld)) ||
      (staffing.hasGroupRoom(job) ? sentences.join(" ") : `Its group, ${group}, is at its limit.`) ||
      `No other ${words.worker.one} is qualified.`;
    return {
      job: key,
      open: staffing.openIn(job),
      reason,
      candidates: people.slice(0, mostTold).map(({ worker, obstacle }) => ({
        worker: plan.workers[worker].key,
        obstacle: obstacle?.kind ?? null,
        reason: `${names[worker]} ${obstacle?.tell() ?? "is free then"}.`,
      })),
      fixes: fixes.filling(job),
    };
  });
}
