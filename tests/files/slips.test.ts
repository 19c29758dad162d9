import { expect, test } from "vitest";
import { withPattern } from "../../lib/features/rota/pattern";
import { TABLE_NAMES } from "../../lib/files/common/table-columns";
import { spreadsheetCsv } from "../../lib/files/write/csv";
import { tableRows } from "../../lib/files/write/plan-tables";
import { typedList } from "../../lib/model/plan/cells";
import { diffPlans } from "../../lib/model/plan/diff";
import { emptyPlan } from "../../lib/model/plan/plan";
import { pinConflicts } from "../../lib/rules/pin-conflicts";
import { word } from "../../lib/wording/word";
import { planFrom, read } from "../support/plans";

const base = planFrom({
  "w.csv": "worker\nAda\nBo",
  "j.csv": "job,capacity\nTide,2\nChess,1",
  "e.csv": "worker,job\nAda,Tide",
});

test.each([
  "unlisted,allow",
  "goal,greedy",
  "balance,no",
  "seed,2",
  "time_limit,5",
  "zone,Asia/Tokyo",
  "rest,11",
  "per_day,1",
])("the setting %s counts as one change", (row) => {
  const plan = planFrom({ "s.csv": `setting,value\n${row}` }, { base });
  expect(diffPlans(base, plan).settings.changed.count).toBe(1);
});

test("a kind that an import does not apply is pointed out, and a plan's own export raises nothing", () => {
  expect(read({ "s.csv": "setting,value\nkind,staff" }, { base, kind: "students" }).messages).toEqual([
    expect.stringContaining('kind "staff" was not applied'),
  ]);
  const open = { ...base, unlisted: "allow" };
  const own = Object.fromEntries(TABLE_NAMES.map((table) => [table, spreadsheetCsv(tableRows(open, "staff", table))]));
  expect(read(own, { base: open, kind: "staff" }).messages).toEqual([]);
});

test.each([
  ["worker,email\nAda,ada@", /row 2: "ada@" is not an e-mail address/],
  ["Name,Email,First choice,Second choice\nCy,cy@example.org,Tide,Chess\nDi,di@,Chess,Tide", /row 3: "di@" is not an/],
  ["job,minimum\nTide,3", /row 2: "Tide" has 2 places and a minimum of 3/],
  ["job,capacity\ntide,1", /row 2: "tide" and "Tide" were read as two jobs/],
  ["worker,max_jobs\nADA,1", /row 2: "ADA" and "Ada" were read as two workers/],
])("importing %j is accepted with a warning", (text, warning) => {
  const { plan, messages } = read({ "t.csv": text }, { base });
  expect([plan !== null, messages]).toEqual([true, [expect.stringMatching(warning)]]);
});

test("the mend offered for tide beside Tide updates Tide", () => {
  const files = { "j.csv": "job,capacity\ntide,5" };
  const repairs = read(files, { base }).problems.map(({ repair }) => repair);
  expect(planFrom(files, { base, corrections: { repairs } }).jobs).toMatchObject([{ key: "Tide", capacity: 5 }, {}]);
});

test.each([
  ["meds, keys", "", "meds;keys"],
  ["meds;keys, bar", "meds;keys", "meds;keys;bar"],
  [" meds ，keys,,meds ", "", "meds;keys"],
  ["Health, safety, keys", "Health, safety", "Health, safety;keys"],
])("the list %j typed over %j is %j", (text, earlier, list) => expect(typedList(text, earlier)).toBe(list));

const night = { name: "Night", from: "22:00", to: "06:00", weekdays: [0, 1], places: "1", skills: "meds, keys" };
const nights = withPattern(emptyPlan(), { first: "2027-03-01", last: "2027-03-07", shifts: [night] }).plan;

test("a weekly pattern's skills may be parted by commas", () => {
  expect(nights.jobs[0].skills).toEqual(["meds", "keys"]);
});

test("a pin conflict gives each shift's day, however long its name", () => {
  const jobs = nights.jobs.map((job, at) => ({ ...job, name: at === 0 ? "Night" : "Night cover ".repeat(10) }));
  const overrides = jobs.flatMap(({ key }) => ["Ada", "Bo"].map((worker) => ({ worker, job: key, rule: "pin" })));
  const [first, second] = pinConflicts({ ...base, jobs, overrides }).map(({ fact }) => word(fact));
  expect(first).toMatch('"Night, Mon 1 Mar 22:00–06:00" has 1 place, but has 2 pins: "Ada" to "Night, Mon 1 Mar');
  expect(second).toMatch('…, Tue 2 Mar 22:00–06:00" has 1 place');
});

test("an import into a plan about students speaks of students and projects", () => {
  const files = {
    "w.csv": "worker\nAda\nada",
    "j.csv": "job\nRobots",
    "e.csv": "worker,job\nAda,Robot\nBo,Robots\nAda,Robots",
  };
  expect(read(files, { kind: "students" }).messages).toEqual([
    expect.stringContaining("were read as two students"),
    expect.stringContaining('project "Robot" is not among the projects'),
    expect.stringContaining('student "Bo" is not among the students'),
  ]);
});
