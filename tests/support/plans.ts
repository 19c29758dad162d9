import fc from "fast-check";
import { expect } from "vitest";
import { describeProblem } from "../../lib/files/common/problems";
import { readPlan, type ReadOptions } from "../../lib/files/read-plan";
import { JOB_TABLE, WORKER_TABLE } from "../../lib/model/plan/fields";
import { emptyPlan, type Plan } from "../../lib/model/plan/plan";
import { allSelections, distinct, graphs, type Edge } from "./graphs";

type Files = Record<string, string | Uint8Array>;

export const filesOf = (files: Files) =>
  Object.entries(files).map(([name, content]) => ({
    name,
    bytes: typeof content === "string" ? Buffer.from(content) : content,
  }));

export function read(files: Files, options?: ReadOptions) {
  const reading = readPlan(filesOf(files), options);
  return { ...reading, messages: reading.problems.map(describeProblem) };
}

export function planFrom(files: Files, options?: ReadOptions) {
  const { plan, messages } = read(files, options);
  expect(plan, messages.join("\n")).not.toBeNull();
  return plan as Plan;
}

export const listedIn = ({ workers, jobs, listed }: Plan) =>
  Array.from(listed.rank, (rank, at) => [workers[listed.worker[at]].key, jobs[listed.job[at]].key, rank]).sort();

/** A plan in a form that does not depend on the order of its pairs. */
export const contentOf = (plan: Plan) => ({
  ...plan,
  listed: listedIn(plan),
  timeOff: plan.timeOff.map(({ worker, start, end }) => [worker, start, end]).sort(),
  overrides: plan.overrides.map(({ worker, job, rule }) => [worker, job, rule]).sort(),
});

const skills = fc.constantFrom([], [], [], ["a"], ["a", "b"]);

/** Plans small enough for brute force. Half have limits of 1 for every worker. */
export const smallPlans = fc.tuple(graphs(6, 12), fc.boolean()).chain(([{ left, right, edges }, several]) => {
  const pairs = distinct(edges);
  const exactly = <Value>(length: number, value: fc.Arbitrary<Value>) =>
    fc.array(value, { minLength: length, maxLength: length });
  return fc
    .record({
      workers: exactly(
        left,
        fc.record({ maxJobs: several ? fc.constantFrom(null, 0, 1, 2, 3) : fc.constant(null), skills }),
      ),
      jobs: exactly(right, fc.record({ capacity: fc.constantFrom(1, 1, 1, 0, 2, 3), skills })),
      ranks: exactly(pairs.length, fc.nat(3)),
      unlisted:
        left * right <= 12
          ? fc.constantFrom("forbid" as const, "forbid" as const, "allow" as const)
          : fc.constant("forbid" as const),
    })
    .map(({ workers, jobs, ranks, unlisted }): Plan => ({
      ...emptyPlan(),
      workers: workers.map((worker, at) => ({ ...WORKER_TABLE.blank(`w${at}`), ...worker })),
      jobs: jobs.map((job, at) => ({ ...JOB_TABLE.blank(`j${at}`), ...job })),
      listed: {
        worker: Int32Array.from(pairs, ([u]) => u),
        job: Int32Array.from(pairs, ([, v]) => v),
        rank: Int32Array.from(ranks),
      },
      unlisted,
    }));
});

/** The rules of eligibility, written again in their plainest form. */
export function eligibleIn(plan: Plan): Edge[] {
  const isListed = (u: number, v: number) =>
    plan.listed.worker.some((worker, at) => worker === u && plan.listed.job[at] === v);
  return plan.workers.flatMap((worker, u) =>
    plan.jobs.flatMap((job, v): Edge[] =>
      (plan.unlisted === "allow" || isListed(u, v)) && job.skills.every((skill) => worker.skills.includes(skill))
        ? [[u, v]]
        : [],
    ),
  );
}

/** Every maximum assignment, by brute force. */
export function allMaxima(plan: Plan) {
  const all = [
    ...allSelections(
      eligibleIn(plan),
      plan.workers.map(({ maxJobs }) => maxJobs ?? 1),
      plan.jobs.map(({ capacity }) => capacity),
    ),
  ];
  const size = all.reduce((most, { length }) => Math.max(most, length), 0);
  return all.filter(({ length }) => length === size);
}
