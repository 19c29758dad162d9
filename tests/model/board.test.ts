import { expect, test } from "vitest";
import { changesForCode, isUnfinished, reversed, withEffect } from "../../lib/model/board/board-changes";
import { coverOn, totalsOf } from "../../lib/model/board/board-totals";
import { shiftKindsOf } from "../../lib/model/board/shift-codes";
import { unpublishedIn } from "../../lib/model/board/unpublished";

const codesOf = (...types) =>
  Object.fromEntries(
    shiftKindsOf(types.map((type) => ({ key: type, types: [type] }))).map(({ name, code }) => [name, code]),
  );

test("codes are short, differ from each other and from leave, and the usual types get their initial", () => {
  expect(codesOf("Lunch", "Long day", "Late", "Admin", "All day", "夜勤", "?", "!")).toEqual({
    Late: "L",
    "Long day": "LD",
    Lunch: "LU",
    Admin: "A",
    "All day": "AD",
    夜勤: "夜",
    "!": "S",
    "?": "S2",
  });
  expect(codesOf("A", "Al").Al).toBe("A2");
});

// Day 2 is a Saturday.
const shift = (key, day, kind, more) => ({ key, day, kind, places: 1, minutes: 480, stretch: [420, 900], ...more });
const BOARD = {
  columns: [2, 3].map((day) => ({ day, label: `Day ${day}` })),
  kinds: [
    { name: "Late", code: "L" },
    { name: "Long", code: "LO" },
  ],
  shifts: [shift("sat", 2, 1, { stretch: [1260, 1860], isNight: true }), shift("full", 3, 0), shift("free", 3, 0)],
  loads: [1, 1, 0],
  people: [{ key: "a", shifts: [0], drafted: [], removed: [], off: {} }],
  hasPublished: true,
};

test("a code takes the shift with room, and one that cannot be meant says why", () => {
  expect(changesForCode(BOARD, "a", 3, "L")[0].edit).toEqual({ job: "free", to: { worker: "a" } });
  expect(changesForCode(BOARD, "a", 2, "LO")).toEqual([]);
  expect(changesForCode(BOARD, "a", 2, "L")).toMatch(/^Day 2 has no Late shift/);
  expect(changesForCode(BOARD, "a", 2, "Q")).toMatch(/^No shift has the code “Q”/);
  expect(["L", "LO", "A", "AL"].map((typed) => isUnfinished(BOARD, typed))).toEqual([true, false, true, false]);
});

test("leave displaces the night before, and its reverse gives the board back", () => {
  const [{ effect }] = changesForCode(BOARD, "a", 3, "AL");
  const after = withEffect(BOARD, effect);
  expect(after.people[0]).toMatchObject({ shifts: [], removed: [0], off: { 3: [{ kind: "leave" }] } });
  expect(coverOn(after, 2)).toEqual({ places: 1, filled: 0, extras: 0 });
  expect(withEffect(after, reversed(effect))).toEqual({ ...BOARD, people: [{ ...BOARD.people[0], off: { 3: [] } }] });
});

test("both days of a weekend count as one", () => {
  expect(totalsOf(BOARD.shifts.slice(0, 2))).toEqual({ minutes: 960, nights: 1, weekends: 1 });
});

test("a draft differs by moved and removed shifts, but not by a rename or by a past that has left the plan", () => {
  const job = (key, date, end = "17:00") => ({ key, name: null, start: `${date} 09:00`, end: `${date} ${end}` });
  const report = (worker, jobs) => ({
    workers: [{ name: null, ...worker }],
    jobs,
    result: {
      assignments: jobs.map(({ key }) => ({ worker: worker.key, job: key })),
      ...{ unassigned: [], unfilled: [], bottlenecks: [], fixes: [], warnings: [], proof: null },
    },
  });
  const same = job("same", "2030-01-07");
  const published = report({ key: "a" }, [
    job("old", "2020-01-06"),
    same,
    job("longer", "2030-01-08"),
    job("cut", "2030-01-09"),
  ]);
  const draft = report({ key: "b", identity: "a" }, [same, job("longer", "2030-01-08", "18:00")]);
  const { added, removed } = unpublishedIn(draft, published, "2025-01-01 00:00");
  expect(added).toEqual([{ worker: "b", job: "longer" }]);
  expect(removed.map(({ worker, job }) => `${worker} ${job.end}`)).toEqual([
    "b 2030-01-08 17:00",
    "b 2030-01-09 17:00",
  ]);
});
