import { eligiblePairs } from "../model/plan/eligibility";
import { PairFinder } from "../model/plan/pair-finder";
import { groupLimits, jobLimitIn, pairText, type KeyPair, type Plan } from "../model/plan/plan";
import { assertPinsFit, pinsOf } from "../model/rota/pins";
import { Timetable } from "../model/rota/timetable";
import { quote } from "../wording/words";
import { Problems, type Problem } from "./common/problems";
import type { InputFile } from "./open/grid";
import { readResultRows } from "./read-result";
import type { EditOptions } from "./result/edits";
import type { Row } from "./result/versions";

export interface AssignmentReading {
  /** The rows that fit the plan. Null when the file cannot be read. */
  pairs: KeyPair[] | null;
  problems: Problem[];
}

/** Reads a result against a plan. Where rows together pass a limit, pins and then the earlier ones stay. */
export function readAssignment(file: InputFile, plan: Plan, options: EditOptions = {}): AssignmentReading {
  assertPinsFit(plan);
  const problems = new Problems();
  const pairs = fittingRows(plan, readResultRows(file, plan, options, problems), problems);
  const byRow = (a: Problem, b: Problem): number => (a.row ?? Number.MAX_VALUE) - (b.row ?? Number.MAX_VALUE);
  return { pairs: problems.hasErrors ? null : pairs, problems: problems.list().sort(byRow) };
}

function fittingRows(plan: Plan, rows: Row[], problems: Problems): KeyPair[] {
  const eligible = eligiblePairs(plan);
  const timetable = new Timetable(plan);
  const started = new Set(plan.jobs.filter((job) => job.hasStarted).map(({ key }) => key));
  const jobLimit = jobLimitIn(plan);
  const workerRoom = plan.workers.map(jobLimit);
  const jobRoom = plan.jobs.map(({ capacity }) => capacity);
  const limits = groupLimits(plan);
  const groupRoom = new Map<string | null, number>(limits);
  const taken = new Uint8Array(eligible.job.length);
  const take = (pair: number): void => {
    const { group } = plan.jobs[eligible.job[pair]];
    taken[pair] = 1;
    timetable.add(eligible.worker[pair], eligible.job[pair]);
    workerRoom[eligible.worker[pair]]--;
    jobRoom[eligible.job[pair]]--;
    groupRoom.set(group, (groupRoom.get(group) ?? Infinity) - 1);
  };
  const objectionTo = ({ worker, job }: KeyPair, pair: number): string | null => {
    if (started.has(job)) return `${quote(job)} has started, and ${quote(worker)} is not recorded as having worked it`;
    if (pair === -1) return `${quote(worker)} is not eligible for ${quote(job)}`;
    if (taken[pair]) return `${quote(worker)} already has ${quote(job)}`;
    const person = eligible.worker[pair];
    const post = eligible.job[pair];
    const { capacity, group } = plan.jobs[post];
    if (workerRoom[person] === 0) return `${quote(worker)} is at their limit of ${jobLimit(plan.workers[person])}`;
    const [clash] = timetable.clashesOf(person, post);
    if (clash) return `${quote(worker)} ${timetable.tell(person, post, clash)}`;
    if (jobRoom[post] === 0) return `${quote(job)} is at its capacity of ${capacity}`;
    if (group === null || groupRoom.get(group) !== 0) return null;
    return `the group ${quote(group)} is at its limit of ${limits.get(group)}`;
  };

  eligible.pinned.forEach((isPinned, pair) => isPinned && take(pair));
  const found = new PairFinder(plan, eligible).find(rows);
  const fitting = rows.flatMap((row, index) => {
    const pair = found[index];
    if (eligible.pinned[pair]) return [];
    const objection = objectionTo(row, pair);
    const remedy = started.has(row.job)
      ? "If they did, correct the shift on the rota."
      : "Correct the row, or change the plan.";
    if (objection) problems.warn(row.place, `${objection}, so the row was left out. ${remedy}`);
    else take(pair);
    return objection ? [] : [row];
  });

  const pins = pinsOf(plan).map(({ worker, job }) => ({ worker, job }));
  const given = new Set(rows.map(pairText));
  for (const { worker, job } of pins.filter((pair) => !given.has(pairText(pair))))
    problems.warn(
      null,
      `${quote(worker)} ${started.has(job) ? "worked" : "is pinned to"} ${quote(job)}, so that pair was added.`,
    );
  const short = new Map(
    plan.jobs.flatMap(({ key, capacity, minimum }, at): [string, string][] =>
      capacity - jobRoom[at] < (minimum ?? 0) ? [[key, `${quote(key)} is under its minimum of ${minimum}`]] : [],
    ),
  );
  for (const job of new Set(pins.map((pin) => pin.job)))
    if (short.has(job)) problems.error(null, `${short.get(job)}, and a pin makes it run. Add rows, or remove the pin.`);
  for (const { job, place } of fitting)
    if (short.has(job))
      problems.warn(place, `${short.get(job)}, so the row was left out. Add rows, or lower the minimum.`);
  return [...pins, ...fitting.filter(({ job }) => !short.has(job)).map(({ worker, job }) => ({ worker, job }))];
}
