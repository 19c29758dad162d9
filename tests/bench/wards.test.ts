import { expect, test } from "vitest";
import { readWard, type Duty } from "../../bench/wards/format";
import { objectiveOf, violationsOf } from "../../bench/wards/objective";
import { dutiesOf, planOf } from "../../bench/wards/plan";
import { optimiserFor } from "../../lib/solve/allocation/integer-model";
import { solve } from "../../lib/solve/solve";

const DAYS = [0, 1, 2, 3, 4, 5, 6];
const TEXT = `# Invented, in the published format
SECTION_HORIZON
7

SECTION_SHIFTS
E,480,
N,600,E

SECTION_STAFF
A,E=7|N=2,2520,1440,3,2,2,1
B,E=7|N=0,1920,960,4,2,1,0

SECTION_DAYS_OFF
A,3
B,0,6

SECTION_SHIFT_ON_REQUESTS
A,0,N,3
B,2,N,2

SECTION_SHIFT_OFF_REQUESTS
B,1,E,5

SECTION_COVER
${DAYS.map((day) => `${day},E,1,100,1\n${day},N,${day < 4 ? "1" : "-0"},60,1`).join("\n")}
`;
const ward = readWard(TEXT);

/** A letter for each day, and a dot for a day off. */
const duties = (nurse: string, row: string): Duty[] =>
  [...row].flatMap((type, day) => (type === "." ? [] : { nurse, day, type }));
const faultsOf = (nurse: string, rota: Duty[]): string[] =>
  violationsOf(ward, rota).filter((fault) => fault.startsWith(nurse));

test("a ward reads the same with Windows line ends, and a bad one is refused by its place", () => {
  expect(readWard(TEXT.replaceAll("\n", "\r\n"))).toEqual(ward);
  expect(() => readWard(TEXT.replace("SECTION_COVER", "SECTION_OTHER"))).toThrow("no SECTION_COVER");
  expect(() => readWard(TEXT.replace("N,600", "N,long"))).toThrow('"N,long,E" of SECTION_SHIFTS');
});

test.each([
  ["A", "EEN..EE", []],
  ["A", "E....EE", []],
  ["A", "NEE....", ["shift rotation"]],
  ["A", "NNN....", ["most shifts"]],
  ["A", "ENN..EE", ["most minutes"]],
  ["A", "EE.....", ["least minutes"]],
  ["A", "EE..E..", ["shortest run"]],
  ["A", "EEE.EE.", ["shortest break"]],
  ["A", "EEEE...", ["longest run", "days off"]],
  ["B", "....EE.", ["most weekends"]],
])("%s working %s breaks %j", (nurse, row, broken) => {
  expect(faultsOf(nurse, duties(nurse, row))).toEqual(broken.map((name) => `${nurse}: ${name}`));
});

test("the objective adds open places, extras and refused requests", () => {
  const rota = [...duties("A", "EEN..EE"), ...duties("B", ".EEEE..")];
  expect(objectiveOf(ward, rota)).toBe(3 * 60 + 1 + (3 + 2 + 5));
  expect(faultsOf("A", [...rota, { nurse: "A", day: 2, type: "E" }])).toContain("A: one shift a day");
});

test("solving the converted ward gives the least objective of all valid rotas", async () => {
  const rows = DAYS.reduce((starts) => starts.flatMap((start) => [...".EN"].map((type) => start + type)), [""]);
  const [ofA, ofB] = ["A", "B"].map((nurse) =>
    rows.map((row) => duties(nurse, row)).filter((own) => faultsOf(nurse, own).length === 0),
  );
  const least = Math.min(...ofA.flatMap((a) => ofB.map((b) => objectiveOf(ward, [...a, ...b]))));

  const plan = planOf(ward, 3);
  const { result } = solve(plan, { optimiser: await optimiserFor(plan) });
  const rota = dutiesOf(result.assignments);
  expect(violationsOf(ward, rota)).toEqual([]);
  expect(objectiveOf(ward, rota)).toBe(least);
  expect(result).toMatchObject({ unmet: 0, penalty: least });
  expect(result.lowerBound).toBeLessThanOrEqual(least);
});
