/** The open weeks, with the history that the rules can see, must be judged and solved as the whole plan is. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { dateOf, dayOf } from "../../../lib/base/calendar";
import { importAssignment } from "../../../lib/features/imports/import-assignment";
import { addRuleRows } from "../../../lib/db/plan/rule-tables";
import { editPlan } from "../../../lib/db/plan/scope";
import { loadToSolve } from "../../../lib/features/results/plan-to-solve";
import { pinsOf } from "../../../lib/model/rota/pins";
import { Judge } from "../../../lib/rules/judge";
import { scoreRota } from "../../../lib/rules/score";
import { solve } from "../../../lib/solve/solve";
import { withDatabase } from "../../support/database";
import { livedPlan, setClock } from "../../support/lived";
import { filesOf } from "../../support/plans";
import { ruleOf } from "../../support/wards";

withDatabase();

const [HISTORY, FIRST, TODAY, LAST] = ["2026-12-01", "2027-01-04", "2027-07-02", "2027-07-04"].map(dayOf);
const STAFF = ["a", "b", "c"];
const typeOf = (day) => (day % 3 === 0 ? "Night" : "Day");
const timesOf = (day) => `${dateOf(day)} 13:00,${dateOf(day)} 21:00,${typeOf(day)}`;
const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);

const some = (...values) => fc.constantFrom(...values);
const picks = { types: some([], ["night"]), days: some([], ["sat", "sun"], ["2027-01-06", "2027-02-11", "mon"]) };
const rule = (kind, fields) => fc.record({ ...fields, weight: some(null, 7) }).map((given) => ruleOf(kind, given));
const rules = fc.tuple(
  rule("even", { ...picks, most: some(0, 1) }),
  rule("jobs", { ...picks, per: some("week", "month", "10", "120", "200"), most: some(3, 12, 40) }),
  rule("hours", { per: some("7", "90"), least: some(16, 250) }),
  rule("days-in-a-row", { least: some(null, 2), most: some(2, 3) }),
  rule("days-off-in-a-row", { most: some(3, 70) }),
  rule("weekends-in-a-row", { most: some(1, 12) }),
  rule("off-after", { types: some(["night"]), least: some(1, 2) }),
);
const diary = fc.array(some(...STAFF, "a", null), { minLength: TODAY - HISTORY, maxLength: TODAY - HISTORY });

test("every rota of the days to come costs the same with the open weeks as with the whole past", async () => {
  const property = fc.asyncProperty(fc.noBias(diary), rules, async (worked, rows) => {
    const who = (day) => worked[day - HISTORY];
    const table = (head, days, rowOf) => [head, ...days.map(rowOf)].join("\n");
    setClock("2027-01-01 12:00");
    const plan = await livedPlan(
      {
        "w.csv": ["worker", ...STAFF].join("\n"),
        "j.csv": table("job,start,end,type", range(FIRST, LAST + 1), (day) => `s${day},${timesOf(day)}`),
        "history.csv": table(
          "worker,start,end,type",
          range(HISTORY, FIRST).filter(who),
          (day) => `${who(day)},${timesOf(day)}`,
        ),
        "s.csv": "setting,value\ntime_limit,2",
      },
      "staff",
    );
    const rota = table("worker,job", range(FIRST, TODAY).filter(who), (day) => `${who(day)},s${day}`);
    await importAssignment(plan.access, filesOf({ "rota.csv": rota }), { planId: plan.id, confirm: {} });
    setClock(`${dateOf(TODAY)} 06:00`);
    await plan.call(editPlan, (tx) => addRuleRows(tx, plan.id, "rules", rows));

    const [open, whole] = await Promise.all(
      ["open", "whole"].map(async (weeks) => (await plan.call(loadToSolve, weeks)).solvable),
    );
    expect(open.jobs[0].start).toBe("2027-05-31 13:00");
    /** For each way to staff the three days to come: whether it keeps the limits, and what it adds to the past's score. */
    const costsIn = (each) => {
      const judge = new Judge(each, pinsOf(each));
      const past = scoreRota(judge);
      return range(0, 4 ** 3).map((number) => {
        const pairs = range(0, 3)
          .map((at) => judge.positionsOf({ worker: STAFF[(number >> (2 * at)) & 3], job: `s${TODAY + at}` }))
          .filter(([worker]) => worker !== -1);
        for (const pair of pairs) judge.diaries.add(...pair);
        const { unmet, penalty } = scoreRota(judge);
        const cost = [...judge.faults()].length > 0 ? null : [unmet - past.unmet, penalty - past.penalty];
        for (const pair of pairs) judge.diaries.remove(...pair);
        return cost;
      });
    };
    const costs = costsIn(whole);
    expect(costsIn(open)).toEqual(costs);

    const [best] = costs.filter(Boolean).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const { assignments } = solve(open).result;
    const digitOf = (at) => STAFF.indexOf(assignments.find(({ job }) => job === `s${TODAY + at}`)?.worker) & 3;
    expect(costs[range(0, 3).reduce((sum, at) => sum + (digitOf(at) << (2 * at)), 0)]).toEqual(best);
  });
  await fc.assert(property, { numRuns: 5, endOnFailure: true });
}, 120_000);
