import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { cohortOf, planOf, sidesOf } from "../../bench/cohort";
import { randomFrom } from "../../bench/random-draws";
import { OptimalFace } from "../../lib/matching/optimal-face";
import { withKey } from "../../lib/model/plan/identity";
import { withOrigins } from "../../lib/model/result/moves";
import { leftOutFact, sharesOf } from "../../lib/model/result/share";
import { sideFiguresOf } from "../../lib/model/result/side-figures";
import { checkResult } from "../../lib/rules/check";
import { countingWarnings } from "../../lib/rules/counting";
import { Staffing } from "../../lib/rules/staffing";
import { optimiserFor } from "../../lib/solve/allocation/integer-model";
import { buildNetwork } from "../../lib/solve/allocation/network";
import { problemOf } from "../../lib/solve/allocation/problem";
import { assess, solve } from "../../lib/solve/solve";
import { whyNot } from "../../lib/solve/why-not";
import { word } from "../../lib/wording/word";
import { planFrom } from "../support/plans";
import { everyAssignment, flowPlans, minimumPlans, richPlans, textOf } from "../support/rich-plans";
import { everyRota, rotas } from "../support/rotas";
import { aimsOf, isBest, survivorsOf, withSides } from "../support/two-sides";

let optimiser;
beforeAll(async () => (optimiser = await optimiserFor(planFrom({ "j.csv": "job,minimum\nx,2" }))));

const withAims = (plan, aims) => ({ ...plan, aims: { ...plan.aims, ...aims } });
const solved = ({ plan, ...options }) => solve(plan, { ...options, optimiser }).result;
const has = (pairs, key) => pairs.some(({ worker }) => worker === key);
const told = (facts) => facts.map((each) => word(each, "students"));

const withWish = ({ plan, ...rest }) => ({
  ...rest,
  plan: { ...plan, wishes: [{ worker: "w0", job: "j0", wish: "avoid", weight: 100 }] },
});
const APART = { kind: "cover", workers: ["w0", "w1"], skills: [], types: [], days: [], then: [] };
const withRule = ({ plan, ...rest }) => ({
  ...rest,
  plan: { ...plan, overrides: [], rules: [{ ...APART, per: null, least: null, most: 1, weight: null }] },
});
const keepsApart = (pairs) =>
  new Set(pairs.filter(({ u }) => u < 2).map(({ v }) => v)).size === pairs.filter(({ u }) => u < 2).length;

describe("the result is best by every aim in turn, as brute force finds", () => {
  test.each([
    ["on flow", withSides(flowPlans), 1500],
    ["with jobs' minimums", withSides(minimumPlans), 300],
    ["with a wish", withSides(richPlans).map(withWish), 200],
  ])("%s", (_, plans, numRuns) => {
    fc.assert(
      fc.property(plans, (drawn) => {
        const result = solved(drawn);
        const every = [...everyAssignment(drawn.plan)];
        const own = aimsOf(drawn, result.assignments);
        expect(own).toEqual(aimsOf(drawn, survivorsOf(drawn, every).ranks[0]));
        expect(result.optimal).toBe(true);
        expect(result.upperBound).toBeGreaterThanOrEqual(Math.max(...every.map(({ length }) => length)));
        if (result.penalty === undefined) return;
        expect([result.unmet, result.penalty, result.lowerBound]).toEqual([
          ...own.groupMinimum,
          ...own.penalty,
          ...own.penalty,
        ]);
      }),
      { numRuns },
    );
  });

  test("with a rule", () => {
    fc.assert(
      fc.property(withSides(flowPlans).map(withWish).map(withRule), (drawn) => {
        const result = solved(drawn);
        const [best] = survivorsOf(drawn, [...everyAssignment(drawn.plan)].filter(keepsApart)).ranks;
        expect(aimsOf(drawn, result.assignments)).toEqual(aimsOf(drawn, best));
        expect(result.optimal).toBe(true);
      }),
      { numRuns: 100 },
    );
  });

  test("with times", () => {
    const untargeted = ({ plan, ...rest }) => ({
      ...rest,
      plan: { ...plan, workers: plan.workers.map((worker) => ({ ...worker, targetWeeklyHours: null })) },
    });
    fc.assert(
      fc.property(withSides(rotas.map(untargeted)), (drawn) => {
        const result = solved(drawn);
        const [best] = survivorsOf(drawn, [...everyRota(drawn.plan)]).ranks;
        const same = [...everyRota(drawn.plan)].find((pairs) => textOf(pairs) === textOf(result.assignments));
        expect(aimsOf(drawn, same)).toEqual(aimsOf(drawn, best));
        expect(result.optimal).toBe(true);
      }),
      { numRuns: 150 },
    );
  });
});

test("with no time to search, groups' and jobs' minimums together get only true claims", () => {
  fc.assert(
    fc.property(withSides(minimumPlans), (drawn) => {
      const result = solved({ ...drawn, plan: withAims(drawn.plan, { timeLimit: 0 }) });
      if (result.optimal) expect(isBest(survivorsOf(drawn), result.assignments)).toBe(true);
      if (result.penalty === undefined) return;
      const rivals = [...everyAssignment(drawn.plan)].map((pairs) => aimsOf(drawn, pairs));
      const penalties = rivals.flatMap(({ groupMinimum, penalty }) => (groupMinimum[0] <= result.unmet ? penalty : []));
      expect(result.lowerBound).toBeLessThanOrEqual(Math.min(...penalties));
    }),
    { numRuns: 300 },
  );
});

test("the cause of being left out is the first aim after which nothing could place them", () => {
  const seen = new Set();
  fc.assert(
    fc.property(withSides(richPlans), (drawn) => {
      const survivors = survivorsOf(drawn);
      const result = solved(drawn);
      for (const { worker, cause } of result.unassigned) {
        if (![...everyAssignment(drawn.plan)].some((pairs) => has(pairs, worker))) continue;
        const aim = Object.keys(survivors).find((name) => !survivors[name].some((pairs) => has(pairs, worker)));
        const ofPenalty =
          result.penalty !== undefined && drawn.previous ? ["kept", "minimum", "pin"] : ["minimum", "pin"];
        expect(aim === "penalty" ? ofPenalty : [aim ?? "lottery"]).toContain(cause);
        seen.add(cause);
      }
    }),
    { numRuns: 600 },
  );
  expect([...seen]).toEqual(expect.arrayContaining(["priority", "ranks", "lottery", "kept"]));
});

test("row order and renames leave no trace", () => {
  fc.assert(
    fc.property(withSides(flowPlans), ({ plan }) => {
      const last = { worker: plan.workers.length - 1, job: plan.jobs.length - 1 };
      const renamed = (key) => key && `${key} renamed`;
      const turned = {
        ...plan,
        workers: plan.workers.map((worker) => withKey(worker, renamed(worker.key))).reverse(),
        jobs: plan.jobs.map((job) => ({ ...job, group: renamed(job.group) })).reverse(),
        groups: plan.groups.map((group) => withKey(group, renamed(group.key))).reverse(),
        rankings: plan.rankings
          .map((row) => ({ ...row, worker: renamed(row.worker), group: renamed(row.group) }))
          .reverse(),
        overrides: plan.overrides.map((row) => ({ ...row, worker: renamed(row.worker) })),
        listed: {
          worker: plan.listed.worker.map((at) => last.worker - at).reverse(),
          job: plan.listed.job.map((at) => last.job - at).reverse(),
          rank: plan.listed.rank.toReversed(),
        },
      };
      const expected = solved({ plan }).assignments.map(({ worker, job }) => ({ worker: renamed(worker), job }));
      expect(textOf(solved({ plan: turned }).assignments)).toBe(textOf(expected));
    }),
    { numRuns: 300 },
  );
});

test("Why not? calls it a tie exactly when an equally good assignment grants it", () => {
  const codes = new Set();
  fc.assert(
    fc.property(withSides(flowPlans), fc.nat(), ({ plan }, pick) => {
      const report = solve(plan);
      const pair = [...everyAssignment(plan)].flat().at(pick % 7);
      fc.pre(pair !== undefined && plan.overrides.length === 0);
      const { cost, granted } = whyNot(plan, report, { worker: pair.worker, job: pair.job });
      fc.pre(granted !== null);
      const isTie = survivorsOf({ plan }).ranks.some((pairs) => pairs.some(({ u, v }) => u === pair.u && v === pair.v));
      expect(cost.some(({ code }) => code === "why.tie")).toBe(isTie);
      expect(told(cost).join()).not.toMatch(/undefined|NaN/);
      for (const { code } of cost) codes.add(code);
    }),
    { numRuns: 400 },
  );
  expect([...codes]).toEqual(
    expect.arrayContaining(["why.byPriority", "why.byMerit", "why.byMutual", "why.byGroupLoad"]),
  );
});

describe("on a cohort", () => {
  const cohortPlan = (students, seed, crowding = 0) => {
    const random = randomFrom(seed);
    const cohort = cohortOf(students, random);
    return planOf(
      { ...cohort, groupLimit: cohort.groupLimit.map((limit) => limit - crowding) },
      sidesOf(cohort, random),
    );
  };

  test.each([0, 1, 4])("merit agrees with a whole pass for each mark, with limits lower by %i", (crowding) => {
    const plan = withAims(cohortPlan(600, crowding, crowding), { goal: "merit" });
    const { layers, aims } = problemOf(buildNetwork(plan), { ...plan.aims, hasPenalty: false });
    const face = new OptimalFace(layers, layers.lower);
    const values = aims.map(({ cost, arcs = [layers.back] }) => {
      const own = new Set(arcs);
      face.minimise((arc) => (own.has(arc) ? cost(arc) : 0));
      return Math.abs(arcs.reduce((total, arc) => total + cost(arc) * face.flow[arc], 0));
    });
    const { assignments } = solved({ plan });
    const { placedByPriority, ranksByPriority } = sideFiguresOf(plan, assignments);
    expect([assignments.length, ...placedByPriority, ...ranksByPriority]).toEqual(values);
  });

  test.each(["merit", "mutual"])("the rota search agrees with flow on %s, for a wish that changes nothing", (goal) => {
    const plan = withAims(cohortPlan(300, 1, 3), { goal, evenGroups: true });
    const idle = plan.jobs.findIndex((_, job) => !plan.listed.job.subarray(0, 10).includes(job));
    const wished = solved({ plan: { ...plan, wishes: [{ worker: "s0", job: `p${idle}`, wish: "avoid", weight: 1 }] } });
    const figures = ({ assignments }) => {
      const { placedByPriority, groupSquares, ranksByPriority, mutual } = sideFiguresOf(plan, assignments);
      return [placedByPriority, groupSquares, goal === "merit" ? ranksByPriority : mutual];
    };
    expect(figures(wished)).toEqual(figures(solved({ plan })));
    expect(wished.optimal).toBe(true);
  });
});

describe("a group's minimum", () => {
  const plan = planFrom({
    "jobs.csv": "job,capacity,group\nmaps,2,Dr A\nrobots,2,Dr B",
    "groups.csv": "group,minimum\nDr A,1\nDr B,3",
    "eligibility.csv": "worker,job,rank\nann,maps,1\nann,robots,2\nbo,maps,1\nbo,robots,3\ncy,maps,1",
  });

  test("is met before ranks count, and what is missed is told", () => {
    const result = solved({ plan });
    expect(textOf(result.assignments)).toBe("ann robots,bo robots,cy maps");
    expect(result).toMatchObject({ unmet: 1, penalty: 100, lowerBound: 100, optimal: true });
    expect(result.breaches).toMatchObject([{ rule: 0, kind: "group-minimum", group: "Dr B", units: 1, need: true }]);
    expect(told([result.breaches[0].reason])).toEqual(["Dr B has 2 students, for a minimum of 3."]);
    expect(result.groups.map(({ minimum }) => minimum)).toEqual([1, 3]);
    expect(result.proof).not.toBeNull();
  });

  test("is rechecked", () => {
    const result = solved({ plan });
    const faultsOf = (change) => checkResult(plan, { ...result, ...change }).map(({ code }) => code);
    expect(faultsOf({})).toEqual([]);
    expect(faultsOf({ unmet: 0 })).toEqual(["check.figure"]);
    expect(faultsOf({ breaches: [] })).toEqual(["check.groupBreaches"]);
    expect(faultsOf({ breaches: [{ ...result.breaches[0], group: "Dr A" }] })).toEqual(["check.groupBreaches"]);
  });

  test("judges a change by hand", () => {
    const staffing = new Staffing(plan, solved({ plan }).assignments);
    const [from, to] = ["robots", "maps"].map((job) => staffing.positionsOf({ worker: "ann", job }));
    const price = staffing.priceOf([from], [to]);
    expect([price.unmet, price.penalty]).toEqual([1, 0]);
    expect(told(staffing.teller.losses(price))).toEqual(["Leaves Dr B with 1 student, for a minimum of 3."]);
    const pairs = ["ann maps", "bo robots", "cy maps"].map((text) => text.split(" "));
    const { result } = assess(
      plan,
      pairs.map(([worker, job]) => ({ worker, job })),
    );
    expect(result).toMatchObject({ unmet: 2, optimal: false });
  });

  test("is warned of where counting shows that it cannot be met", () => {
    expect(told(countingWarnings(plan))).toEqual([
      "The supervisors’ minimums add up to 4, and you have 3 students. Lower a minimum, or some of it will stay unmet.",
      "Dr B has a minimum of 3, and 2 places in all. Lower the minimum, or add places.",
    ]);
    fc.assert(
      fc.property(withSides(flowPlans), (drawn) => {
        if (countingWarnings(drawn.plan).length > 0) expect(solved(drawn).unmet).toBeGreaterThan(0);
      }),
      { numRuns: 300 },
    );
  });
});

describe("someone who is left out for a lower mark", () => {
  const planWith = (marks) =>
    planFrom({
      "workers.csv": `worker,priority\nann,${marks[0]}\nbo,${marks[1]}`,
      "eligibility.csv": "worker,job,rank\nann,maps,1\nbo,maps,1",
    });

  test("did not lose the lottery, now or in a later result", () => {
    const plan = planWith([60, 70]);
    const first = solve(plan);
    expect(first.result.unassigned).toMatchObject([{ worker: "ann", cause: "priority" }]);
    const later = withOrigins(solve(plan, { previous: first.result.assignments }), first, 1);
    for (const { result } of [first, later])
      expect(word(result.unassigned[0].reason)).toMatch(/^(?!.*lottery).*priority/);
  });

  test("is told just what they would be if the marks were equal", () => {
    const [lower, equal] = [planWith([60, 70]), planWith([70, 70])].map((plan) => {
      const report = solve(plan);
      return sharesOf(report)(report.result.unassigned[0].worker);
    });
    expect(lower).toEqual(equal);
    expect(word(leftOutFact(lower))).not.toMatch(/priority|mark|rank|lottery/);
  });
});
