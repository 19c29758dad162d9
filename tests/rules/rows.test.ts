import fs from "node:fs";
import { expect, test } from "vitest";
import { compileRules, hasPenalty } from "../../lib/rules/compile";
import { RULE_KINDS } from "../../lib/rules/kinds";
import { ruleProblems, ruleWarnings } from "../../lib/rules/problems";
import { exampleOf, ruleFact, sentenceOf } from "../../lib/rules/sentence";
import { rewritten } from "../../lib/wording/fact";
import { word } from "../../lib/wording/word";
import { ruleOf, ward } from "../support/wards";

const { plan } = ward([], { Ada: ".".repeat(28), Bo: "" }, { skills: { Ada: ["senior"] } });
const ofTable = (rules, more = {}) =>
  compileRules({ ...plan, rules, ...more }).primitives.filter(({ source }) => typeof source === "number");

test.each(RULE_KINDS)("$kind has a test, and a slot for each of its columns", (kind) => {
  expect(fs.existsSync(new URL(`kinds/${kind.kind}.test.ts`, import.meta.url))).toBe(true);
  const rule = { ...exampleOf(kind), then: { types: ["Early"], skills: ["senior"] }[kind.then] ?? [] };
  expect(ruleProblems(rule, plan)).toEqual([]);
  expect(ofTable([rule])).toHaveLength(1);
  const columns = sentenceOf(rule, plan).flatMap(({ part }) => (typeof part === "string" ? [] : part.columns));
  expect(columns.toSorted()).toEqual([...kind.fields, "worker", "skill"].sort());
  expect(word(ruleFact(rule, plan), "staff")).toMatch(/^[A-Z][^{}[\]|]+\S$/);
});

test("a sentence leaves out its empty slots, agrees with its number, and holds people as references", () => {
  const told = ruleFact(ruleOf("days-in-a-row", { workers: ["Ada"], most: 1 }), plan);
  expect(word(told)).toBe("Ada works at most 1 day in a row");
  expect(word(rewritten(told, { reference: (found) => ({ ...found, name: "{Eve}" }) }))).toMatch(/^\{Eve\} works/);
});

test.each([
  [ruleOf("days-in-row", { most: 1 }), "rule", "malformed", 'The nearest is "days-in-a-row"'],
  [ruleOf("jobs"), "least", "malformed", "needs least or most"],
  [ruleOf("jobs", { least: 3, most: 2 }), "least", "malformed", "is 3, which is above the most, 2. Lower it"],
  [ruleOf("jobs", { most: 2.5 }), "most", "malformed", "whole numbers"],
  [ruleOf("jobs", { most: 1, weight: -1 }), "weight", "malformed", "0 or more"],
  [ruleOf("jobs", { most: 1, per: "fortnight" }), "per", "malformed", "Use plan, day, week, month or a number"],
  [ruleOf("jobs", { most: 1, per: "0" }), "per", "malformed", "is not a period"],
  [ruleOf("jobs", { most: 1, days: ["2027-02-30"] }), "days", "malformed", '"2027-02-30" is not a day'],
  [ruleOf("jobs", { most: 1, types: ["*", "Night"] }), "type", "malformed", "Use * alone"],
  [ruleOf("not-after", { types: ["Late"] }), "then", "malformed", "the types of job that may not follow"],
  [ruleOf("weekends", { most: 1, per: "month" }), "per", "malformed", "has no meaning in a “weekends” rule"],
  [ruleOf("days-off-in-a-row", { least: 2, types: ["Night"] }), "type", "ignored", "Leave it empty"],
  [ruleOf("jobs", { most: 1, types: ["Nite"] }), "type", "absent", 'The nearest is "Night"'],
  [ruleOf("jobs", { most: 1, skills: ["senor"] }), "skill", "absent", 'The nearest is "senior"'],
  [ruleOf("only-with", { then: ["mentor"] }), "then", "absent", "give someone that skill"],
  [ruleOf("jobs", { most: 1, workers: ["Adda"] }), "worker", "absent", 'The nearest is "Ada"'],
])("a bad row is told its column and its remedy (%#)", (rule, column, level, text) => {
  const problems = ruleProblems(rule, plan);
  expect(problems).toMatchObject([{ column, level }]);
  expect(word(problems[0].fact)).toContain(text);
});

test("a rule of days has no meaning where jobs have no times", () => {
  const jobs = plan.jobs.map((job) => ({ ...job, start: null, end: null }));
  const rules = [
    ruleOf("weekends", { least: 1 }),
    ruleOf("jobs", { most: 1, per: "week" }),
    ruleOf("jobs", { most: 1 }),
  ];
  expect(rules.map((rule) => ruleProblems(rule, { ...plan, jobs }).map(({ column }) => column))).toEqual([
    ["rule"],
    ["per"],
    [],
  ]);
  expect(ofTable(rules, { jobs }).map(({ source }) => source)).toEqual([2]);
});

test("a stored rule that the plan has outlived picks nothing, and is warned of", () => {
  const rules = [
    ruleOf("jobs", { most: 0, workers: ["Gone"] }),
    ruleOf("jobs", { most: 0, skills: ["agency"] }),
    ruleOf("cover", { least: 1, types: ["Twilight"] }),
    ruleOf("from-a-later-release"),
  ];
  expect(ofTable(rules)).toMatchObject([{ workers: [] }, { workers: [] }, { jobs: [] }]);
  expect(ruleWarnings({ ...plan, rules }).map((warning) => word(warning).slice(0, 6))).toEqual([
    "Rule 1",
    "Rule 2",
    "Rule 3",
    "Rule 4",
  ]);
});

test("rows that differ only in their people share one automaton, with no more states than it needs", () => {
  const [a, b] = ofTable(
    ["Ada", "Bo"].map((worker) => ruleOf("days-in-a-row", { workers: [worker], least: 2, most: 4 })),
  ) as never[];
  const { step, watched } = a as { step; watched };
  expect(b).toSatisfy((other) => other.step === step && other.watched === watched);
  const states = new Set([0]);
  for (const state of states) for (const worked of [0, 1]) states.add(step(state, worked, 30_000).state);
  expect(states.size).toBe(5);
});

test("rules that would not fit in memory are refused", () => {
  const workers = Array.from({ length: 20_000 }, (_, at) => ({ ...plan.workers[0], key: `w${at}` }));
  const rules = Array.from({ length: 10_000 }, (_, most) => ruleOf("jobs", { most }));
  expect(() => ofTable(rules, { workers })).toThrow("to hold in memory");
});

test("rules, wishes, weights and extras each bring a penalty, and history and breaks do not", () => {
  const [job] = plan.jobs.map((each) => ({ ...each, weight: null }));
  const plain = { ...plan, jobs: [{ ...job, extra: 0, breakMinutes: 30 }] };
  expect(hasPenalty(plain)).toBe(false);
  const wishes = [{ worker: "Ada", job: job.key, wish: "want", weight: null }];
  for (const more of [
    { rules: [ruleOf("even")] },
    { wishes },
    { jobs: [{ ...job, weight: 0 }] },
    { jobs: [{ ...job, extra: 1 }] },
  ])
    expect(hasPenalty({ ...plain, ...more } as typeof plan)).toBe(true);
});
