import { eligiblePairs } from "../model/plan/eligibility";
import { PairFinder } from "../model/plan/pair-finder";
import { groupLimits, indexByKey, jobLimitIn, pairText, roomIn, type KeyPair, type Plan } from "../model/plan/plan";
import { shiftFact } from "../model/plan/shift-words";
import { pinsOf } from "../model/rota/pins";
import { needsSearch } from "../rules/compile";
import { Judge } from "../rules/judge";
import { mend } from "../rules/mend";
import { assertPinsFit, pinnedFaults } from "../rules/pin-conflicts";
import { Teller } from "../rules/teller";
import { fact, quoted, reference, type Fact, type Params, type Quoted, type Side } from "../wording/fact";
import { Problems, type Problem } from "./common/problems";
import type { InputFile } from "./open/grid";
import { readResultRows, type ResultOptions } from "./read-result";
import type { Row } from "./result/versions";
import { faultsOfRota } from "./rota-faults";

export interface AssignmentReading {
  /** The rows that fit the plan. Null when the file cannot be read. */
  pairs: KeyPair[] | null;
  problems: Problem[];
}

/** Reads a result against a plan. Where rows together exceed a limit, pins are kept first, then the earlier rows. */
export function readAssignment(file: InputFile, plan: Plan, options: ResultOptions = {}): AssignmentReading {
  assertPinsFit(plan);
  const problems = new Problems();
  const rows = readResultRows(file, plan, options, problems);
  return fitted(plan, rows, rows.isRota && !problems.hasErrors ? faultsOfRota(plan, rows) : [], problems);
}

/** As `readAssignment`, for a rota that came with the plan's tables in the file of this name. */
export function fitRota(file: string, pairs: KeyPair[], plan: Plan): AssignmentReading {
  assertPinsFit(plan);
  const [workers, jobs] = [indexByKey(plan.workers), indexByKey(plan.jobs)];
  const problems = new Problems();
  // A shift that started in an earlier period is history by now.
  const isKnown = ({ worker, job }: KeyPair): boolean => workers.has(worker) && jobs.has(job);
  for (const pair of pairs.filter((each) => !isKnown(each)))
    problems.warn({ file }, () =>
      fact("misfit.leftOut", { reason: fact("misfit.started", namesOf(pair)), hasStarted: true }),
    );
  const rows = pairs.filter(isKnown).map((pair) => ({ ...pair, place: { file } }));
  return fitted(plan, rows, faultsOfRota(plan, rows), problems);
}

function fitted(plan: Plan, rows: Row[], faults: Fact[], problems: Problems): AssignmentReading {
  const pairs = fittingRows(plan, rows, problems, faults.length > 0);
  const byRow = (a: Problem, b: Problem): number => (a.row ?? Number.MAX_VALUE) - (b.row ?? Number.MAX_VALUE);
  const broken = new Problems();
  if (faults.length > 0) broken.warn(null, fact("rotaFault.summary", { n: faults.length }));
  for (const fault of faults) broken.warn(null, fault);
  return { pairs: problems.hasErrors ? null : pairs, problems: [...broken.list(), ...problems.list().sort(byRow)] };
}

const named = (side: Side, key: string): Quoted => quoted(reference(side, { key }));

const namesOf = ({ worker, job }: KeyPair): Params => ({ worker: named("worker", worker), job: named("job", job) });

/** A row of a grid holds many shifts, so `namesShift` says which is left out. */
function fittingRows(plan: Plan, rows: Row[], problems: Problems, namesShift: boolean): KeyPair[] {
  const eligible = eligiblePairs(plan);
  const judge = needsSearch(plan) ? new Judge(plan) : null;
  const teller = judge && new Teller(judge);
  const started = new Set(plan.jobs.filter((job) => job.hasStarted).map(({ key }) => key));
  const jobAt = indexByKey(plan.jobs);
  const jobLimit = jobLimitIn(plan);
  const workerRoom = plan.workers.map(jobLimit);
  const jobRoom = plan.jobs.map(roomIn);
  const limits = groupLimits(plan);
  const groupRoom = new Map<string | null, number>(limits);
  const taken = new Uint8Array(eligible.job.length);
  const take = (pair: number): void => {
    const { group } = plan.jobs[eligible.job[pair]];
    taken[pair] = 1;
    judge?.diaries.add(eligible.worker[pair], eligible.job[pair]);
    workerRoom[eligible.worker[pair]]--;
    jobRoom[eligible.job[pair]]--;
    groupRoom.set(group, (groupRoom.get(group) ?? Infinity) - 1);
  };
  /** Why the row cannot be taken, if so. The reason is built only if its warning is listed. */
  const objectionTo = (row: KeyPair, pair: number): (() => Fact) | null => {
    if (started.has(row.job)) return () => fact("misfit.started", namesOf(row));
    if (pair === -1) return () => fact("misfit.notEligible", namesOf(row));
    if (taken[pair]) return () => fact("misfit.repeated", namesOf(row));
    const worker = eligible.worker[pair];
    const job = eligible.job[pair];
    const { group } = plan.jobs[job];
    const capacity = roomIn(plan.jobs[job]);
    if (workerRoom[worker] === 0)
      return () =>
        fact("misfit.workerFull", { worker: named("worker", row.worker), limit: jobLimit(plan.workers[worker]) });
    const clash = judge?.sureClashOf(worker, job);
    if (teller && clash)
      return () => fact("misfit.clash", { worker: named("worker", row.worker), clash: teller.clash(clash, job) });
    if (jobRoom[job] === 0) return () => fact("misfit.jobFull", { job: named("job", row.job), capacity });
    if (group === null || groupRoom.get(group) !== 0) return null;
    return () => fact("misfit.groupFull", { group: named("group", group), limit: limits.get(group) ?? 0 });
  };

  eligible.pinned.forEach((isPinned, pair) => isPinned && take(pair));
  const found = new PairFinder(plan, eligible).find(rows);
  const fitting = rows.flatMap((row, index) => {
    const pair = found[index];
    if (eligible.pinned[pair]) return [];
    const objection = objectionTo(row, pair);
    const shift = (): Fact => shiftFact(plan.jobs[jobAt.get(row.job) ?? -1]);
    if (objection)
      problems.warn(row.place, () =>
        namesShift && !started.has(row.job)
          ? fact("rotaFault.leftOut", { worker: named("worker", row.worker), shift: shift(), reason: objection() })
          : fact("misfit.leftOut", { reason: objection(), hasStarted: started.has(row.job) }),
      );
    else take(pair);
    return objection ? [] : [row];
  });

  const pins = pinsOf(plan).map(({ worker, job }) => ({ worker, job }));
  const given = new Set(rows.map(pairText));
  for (const pin of pins.filter((pair) => !given.has(pairText(pair))))
    problems.warn(null, () => fact("misfit.pinAdded", { ...namesOf(pin), hasStarted: started.has(pin.job) }));
  const short = new Map(
    plan.jobs.flatMap(({ key, minimum }, at): [string, number][] =>
      minimum && roomIn(plan.jobs[at]) - jobRoom[at] < minimum ? [[key, minimum]] : [],
    ),
  );
  const shortfallOf = (job: string): Params => ({ job: named("job", job), minimum: short.get(job) ?? 0 });
  for (const job of new Set(pins.map((pin) => pin.job)))
    if (short.has(job)) problems.error(null, fact("misfit.pinnedUnderMinimum", shortfallOf(job)));
  for (const { job, place } of fitting)
    if (short.has(job)) problems.warn(place, () => fact("misfit.underMinimum", shortfallOf(job)));
  const running = fitting.filter(({ job }) => !short.has(job));
  const kept = plan.rules.length > 0 ? keepingRules(plan, pins, running, problems) : running;
  return [...pins, ...kept.map(({ worker, job }) => ({ worker, job }))];
}

/** Some limits can be judged only of the whole, since a later row may bring the mentor or the partner. */
function keepingRules(plan: Plan, pins: KeyPair[], rows: Row[], problems: Problems): Row[] {
  const judge = new Judge(plan, [...pins, ...rows]);
  const teller = new Teller(judge);
  const rowAt = new Map(rows.map((row, at) => [pairText(row), at]));
  const lost = new Set<Row>();
  for (const { pair, fault } of mend(judge, (each) => rowAt.get(pairText(judge.keysOf(each))) ?? -Infinity)) {
    const row = rows[rowAt.get(pairText(judge.keysOf(pair))) ?? -1];
    lost.add(row);
    problems.warn(row.place, () =>
      fault
        ? fact("misfit.leftOut", {
            reason: fact("misfit.breaksRule", { ...namesOf(row), rule: teller.rule(fault.primitive) }),
            hasStarted: false,
          })
        : fact("misfit.underMinimum", { job: named("job", row.job), minimum: plan.jobs[pair[1]].minimum }),
    );
  }
  for (const conflict of pinnedFaults(judge)) problems.error(null, conflict.fact);
  plan.jobs.forEach(({ key, minimum }, job) => {
    const load = judge.diaries.on[job].length;
    if (load > 0 && load < (minimum ?? 0) && [...lost].some((row) => row.job === key))
      problems.error(null, fact("misfit.pinnedUnderMinimum", { job: named("job", key), minimum }));
  });
  return rows.filter((row) => !lost.has(row));
}
