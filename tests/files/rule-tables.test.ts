/** Reading and writing wishes, history, rules and the columns that came with them. */
import { describe, expect, test } from "vitest";
import { describeProblem } from "../../lib/files/common/problems";
import { readInto } from "../../lib/files/read-into";
import { readPlan } from "../../lib/files/read-plan";
import { plainCsv, spreadsheetCsv } from "../../lib/files/write/csv";
import { tableRows, tablesIn } from "../../lib/files/write/plan-tables";
import { TEMPLATES } from "../../lib/files/write/templates";
import { planWorkbookParts } from "../../lib/files/write/workbook";
import { eligiblePairs } from "../../lib/model/plan/eligibility";
import { LIMITS } from "../../lib/model/plan/limits";
import { contentOf, filesOf, listedIn, planFrom, read } from "../support/plans";

const WARD = {
  "w.csv": `worker,name,email,skills,hourly_cost
ada,Ada King,ada@example.org,senior;mentor,20
bo,"Lee, Bo",,trainee,12.5
cy,,,,`,
  "j.csv": `job,type,start,end,break,weight,extra
e1,Early,2027-03-01 07:00,2027-03-01 15:00,30,,1
n1,Night;Cover,2027-03-01 21:00,2027-03-02 07:00,,300,
n2,Night,2027-03-02 21:00,2027-03-03 07:00,,,`,
};
const RULED = {
  ...WARD,
  "a.csv":
    "rule,worker,skill,type,days,per,least,most,then,weight\njobs,ada;bo,,Night,sat;2027-03-02,7,1,2,,5\nnot-after,,,Night,,,,,Early,",
  "b.csv": "worker,job,wish,weight\nada,e1,want,2\nbo,Night,avoid,",
  "c.csv": "worker,type,start,end\nada,Night,2027-02-27 21:00,2027-02-28 07:00",
};
const rule = (kind, more) => ({
  ...{ kind, workers: [], skills: [], types: [], days: [], per: null, least: null, most: null, then: [], weight: null },
  ...more,
});
const withWard = (text, name = "x.csv") => planFrom({ ...WARD, [name]: text });
const stated = (table, text) => readPlan([...filesOf(WARD), { ...filesOf({ "x.csv": text })[0], table }]);

test("each table is known by its content, and read with no warning", () => {
  const { plan, messages } = read(RULED);
  expect(messages).toEqual([]);
  expect(plan).toMatchObject({
    workers: [{ hourlyCost: 20 }, { hourlyCost: 12.5 }, { hourlyCost: null }],
    jobs: [{ types: ["Early"], breakMinutes: 30, extra: 1 }, { types: ["Night", "Cover"], weight: 300 }, {}],
    timeOff: [],
    wishes: [
      { worker: "ada", job: "e1", wish: "want", weight: 2 },
      { worker: "bo", job: "Night", wish: "avoid", weight: null },
    ],
    history: [
      { worker: "ada", start: "2027-02-27 21:00", end: "2027-02-28 07:00", types: ["Night"], breakMinutes: null },
    ],
    rules: [
      rule("jobs", {
        workers: ["ada", "bo"],
        types: ["Night"],
        days: ["sat", "2027-03-02"],
        per: "7",
        least: 1,
        most: 2,
        weight: 5,
      }),
      rule("not-after", { types: ["Night"], then: ["Early"] }),
    ],
  });
});

test("they come back from CSV files and from a workbook", () => {
  const plan = planFrom(RULED);
  const csv = tablesIn(plan).map((table) => [`${table}.csv`, spreadsheetCsv(tableRows(plan, "staff", table))]);
  expect(contentOf(planFrom(Object.fromEntries(csv)))).toEqual(contentOf(plan));
  const workbook = Buffer.concat([...planWorkbookParts(plan, "staff")]);
  expect(contentOf(planFrom({ "plan.xlsx": workbook }))).toEqual(contentOf(plan));
});

test("a rule for keys with semicolons and commas in them comes back from its export", () => {
  const plan = planFrom({ "w.csv": 'worker\n"a;b"\n"c, d"\ne', "j.csv": "job\nx" });
  const rules = [rule("together", { workers: ["a;b", "c, d", "e"] }), rule("jobs", { workers: ["c, d"], most: 1 })];
  const csv = plainCsv(tableRows({ ...plan, rules }, "staff", "rules"));
  expect(planFrom({ "r.csv": csv }, { base: plan }).rules).toEqual(rules);
});

test("a plan that uses none of it exports the tables and columns that it always did", () => {
  const plan = planFrom({ "j.csv": "job,description\nx,Words", "w.csv": "worker\na" });
  expect(tablesIn(plan)).toEqual(["workers", "jobs", "groups", "eligibility", "time-off", "overrides", "settings"]);
  expect(plainCsv(tableRows(plan, "general", "jobs"))).toMatch(
    /^job,name,capacity,minimum,group,start,end,skills,description\s/,
  );
  expect(plainCsv(tableRows(plan, "general", "workers"))).not.toContain("hourly_cost");
});

test("the templates of a rota make one plan", () => {
  const names = ["shifts", "staff", "time-off", "rules", "wishes", "history"];
  const { plan, messages } = read(Object.fromEntries(names.map((name) => [`${name}.csv`, plainCsv(TEMPLATES[name])])));
  expect(messages).toEqual([]);
  expect([plan.rules.length, plan.wishes.length, plan.history.length, plan.timeOff.length]).toEqual([4, 2, 2, 2]);
});

describe("as people type them", () => {
  test.each([
    ["Rule,Max\nDays in a row,5", rule("days-in-a-row", { most: 5 })],
    ['rule,days,most\njobs,"Sat, Sunday",1', { days: ["sat", "sun"] }],
    ["rule,days,most\njobs,Mon-Wed,1", { days: ["mon", "tue", "wed"] }],
    ["rule,days,most\njobs,weekends,1", { days: ["sat", "sun"] }],
    ['rule,days,most\njobs,"02/03/2027, 22/03/2027",1', { days: ["2027-03-02", "2027-03-22"] }],
    ['rule,days,most\njobs,"March 1, 2027",1', { days: ["2027-03-01"] }],
    ["rule,days,most\njobs,46447,1", { days: ["2027-03-01"] }],
    ["rule,days,most\njobs,2027-02-28 to 2027-03-02,1", { days: ["2027-02-28", "2027-03-01", "2027-03-02"] }],
    ['rule,who,most\ncover,"Ada King, Lee, Bo, CY",1', { workers: ["ada", "bo", "cy"] }],
    ["rule,worker,most\njobs,ada@example.org,1", { workers: ["ada"] }],
    ["rule,worker,most\njobs,Everyone,1", { workers: [] }],
    ['rule,type,then\nnot-after,night,"early, cover"', { types: ["Night"], then: ["Early", "Cover"] }],
    ['rule,skill,least\ncover,"senior, mentor",1', { skills: ["senior", "mentor"] }],
    ["rule,per,most,weight\nhours,Weekly,37:30,must", { per: "week", most: 37.5, weight: null }],
    ["rule,per,most\njobs,14 days,8", { per: "14" }],
    ['rule,most\ncost,"£1,700"', { most: 1700 }],
  ])("%j", (text, expected) => expect(withWard(text).rules).toMatchObject([expected]));

  test.each(["30", "30 min", "30min", "0:30", "00:30:00", "0.5 h", "0.020833333"])("a break of %s", (cell) => {
    const { jobs } = planFrom({ "j.csv": `job,start,end,break\nx,2027-03-01 07:00,2027-03-01 15:00,${cell}` });
    expect(jobs[0].breakMinutes).toBe(30);
  });

  test.each(["£12.50", "$12.5", '"12,50 €"', "12.50/h"])("a cost of %s", (cell) => {
    expect(planFrom({ "w.csv": `Name,Hourly rate\nAda,${cell}` }).workers[0].hourlyCost).toBe(12.5);
  });

  test("wishes and history name people in any way, and history gives its times in any way", () => {
    expect(withWard("Name,Shift,Request\nAda King,night,Avoid").wishes).toMatchObject([
      { worker: "ada", job: "Night" },
    ]);
    expect(withWard("Name,Date,Start,End,Shift\nAda King,27/02/2027,9pm,7am,Night", "History.csv").history).toEqual(
      planFrom(RULED).history,
    );
  });

  test("what may be a slip is read with a warning", () => {
    const { messages } = read({
      ...WARD,
      "j.csv": WARD["j.csv"].replace("n2,Night", "n2,Night."),
      "r.csv": "rule;most\ncost;1.700",
    });
    expect(messages).toEqual([
      expect.stringMatching(/"1.700" was read as 1.7.*write 1700/),
      expect.stringContaining("two types"),
    ]);
  });

  test("dates that can be read two ways are asked about", () => {
    const files = { ...WARD, "r.csv": "rule,days,most\njobs,02/03/2027,0" };
    expect(read(files).problems).toMatchObject([{ file: "r.csv", row: 2, question: { setting: "dates" } }]);
    expect(planFrom(files, { corrections: { all: { dates: "mdy" } } }).rules[0].days).toEqual(["2027-02-03"]);
  });
});

describe("sheets that only look like them", () => {
  test("time off may have a type", () => {
    const { timeOff, history } = withWard("worker,start,end,type\nada,2027-03-01,2027-03-02,Holiday");
    expect([timeOff.length, history.length]).toEqual([1, 0]);
  });

  test("a wish may be a rank, and a pair's weight a score", () => {
    expect(listedIn(withWard("worker,job,wish\nada,e1,1\nada,n1,2"))).toEqual([
      ["ada", "e1", 1],
      ["ada", "n1", 2],
    ]);
    expect(
      listedIn(planFrom({ "e.csv": "worker,job,weight\na,x,9\na,y,8" }, { corrections: { all: { best: "high" } } })),
    ).toEqual([
      ["a", "x", 1],
      ["a", "y", 2],
    ]);
  });

  test.each([
    "job,capacity,weight,extra\nx,2,heavy,bring gloves",
    "Project,Places,Weight,Extra\nx,2,15,1",
    "Shift,Date,Start,End,Break\nx,2027-03-01,09:00,17:00,12:30",
    "Shift,Date,Start,End,Break\nx,2027-03-01,09:00,17:00,after lunch",
  ])("columns with other meanings are ignored, with a warning: %j", (text) => {
    const { plan, messages } = read({ "j.csv": text });
    expect(plan.jobs).toMatchObject([{ weight: null, extra: null, breakMinutes: null }]);
    expect(messages).toEqual([expect.stringContaining("ignored")]);
  });

  test.each(["shifts.csv", "History of art.csv"])("named shifts with types are no history, in %s", (name) => {
    const files = { [name]: "Name,Start,End,Type\nNight,2027-03-05 21:00,2027-03-06 07:00,Night" };
    const { jobs, history } = planFrom({ ...WARD, ...files });
    expect([jobs.length, history.length]).toEqual([4, 0]);
  });

  test("a shift's type still names it", () => {
    const { jobs } = planFrom({ "j.csv": "Date,Start,End,Type,Staff\n2027-03-01,09:00,17:00,Day,2" });
    expect(jobs).toMatchObject([{ name: "Day", types: ["Day"], capacity: 2 }]);
  });
});

describe("either of two skills", () => {
  const workers = "worker,skills\nc,CS\nm,maths\nboth,cs;maths;lab\nnone,lab";
  const whoCan = (jobs) => {
    const plan = planFrom({ "w.csv": workers, "j.csv": jobs });
    return Array.from(eligiblePairs(plan).worker, (at) => plan.workers[at].key);
  };

  test("is met by each, and counts once", () => {
    expect(whoCan("job,skills\nx,cs|maths")).toEqual(["c", "m", "both"]);
    expect(whoCan("Job,Skills\nx,cs | maths")).toEqual(["c", "m", "both"]);
    expect(whoCan("job,skills\nx,cs|maths;lab")).toEqual(["both"]);
  });

  test("in someone's own sheet a bar still parts a list, with a warning", () => {
    const jobs = "Project,Skills needed\nx,cs|maths";
    expect(whoCan(jobs)).toEqual(["both"]);
    expect(read({ "j.csv": jobs }).messages).toEqual([expect.stringContaining("needing all")]);
  });
});

test.each([
  "worker,job,rank\nada,Night,1\nada,e1,2",
  "Name,First choice,Second choice\nAda King,night,Early",
  "worker (1 = best),Night,e1\nada,1,2",
])("a type stands for its jobs in %j", (text) => {
  expect(listedIn(withWard(text))).toEqual([
    ["ada", "e1", 2],
    ["ada", "n1", 1],
    ["ada", "n2", 1],
  ]);
});

test("a job's key comes before a type", () => {
  const plan = planFrom({ "j.csv": "job,type\nArt,Art\nArt 2,Art", "e.csv": "worker,job\na,Art" });
  expect(listedIn(plan)).toEqual([["a", "Art", 0]]);
});

describe("bad input names its row and the remedy", () => {
  test.each([
    ["rules", "rule,most\njobs,1\ndays-in-row,5", /row 3: .*"days-in-a-row"/],
    ["rules", "rule,type,most\njobs,Nigth,1", /row 2: type .*"Nigth".*"Night"/],
    ["rules", "rule,skill,least\ncover,senoir,1", /row 2: skill .*"senoir".*"senior"/],
    ["rules", "rule,worker,most\njobs,ada;bob,1", /row 2: .*"bob" is not among.*nearest is "bo"/],
    ["rules", "rule,worker,most\njobs,;,1", /row 2: .*names nobody/],
    ["rules", "rule,least,most\njobs,3,2", /row 2: least .*3.*2/],
    ["rules", "rule,most\n,2", /row 2: rule is empty/],
    ["rules", "rule,per,most\njobs,year,2", /row 2: per cannot be "year". Write plan/],
    ["rules", "rule,days,most\njobs,2027-02-30,2", /row 2: days .*neither a weekday nor a date/],
    ["rules", "rule,most,weight\njobs,2,-1", /row 2: weight "-1" is not a number/],
    ["rules", "rule,job,most\ncover,e1,2", /row 1: .*picks its jobs by "type"/],
    ["wishes", "worker,job,wish\nada,Nite,want", /row 2: .*"Nite" is not among.*or their types/],
    ["wishes", "worker,job,wish\nzed,e1,want", /row 2: .*"zed" is not among/],
    ["wishes", "worker,job,wish\nada,e1,maybe", /row 2: wish cannot be "maybe". Write want or avoid/],
    ["history", "worker,start,end\nzed,2027-02-01 07:00,2027-02-01 15:00", /row 2: .*"zed" is not among/],
    ["history", "worker,start,end\nada,2027-03-01 07:00,2027-03-01 15:00", /row 2: .*is not before the plan/],
    ["history", "worker,start,end\nada,,", /row 2: this shift has no date/],
    [
      "history",
      "worker,start,end,break\nada,2027-02-01 07:00,2027-02-01 08:00,60",
      /row 2: break of 60 minutes leaves nothing/,
    ],
    [
      "jobs",
      "job,start,end,break\nx,2027-03-05 07:00,2027-03-05 08:00,60",
      /row 2: break of 60 minutes leaves nothing/,
    ],
    ["jobs", "job,weight\nx,5\ny,lots", /row 3: weight "lots" is not a number/],
    ["jobs", "job,extra\nx,-1", /row 2: extra "-1" is not a whole number/],
  ])("%s %j", (table, text, message) => {
    const { plan, problems } = stated(table, text);
    expect(plan).toBeNull();
    expect(problems.map(describeProblem)).toEqual([expect.stringMatching(message)]);
  });

  test("rules up to the limit are read, and no more", () => {
    const rows = (count) => ({ ...WARD, "r.csv": `rule,most\n${"jobs,2\n".repeat(count)}` });
    expect(planFrom(rows(LIMITS.rules)).rules).toHaveLength(20_000);
    expect(read(rows(LIMITS.rules + 1)).messages).toEqual([expect.stringContaining("at most 20,000 rules")]);
  });
});

describe("importing into a plan", () => {
  const into = (files, mode = "merge") => readInto(filesOf(files), { base: planFrom(RULED), mode });
  const counts = ({ added, changed, removed }) => [added.count, changed.count, removed.count];

  test("the same files change nothing", () => {
    const { plan, changes } = into(RULED);
    expect(contentOf(plan)).toEqual(contentOf(planFrom(RULED)));
    expect(Object.values(changes).flatMap(counts).filter(Boolean)).toEqual([]);
  });

  test("a row with other figures is updated in its place, and a soft rule does not displace a must", () => {
    const { plan, changes } = into({
      "r.csv": `${RULED["a.csv"].split("\n")[0]}\nnot-after,,,Night,,,,,Early,9\njobs,bo;ada,,Night,sat;2027-03-02,7,1,3,,5`,
      "b.csv": "worker,job,wish\nada,e1,avoid",
    });
    expect(plan.rules).toMatchObject([{ most: 3 }, { weight: null }, { weight: 9 }]);
    expect(plan.wishes).toMatchObject([{ worker: "ada", wish: "avoid" }, { worker: "bo" }]);
    expect([changes.rules, changes.wishes].map(counts)).toEqual([
      [1, 1, 0],
      [0, 1, 0],
    ]);
  });

  test("replacing a table leaves the others, and warns of rules that it leaves with nothing to pick", () => {
    expect(into({ "r.csv": "rule,most\njobs,1" }, "replace").plan).toMatchObject({
      rules: [{ most: 1 }],
      wishes: [{}, {}],
    });
    const { plan, problems } = into(
      { "j.csv": "job,type,start,end\nx,Day,2027-04-01 07:00,2027-04-01 15:00" },
      "replace",
    );
    expect([plan.rules.length, plan.wishes]).toEqual([2, [planFrom(RULED).wishes[1]]]);
    expect(problems.map(describeProblem).join("\n")).toMatch(
      /1 wish, which will go too[^]*1 wish is for a type[^]*"Early"/,
    );
  });
});
