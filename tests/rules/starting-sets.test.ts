import { expect, test } from "vitest";
import { countRules } from "../../lib/rules/counting";
import { ruleProblems } from "../../lib/rules/problems";
import { ruleFact } from "../../lib/rules/sentence";
import { fitted, STARTING_SETS } from "../../lib/rules/starting-sets";
import { likeShifts, partOfDay } from "../../lib/rules/starting-sets-roles";
import { word } from "../../lib/wording/word";
import { ruleOf, ward } from "../support/wards";

function planWith(skills: string[], types: Record<string, string[]> = {}) {
  const lines = Object.fromEntries(Array.from({ length: 12 }, (_, at) => [`w${at}`, ".".repeat(28)]));
  const { plan } = ward([], lines, {
    skills: Object.fromEntries(
      Object.keys(lines).map((key, at) => [key, at < 8 ? skills.slice(0, 1) : skills.slice(1)]),
    ),
  });
  return { ...plan, jobs: plan.jobs.map((job) => ({ ...job, capacity: 1, types: types[job.key[0]] ?? job.types })) };
}

const rulesOf = (set, plan) =>
  fitted(set, plan).suggestions.flatMap(({ rule, isPresent }) => (rule && !isPresent ? rule : []));
const read = (set, plan) => rulesOf(set, plan).map((rule) => word(ruleFact(rule, plan), "staff"));

test.each(STARTING_SETS)(
  "the set %s fits a plan with any labels, contradicts nothing, and is offered only once",
  (set) => {
    for (const plan of [
      planWith(["Charge nurse", "Bank", "student"]),
      planWith([], { E: [], L: [], N: [] }),
      planWith(["x"], { N: ["On call"] }),
    ]) {
      const rules = rulesOf(set, plan);
      expect(rules.length).toBeGreaterThan(4);
      expect(rules.flatMap((rule) => ruleProblems(rule, plan))).toEqual([]);
      expect(countRules({ ...plan, rules })).toEqual([]);
      expect(rulesOf(set, { ...plan, rules })).toEqual([]);
    }
  },
);

test("takes the plan's own words, and knows a night by its times", () => {
  const sentences = read("ward", planWith(["Charge nurse", "Bank"], { N: ["Nachtdienst"] })).join("\n");
  expect(sentences).toMatch("Everyone has at least 2 days off after a run of Nachtdienst shifts");
  expect(sentences).toMatch(/Each shift has at least 1 .*Charge nurse/);
  expect(sentences).toMatch(/skill Bank .* at most 0/);
});

test("says what the plan lacks for the rules that it leaves out", () => {
  const plan = planWith([], { E: [], L: [], N: [] });
  expect(fitted("ward", plan).missing.sort()).toEqual(["agency", "junior", "night", "senior"]);
  expect(read("ward", plan).join()).not.toMatch(/skill|after a run/);
});

test("a rule with other numbers, or another strength, counts as the same rule", () => {
  const plan = {
    ...planWith([]),
    rules: [ruleOf("days-in-a-row", { types: ["night"], least: 3, most: 7, weight: 2 })],
  };
  expect(read("ward", plan).filter((sentence) => /Night shifts? in a row/.test(sentence))).toEqual([]);
  expect(read("ward", plan)).toContain("Everyone works at most 5 days in a row");
});

const shift = (key, from, to, name = null) => ({
  key,
  name,
  start: `2027-03-01 ${from}`,
  end: `2027-03-0${to > from ? 1 : 2} ${to}`,
});

test.each([
  ["06:00", "14:00", "early"],
  ["09:00", "17:00", "day"],
  ["07:00", "19:30", "day"],
  ["17:00", "01:00", "late"],
  ["19:00", "07:30", "night"],
  ["00:00", "08:00", "night"],
])("%s to %s is %s", (from, to, part) => expect(partOfDay(shift("a", from, to))).toBe(part));

test("shifts are alike by a name that they share, and else by their time of day", () => {
  const times = [
    ["07:00", "15:00"],
    ["08:00", "15:00"],
    ["21:00", "07:00"],
  ];
  const named = likeShifts(times.map(([from, to], at) => shift(`s${at}`, from, to, at < 2 ? "Bar" : "Door")));
  expect(named.map(({ title, shifts }) => [title, shifts.length])).toEqual([
    ["Bar", 2],
    ["Door", 1],
  ]);
  const unnamed = likeShifts(times.map(([from, to], at) => shift(`s${at}`, from, to)));
  expect(unnamed.map(({ part, shifts }) => [part, shifts.length])).toEqual([
    ["early", 2],
    ["night", 1],
  ]);
});
