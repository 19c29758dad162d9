import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { byCodeUnit } from "../../lib/base/order";
import { describeProblem } from "../../lib/files/common/problems";
import { TABLE_NAMES } from "../../lib/files/common/table-columns";
import { readAssignment } from "../../lib/files/read-assignment";
import { spreadsheetCsv } from "../../lib/files/write/csv";
import { jsonParts } from "../../lib/files/write/json";
import { eligibilityMatrix, tableRows } from "../../lib/files/write/plan-tables";
import { resultMatrix, resultRows } from "../../lib/files/write/table-rows";
import { TEMPLATES } from "../../lib/files/write/templates";
import { resultWorkbook } from "../../lib/files/write/workbook";
import { tidy } from "../../lib/model/plan/cells";
import { reportOf } from "../../lib/model/result/report";
import { solve } from "../../lib/solve/solve";
import { contentOf, filesOf, planFrom, read, smallPlans } from "../support/plans";
import { textOf } from "../support/rich-plans";
import { planWorkbook } from "../support/workbooks";

const awkwardText = fc
  .array(
    fc.constantFrom(
      "=",
      "+",
      "-",
      "@",
      "＝",
      "'",
      '"',
      ",",
      ";",
      "|",
      "\n",
      "\t",
      " ",
      "0",
      "7",
      "é",
      "李",
      "😀",
      "worker",
      "job",
      "sep=",
      "__proto__",
      "Total",
      "_x0041_",
      "[",
      "]",
      "<",
      "&",
      "x",
      "Places",
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((pieces) => tidy(pieces.join("")))
  .filter(Boolean);

const awkwardPlans = fc
  .tuple(smallPlans, fc.uniqueArray(awkwardText, { minLength: 12, maxLength: 12 }))
  .map(([plan, texts]) => ({
    ...plan,
    workers: plan.workers.map((worker, at) => ({
      ...worker,
      key: texts[at],
      name: texts[at + 6],
      maxWeeklyHours: 37.5,
    })),
    jobs: plan.jobs.map((job, at) => ({ ...job, key: texts[at + 6], group: texts[at] })),
  }));

test("a plan's tables import again to the same plan, whatever its keys", () => {
  fc.assert(
    fc.property(awkwardPlans, (plan) => {
      const files = Object.fromEntries(
        TABLE_NAMES.map((table) => [table, spreadsheetCsv(tableRows(plan, "staff", table))]),
      );
      const again = read(files);
      expect(again.messages.filter((message) => !message.includes("spell them alike"))).toEqual([]);
      expect([contentOf(again.plan), again.kind]).toEqual([contentOf(plan), "staff"]);
    }),
  );
});

test("a result's export holds no formula, and imports again to the same pairs", () => {
  fc.assert(
    fc.property(awkwardPlans, (plan) => {
      const { result } = solve(plan);
      const csv = spreadsheetCsv(resultRows(reportOf(plan, "general", result), byCodeUnit));
      expect(
        Papa.parse(csv, { delimiter: "," })
          .data.flat()
          .filter((cell) => /^[=+\-@\t\r\n＝]/.test(cell)),
      ).toEqual([]);
      const pairs = result.assignments.map(({ worker, job }) => ({ worker, job }));
      expect(readAssignment(filesOf({ "r.csv": csv })[0], plan)).toEqual({ pairs, problems: [] });
    }),
  );
});

test("a file for Excel has a byte-order mark and Windows line ends", () => {
  expect(
    spreadsheetCsv([
      ["a", "=1+1"],
      ["b;c", "d"],
    ]),
  ).toBe(`\ufeffa,'=1+1\r\n"b;c",d\r\n`);
});

test("rows of an assignment that no longer fit are listed and left out", () => {
  const plan = planFrom({ "e.csv": "worker,job\na,x\na,y\nb,x\nc,y" });
  const [file] = filesOf({ "r.csv": "worker,job\na,x\na,x\na,y\nb,x\nc,x\ngone,y\nc,y\nb," });
  const { pairs, problems } = readAssignment(file, plan);
  expect(pairs).toEqual([
    { worker: "a", job: "x" },
    { worker: "c", job: "y" },
  ]);
  expect(problems.map((problem) => describeProblem(problem).split(", so")[0])).toEqual([
    'r.csv, row 3: "a" already has "x"',
    'r.csv, row 4: "a" is at their limit of 1',
    'r.csv, row 5: "x" is at its capacity of 1',
    'r.csv, row 6: "c" is not eligible for "x"',
    'r.csv, row 7: worker "gone" is not among the workers',
  ]);
});

test.each([
  ["eligibility workers jobs groups overrides", 2],
  ["shifts staff time-off", 3],
])("the templates %s make a plan that assigns", (names, assigned) => {
  const { plan, messages } = read(
    Object.fromEntries(names.split(" ").map((name) => [name, spreadsheetCsv(TEMPLATES[name])])),
  );
  expect(messages).toEqual([]);
  expect(solve(plan).result.assigned).toBe(assigned);
});

const unexpected = (messages) => messages.filter((message) => !message.includes("spell them alike"));

test("a plan's workbook, and its choices as a matrix, import again to the same plan", () => {
  fc.assert(
    fc.property(awkwardPlans, (plan) => {
      const tables = TABLE_NAMES.map((table) => [
        table,
        spreadsheetCsv(table === "eligibility" ? eligibilityMatrix(plan) : tableRows(plan, "staff", table)),
      ]);
      for (const files of [{ "p.xlsx": planWorkbook(plan, "staff") }, Object.fromEntries(tables)]) {
        const again = read(files);
        expect(unexpected(again.messages)).toEqual([]);
        expect(contentOf(again.plan)).toEqual(contentOf(plan));
      }
    }),
    { numRuns: 150 },
  );
});

test("a result's workbook and matrix import again to the same pairs", () => {
  fc.assert(
    fc.property(awkwardPlans, (plan) => {
      const report = solve(plan);
      for (const content of [resultWorkbook(report), spreadsheetCsv(resultMatrix(report))]) {
        const { pairs, problems } = readAssignment(filesOf({ r: content })[0], plan);
        expect([problems, textOf(pairs ?? [])]).toEqual([[], textOf(report.result.assignments)]);
      }
    }),
    { numRuns: 150 },
  );
});

test("JSON in parts is the same text as JSON made whole, and no part holds a whole long list", () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => void expect([...jsonParts(value)].join("")).toBe(JSON.stringify(value))),
  );
  const long = { absent: undefined, proof: { workers: Array.from({ length: 3000 }, (_, at) => ({ at })) }, last: [] };
  const parts = [...jsonParts(long)];
  expect(parts.join("")).toBe(JSON.stringify(long));
  expect(Math.max(...parts.map(({ length }) => length))).toBeLessThan(JSON.stringify(long).length / 2);
});
