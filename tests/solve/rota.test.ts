import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { hospital } from "../../bench/hospital-plan";
import { InputError } from "../../lib/base/errors";
import { checkResult } from "../../lib/rules/check";
import { pairsAfterFix, withFix } from "../../lib/model/result/edit";
import { personalFixes } from "../../lib/model/result/fix-words";
import { summaryOf, verdictOf } from "../../lib/model/result/report";
import { wordedResult } from "../../lib/model/result/result-facts";
import { optimiserFor } from "../../lib/solve/allocation/integer-model";
import { assess, solve } from "../../lib/solve/solve";
import { word } from "../../lib/wording/word";
import { planFrom } from "../support/plans";
import { textOf } from "../support/rich-plans";
import { anyRotas, bestFiguresOf, eligibleOf, everyRota, figuresOf, isValid, rotas } from "../support/rotas";
import { wordedWhyNot } from "../support/worded";

let optimiser;
beforeAll(async () => (optimiser = await optimiserFor(hospital(2))));

test("the rota is the best that brute force finds, by every aim in order, or impossible pins are refused", () => {
  fc.assert(
    fc.property(anyRotas, ({ plan, previous }) => {
      if (everyRota(plan).next().done) return void expect(() => solve(plan, { optimiser })).toThrow(InputError);
      const { result } = solve(plan, { previous, optimiser });
      expect(isValid(plan, result.assignments)).toBe(true);
      expect(figuresOf(plan, previous, result.assignments)).toEqual(bestFiguresOf(plan, previous));
      expect(result).toMatchObject({ optimal: true, upperBound: result.assigned });
    }),
    { numRuns: 400 },
  );
});

test("without HiGHS, or stopped at once, the rota is valid and its bound is true", () => {
  const watcher = { report() {}, isStopped: () => true };
  fc.assert(
    fc.property(rotas, fc.boolean(), ({ plan }, isStopped) => {
      fc.pre(plan.jobs.every(({ minimum }) => minimum === null));
      const { result } = solve(plan, isStopped ? { optimiser, watcher } : {});
      const best = bestFiguresOf(plan, undefined);
      expect(isValid(plan, result.assignments)).toBe(true);
      expect(result.upperBound + best[0]).toBeGreaterThanOrEqual(0);
      if (result.optimal) expect(figuresOf(plan, undefined, result.assignments)).toEqual(best);
    }),
    { numRuns: 200 },
  );
});

test("the checker takes exactly the rotas that keep the rules", () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(rotas, fc.infiniteStream(fc.nat(2)), ({ plan }, draws) => {
      const assignments = eligibleOf({ ...plan, timeOff: [] }).filter(
        ({ pinned }) => pinned || draws.next().value === 0,
      );
      const claim = { assigned: assignments.length, upperBound: 99, assignments, proof: null };
      verdicts.add(isValid(plan, assignments));
      expect(checkResult(plan, claim).length === 0).toBe(isValid(plan, assignments));
    }),
  );
  expect(verdicts.size).toBe(2);
});

test("with keepsPlaced, a rota gives shifts to the most of those who had any, after the kept pairs", () => {
  fc.assert(
    fc.property(rotas, ({ plan, previous }) => {
      fc.pre(previous !== undefined);
      const placedOf = (pairs) =>
        plan.workers.filter(({ key }) => [pairs, previous].every((list) => list.some(({ worker }) => worker === key)))
          .length;
      const firstAims = (pairs) => String(figuresOf(plan, previous, pairs).slice(0, 3));
      const best = String(bestFiguresOf(plan, previous).slice(0, 3));
      const rivals = [...everyRota(plan)].filter((pairs) => firstAims(pairs) === best);
      const { assignments } = solve(plan, { previous, keepsPlaced: true, optimiser }).result;
      expect([firstAims(assignments), placedOf(assignments)]).toEqual([best, Math.max(...rivals.map(placedOf))]);
    }),
    { numRuns: 200 },
  );
});

test("every fix fills one more place, and nobody qualified for an open place goes unexplained", () => {
  const kinds = new Set();
  fc.assert(
    fc.property(rotas, ({ plan }) => {
      const { result } = solve(plan, { optimiser });
      for (const fix of [...result.fixes, ...personalFixes(result)]) {
        kinds.add(fix.kind);
        const isFuller = (pairs) => pairs.length > result.assigned;
        expect([...everyRota(withFix(plan, fix).plan)].some(isFuller), JSON.stringify(fix)).toBe(true);
        if (fix.takes) expect(isValid(withFix(plan, fix).plan, pairsAfterFix(result.assignments, fix))).toBe(true);
      }
      const qualified = eligibleOf({ ...plan, timeOff: [], overrides: [] });
      for (const { job, candidates } of result.unfilled.filter((entry) => entry.candidates)) {
        const isOn = ({ worker }) => result.assignments.some((pair) => pair.worker === worker && pair.job === job);
        const others = qualified.filter((pair) => pair.job === job && !isOn(pair));
        expect(candidates.map(({ worker }) => worker)).toEqual(others.map(({ worker }) => worker));
      }
    }),
    { numRuns: 150 },
  );
  expect([...kinds].sort()).toEqual(["capacity", "eligibility", "group", "max_jobs", "max_weekly_hours", "skill"]);
});

test("the place that a fix names, with its handover, makes a valid rota", () => {
  const handed = new Set();
  const watcher = { report() {}, isStopped: () => true };
  fc.assert(
    fc.property(rotas, ({ plan }) => {
      fc.pre(plan.jobs.every(({ minimum }) => minimum === null));
      const { result } = solve(plan, { watcher });
      for (const fix of [...result.fixes, ...personalFixes(result)].filter(({ takes }) => takes)) {
        if (fix.handsOver) handed.add(fix.kind);
        const pairs = pairsAfterFix(result.assignments, fix);
        expect(pairs).toHaveLength(result.assigned + 1);
        expect(isValid(withFix(plan, fix).plan, pairs), JSON.stringify(fix)).toBe(true);
      }
    }),
    { numRuns: 500 },
  );
  expect(handed.size).toBeGreaterThan(1);
});

test("the order of the rows never changes the rota", () => {
  fc.assert(
    fc.property(rotas, ({ plan }) => {
      const { workers, jobs, listed } = plan;
      const flipped = {
        ...listed,
        worker: listed.worker.map((u) => workers.length - 1 - u),
        job: listed.job.map((v) => jobs.length - 1 - v),
      };
      const other = { ...plan, workers: workers.toReversed(), jobs: jobs.toReversed(), listed: flipped };
      const [first, second] = [plan, other].map((each) => textOf(solve(each, { optimiser }).result.assignments));
      expect(second).toBe(first);
    }),
    { numRuns: 100 },
  );
});

const WARD = {
  "w.csv": "worker,max_weekly_hours\nOff,\nBusy,\nTired,\nSpent,10",
  "j.csv": [
    "job,capacity,start,end",
    "Late,1,2027-03-01 14:00,2027-03-01 22:00",
    "Early,1,2027-03-02 06:00,2027-03-02 14:00",
    "Day,1,2027-03-02 09:00,2027-03-02 17:00",
    "Friday,1,2027-03-05 09:00,2027-03-05 17:00",
  ].join("\n"),
  "off.csv": "worker,start,end\nOff,Tuesday,Tuesday",
  "r.csv": "worker,job,rule\nTired,Late,pin\nBusy,Day,pin\nSpent,Friday,pin",
};

test.each([
  ["Cook,4,cook\nHand,,", { kind: "max_weekly_hours", worker: "Cook", job: "Stove", hours: 6 }],
  ["Cook,,cook\nHand,2,", { kind: "max_weekly_hours", worker: "Hand", job: "Lunch", hours: 4 }],
])("where nobody can simply take an open place, a fix frees someone for it: %j", (workers, expected) => {
  const tables = {
    "w.csv": `worker,max_weekly_hours,skills\n${workers}`,
    "j.csv":
      "job,start,end,skills\nLunch,2027-03-01 11:00,2027-03-01 15:00,\nStove,2027-03-01 09:00,2027-03-01 15:00,cook",
    "off.csv": "worker,start,end\nHand,2027-03-01 08:00,2027-03-01 10:00",
  };
  const fixesWith = (more) =>
    assess(planFrom({ ...tables, ...more }), [{ worker: "Cook", job: "Lunch" }]).result.unfilled[0].fixes;
  expect(fixesWith({})).toEqual([
    { ...expected, helps: "Hand", takes: { worker: "Cook", job: "Stove" }, handsOver: { job: "Lunch", to: "Hand" } },
  ]);
  expect(fixesWith({ "r.csv": "worker,job,rule\nCook,Lunch,pin" })).toEqual([]);
});

test("an open place says what keeps each qualified person from it", () => {
  const plan = planFrom(WARD, { shiftRules: { rest: 11 } });
  const report = solve(plan, { optimiser });
  const [early] = wordedResult(report).unfilled;
  expect(early.candidates.map(({ reason }) => reason)).toEqual([
    "Busy is on another shift then: Day, Tue 2 Mar 09:00–17:00 (a pin holds them there).",
    "Off is off every Tuesday.",
    "Spent would work 16 h that week, over their limit of 10 h (a pin holds them there).",
    "Tired needs 11 h of rest, and would have 8 h after Late, Mon 1 Mar 14:00–22:00 (a pin holds them there).",
  ]);
  expect(early.fixes).toEqual([
    { kind: "max_weekly_hours", worker: "Spent", job: "Early", hours: 16, takes: { worker: "Spent", job: "Early" } },
  ]);
  expect(verdictOf(summaryOf(report))).toBe("No rota fills more.");
  const obstaclesOf = (worker) => wordedWhyNot(plan, report, { worker, job: "Early" }, { optimiser }).obstacles[0];
  expect(obstaclesOf("Off")).toBe("They are off every Tuesday.");
  expect(obstaclesOf("Busy")).toBe(early.candidates[0].reason);
});

test("pins that break a rule of time are named", () => {
  const plan = { ...planFrom(WARD), overrides: ["Day", "Early"].map((job) => ({ worker: "Busy", job, rule: "pin" })) };
  expect(() => solve(plan)).toThrow(/"Busy" to "Day, .*" and "Busy" to "Early, .*".* is on another shift then/);
});

test.each([
  ["Europe/London", "2027-03-27 22:00", "2027-03-28 06:00", 7, null],
  ["Europe/London", "2027-10-30 22:00", "2027-10-31 06:00", 9, null],
  ["Europe/London", "2027-03-28 01:30", "2027-03-28 06:30", 4, /does not exist.* read as 2027-03-28 02:30/],
  ["Europe/London", "2027-10-31 01:30", "2027-10-31 06:30", 6, /occurs twice.* the first of the two/],
  ["America/New_York", "2027-03-27 22:00", "2027-03-28 06:00", 8, null],
  ["Australia/Lord_Howe", "2027-10-02 22:00", "2027-10-03 06:00", 7.5, null],
])("in %s, %s to %s lasts %d hours", (zone, start, end, hours, warning) => {
  const files = {
    "w.csv": `worker,max_weekly_hours\nenough,${hours}\nshort,${hours - 0.25}`,
    "j.csv": `job,capacity,start,end\nx,2,${start},${end}`,
  };
  const { result } = solve(planFrom(files, { shiftRules: { zone } }));
  expect(textOf(result.assignments)).toBe("enough x");
  expect(result.warnings.map((each) => word(each))).toEqual(warning ? [expect.stringMatching(warning)] : []);
});

test("a search reports a rota that only gets fuller, and one that is stopped says how far it may be from the best", () => {
  const seen = [];
  const watcher = { report: (progress) => seen.push(progress), isStopped: () => seen.length > 3 };
  const report = solve(hospital(200), { optimiser, watcher });
  const filled = seen.map(({ assigned }) => assigned);
  expect(filled[0]).toBeGreaterThan(0.8 * report.result.upperBound);
  expect(filled).toEqual(filled.toSorted((a, b) => a - b));
  expect(report.result.assigned).toBeGreaterThanOrEqual(filled.at(-1));
  expect(verdictOf(summaryOf(report))).toMatch(/^At most \d+ more could be filled\.$/);
});
