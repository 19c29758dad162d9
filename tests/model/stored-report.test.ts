import { expect, test } from "vitest";
import { withoutPerson } from "../../lib/features/erasure/anonymise";
import { hasSoundFacts } from "../../lib/files/plan-file/sound-facts";
import { legacyFact } from "../../lib/model/result/legacy";
import { alignedWith } from "../../lib/model/result/relabel";
import { wordedResult } from "../../lib/model/result/result-facts";
import { reportFrom, reportJson } from "../../lib/model/result/stored-report";
import { solve } from "../../lib/solve/solve";
import { word } from "../../lib/wording/word";
import released from "../fixtures/first-release-result.json";
import { planFrom } from "../support/plans";

const stored = (report) => JSON.parse(reportJson(report));

test("what the members of a shortage have in common is stored once, and is shared again when it is read", () => {
  const pairs = Array.from({ length: 100 }, (_, at) => `w${at},x`);
  const report = solve(planFrom({ "e.csv": ["worker,job", ...pairs].join("\n") }));
  expect(reportJson(report).match(/shortage\.only/g)).toHaveLength(1);
  const read = reportFrom(stored(report));
  expect(read).toEqual(report);
  expect(new Set(read.result.unassigned.map(({ reason }) => reason.params.text.list[0])).size).toBe(1);
});

test("a report of version 1 gives its own sentences, also once it has been stored as version 2", () => {
  const upgraded = reportFrom(released.report);
  expect(JSON.stringify(wordedResult(reportFrom(stored(upgraded))))).toBe(JSON.stringify(released.report.result));
});

test("a sentence of version 1 follows a rename and an erasure", () => {
  const report = reportFrom({
    ...released.report,
    result: { ...released.report.result, warnings: ["c is listed twice."] },
  });
  const renamed = alignedWith(report, { workers: [{ key: "c", name: "Cy" }], jobs: [], groups: [] });
  expect(wordedResult(renamed).warnings).toEqual(["Cy is listed twice."]);
  const { saved } = withoutPerson(
    { report, note: legacyFact("Let c take “y”") },
    { identity: "c", names: [], standIn: "gone" },
  );
  expect([...wordedResult(saved.report).warnings, word(saved.note)]).toEqual([
    "(erased) is listed twice.",
    "Let (erased) take “y”",
  ]);
});

const twice = (at) => ({ code: "join.and", params: { first: { at }, second: { at } } });

test.each([
  ["an unknown code", [], { code: "nothing" }],
  ["a missing param", [], { code: "cause.lottery" }],
  ["a pointer to nothing", [], { at: 3 }],
  ["a pointer to itself", [twice(0)], { at: 0 }],
  ["a reference in place of a fact", [{ side: "job", key: "x" }], { at: 0 }],
  [
    "parts that double without end",
    [{ code: "open.nobody" }, ...Array.from({ length: 40 }, (_, at) => twice(at))],
    { at: 40 },
  ],
])("a plan file's report with %s is refused", (_, shared, warning) => {
  const result = { unassigned: [], unfilled: [], bottlenecks: [] };
  expect(hasSoundFacts({ shared: [], result: { ...result, warnings: [{ code: "open.nobody" }] } })).toBe(true);
  expect(hasSoundFacts({ shared, result: { ...result, warnings: [warning] } })).toBe(false);
});
