import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { InputError } from "../../lib/base/errors";
import { optimiserFor } from "../../lib/solve/allocation/integer-model";
import { solve } from "../../lib/solve/solve";
import { planFrom } from "../support/plans";
import { anyPlans, bestBy, everyAssignment, flowPlans, minimumPlans, richPlans, textOf } from "../support/rich-plans";

let optimiser;
beforeAll(async () => (optimiser = await optimiserFor(planFrom({ "j.csv": "job,minimum\nx,2" }))));

const withAims = (plan, aims) => ({ ...plan, aims: { ...plan.aims, ...aims } });
const table = (header, rows) => [header, ...rows.map((cells) => cells.join())].join("\n");
const range = (length) => Array.from({ length }, (_, at) => at);

test.each([
  ["limits, groups and pins", flowPlans, 2000],
  ["minimums", minimumPlans, 1000],
])("with %s, the result is best by every aim in turn, as brute force finds", (_, plans, numRuns) => {
  fc.assert(
    fc.property(plans, ({ plan, previous }) => {
      const { result } = solve(plan, { previous, optimiser });
      expect(bestBy(plan, previous).ranks.map(textOf)).toContain(textOf(result.assignments));
      expect([result.upperBound, result.optimal]).toEqual([result.assigned, true]);
      const unbounded = { ...plan, jobs: plan.jobs.map((job) => ({ ...job, minimum: null })) };
      expect(result.proof !== null).toBe(solve(unbounded).result.assigned === result.assigned);
      const isClosed = ({ key, minimum, capacity }) =>
        minimum > 1 && capacity > 0 && !result.assignments.some(({ job }) => job === key);
      expect(result.closed).toEqual(plan.jobs.filter(isClosed).map(({ key }) => key));
    }),
    { numRuns },
  );
});

test("with keepsPlaced, the most of those who had a place have one, once places and kept pairs are the most", () => {
  let helped = 0;
  fc.assert(
    fc.property(richPlans, ({ plan, previous }) => {
      fc.pre(previous !== undefined);
      const placedOf = (pairs) =>
        plan.workers.filter(({ key }) => [pairs, previous].every((list) => list.some(({ worker }) => worker === key)))
          .length;
      const { kept } = bestBy(plan, previous);
      const { assignments } = solve(plan, { previous, keepsPlaced: true, optimiser }).result;
      expect(kept.map(textOf)).toContain(textOf(assignments));
      expect(placedOf(assignments)).toBe(Math.max(...kept.map(placedOf)));
      helped += Number(placedOf(assignments) > placedOf(solve(plan, { previous, optimiser }).result.assignments));
    }),
    { numRuns: 1000 },
  );
  expect(helped).toBeGreaterThan(10);
});

test("with no time to search, the result keeps the minimums and claims only what is true", () => {
  let unproven = 0;
  fc.assert(
    fc.property(minimumPlans, ({ plan, previous }) => {
      const { result } = solve(withAims(plan, { timeLimit: 0 }), { previous, optimiser });
      const best = bestBy(plan, previous);
      expect([...everyAssignment(plan)].map(textOf)).toContain(textOf(result.assignments));
      expect(result.upperBound).toBeGreaterThanOrEqual(best.places[0].length);
      expect(result.timedOut ?? false).toBe(!result.optimal);
      if (result.optimal) expect(best.ranks.map(textOf)).toContain(textOf(result.assignments));
      else unproven++;
    }),
  );
  expect(unproven).toBeGreaterThan(20);
});

test("pins are refused, by name, exactly when no assignment keeps them", () => {
  const refusals = new Set();
  fc.assert(
    fc.property(anyPlans, ({ plan }) => {
      const run = () => solve(plan, { optimiser });
      if (!everyAssignment(plan).next().done) return void expect(run).not.toThrow();
      expect(run).toThrow(InputError);
      expect(run).toThrow(/"w\d" to "j\d"/);
      try {
        run();
      } catch ({ message }) {
        refusals.add(/may take|group|minimum|place/.exec(message)[0]);
      }
    }),
    { numRuns: 1000 },
  );
  expect(refusals.size).toBe(4);
});

test("the order of the rows changes nothing, whatever the rules", () => {
  fc.assert(
    fc.property(richPlans, ({ plan, previous }) => {
      const { workers, jobs, groups, listed, overrides } = plan;
      const reversed = {
        ...plan,
        workers: workers.toReversed(),
        jobs: jobs.toReversed(),
        groups: groups.toReversed(),
        overrides: overrides.toReversed(),
        listed: {
          worker: listed.worker.map((at) => workers.length - 1 - at).reverse(),
          job: listed.job.map((at) => jobs.length - 1 - at).reverse(),
          rank: listed.rank.toReversed(),
        },
      };
      expect(solve(reversed, { previous: previous?.toReversed(), optimiser }).result).toEqual(
        solve(plan, { previous, optimiser }).result,
      );
    }),
  );
});

test("one first choice outweighs any number of later ones, with 100 ranks", () => {
  // Two perfect matchings on a ring. They differ by one at the best rank and by one at the worst.
  const steady = range(98).map((at) => [`t${at}`, `q${at}`, at + 2]);
  const ring = range(40).flatMap((at) => [
    [`s${at}`, `p${at}`, at === 0 ? 1 : at === 1 ? 100 : 99],
    [`s${at}`, `p${(at + 1) % 40}`, 2],
  ]);
  const flipped = ring.map(([worker, job, rank]) => [worker, job, 101 - rank]);
  const ranksBy = (rows, goal) =>
    solve(withAims(planFrom({ "e.csv": table("worker,job,rank", [...rows, ...steady]) }), { goal }))
      .result.assignments.filter(({ worker }) => worker.startsWith("s"))
      .map(({ rank }) => rank);
  expect(ranksBy(ring, "greedy")).toContain(1);
  expect(ranksBy(ring, "total")).toEqual(Array(40).fill(2));
  expect(ranksBy(flipped, "generous")).toEqual(Array(40).fill(99));
  expect(ranksBy(flipped, "total")).toContain(100);
});

test.each([
  ["flow", "job,capacity,group\nx,1,g\ny,2,g", 2],
  ["minimums", "job,capacity,minimum,group\nx,2,2,g\ny,3,3,g", 2],
])("by %s, identical workers win each job about equally often over many seeds", (_, jobs, places) => {
  const names = ["Aaron", "Zoe", "s1", "s2", "s10"];
  const plan = planFrom({
    "j.csv": jobs,
    "g.csv": "group,capacity\ng,2",
    "e.csv": table(
      "worker,job,rank",
      names.flatMap((name) => [
        [name, "x", 1],
        [name, "y", 2],
      ]),
    ),
  });
  const wins = new Map();
  for (const seed of range(1500)) {
    for (const pair of solve(plan, { seed, optimiser }).result.assignments)
      wins.set(textOf([pair]), (wins.get(textOf([pair])) ?? 0) + 1);
  }
  const fair = (1500 * places) / wins.size;
  expect(wins.size % names.length).toBe(0);
  for (const count of wins.values()) expect(Math.abs(count - fair)).toBeLessThan(4 * Math.sqrt(fair));
});

test("a re-run lists exactly the pairs that changed", () => {
  const plan = planFrom({ "j.csv": "job,capacity\nx,1\ny,2", "e.csv": "worker,job,rank\na,x,2\na,y,1\nb,y,1\nc,y,1" });
  const previous = ["a x", "b gone", "left y"].map((text) => ({ worker: text.split(" ")[0], job: text.split(" ")[1] }));
  expect(solve(plan, { previous }).result).toMatchObject({
    kept: 1,
    moves: [
      { worker: "b", from: ["gone"], to: ["y"] },
      { worker: "c", from: [], to: ["y"] },
      { worker: "left", from: ["y"], to: [] },
    ],
  });
});
