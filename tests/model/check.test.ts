import fc from "fast-check";
import { expect, test } from "vitest";
import { checkResult } from "../../lib/rules/check";
import { solve } from "../../lib/solve/solve";
import { sentences } from "../../lib/wording/fact";
import { word } from "../../lib/wording/word";
import { allSelections, type Edge } from "../support/graphs";
import { eligibleIn, planFrom, smallPlans } from "../support/plans";

const plan = planFrom({ "e.csv": "worker,job,rank\na,x,1\nb,x,1\nc,y,1\nc,z,2" });
const [ax, bx, cy, cz] = ["ax", "bx", "cy", "cz"].map(([worker, job]) => ({ worker, job }));
const proof = { workers: ["c"], jobs: ["x"], groups: [], pairs: [] };
const claimOf = (assignments, changes = {}) => ({
  assigned: assignments.length,
  upperBound: assignments.length,
  assignments,
  proof,
  ...changes,
});
const withProof = (changes) => claimOf([ax, cy], { proof: { ...proof, ...changes } });

test("a maximum with its proof holds, and so does a lesser assignment that claims nothing", () => {
  expect(checkResult(plan, claimOf([bx, cz]))).toEqual([]);
  expect(checkResult(plan, claimOf([ax], { upperBound: 2, proof: null }))).toEqual([]);
});

test.each([
  ["a missing pair", claimOf([ax]), /add up to 2, but 1/],
  ["a wrong count", claimOf([ax], { assigned: 2, upperBound: 2 }), /lists 1/],
  ["an added pair", claimOf([ax, bx, cy]), /"x" has 2 workers, over its capacity/],
  ["a worker over their limit", claimOf([cy, cz]), /"c" has 2 jobs/],
  ["a pair given twice", claimOf([ax, ax]), /assigned twice/],
  ["an ineligible pair", claimOf([ax, { worker: "b", job: "y" }]), /"b" with "y".*not an eligible/],
  ["an unknown worker", claimOf([ax, { worker: "nobody", job: "y" }]), /not an eligible/],
  ["a flattered rank", claimOf([ax, { ...cz, rank: 1 }]), /plan says 2/],
  ["someone left off the list", claimOf([ax, cy], { unassigned: [] }), /leaves out "b"/],
  ["a bound above the proof", claimOf([ax, cy], { upperBound: 3 }), /upper bound is 3/],
  ["no proof", claimOf([ax, cy], { proof: null }), /no proof/],
  ["a false claim to be optimal", claimOf([ax], { upperBound: 2, optimal: true, proof: null }), /no proof/],
  ["a proof that misses a pair", withProof({ workers: ["a"] }), /does not cover.*"c"/],
  ["a padded proof", withProof({ workers: ["a", "c"] }), /add up to 3/],
  ["a proof with a repeat", withProof({ jobs: ["x", "x"] }), /repeated/],
  ["a proof with a made-up group", withProof({ groups: ["g"] }), /group "g"/],
  ["a proof with a made-up pair", withProof({ pairs: [{ worker: "a", job: "z" }] }), /not eligible/],
])("%s fails", (_, claim, fault) => {
  expect(word(sentences(...checkResult(plan, claim)))).toMatch(fault);
});

test("the proof passes with every maximum assignment, and with no smaller one", () => {
  fc.assert(
    fc.property(smallPlans, (plan) => {
      const { proof, assigned } = solve(plan).result;
      const limits = [plan.workers.map(({ maxJobs }) => maxJobs ?? 1), plan.jobs.map(({ capacity }) => capacity)];
      const toPair = ([u, v]: Edge) => ({ worker: `w${u}`, job: `j${v}` });
      for (const edges of allSelections(eligibleIn(plan), ...limits))
        expect(checkResult(plan, claimOf(edges.map(toPair), { proof })).length === 0).toBe(edges.length === assigned);
    }),
    { numRuns: 200 },
  );
});

test.each([
  [
    "a broken group limit",
    { "j.csv": "job,group\nx,g\ny,g\nz,g", "g.csv": "group,capacity\ng,1" },
    /"g" has 2 workers/,
  ],
  ["a missed minimum", { "j.csv": "job,capacity,minimum\ny,2,2\nx,,\nz,," }, /"y" has 1 workers, under its minimum/],
  ["a lost pin", { "o.csv": "worker,job,rule\nb,x,pin" }, /"b" with "x" is pinned, but not assigned/],
  ["a forbidden pair", { "o.csv": "worker,job,rule\na,x,forbid" }, /"a" with "x".*not an eligible/],
])("%s fails", (_, files, fault) => {
  expect(word(sentences(...checkResult(planFrom(files, { base: plan }), claimOf([ax, cy]))))).toMatch(fault);
});
