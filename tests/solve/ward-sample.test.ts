import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { countRules } from "../../lib/rules/counting";
import { optimiserFor } from "../../lib/solve/allocation/integer-model";
import { solve } from "../../lib/solve/solve";
import { ROOT } from "../support/allot";
import { read } from "../support/plans";

const folder = path.join(ROOT, "samples/ward");
const { plan, messages } = read(
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name))])),
);

const HOURS = { E: 9, L: 9, N: 9, ".": 0 };
const CONTRACTS = { "full-time": 140, "part-time": 84 };
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
/** From Monday 22 February, which is a week before the plan. */
const dayOf = (start: string) => (Date.parse(start.slice(0, 10)) - Date.parse("2027-02-22")) / 86_400_000;

test("the ward sample reads and counts without a warning", () => {
  expect([plan.workers.length, messages, countRules(plan)]).toEqual([28, [], []]);
});

test("a nurse would accept the ward sample's rota", async () => {
  const timed = { ...plan, aims: { ...plan.aims, timeLimit: 6 } };
  const { result } = solve(timed, { kind: "staff", optimiser: await optimiserFor(timed) });
  const staff = plan.workers.map(({ key, skills }) => {
    const days = Array(35).fill(".");
    const own = result.assignments
      .filter(({ worker }) => worker === key)
      .map(({ job }) => plan.jobs.find((each) => each.key === job));
    for (const { start, types } of [...plan.history.filter(({ worker }) => worker === key), ...own])
      days[dayOf(start)] = types[0][0];
    const line = days.join("");
    const weekends = [5, 12, 19, 26, 33].map((day) => line.slice(day, day + 2));
    const month = line.slice(7);
    return {
      key,
      skills,
      line,
      month,
      weekends,
      hours: sum([...month].map((shift) => HOURS[shift])),
      nights: month.split("N").length - 1,
    };
  });
  const employed = staff.filter(({ skills }) => !skills.includes("agency"));
  const who = (isWrong: (person: (typeof staff)[number]) => boolean) =>
    employed.filter(isWrong).map(({ key, line }) => `${key} ${line}`);

  expect([result.unfilled, result.unmet]).toEqual([[], 0]);
  const seniors = new Set(staff.filter(({ skills }) => skills.includes("senior")).map(({ key }) => key));
  expect(new Set(result.assignments.filter(({ worker }) => seniors.has(worker)).map(({ job }) => job)).size).toBe(
    plan.jobs.length,
  );
  expect(
    who(({ line }) => /N\.?[EL]|N\.N|LE/.test(line)),
    "rest after nights and lates",
  ).toEqual([]);
  expect(
    who(({ line }) => /\w{6}|N{5}/.test(line)),
    "long runs",
  ).toEqual([]);
  expect(
    who(({ line }) => /\.\w\.|\w\.\w/.test(line)),
    "single days",
  ).toEqual([]);
  expect(
    who(({ weekends }) => weekends.some((days) => /\w\.|\.\w/.test(days))),
    "split weekends",
  ).toEqual([]);
  expect(
    who(({ weekends }) => /\w{4}/.test(weekends.join(""))),
    "weekends in a row",
  ).toEqual([]);
  expect(
    who(({ skills, hours }) => Math.abs(hours - (CONTRACTS[skills.find((skill) => skill in CONTRACTS)] ?? 105)) > 6),
    "hours",
  ).toEqual([]);
  const nights = staff.filter(({ skills }) => skills.includes("full-time")).map((person) => person.nights);
  expect(
    who(({ key, nights }) => (["Gloria", "Sofia"].includes(key) ? nights > 0 : nights < 2 || nights > 5)),
    "nights",
  ).toEqual([]);
  expect(Math.max(...nights) - Math.min(...nights)).toBeLessThanOrEqual(2);
  expect(
    sum(staff.map(({ hours }) => hours)) - sum(employed.map(({ hours }) => hours)),
    "agency hours",
  ).toBeLessThanOrEqual(36);
}, 60_000);
