import fc from "fast-check";
import { expect, test } from "vitest";
import { assess, solve } from "../../lib/solve/solve";
import { allMaxima, eligibleIn, planFrom, smallPlans } from "../support/plans";

test("the result is one of the maxima that brute force finds", () => {
  fc.assert(
    fc.property(smallPlans, fc.nat(), (plan, seed) => {
      const { assignments, assigned, upperBound } = solve(plan, { seed }).result;
      const maxima = allMaxima(plan).map((edges) => edges.map(([u, v]) => `w${u} j${v}`).join());
      expect(maxima).toContain(assignments.map(({ worker, job }) => `${worker} ${job}`).join());
      expect([assigned, upperBound]).toEqual([assignments.length, assignments.length]);
    }),
  );
});

test("the order of the rows never changes the result", () => {
  fc.assert(
    fc.property(smallPlans, (plan) => {
      const { workers, jobs, listed } = plan;
      const reversed = {
        ...plan,
        workers: workers.toReversed(),
        jobs: jobs.toReversed(),
        listed: {
          worker: listed.worker.map((at) => workers.length - 1 - at).reverse(),
          job: listed.job.map((at) => jobs.length - 1 - at).reverse(),
          rank: listed.rank.toReversed(),
        },
      };
      expect(solve(reversed).result).toEqual(solve(plan).result);
    }),
  );
});

test("among identical workers, each wins about as often over many seeds", () => {
  const plan = planFrom({ "e.csv": "worker,job\na,x\nb,x\nc,x\nd,x" });
  const wins = { a: 0, b: 0, c: 0, d: 0 };
  for (let seed = 0; seed < 2000; seed++) wins[solve(plan, { seed }).result.assignments[0].worker]++;
  for (const count of Object.values(wins)) expect(Math.abs(count - 500)).toBeLessThan(75);
});

test("an empty rank is one worse than the worst, and a plan with no ranks has none", () => {
  const ranks = (text) => solve(planFrom({ "e.csv": text })).result.assignments.map(({ rank }) => rank);
  expect(ranks("worker,job,rank\na,x,4\nb,y,")).toEqual([4, 5]);
  expect(ranks("worker,job,rank\na,x,\nb,y,")).toEqual([null, null]);
});

test("skills match in any letter case", () => {
  const plan = planFrom({
    "w.csv": "worker,skills\na,Keys\nb,keys; First Aid",
    "j.csv": "job,capacity,skills\nx,2,first aid;KEYS",
  });
  expect(solve(plan).result.assignments).toEqual([{ worker: "b", job: "x", rank: null }]);
});

test("an assignment from elsewhere is measured against the maximum, and has a proof only if it is one", () => {
  fc.assert(
    fc.property(smallPlans, fc.nat(2), (plan, dropped) => {
      const best = allMaxima(plan)[0];
      const pairs = best.slice(dropped).map(([u, v]) => ({ worker: `w${u}`, job: `j${v}` }));
      const result = assess(plan, pairs).result;
      expect(result).toMatchObject({ assignments: pairs, assigned: pairs.length, upperBound: best.length });
      expect(result.proof !== null).toBe(pairs.length === best.length);
    }),
  );
});

test("an assignment that breaks a rule never becomes a result", () => {
  const plan = planFrom({ "e.csv": "worker,job\na,x\nb,x\nb,y" });
  expect(eligibleIn(plan)).toHaveLength(3);
  expect(() =>
    assess(plan, [
      { worker: "a", job: "x" },
      { worker: "b", job: "x" },
    ]),
  ).toThrow(/over its capacity/);
});
