import fc from "fast-check";
import { expect, test } from "vitest";
import { eligiblePairs } from "../../lib/model/plan/eligibility";
import { JOB_TABLE, WORKER_TABLE } from "../../lib/model/plan/fields";
import { jobLimitIn, typedPairs, type Plan } from "../../lib/model/plan/plan";
import { withWorked } from "../../lib/model/rota/past";
import { countingWarnings, countRules } from "../../lib/rules/counting";
import { Judge } from "../../lib/rules/judge";
import { findingsOf } from "../../lib/rules/primitives/readers";
import { word } from "../../lib/wording/word";
import { mixedWards, ruleOf, ward } from "../support/wards";

const warned = (plan: Plan) => countingWarnings(plan).map((warning) => word(warning, "staff"));

/** Two weeks of one Early a day, for two seniors and a junior who each cost 10 an hour. */
function fortnight(rules, { letters = "E", ...changes } = {}) {
  const lines = Object.fromEntries(["Ada", "Bo", "Cy"].map((name) => [name, ".".repeat(14)]));
  const { plan } = ward(rules, lines, {
    skills: { Ada: ["senior"], Bo: ["senior"], Cy: ["junior"] },
    costs: { Ada: 10, Bo: 10, Cy: 10 },
  });
  const jobs = plan.jobs
    .filter(({ key }) => letters.includes(key[0]))
    .map((job) => ({ ...job, capacity: 1, extra: 1 }));
  return { ...plan, jobs, ...changes };
}

const SENIOR = ruleOf("cover", { skills: ["senior"], least: 1 });
const away = (worker, first, last) => ({ worker, start: `2027-03-${first} 00:00`, end: `2027-03-${last} 23:59` });

test.each([
  [
    "too few seniors for their limit",
    fortnight([SENIOR, ruleOf("jobs", { skills: ["senior"], most: 5 })]),
    "14 shifts need one of the staff with the skill senior, and the 2 of them can work at most 10. See rule 1 and rule 2.",
  ],
  [
    "too few in just one week",
    fortnight([SENIOR, ruleOf("days-in-a-row", { most: 5 })], { timeOff: [away("Bo", "08", "14")] }),
    "7 shifts from Mon 8 Mar to Sun 14 Mar need one of the staff with the skill senior, and the 2 of them can work at most 6.",
  ],
  [
    "too few on one day, by a setting",
    fortnight([SENIOR], {
      letters: "EN",
      timeOff: [{ ...away("Bo", "03", "03") }],
      shiftRules: { zone: "UTC", rest: 0, perDay: 1 },
    }),
    /can work at most 27\. See rule 1 and the most shifts a day/,
  ],
  [
    "a day with no senior free",
    fortnight([SENIOR], { timeOff: [away("Ada", "03", "03"), away("Bo", "03", "03")] }),
    /^1 shift needs one of .* none is free .* Wed 3 Mar/,
  ],
  [
    "more people than places",
    fortnight([ruleOf("cover", { least: 3 })]),
    /^It asks for 3 people, and there are fewer places/,
  ],
  [
    "least hours above a limit",
    fortnight([ruleOf("hours", { workers: ["Cy"], least: 80 }), ruleOf("hours", { per: "week", most: 36 })]),
    "Cy is to have at least 80 h, and another limit leaves room for at most 64 h. See rule 1 and rule 2.",
  ],
  [
    "least hours in a week of leave",
    fortnight([ruleOf("hours", { per: "week", least: 16 })], { timeOff: [away("Cy", "08", "13")] }),
    /^Cy is to have at least 16 h from Mon 8 Mar to Sun 14 Mar, and the shifts open to them leave room for at most 8 h/,
  ],
  [
    "contracts that add up to more than there is",
    fortnight([ruleOf("hours", { skills: ["senior"], least: 80 }), ruleOf("hours", { skills: ["junior"], least: 72 })]),
    /at least 232 h, and the shifts offer only 224 h.* See rule 1 and rule 2/,
  ],
  [
    "two covers that contradict",
    fortnight([ruleOf("cover", { skills: ["senior"], least: 2 }), ruleOf("cover", { most: 1 })]),
    /at least 2 of these people, and another allows at most 1/,
  ],
  [
    "together and apart",
    fortnight([ruleOf("together", { skills: ["senior"] }), ruleOf("cover", { skills: ["senior"], most: 1 })]),
    /none of them can work/,
  ],
  [
    "runs that contradict",
    fortnight([ruleOf("days-in-a-row", { least: 4 }), ruleOf("days-in-a-row", { most: 3 })]),
    /^Two rules contradict each other: either would let Ada work .* Thu 4 Mar/,
  ],
  [
    "weekends that contradict",
    fortnight([ruleOf("weekends", { least: 2 }), ruleOf("weekends-in-a-row", { most: 1 })]),
    /Ada can keep either, but not both/,
  ],
  [
    "leave that is longer than the most days off",
    fortnight([ruleOf("days-off-in-a-row", { most: 4 })], { timeOff: [away("Cy", "03", "09")] }),
    /^Cy cannot keep this rule/,
  ],
  [
    "a budget below the needs",
    fortnight([ruleOf("cost", { most: 1000 }), ruleOf("hours", { least: 40 })]),
    /costs 1,200.00 or more, and the budget leaves 1,000.00. See rule 2 and rule 1/,
  ],
  [
    "a budget below the places",
    fortnight([ruleOf("cost", { most: 500, per: "week" })]),
    /^Filling every place from Mon 1 Mar to Sun 7 Mar costs 560.00/,
  ],
  [
    "more places than the limits allow",
    fortnight([ruleOf("jobs", { most: 4 })]),
    "There are 14 places to fill, and the rules let your staff work at most 12. See rule 1.",
  ],
  [
    "a rule that picks nobody",
    fortnight([ruleOf("jobs", { skills: ["senior", "junior"], most: 1 })]),
    /^This rule picks nobody/,
  ],
  [
    "a rule that picks no shift",
    fortnight([ruleOf("jobs", { days: ["2027-04-01"], most: 1 })]),
    /^This rule picks no shift/,
  ],
])("warns of %s", (_, plan, words) => {
  expect(warned(plan)).toEqual([
    typeof words === "string" ? expect.stringContaining(words) : expect.stringMatching(words),
  ]);
});

test("is silent where the same rules can just be met", () => {
  expect(
    warned(
      fortnight([SENIOR, ruleOf("jobs", { skills: ["senior"], most: 7 }), ruleOf("cost", { most: 560, per: "week" })]),
    ),
  ).toEqual([]);
  expect(
    warned(
      fortnight([
        ruleOf("days-in-a-row", { least: 3 }),
        ruleOf("days-in-a-row", { most: 3 }),
        ruleOf("whole-weekends"),
      ]),
    ),
  ).toEqual([]);
});

/** A mixed ward cut down to so few pairs that every rota can be tried. Some are under way, and some have a job with no times. */
const tinyWards = fc
  .record({
    plan: mixedWards(3, "EN"),
    shape: fc.constantFrom([1, 8, 2], [1, 8, 1], [2, 4, 1], [2, 4, 3], [3, 3, 1], [3, 3, 6]),
    from: fc.nat(12),
    dropped: fc.array(fc.nat(8), { maxLength: 2 }),
    started: fc.constantFrom(0, 0, 0, 1, 2),
    hasUntimed: fc.constantFrom(false, false, false, true),
    more: mixedWards(1, "E"),
  })
  .map(({ plan, shape: [staff, count, stride], from, dropped, started, hasUntimed, more }): Plan => {
    const workers = plan.workers.slice(0, staff);
    const jobs = plan.jobs
      .filter((_, at) => at >= from && (at - from) % stride === 0)
      .slice(0, count)
      .map((job, at, { length }) => ({
        ...job,
        ...(at < started && { hasStarted: true, capacity: 1 }),
        ...(hasUntimed && at === length - 1 && { start: null, end: null }),
      }));
    const pairs = workers
      .flatMap((_, worker) => jobs.map((_, job) => [worker, job]))
      .filter((_, at) => !dropped.includes(at));
    const listed = typedPairs({
      worker: pairs.map(([worker]) => worker),
      job: pairs.map(([, job]) => job),
      rank: pairs.map(() => 0),
    });
    const history = plan.history.filter(({ worker }) => workers.some(({ key }) => key === worker));
    const small = {
      ...plan,
      workers,
      jobs,
      listed,
      history,
      wishes: [],
      unlisted: "forbid",
      rules: [...plan.rules, ...more.rules],
    };
    return withWorked(
      small,
      jobs.slice(0, started).map(({ key }) => ({ worker: "w0", job: key, rule: "pin" })),
    );
  });

/** Visits every rota that breaks no limit. */
function forEachRota(plan: Plan, visit: (judge: Judge) => void) {
  const judge = new Judge(plan);
  const { diaries } = judge;
  const pairs = eligiblePairs(plan);
  const loads = plan.workers.map(jobLimitIn(plan));
  const extend = (at: number) => {
    if (at === pairs.job.length) return judge.faults().next().done && visit(judge);
    const [worker, job] = [pairs.worker[at], pairs.job[at]];
    if (!pairs.pinned[at]) extend(at + 1);
    if (loads[worker] === 0 || diaries.on[job].length === plan.jobs[job].capacity + (plan.jobs[job].extra ?? 0)) return;
    loads[worker]--;
    diaries.add(worker, job);
    extend(at + 1);
    diaries.remove(worker, job);
    loads[worker]++;
  };
  extend(0);
}

test("no warning is false of any rota that breaks no limit", () => {
  const tried = new Set();
  fc.assert(
    fc.property(tinyWards, (plan) => {
      const findings = countRules(plan).filter(({ claim }) => claim.kind !== "idle");
      if (findings.length === 0) return;
      forEachRota(plan, ({ primitives, diaries }) => {
        const breaks = (source) =>
          primitives.some((each) => each.source === source && !findingsOf(each, diaries).next().done);
        for (const { claim, of, fact } of findings) {
          if (claim.kind === "barred" && !diaries.on[claim.job].includes(claim.worker)) {
            tried.add(fact.code);
            continue;
          }
          const holds =
            claim.kind === "open"
              ? plan.jobs.some(({ capacity }, job) => diaries.on[job].length < capacity)
              : of.some(breaks);
          if (!holds) expect.fail(`${word(fact)} But see ${JSON.stringify(diaries.on)}.`);
          tried.add(fact.code);
        }
      });
    }),
    { numRuns: Number(process.env.RUNS ?? 600) },
  );
  expect(tried.size).toBeGreaterThanOrEqual(10);
});

test("a year of 150 staff under 10,000 rules is counted in a few seconds of work, and a shortage is still found", () => {
  const { plan } = ward([], { a: ".".repeat(364) });
  const workers = Array.from({ length: 150 }, (_, at) => ({
    ...WORKER_TABLE.blank(`w${at}`),
    skills: at < 2 ? ["senior"] : [],
  }));
  const jobs = plan.jobs.flatMap((job) =>
    [0, 1, 2, 3].map((copy) => ({ ...JOB_TABLE.blank(""), ...job, key: `${job.key} ${copy}` })),
  );
  const kinds = [
    ["hours", { least: 8, most: 40, per: "7" }],
    ["days-in-a-row", { least: 2, most: 5 }],
    ["days-off-in-a-row", { most: 6 }],
    ["jobs", { least: 1, most: 200 }],
  ] as const;
  const rules = Array.from({ length: 10_000 }, (_, at) =>
    ruleOf(kinds[at % 4][0], { ...kinds[at % 4][1], workers: [`w${at % 149}`] }),
  );
  const before = process.cpuUsage().user;
  const warnings = warned({ ...plan, workers, jobs, rules: [SENIOR, ...rules] });
  expect((process.cpuUsage().user - before) / 1e6).toBeLessThan(8);
  expect(warnings.join()).toMatch("4,368 shifts need one of the staff with the skill senior");
});
