/** Rotas made by hand, as the checker, the explanations and edits by hand see them. None takes a search. */
import { describe, expect, test } from "vitest";
import { crowdedOut } from "../../lib/features/rota/crowded-out";
import { optionsFor, verdictOn } from "../../lib/features/rota/hand-edit";
import { describeProblem } from "../../lib/files/common/problems";
import { reportSchema } from "../../lib/files/plan-file/report-schema";
import { readAssignment } from "../../lib/files/read-assignment";
import type { Plan } from "../../lib/model/plan/plan";
import { alignedWith } from "../../lib/model/result/relabel";
import { summaryOf, verdictOf } from "../../lib/model/result/report";
import { wordedResult } from "../../lib/model/result/result-facts";
import { LISTS } from "../../lib/model/result/result-lists";
import { reportFrom, reportJson } from "../../lib/model/result/stored-report";
import { viewOf } from "../../lib/model/result/view";
import { checkResult } from "../../lib/rules/check";
import { pinConflicts } from "../../lib/rules/pin-conflicts";
import { Staffing } from "../../lib/rules/staffing";
import { assess } from "../../lib/solve/solve";
import { word } from "../../lib/wording/word";
import { filesOf } from "../support/plans";
import { ruleOf, ward } from "../support/wards";

const twoNights = ruleOf("days-in-a-row", { types: ["Night"], most: 2 });
const restAfter = ruleOf("off-after", { types: ["Night"], least: 2 });
const mentored = ruleOf("only-with", { workers: ["Ada"], then: ["mentor"] });
const skills = { Bo: ["mentor"] };

/** The ward with as many places as it has people, and one more on each of `open`. An open place costs the usual. */
function staffed(rules, lines, { open = [], ...more }: Partial<Plan> & { open?: string[] } = {}) {
  const { plan, pairs } = ward(rules, lines, { skills, costs: { Ada: 10 } });
  const placesOn = (key) => pairs.filter(({ job }) => job === key).length + Number(open.includes(key));
  const jobs = plan.jobs.map((job) => ({ ...job, capacity: placesOn(job.key), weight: null }));
  return { plan: { ...plan, jobs, ...more } as Plan, pairs };
}
const reportOf = ({ plan, pairs }, floor = { unmet: 0, penalty: 0 }) => assess(plan, pairs, { kind: "staff", floor });
const told = (facts) => facts.map((each) => word(each, "staff"));
const pins = (worker, ...jobs) => jobs.map((job) => ({ worker, job, rule: "pin" as const }));
const changed = (plan: Plan, keys: string[], change) => ({
  ...plan,
  jobs: plan.jobs.map((job) => (keys.includes(job.key) ? { ...job, ...change } : job)),
});

describe("a result", () => {
  const wishes = [
    { worker: "Ada", job: "night", wish: "avoid" as const, weight: 2 },
    { worker: "Ada", job: "N0", wish: "want" as const, weight: null },
    { worker: "Bo", job: "L1", wish: "want" as const, weight: null },
  ];
  const rules = [{ ...twoNights, workers: ["Ada"], weight: 7 }, ruleOf("jobs", { least: 2 })];
  const given = staffed(rules, { Ada: "NNN", Bo: "E.." }, { open: ["L1"], wishes });
  given.plan = changed(changed(given.plan, ["E0"], { capacity: 0, extra: 1 }), ["N0"], { breakMinutes: 60 });
  const report = reportOf(given, { unmet: 1, penalty: 57 });
  const { result } = report;
  const faults = (change, previous?) => told(checkResult(given.plan, { ...result, ...change }, previous));

  test("gives the needs, the penalty and its parts, the wishes and the wages", () => {
    expect(result).toMatchObject({
      ...{ assigned: 4, unmet: 1, penalty: 115, lowerBound: 57, extras: 1, wages: 290, optimal: false, proof: null },
      costs: { open: 100, extras: 1, wishes: 7, rules: 7 },
      breaches: [
        { rule: 2, worker: "Bo", need: true, penalty: 0 },
        { rule: 1, worker: "Ada", units: 1, penalty: 7 },
      ],
      wishes: [
        { worker: "Ada", granted: 1, total: 2, missed: ["N0", "N1", "N2"] },
        { worker: "Bo", granted: 0, total: 1, missed: ["L1"] },
      ],
    });
    expect(verdictOf(summaryOf(report))).toContain("could be at most 50.5% better");
  });

  test("takes no bound from a floor for fewer needs unmet, or from one that it has passed", () => {
    expect(reportOf(given, { unmet: 0, penalty: 57 }).result.lowerBound).toBe(0);
    expect(reportOf(given, { unmet: 1, penalty: 200 })).toSatisfy(
      (each) => each.result.lowerBound === 0 && !each.floor,
    );
  });

  test("is stored whole, and follows a rename", () => {
    expect(reportFrom(reportSchema.parse(JSON.parse(reportJson(report))))).toEqual(report);
    const workers = [{ key: "Eve", identity: "Ada", name: null }, given.plan.workers[1]];
    const renamed = alignedWith(report, { ...given.plan, workers });
    expect(JSON.stringify([wordedResult(renamed), told(renamed.rules.map(({ sentence }) => sentence))])).not.toContain(
      "Ada",
    );
  });

  test("fails its check for any figure that is wrong", () => {
    expect(faults({})).toEqual([]);
    expect(faults({ penalty: 114 })).toEqual(["The result gives penalty as 114, but its assignments come to 115."]);
    for (const change of [{ unmet: 0 }, { extras: 0 }, { lowerBound: 116 }, { optimal: true }, { breaches: [] }])
      expect(faults(change), JSON.stringify(change)).not.toEqual([]);
  });

  test("pays for each lost pair of a previous result, even one that the plan no longer has", () => {
    const previous = [given.pairs[0], { worker: "Gone", job: "N0" }, { worker: "Bo", job: "L1" }];
    expect(faults({}, previous)).toEqual(["The result gives penalty as 115, but its assignments come to 155."]);
    expect(faults({ penalty: 155, costs: { moves: 40 } })).toEqual([]);
  });

  test("fails its check for a broken limit, unless started shifts broke it by themselves", () => {
    const { plan, pairs } = staffed([twoNights], { Ada: "NNNN" }, { overrides: pins("Ada", "N0", "N1", "N2", "N3") });
    const check = (started) =>
      told(
        checkResult(changed(plan, started, { hasStarted: true }), {
          assigned: 4,
          upperBound: 4,
          assignments: pairs,
          proof: null,
        }),
      );
    expect(check([])).toHaveLength(2);
    expect(check(["N0", "N1", "N2"])).toEqual([
      expect.stringMatching(/^Rule 1 is a limit, and is broken\. Ada, Tue 2 Mar to Thu 4 Mar/),
    ]);
    expect(check(["N0", "N1", "N2", "N3"])).toEqual([]);
  });
});

describe("an open place", () => {
  test("says which rule keeps each person from it, history and prices included", () => {
    const rules = [twoNights, ruleOf("jobs", { workers: ["Bo"], most: 0, weight: 500 })];
    const given = staffed(rules, { Ada: "NN|..", Bo: "..|..", Cy: "..|.E", Di: "..|.." }, { open: ["N0"] });
    const [{ reason, candidates }] = wordedResult(
      reportOf({ ...given, plan: { ...given.plan, shiftRules: { zone: "UTC", rest: 11, perDay: null } } }),
    ).unfilled;
    expect(candidates.map(({ obstacle, rule }) => [obstacle, rule])).toEqual([
      ["rule", 1],
      ["cost", 2],
      ["rest", undefined],
      [null, undefined],
    ]);
    expect(candidates[0].reason).toBe(
      "Ada would break the rule “Everyone works at most 2 Night shifts in a row” (Sat 27 Feb to Mon 1 Mar).",
    );
    expect(reason).toContain("Kept from it by “Everyone works at most 2 Night shifts in a row”: Ada.");
  });

  test("offers no fix that a rule would undo", () => {
    const fixesWith = (rules) => {
      const { plan, pairs } = staffed(rules, { Ada: "NN." }, { open: ["N2"] });
      return reportOf({ plan: { ...plan, workers: [{ ...plan.workers[0], maxJobs: 2 }] }, pairs }).result.unfilled[0]
        .fixes;
    };
    expect(fixesWith([{ ...twoNights, weight: 99 }])).toMatchObject([{ kind: "max_jobs" }]);
    expect(fixesWith([{ ...twoNights, weight: 101 }])).toEqual([]);
    expect(fixesWith([twoNights])).toEqual([]);
  });

  test("counts the history towards the week's hours, and no break", () => {
    const { plan, pairs } = ward([], { Ada: "E|E." }, { from: 1 });
    const obstacleWith = (breakMinutes) => {
      const limited = {
        ...changed(plan, ["E1", "E2"], { breakMinutes }),
        workers: [{ ...plan.workers[0], maxWeeklyHours: 23 }],
      };
      const staffing = new Staffing(limited, pairs);
      return staffing.obstacleTo(...staffing.positionsOf({ worker: "Ada", job: "E2" }))?.kind;
    };
    expect([null, 30].map(obstacleWith)).toEqual(["hours", undefined]);
  });
});

test("someone whom the rules make it right not to use is unassigned, but not left out", () => {
  const report = reportOf(
    staffed([ruleOf("jobs", { workers: ["Bo"], most: 0, weight: 25 })], { Ada: "EE", Bo: "..", Cy: ".." }),
  );
  expect(report.result.unassigned.map(({ worker, cause }) => [worker, cause])).toEqual([
    ["Bo", "spare"],
    ["Cy", "imported"],
  ]);
  expect(LISTS.leftOut.rowsOf(viewOf(report)).map(({ worker }) => worker)).toEqual(["Cy"]);
  expect(summaryOf(report).spare).toBe(1);
});

describe("pins", () => {
  const conflicts = (rule, line, ...jobs) =>
    pinConflicts(staffed([rule], { Ada: line, Bo: "" }, { overrides: pins("Ada", ...jobs) }).plan);

  test("that break a limit whatever else happens are named before any search", () => {
    expect(told(conflicts(twoNights, "N|NN.E", "N0", "N1", "E3").map(({ fact }) => fact))).toEqual([
      'These pins leave no way to keep rule 1, “Everyone works at most 2 Night shifts in a row”: "Ada" to "N0, Mon 1 Mar 21:00–07:00" and "Ada" to "N1, Tue 2 Mar 21:00–07:00". Remove a pin, or change the rule.',
    ]);
  });

  test("that another shift could mend are not, until a rota fails to", () => {
    expect([...conflicts(restAfter, "N.N", "N0", "N2"), ...conflicts(mentored, "E", "E0")]).toEqual([]);
    expect(() => reportOf(staffed([mentored], { Ada: "E", Bo: "." }, { overrides: pins("Ada", "E0") }))).toThrow(
      /^This pin leaves no way to keep rule 1, .*"Ada" to "E0/,
    );
  });
});

describe("a change by hand", () => {
  function verdict(given, edit) {
    const { fault, cost } = verdictOn(new Staffing(given.plan, given.pairs), viewOf(reportOf(given)), edit);
    return fault ? word(fault, "staff") : { ...cost, losses: told(cost.losses), gains: told(cost.gains) };
  }

  test("is refused with the rule that it breaks, even for taking someone off", () => {
    expect(
      verdict(staffed([twoNights], { Ada: "NN.", Bo: "..N" }), { job: "N2", worker: "Bo", to: { worker: "Ada" } }),
    ).toBe("It would break the rule “Everyone works at most 2 Night shifts in a row” (Ada, Mon 1 Mar to Wed 3 Mar).");
    expect(verdict(staffed([mentored], { Ada: "E", Bo: "E" }), { job: "E0", worker: "Bo", to: {} })).toContain(
      "only beside",
    );
    expect(verdict(staffed([restAfter], { Ada: "NNN" }), { job: "N1", worker: "Ada", to: {} })).toContain(
      "2 days off after",
    );
  });

  test("is judged as a whole", () => {
    const given = staffed([restAfter], { Ada: "N...", Bo: "...." }, { open: ["N2"] });
    expect(verdict(given, { job: "N2", to: { worker: "Ada" } })).toContain("would break");
    expect(verdict(given, { job: "N0", worker: "Ada", to: { job: "N2" } })).toMatchObject({ penalty: 0 });
  });

  test("tells what it costs and what it mends", () => {
    const rules = [{ ...twoNights, weight: 30 }, ruleOf("jobs", { least: 1 })];
    const wishes = [{ worker: "Bo", job: "N2", wish: "avoid" as const, weight: 4 }];
    expect(
      verdict(staffed(rules, { Ada: "NN.", Bo: "..N" }, { wishes }), {
        job: "N2",
        worker: "Bo",
        to: { worker: "Ada" },
      }),
    ).toEqual({
      unmet: 1,
      penalty: 26,
      losses: [
        "Leaves the rule “Everyone takes at least 1 shift in this plan” unmet (Bo).",
        "Breaks the rule “Everyone works at most 2 Night shifts in a row” (Ada, Mon 1 Mar to Wed 3 Mar), which costs 30.",
      ],
      gains: ["Grants Bo’s wish to avoid N2, Wed 3 Mar 21:00–07:00."],
    });
  });

  test("may place an extra, and the cheapest choice comes first", () => {
    const given = staffed([{ ...twoNights, weight: 30 }], { Ada: "NN.", Bo: "..N", Cy: "..." });
    expect(verdict(given, { job: "N2", to: { worker: "Cy" } })).toContain("is full");
    given.plan = changed(given.plan, ["N2"], { extra: 1 });
    const options = optionsFor(new Staffing(given.plan, given.pairs), viewOf(reportOf(given)), { job: "N2" });
    expect(options.slice(0, 2).map(({ label, cost }) => [label, cost.penalty])).toEqual([
      ["Cy", 1],
      ["Ada", 31],
    ]);
  });

  test("that corrects the past gives up the shifts to come that then break a limit, and what hangs on them", () => {
    const { plan, pairs } = staffed([twoNights, mentored], { Ada: "..N.E", Bo: "NNN.E" });
    expect(crowdedOut(changed(plan, ["N0", "N1"], { hasStarted: true }), pairs)).toEqual([
      { worker: "Bo", job: "N2" },
      { worker: "Ada", job: "N2" },
    ]);
  });
});

test("an imported rota loses just the rows that break a limit, whatever their order", () => {
  const { plan } = staffed([twoNights, mentored], { Ada: "E.L.", Bo: "ENNN" });
  const [file] = filesOf({ "rota.csv": "worker,job\nAda,E0\nAda,L2\nBo,E0\nBo,N1\nBo,N2\nBo,N3" });
  const { pairs, problems } = readAssignment(file, plan);
  expect(pairs.map(({ job }) => job)).toEqual(["E0", "E0", "N1", "N2"]);
  expect(problems.map(describeProblem)).toEqual([
    expect.stringMatching(/row 3.*"Ada" on "L2" breaks the rule “Ada works only beside/),
    expect.stringMatching(/row 7.*would break the rule “Everyone works at most 2 Night/),
  ]);
});
