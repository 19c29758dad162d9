import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { withFix, withRules } from "../../lib/model/result/edit";
import { personalFixes } from "../../lib/model/result/fix-words";
import { rulesFor } from "../../lib/model/result/pair-request";
import { proofFacts } from "../../lib/model/result/proof-words";
import { wordedResult } from "../../lib/model/result/result-facts";
import { viewOf } from "../../lib/model/result/view";
import { optimiserFor } from "../../lib/solve/allocation/integer-model";
import { solve } from "../../lib/solve/solve";
import { word } from "../../lib/wording/word";
import { planFrom } from "../support/plans";
import { bestBy, everyAssignment, flowPlans, minimumPlans, richPlans, scoreOf } from "../support/rich-plans";
import { wordedWhyNot } from "../support/worded";

let optimiser;
beforeAll(async () => (optimiser = await optimiserFor(planFrom({ "j.csv": "job,minimum\nx,2" }))));

const places = (assignments, key) => assignments.some((pairs) => pairs.some(({ worker }) => worker === key));
const someSeedPlaces = (plan, previous, key) =>
  Array.from({ length: 200 }).some((_, seed) =>
    places([solve(plan, { previous, seed, optimiser }).result.assignments], key),
  );

test("someone left out is told the very aim that ruled them out", () => {
  const causes = new Set();
  fc.assert(
    fc.property(flowPlans, ({ plan, previous }) => {
      const best = bestBy(plan, previous);
      const unpinned = { ...plan, overrides: plan.overrides.filter(({ rule }) => rule !== "pin") };
      for (const { worker, cause, reason, placeable } of wordedResult(solve(plan, { previous })).unassigned) {
        causes.add(cause);
        const aim = ["places", "kept", "load", "ranks"].find((name) => !places(best[name], worker)) ?? "lottery";
        const plain = () => (places([...everyAssignment(unpinned)], worker) ? "pin" : "eligibility");
        expect(cause).toBe(aim === "places" ? plain() : aim);
        expect(placeable).toBe(aim !== "places");
        for (const [word, meant] of [
          ["lottery", "lottery"],
          ["kept", "kept"],
          ["better ranks", "ranks"],
          ["is pinned to someone else", "pin"],
        ])
          expect(reason.includes(word), reason).toBe(cause === meant);
      }
    }),
    { numRuns: 1500 },
  );
  expect([...causes].sort()).toEqual(["eligibility", "kept", "lottery", "pin", "ranks"]);
});

test("with minimums too, the cause is the aim that rules them out whichever jobs run", () => {
  const causes = new Set();
  fc.assert(
    fc.property(minimumPlans, ({ plan, previous }) => {
      const best = bestBy(plan, previous);
      for (const { worker, cause, placeable } of solve(plan, { previous, optimiser }).result.unassigned) {
        causes.add(cause);
        const aim = ["places", "kept", "load", "ranks"].find((name) => !places(best[name], worker)) ?? "lottery";
        expect(aim === "places" ? ["eligibility", "pin", "minimum"] : [aim]).toContain(cause);
        expect(placeable).toBe(aim !== "places");
      }
    }),
  );
  expect([...causes]).toEqual(expect.arrayContaining(["minimum", "kept", "ranks", "lottery"]));
});

test("an answer says which aim decided, which jobs would close, and what to change where no pin could help", () => {
  const answer = (files, worker, job, goal = "total") => {
    const read = planFrom(files);
    const plan = { ...read, aims: { ...read.aims, goal } };
    return wordedWhyNot(plan, solve(plan, { optimiser }), { worker, job }, { optimiser }).cost.join(" ");
  };
  const ring = { "e.csv": "worker,job,rank\na,x,1\na,y,2\nb,y,1\nb,z,2\nc,z,3\nc,x,2" };
  expect(answer(ring, "a", "x", "generous")).toMatch(
    /falls from 6 to 5.*fewest poor choices, so the 1 more at choice 3 decided it/,
  );
  expect(answer({ ...ring, "j.csv": "job,capacity\nx,0\ny,\nz," }, "a", "x")).toMatch(/Give it a place first\.$/);
  const teams = {
    "j.csv": "job,capacity,minimum\nx,2,2\ny,4,2",
    "e.csv": "worker,job,rank\na,x,1\na,y,2\nb,x,1\nb,y,2\nc,y,1\nd,y,1",
  };
  expect(answer(teams, "a", "y")).toContain("It closes “x”.");
});

test("whoever is said to have lost the lottery is placed by some other seed", () => {
  let losers = 0;
  fc.assert(
    fc.property(richPlans, ({ plan, previous }) => {
      for (const { worker, cause } of solve(plan, { previous, optimiser }).result.unassigned) {
        if (cause !== "lottery") continue;
        losers++;
        expect(someSeedPlaces(plan, previous, worker)).toBe(true);
      }
    }),
    { numRuns: 1000 },
  );
  expect(losers).toBeGreaterThan(100);
});

test("with groups, pins and minimums, each fix fills a place and places whom it names", () => {
  const kinds = new Set();
  fc.assert(
    fc.property(richPlans, ({ plan, previous }) => {
      const { result } = solve(plan, { previous, optimiser });
      for (const fix of [...result.fixes, ...personalFixes(result)]) {
        kinds.add(fix.kind);
        const start = { pairs: result.assignments, first: fix.helps };
        const built = solve(withFix(plan, fix).plan, { start, optimiser }).result;
        expect(built.assigned).toBeGreaterThan(result.assigned);
        // A place more can let a closed job run, and then more places count for more than who has them.
        if (built.assigned > result.assigned + 1) continue;
        const before = result.unassigned.map(({ worker }) => worker).filter((worker) => worker !== fix.helps);
        expect(before).toEqual(expect.arrayContaining(built.unassigned.map(({ worker }) => worker)));
      }
    }),
  );
  expect([...kinds].sort()).toEqual(["capacity", "eligibility", "group", "max_jobs"]);
});

test("every limit of a job or group that would fill one more place is offered", () => {
  fc.assert(
    fc.property(flowPlans, ({ plan }) => {
      const { assigned, fixes } = solve(plan).result;
      const raises = [
        ...plan.jobs.map(({ key }) => ({ kind: "capacity", job: key })),
        ...plan.groups.filter(({ capacity }) => capacity !== null).map(({ key }) => ({ kind: "group", group: key })),
      ];
      const nameOf = ({ job, group }) => job ?? group;
      const offered = fixes.filter(({ kind }) => kind === "capacity" || kind === "group");
      const gaining = raises.filter((fix) => solve(withFix(plan, fix).plan).result.assigned > assigned);
      expect(offered.map(nameOf).sort()).toEqual(gaining.map(nameOf).sort());
    }),
  );
});

test("every gap has a reason, every proof adds up, and no shortage of places is overstated", () => {
  fc.assert(
    fc.property(richPlans, ({ plan, previous }) => {
      const report = solve(plan, { previous, optimiser });
      const { unassigned, unfilled, proof, assigned, bottlenecks, closed } = wordedResult(report);
      for (const { reason } of [...unassigned, ...unfilled])
        expect(reason).toMatch(/^(?!.*(imported|undefined|NaN| \.))\w.+\.$/);
      if (proof && assigned > 0)
        expect(word(proofFacts(proof, viewOf(report)).at(-1))).toMatch(
          `${assigned} place${assigned > 1 ? "s" : ""}, and this`,
        );
      const running = {
        ...plan,
        jobs: plan.jobs.map((job) => (closed.includes(job.key) ? { ...job, capacity: 0 } : job)),
      };
      if (plan.jobs.some(({ minimum, key }) => minimum > 1 && !closed.includes(key))) return;
      const maxima = bestBy(running, undefined).places;
      for (const { short, workers, demand, supply } of bottlenecks) {
        expect(demand).toBeGreaterThan(supply);
        if (short === "places" && plan.workers.every(({ maxJobs }) => maxJobs === null))
          expect(Math.min(...maxima.map((pairs) => workers.filter((key) => !places([pairs], key)).length))).toBe(
            demand - supply,
          );
      }
    }),
    { numRuns: 1500 },
  );
});

test("the cost of granting a wish is the least that any assignment granting it has", () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(fc.oneof(flowPlans, flowPlans, minimumPlans), fc.nat(2), fc.nat(1), ({ plan, previous }, u, v) => {
      const pair = { worker: `w${u}`, job: `j${v}` };
      const report = solve(plan, { previous, optimiser });
      fc.pre(!report.result.assignments.some(({ worker, job }) => worker === pair.worker && job === pair.job));
      const { holders, granted, cost, obstacles } = wordedWhyNot(plan, report, pair, { previous, optimiser });
      expect(holders).toEqual(report.result.assignments.filter(({ job }) => job === pair.job));

      const pinned = withRules(plan, rulesFor(plan, { ask: "move", ...pair })).plan;
      expect(granted === null).toBe(everyAssignment(pinned).next().done);
      if (!granted) return void verdicts.add("impossible");
      const [best] = bestBy(pinned, previous).ranks;
      expect(granted.assigned).toBe(best.length);
      if (plan.aims.goal === "total" && plan.listed.rank.some(Boolean))
        expect([granted.rankTotal]).toEqual(scoreOf(plan, previous, best).ranks);
      expect(cost[0].startsWith("It costs no place")).toBe(best.length === report.result.assigned);
      const isTie = bestBy(plan, previous).ranks.some((pairs) => pairs.some((one) => one.u === u && one.v === v));
      expect(cost.at(-1).includes("a tie"), [...obstacles, ...cost].join(" ")).toBe(isTie);
      verdicts.add(isTie ? "tie" : "costly");
    }),
  );
  expect(verdicts.size).toBe(3);
});

test("a group's limit and a pin are told in the plan's own words", () => {
  const plan = planFrom({
    "j.csv": "job,capacity,group\nx,2,Dr A\ny,2,Dr A",
    "g.csv": "group,capacity\nDr A,2",
    "e.csv": "worker,job,rank\na,x,1\nb,y,2\nc,x,1",
    "o.csv": "worker,job,rule\nc,y,pin",
  });
  const report = solve(plan, { kind: "students" });
  expect(wordedResult(report)).toMatchObject({
    groups: [{ group: "Dr A", load: 2, capacity: 2 }],
    unassigned: [
      {
        worker: "b",
        reason:
          "One of 2 students who chose only these 2 projects, which have 1 place within the limit of Dr A and after pins: x and y. The places went to others for better ranks overall: placing them would mean a higher sum of ranks.",
        fix: { kind: "group", group: "Dr A" },
      },
    ],
  });
  expect(wordedResult(report).unfilled[1].reason).toBe("Its supervisor, Dr A, is at their limit of 2.");
  expect(wordedWhyNot(plan, report, { worker: "b", job: "y" })).toMatchObject({
    obstacles: [
      "It has 2 places, held by c (unranked, pinned).",
      "Its supervisor, Dr A, is at their limit of 2, with a (x, choice 1).",
    ],
    cost: [
      "It costs no place.",
      "The sum of ranks rises from 4 to 5, with 1 fewer at choice 1 and 1 more at choice 2.",
    ],
    granted: {
      moves: [
        { worker: "a", from: ["x"] },
        { worker: "b", to: ["y"] },
      ],
    },
  });
});
