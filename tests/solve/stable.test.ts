import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { cohortOf, planOf, sidesOf } from "../../bench/cohort";
import { randomFrom } from "../../bench/random-draws";
import { GROUP_TABLE, JOB_TABLE, WORKER_TABLE } from "../../lib/model/plan/fields";
import { emptyPlan, typedPairs } from "../../lib/model/plan/plan";
import { leftOutFact, sharesOf } from "../../lib/model/result/share";
import { checkResult } from "../../lib/rules/check";
import { optimiserFor } from "../../lib/solve/allocation/integer-model";
import { assess, solve } from "../../lib/solve/solve";
import { whyNot } from "../../lib/solve/why-not";
import { word } from "../../lib/wording/word";
import { everyMatching, markets, plainBlocking } from "../support/markets";
import { planFrom } from "../support/plans";

const stable = (plan, aims = {}) => ({ ...plan, aims: { ...plan.aims, goal: "stable", ...aims } });
let optimiser;
beforeAll(async () => (optimiser = await optimiserFor(stable(emptyPlan()))));

const pairOf = ({ from, to }) => ({ worker: `w${from}`, job: `j${to}` });
const isAmong = (pairs, edge) => pairs.some(({ worker, job }) => worker === `w${edge.from}` && job === `j${edge.to}`);
const heldIn = ({ edges }, { assignments }) => edges.filter((edge) => isAmong(assignments, edge));
const stableOnes = (market) => [...everyMatching(market)].filter((held) => plainBlocking(market, held).length === 0);

function planFor({ left, edges, capacity, groupOf, groupCapacity }) {
  const groupAt = (v) => (groupOf[v] === -1 ? null : `g${groupOf[v]}`);
  const rankings = edges.map(({ from, to, rightRank: rank }) =>
    JSON.stringify({ job: groupAt(to) ? null : `j${to}`, group: groupAt(to), worker: `w${from}`, rank }),
  );
  const column = (name) => edges.map((edge) => edge[name]);
  return stable({
    ...emptyPlan(),
    workers: Array.from({ length: left }, (_, u) => WORKER_TABLE.blank(`w${u}`)),
    jobs: capacity.map((places, v) => ({ ...JOB_TABLE.blank(`j${v}`), capacity: places, group: groupAt(v) })),
    groups: groupCapacity.map((limit, at) => ({ ...GROUP_TABLE.blank(`g${at}`), capacity: limit })),
    listed: typedPairs({ worker: column("from"), job: column("to"), rank: column("leftRank") }),
    rankings: [...new Set(rankings)].map((row) => JSON.parse(row)),
    overrides: edges.flatMap((edge) => (edge.isPinned ? { ...pairOf(edge), rule: "pin" } : [])),
    unlisted: "forbid",
  });
}

/** A quarter have a pin that fits. */
const drawn = fc
  .tuple(fc.oneof(markets(true), markets(true), markets(false)), fc.nat(40))
  .map(([market, pin]) => ({ ...market, edges: market.edges.map((edge, at) => ({ ...edge, isPinned: at === pin })) }))
  .filter((market) => market.edges.length > 0 && !everyMatching(market).next().done);

const ascending = (a, b) => a.map((value, at) => value - b[at]).find(Boolean) ?? 0;

test.each([
  ["afresh", false],
  ["keeping an earlier result", true],
])("%s, the result is the best of all stable ones, as brute force finds", (_, isRerun) => {
  fc.assert(
    fc.property(drawn, fc.nat(), (market, pick) => {
      const every = [...everyMatching(market)];
      const previous = isRerun ? every[pick % every.length].map(pairOf) : undefined;
      const { result } = solve(planFor(market), { optimiser, previous });
      const aimsOf = (held) => [
        -held.length,
        -held.filter((edge) => isAmong(previous ?? [], edge)).length,
        held.reduce((sum, { leftRank }) => sum + leftRank, 0),
      ];
      const own = heldIn(market, result);
      expect(plainBlocking(market, own)).toEqual([]);
      expect(aimsOf(own)).toEqual(stableOnes(market).map(aimsOf).sort(ascending)[0]);
      expect(result).toMatchObject({ optimal: true, upperBound: own.length, blocking: 0 });
      if (result.proof) expect(own).toHaveLength(Math.max(...every.map(({ length }) => length)));
    }),
    { numRuns: 400 },
  );
});

test("with no time to search, the result is stable and its bound true", () => {
  fc.assert(
    fc.property(drawn, (market) => {
      const { result } = solve(stable(planFor(market), { timeLimit: 0 }));
      expect(plainBlocking(market, heldIn(market, result))).toEqual([]);
      expect(result.upperBound).toBeGreaterThanOrEqual(Math.max(...stableOnes(market).map(({ length }) => length)));
    }),
    { numRuns: 400 },
  );
});

test("any assignment is told how many pairs block it, and the checker refuses one that claims to be stable", () => {
  fc.assert(
    fc.property(drawn, fc.nat(), (market, pick) => {
      const every = [...everyMatching(market)];
      const held = every[pick % every.length];
      const plan = planFor(market);
      const { result } = assess(plan, held.map(pairOf), { optimiser });
      const blocking = plainBlocking(market, held).length;
      expect(result.blocking).toBe(blocking);
      expect(checkResult(plan, result).filter(({ code }) => code === "check.blocks").length > 0).toBe(blocking > 0);
    }),
    { numRuns: 300 },
  );
});

test("each new place that is offered lets a stable result place one more, the one named among them", () => {
  let fixes = 0;
  const raised = (limits, key) => limits.map((limit, at) => limit + Number(key?.slice(1) === String(at)));
  fc.assert(
    fc.property(drawn, (market) => {
      const { result } = solve(planFor(market), { optimiser });
      for (const { job, group, helps } of result.fixes.filter(({ kind }) => kind !== "eligibility")) {
        fixes++;
        const limits = { capacity: raised(market.capacity, job), groupCapacity: raised(market.groupCapacity, group) };
        const start = { pairs: result.assignments, first: helps };
        const after = solve(planFor({ ...market, ...limits }), { optimiser, start }).result;
        expect(after.assigned).toBeGreaterThan(result.assigned);
        expect(after.assignments.map(({ worker }) => worker)).toContain(helps);
      }
    }),
    { numRuns: 200 },
  );
  expect(fixes).toBeGreaterThan(100);
});

const CLASS = {
  "e.csv": "worker,job,rank\nann,maps,1\nann,robots,2\nbo,maps,1",
  "r.csv": "job,group,worker,rank\nmaps,,ann,1\nmaps,,bo,2",
};

test("the organiser is told who outranked a student, and the student nothing of it", () => {
  const plan = stable(planFrom(CLASS));
  const report = solve(plan, { kind: "students" });
  expect(report.result).toMatchObject({ assigned: 1, upperBound: 1, proof: null, amongStable: true });
  expect(word(report.result.unassigned[0].reason, "students")).toBe("maps is full of students who are ranked higher.");
  expect(word(leftOutFact(sharesOf(report)("bo")), "students")).not.toMatch(/rank|mark|priority|ann/);
  const { obstacles, cost } = whyNot(plan, report, { worker: "bo", job: "maps" });
  expect([...obstacles, ...cost].map((each) => word(each, "students")).join(" ")).toMatch(
    /ranked above them.*ann would rather have maps/,
  );
  expect(solve(planFrom(CLASS)).result).toMatchObject({ assigned: 2, blocking: 1 });
});

test.each([
  [{ "j.csv": "job,start,end\nmaps,2027-03-01 09:00,2027-03-01 10:00\nrobots,," }, /maps.* has times/],
  [{ "j.csv": "job,capacity,minimum\nmaps,2,2\nrobots,1," }, /maps has a minimum/],
  [{ "w.csv": "worker,max_jobs\nann,2\nbo," }, /ann may take more than one/],
  [{ "rules.csv": "rule,worker\ntogether,ann;bo" }, /It has 1 rule/],
  [{ "j.csv": "job,group\nmaps,g\nrobots,g", "g.csv": "group,capacity\ng,1" }, /maps has a ranking of its own/],
  [{ "j.csv": "job,group\nmaps,g\nrobots,g", "g.csv": "group,minimum\ng,1" }, /g has a minimum load/],
])("%j leaves stability undefined, and is named", (files, message) => {
  expect(() => solve(stable(planFrom({ ...CLASS, ...files })))).toThrow(message);
});

test("a cohort with 100 marks and no rankings is proven", () => {
  const random = randomFrom(1);
  const cohort = cohortOf(1000, random);
  const { result } = solve(stable({ ...planOf(cohort, sidesOf(cohort, random)), rankings: [] }), { optimiser });
  expect(result).toMatchObject({ assigned: 928, upperBound: 928, optimal: true });
});
