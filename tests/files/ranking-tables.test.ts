/** Reading and writing rankings, priorities and groups' minimums. */
import { describe, expect, test } from "vitest";
import { describeProblem } from "../../lib/files/common/problems";
import { readAssignment } from "../../lib/files/read-assignment";
import { readInto } from "../../lib/files/read-into";
import { readPlan } from "../../lib/files/read-plan";
import { spreadsheetCsv } from "../../lib/files/write/csv";
import { tableRows, tablesIn } from "../../lib/files/write/plan-tables";
import { planWorkbookParts } from "../../lib/files/write/workbook";
import { eligiblePairs } from "../../lib/model/plan/eligibility";
import { LIMITS } from "../../lib/model/plan/limits";
import { filesOf, listedIn, planFrom, read } from "../support/plans";

const CLASS = {
  "students.csv": "worker,name,email\ns1,Ada King,ada@example.org\ns2,Bo Lee,\ns3,Cy Park,",
  "projects.csv": "job,name,group\np1,Robots,Dr Ito\np2,Chess,Dr Ito\np3,Tides,Dr Roy",
  "choices.csv": "worker,job,rank\ns1,p1,1\ns1,p3,2\ns2,p1,1\ns2,p2,2\ns3,p3,1",
};
const linesOf = ({ rankings }) =>
  rankings.map(({ job, group, worker, rank }) => `${job ?? `[${group}]`} ${worker} ${rank}`).sort();
const BY_GROUP = ["[Dr Ito] s1 2", "[Dr Ito] s2 1", "[Dr Roy] s1 2", "[Dr Roy] s3 1"];
const BY_JOB = ["p1 s1 2", "p1 s2 1", "p3 s1 2", "p3 s3 1"];
const CLEAN = "group,worker,rank\nDr Ito,s2,1\nDr Ito,s1,2\nDr Roy,s3,1\nDr Roy,s1,2";

function stated(text, others = CLASS, options = {}) {
  const reading = readPlan([...filesOf(others), { ...filesOf({ "r.csv": text })[0], table: "rankings" }], options);
  return { ...reading, messages: reading.problems.map(describeProblem) };
}

describe.each([
  ["a clean table", "x.csv", CLEAN, BY_GROUP],
  ["an export", "x.csv", "job,group,worker,rank\np1,,s2,1\np1,,s1,2\np3,,s3,1\np3,,s1,2", BY_JOB],
  [
    "supervisor, student and rank",
    "x.csv",
    "Supervisor,Student,Rank\ndr. ito,Bo Lee,1st\ndr. ito,ada@example.org,2nd\nDr Roy,s3,1\nDr Roy,s1,2",
    BY_GROUP,
  ],
  [
    "a name beside its first row only",
    "x.csv",
    "Supervisor,Student,Rank\nDr Ito,s2,1\n,s1,2\nDr Roy,s3,1\n,s1,2",
    BY_GROUP,
  ],
  [
    "project, student and rank",
    "x.csv",
    "Project,Student,Rank\nRobots,s2,1\nRobots,s1,2\nTides,s3,1\nTides,s1,2",
    BY_JOB,
  ],
  [
    "projects beside their supervisors",
    "x.csv",
    "Supervisor,Project,Student,Rank\nDr Ito,p2,s2,1\nDr Ito,p1,s1,2\nDr Roy,p3,s3,1\nDr Roy,p3,s1,2",
    BY_GROUP,
  ],
  ["a row a supervisor", "x.csv", "Supervisor,1st,2nd,3rd\nDr Ito,Bo Lee,Ada King,\nDr Roy,s3,s1,n/a", BY_GROUP],
  ["a row a project", "x.csv", "Project,Choice 1,Choice 2\nRobots,s2,s1\nTides,s3,s1", BY_JOB],
  ["a list in one cell", "x.csv", 'Supervisor,Ranking\nDr Ito,"Bo Lee, Ada King"\nDr Roy,s3; s1', BY_GROUP],
  [
    "a sheet named for supervisors",
    "Supervisor preferences.csv",
    "Student,Supervisor,Rank\ns2,Dr Ito,1\ns1,Dr Ito,2\ns3,Dr Roy,1\ns1,Dr Roy,2",
    BY_GROUP,
  ],
])("%s", (_, name, text, expected) => {
  const base = planFrom(CLASS);
  test.each([
    ["among the other files", () => planFrom({ ...CLASS, [name]: text })],
    ["on its own, into a plan", () => planFrom({ [name]: text }, { base })],
    ["under its flag", () => stated(text).plan],
  ])("is read as rankings %s, and changes no choice", (__, reading) => {
    const plan = reading();
    expect(linesOf(plan)).toEqual(expected);
    expect([listedIn(plan), plan.workers, plan.jobs]).toEqual([listedIn(base), base.workers, base.jobs]);
  });
});

test.each([
  ["rankings.csv", "worker,job,rank\na,x,1\na,y,2\nb,x,1"],
  ["rankings.csv", "Project,Student,Rank\nx,a,1\nx,b,1\ny,a,2"],
  ["x.csv", "Supervisor,Project,Student,Rank\nDr A,x,a,1\nDr A,x,b,1\nDr A,y,a,2"],
  ["x.csv", "Teacher,1st choice,2nd choice\na,x,y\nb,x,"],
])("choices that look like rankings stay choices: %s, %j", (name, text) => {
  const plan = planFrom({ [name]: text });
  expect(plan.rankings).toEqual([]);
  expect(listedIn(plan)).toEqual([
    ["a", "x", 1],
    ["a", "y", 2],
    ["b", "x", 1],
  ]);
});

test("where students choose supervisors, a supervisor's ranking is that job's", () => {
  const plan = planFrom({ "c.csv": "worker,job\na,Dr Ito\nb,Dr Ito", "r.csv": "Supervisor,Student,Rank\nDr Ito,b,1" });
  expect(linesOf(plan)).toEqual(["Dr Ito b 1"]);
});

test("rankings alone create their workers, jobs and groups", () => {
  const { plan } = stated("job,group,worker,rank\nx,,a,1\n,g,b,1", {});
  expect([plan.workers, plan.jobs, plan.groups].map((items) => items.map(({ key }) => key))).toEqual([
    ["a", "b"],
    ["x"],
    ["g"],
  ]);
});

test.each([
  ["job,group,worker,rank\np1,Dr Ito,s1,1", "r.csv, row 2: this row names both a job and a group."],
  ["job,group,worker,rank\n,,s1,1", "r.csv, row 2: this row does not say who ranks."],
  ["group,worker,rank\nDr Ito,s1,", "r.csv, row 2: rank is empty."],
  ["group,worker,rank\nDr Ito,s1,0", 'r.csv, row 2: rank "0" is not a whole number from 1'],
  [
    "group,worker,rank\nDr Ito,s1,1\ndr ito,Ada King,2",
    'r.csv, row 3: "Dr Ito" ranks "s1" as 2 here, and as 1 earlier.',
  ],
  ["group,worker\nDr Ito,s1", 'needs a column headed "rank"'],
  ["worker,rank\ns1,1", 'needs a column headed "job"'],
])("%j is an error", (text, message) => {
  const { plan, messages } = stated(text);
  expect(plan).toBeNull();
  expect(messages[0]).toContain(message);
});

test("an unknown name is left out with its nearest match, which mends it", () => {
  const text = "job,group,worker,rank\n,Dr Itto,s1,1\n,Dr Roy,Cy Prak,1\nRobtos,,s2,1";
  const { plan, problems } = stated(text);
  expect([plan.rankings, plan.workers.length]).toEqual([[], 3]);
  expect(problems.map(({ row, repair }) => [row, repair.to])).toEqual([
    [2, "Dr Ito"],
    [3, "Cy Park"],
    [4, "Robots"],
  ]);
  const mended = stated(text, CLASS, { corrections: { repairs: problems.map(({ repair }) => repair) } });
  expect([linesOf(mended.plan), mended.messages]).toEqual([["[Dr Ito] s1 1", "[Dr Roy] s3 1", "p1 s2 1"], []]);
});

test("too many rankings are refused", () => {
  const { rankings } = LIMITS;
  try {
    LIMITS.rankings = 3;
    expect(stated(CLEAN).messages).toEqual([expect.stringContaining("at most 3 rankings")]);
  } finally {
    LIMITS.rankings = rankings;
  }
});

test("adding updates single ranks, a whole order replaces its supervisor's, and the preview counts both", () => {
  const base = planFrom({ ...CLASS, "r.csv": CLEAN });
  const files = { "a.csv": "group,worker,rank\nDr Ito,s1,1\nDr Ito,s3,3", "b.csv": "Supervisor,1st,2nd\nDr Roy,s3," };
  const { plan, changes } = readInto(filesOf(files), { base });
  expect(linesOf(plan)).toEqual(["[Dr Ito] s1 1", "[Dr Ito] s2 1", "[Dr Ito] s3 3", "[Dr Roy] s3 1"]);
  expect(changes.rankings).toEqual({
    added: { count: 1, examples: ["Dr Ito – s3"] },
    changed: { count: 1, examples: ["Dr Ito – s1"] },
    removed: { count: 1, examples: ["Dr Roy – s1"] },
  });
});

test("the exports of a plan read back the same, and one without rankings has no such table", () => {
  const plan = planFrom({
    ...CLASS,
    "students.csv": "worker,priority\ns1,-2.5\ns2,\ns3,0",
    "g.csv": "group,minimum,email\nDr Ito,1,ito@example.org",
    "r.csv": "job,group,worker,rank\np1,,s1,1\n,Dr Roy,s3,4",
  });
  const csv = Object.fromEntries(
    tablesIn(plan).map((table) => [table, spreadsheetCsv(tableRows(plan, "students", table))]),
  );
  for (const files of [csv, { "plan.xlsx": Buffer.concat([...planWorkbookParts(plan, "students")]) }])
    expect(planFrom(files)).toEqual(plan);
  expect(tablesIn(planFrom(CLASS))).not.toContain("rankings");
});

describe("priority", () => {
  const prioritiesIn = (text, options) => planFrom({ "w.csv": text }, options).workers.map(({ priority }) => priority);

  test("takes marks as people write them", () => {
    const cells = ["72", "72.5", '"72,5"', "72%", "72 %", "-3", "−3", "-0", '"3,750"', "n/a", ""];
    const text = `worker,priority\n${cells.map((cell, at) => `s${at},${cell}`).join("\n")}`;
    expect(prioritiesIn(text)).toEqual([72, 72.5, 72.5, 72, 72, -3, -3, 0, 3.75, null, null]);
    expect(read({ "w.csv": "worker,priority\na,70\nb,B+" }).messages[0]).toContain(
      'row 3: priority "B+" is not a number',
    );
  });

  test("beside other columns is no rank", () => {
    expect(prioritiesIn("worker,programme,priority\na,Maths,1\nb,Physics,2")).toEqual([1, 2]);
  });

  test.each(["Mark", "Grade", "GPA", "Average", "Final mark (%)"])(
    "is read from %s in a list that says other things only when asked for",
    (header) => {
      const text = `Student ID,Name,${header},Year\ns1,Ada,72,3\ns2,Bo,58,3`;
      expect(prioritiesIn(text)).toEqual([null, null]);
      expect(read({ "w.csv": text }).messages).toContainEqual(
        expect.stringContaining(`"${header}" does not decide who goes first`),
      );
      expect(prioritiesIn(text, { corrections: { sheets: { "w.csv": { roles: { 2: "priority" } } } } })).toEqual([
        72, 58,
      ]);
      const { plan, messages } = read({ "marks.csv": text });
      expect([plan.workers[0].priority, messages]).toEqual([
        72,
        expect.arrayContaining([expect.stringContaining("decides who goes first")]),
      ]);
    },
  );
});

test("a list of supervisors gives minimums and addresses, and a minimum above the limit is an error", () => {
  const { groups } = planFrom({
    ...CLASS,
    "s.csv": "Supervisor,E-mail,Min students,Max students\nDr Ito,ito@example.org,1,3",
  });
  expect(groups).toEqual([{ key: "Dr Ito", email: "ito@example.org", minimum: 1, capacity: 3 }]);
  expect(read({ "g.csv": "group,capacity,minimum\ng,2,3" }).messages[0]).toContain(
    "row 2: minimum 3 is above the capacity of 2.",
  );
});

test("a type stands for each of its jobs, and either of two skills will do", () => {
  const plan = planFrom({
    "w.csv": "worker,skills\na,maths\nb,art",
    "j.csv": "job,type,skills\nc1,Code,cs|maths\nc2,Code,\nd,Draw,",
    "e.csv": "worker,job,rank\na,Code,1\nb,Code,2",
  });
  expect(listedIn(plan)).toEqual([
    ["a", "c1", 1],
    ["a", "c2", 1],
    ["b", "c1", 2],
    ["b", "c2", 2],
  ]);
  expect([...eligiblePairs(plan).job]).toEqual([0, 1, 1]);
});

test.each(["worker,job,rank,worker_name\na,x,1,\nb,x,2,", "Project,Student,Rank\nx,a,1\nx,b,2"])(
  "a result whose ranks count 1, 2 within each project is no ranking: %j",
  (text) => {
    const plan = planFrom({ "e.csv": "worker,job,rank\na,x,1\nb,x,2", "j.csv": "job,capacity\nx,2" });
    const [file] = filesOf({ "r.csv": text });
    expect(readAssignment(file, plan)).toMatchObject({ pairs: [{ worker: "a" }, { worker: "b" }], problems: [] });
  },
);
