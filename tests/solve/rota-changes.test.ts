import fc from "fast-check";
import { expect, test } from "vitest";
import { dayOf, weekOf } from "../../lib/base/calendar";
import { optionsFor, pairsOf, rulesOf } from "../../lib/features/rota/hand-edit";
import { withPattern, withWeekCopied } from "../../lib/features/rota/pattern";
import { withSickness } from "../../lib/features/rota/sickness";
import { spellsOf } from "../../lib/model/plan/absence";
import { allocatePairs } from "../../lib/model/plan/plan";
import { tellSpell } from "../../lib/model/plan/spells";
import { withRules } from "../../lib/model/result/edit";
import { personalFixes } from "../../lib/model/result/fix-words";
import { recorderOf } from "../../lib/model/result/result-past";
import { viewOf } from "../../lib/model/result/view";
import { withPast } from "../../lib/model/rota/past";
import { Staffing } from "../../lib/rules/staffing";
import { optimiserFor } from "../../lib/solve/allocation/integer-model";
import { assess, solve } from "../../lib/solve/solve";
import { listedIn, planFrom } from "../support/plans";
import { textOf } from "../support/rich-plans";
import { everyRota, isValid, rotas } from "../support/rotas";

const optimiser = await optimiserFor(fc.sample(rotas, 1)[0].plan);
const without = (pairs, gone) => pairs.filter((pair) => !gone.some((other) => textOf([other]) === textOf([pair])));

const pastBy = (report, now) => report.jobs.filter(({ start }) => start && start <= now).map(recorderOf(report));

test("a change by hand is allowed exactly when the rota that it makes keeps the rules", () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(rotas, ({ plan }) => {
      const report = solve(plan, { optimiser });
      const { assignments, unfilled } = report.result;
      const staffing = new Staffing(plan, assignments);
      for (const place of [
        ...assignments.map(({ worker, job }) => ({ worker, job })),
        ...unfilled.map(({ job }) => ({ job })),
      ]) {
        for (const { to, fault } of optionsFor(staffing, viewOf(report), place)) {
          const { dropped, added } = pairsOf({ ...place, to });
          const pairs = [...without(assignments, dropped), ...added];
          const isDoubled = without(added, assignments).length < added.length;
          const freed = { ...plan, overrides: without(plan.overrides, [...dropped, ...added]) };
          expect(fault === null, `${JSON.stringify([place, to])} ${fault}`).toBe(!isDoubled && isValid(freed, pairs));
          verdicts.add(fault === null);
          if (fault === null) expect(isValid(withRules(plan, rulesOf({ ...place, to })).plan, pairs)).toBe(true);
        }
      }
    }),
    { numRuns: 100 },
  );
  expect(verdicts.size).toBe(2);
});

test("a repair leaves started shifts alone, takes the person off the others, and fills the most that it then can", () => {
  const days = fc.constantFrom("2027-03-27", "2027-03-28", "2027-03-29");
  const nows = fc.constantFrom("2027-03-01 00:00", "2027-03-27 14:00", "2027-03-28 07:00");
  fc.assert(
    fc.property(rotas, days, nows, ({ plan: before }, day, now) => {
      fc.pre(before.jobs.every(({ minimum }) => minimum === null));
      const report = solve(before, { optimiser });
      const { result } = report;
      const spell = { worker: "w0", ...spellsOf({ first: day, last: day })[0] };
      const { plan, capped } = withSickness(withPast(before, pastBy(report, now)), result, spell);
      const started = plan.jobs.filter(({ hasStarted }) => hasStarted).map(({ key }) => key);
      const repaired = solve(capped, { optimiser, start: { pairs: result.assignments } }).result;
      const after = repaired.assignments;

      const jobOf = (pair) => plan.jobs.find(({ key }) => key === pair.job);
      const past = (pairs) => textOf(pairs.filter((pair) => jobOf(pair).start <= now));
      const isMissed = ({ start, end }) => start > now && start < spell.end && end > spell.start;
      expect(past(after)).toBe(past(result.assignments));
      expect(after.filter((pair) => pair.worker === "w0" && isMissed(jobOf(pair)))).toEqual([]);
      const rivals = [...everyRota(plan)].filter((pairs) => past(pairs) === past(after));
      expect(after.length).toBe(rivals.reduce((most, { length }) => Math.max(most, length), 0));
      for (const told of [repaired, assess(plan, after, { optimiser }).result]) {
        expect(told).toMatchObject({ assigned: after.length, upperBound: after.length });
        const moved = [...told.fixes, ...personalFixes(told)].flatMap((fix) => [fix.takes?.job, fix.handsOver?.job]);
        expect(moved.filter((job) => started.includes(job))).toEqual([]);
      }
    }),
    { numRuns: 150 },
  );
});

test("whatever the plan now says, a started shift has just those who worked it, and the rest keeps the rules", () => {
  const now = "2027-03-28 07:00";
  fc.assert(
    fc.property(rotas, rotas, ({ plan: before }, { plan: other }) => {
      const first = solve(before, { optimiser });
      // Another plan's people, limits, time off and rules, on the same shifts.
      const { workers, timeOff, shiftRules } = other;
      const plan = {
        ...before,
        workers,
        timeOff,
        shiftRules,
        listed: allocatePairs(0),
        overrides: [],
        unlisted: "allow",
      };
      const { assignments } = solve(withPast(plan, pastBy(first, now)), { optimiser }).result;
      const hasStarted = ({ job }) => (plan.jobs.find(({ key }) => key === job).start ?? "9") <= now;
      const worked = first.result.assignments.filter(hasStarted);
      expect(textOf(assignments.filter(hasStarted))).toBe(textOf(worked));
      const toCome = assignments.filter((pair) => !hasStarted(pair));
      const loose = { ...plan, jobs: plan.jobs.map((job) => ({ ...job, minimum: null })) };
      expect(isValid(loose, toCome)).toBe(true);
      // Their hours, rest and limits count.
      if (isValid(loose, worked)) expect(isValid(loose, assignments)).toBe(true);
    }),
    { numRuns: 200 },
  );
});

const ROW = { name: "Night", from: "22:00", to: "06:00", weekdays: [5, 6], places: "2", skills: "keys" };
const PATTERN = { first: "2027-03-21", last: "2027-03-27", shifts: [ROW] };

test("a pattern makes a shift on each ticked day, lets skills decide, and never doubles one", () => {
  const { plan, added } = withPattern(planFrom({ "w.csv": "worker\na" }, { unlisted: "forbid" }), PATTERN);
  expect(added).toBe(2);
  expect(plan.unlisted).toBe("allow");
  expect(plan.jobs).toMatchObject([
    { name: "Night", start: "2027-03-21 22:00", end: "2027-03-22 06:00", capacity: 2, skills: ["keys"] },
    { key: "Night 2027-03-27 22:00–2027-03-28 06:00" },
  ]);
  expect(withPattern(plan, { ...PATTERN, last: "2027-03-28" })).toMatchObject({ added: 1, skipped: 2 });
  expect(() => withPattern(plan, PATTERN)).toThrow("has all of these shifts already");
  expect(() => withPattern(plan, { ...PATTERN, last: "2027-03-20" })).toThrow("last day is before the first");
  expect(() => withPattern(plan, { ...PATTERN, last: "2037-03-20" })).toThrow("more than 53 weeks");
  expect(() => withPattern(plan, { ...PATTERN, shifts: [{ ...ROW, places: "few" }] })).toThrow('"Night": People "few"');
});

test("a copied week keeps its clock times and its listed pairs, and staffs it with those who can come, unpinned", () => {
  const before = planFrom({
    "j.csv": "job,capacity,start,end\nDesk,2,2027-03-22 09:00,2027-03-22 17:00",
    "e.csv": "worker,job,rank\na,Desk,1\nb,Desk,2",
    "off.csv": "worker,start,end\nb,2027-03-29,2027-03-29",
  });
  const copy = { week: weekOf(dayOf("2027-03-22")), times: 2 };
  const { plan, copied, unfilled } = withWeekCopied(before, copy, solve(before).result.assignments);
  const [second, third] = ["Desk 2027-03-29 09:00–17:00", "Desk 2027-04-05 09:00–17:00"];
  expect(plan.jobs.map(({ key }) => key)).toEqual(["Desk", second, third]);
  expect(
    listedIn(plan)
      .filter(([worker]) => worker === "b")
      .sort(),
  ).toEqual([
    ["b", second, 2],
    ["b", third, 2],
    ["b", "Desk", 2],
  ]);
  expect(textOf(copied)).toBe(`a ${second},a ${third},b ${third}`);
  expect([unfilled, plan.overrides]).toEqual([1, []]);
});

test.each([
  [{ weekdays: [1] }, "every Tuesday"],
  [{ weekdays: [6], from: "17:00" }, "every Sunday 17:00–24:00"],
  [{ weekdays: [6], from: "22:00", to: "06:00" }, "every Sunday 22:00 to Monday 06:00"],
  [{ first: "2027-03-01", last: "2027-03-03" }, "Mon 1 Mar to Wed 3 Mar 2027"],
  [{ first: "2027-03-01", last: "2027-03-01", to: "12:00" }, "Mon 1 Mar 2027 00:00–12:00"],
  [{ first: "2027-03-01", last: "2027-03-02", from: "17:00", to: "09:00" }, "Mon 1 Mar 17:00 to Tue 2 Mar 2027 09:00"],
  [{ first: "2026-12-31", last: "2027-01-01" }, "Thu 31 Dec 2026 to Fri 1 Jan 2027"],
  [
    { first: "2027-01-04", last: "2027-01-05", from: "09:00", to: "12:00", isDaily: true },
    "Mon 4 Jan 2027 09:00–12:00; Tue 5 Jan 2027 09:00–12:00",
  ],
  [
    { weekdays: [0], first: "2027-03-03", last: "2027-04-30" },
    "every Monday from Wed 3 Mar 2027 until Fri 30 Apr 2027",
  ],
])("time off given as %j is %s", (absence, words) => {
  expect(spellsOf(absence).map(tellSpell).join("; ")).toBe(words);
});
