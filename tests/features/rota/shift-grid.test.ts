import { expect, test } from "vitest";
import { getUndoableImport, undoImport } from "../../../lib/features/imports/save-import";
import { changeShiftGrid, getShiftGrid } from "../../../lib/features/shift-grid/shift-grid";
import { word } from "../../../lib/wording/word";
import { withDatabase } from "../../support/database";
import { livedPlan, setClock } from "../../support/lived";
import { listedIn } from "../../support/plans";

withDatabase();

const JOBS = `job,capacity,start,end
Mon early,2,2027-03-01 07:00,2027-03-01 15:00
Tue early,1,2027-03-02 07:00,2027-03-02 15:00
Mon night,1,2027-03-01 22:00,2027-03-02 06:00
Wed early,3,2027-03-10 07:00,2027-03-10 15:00`;

async function rota(more = {}) {
  setClock("2027-02-20 12:00");
  const plan = await livedPlan({ workers: "worker\nAda\nBo", jobs: JOBS, ...more }, "staff");
  const grid = () => plan.call(getShiftGrid, 4, "2027-03-01");
  const [early, night] = (await grid()).rows.map(({ id }) => id);
  return {
    ...plan,
    grid,
    early,
    night,
    lines: async () =>
      (await grid()).rows.map(
        ({ title, places }) =>
          `${title} ${places
            .slice(0, 10)
            .map((each) => each ?? "-")
            .join("")}`,
      ),
    set: (row, date, shown, places, isSure?) =>
      plan.call(changeShiftGrid, { cells: [{ row, date, shown, places }] }, isSure),
  };
}

test("a number creates, changes or removes a shift, and can be undone", async () => {
  const plan = await rota({ eligibility: "worker,job\nAda,Mon night\nBo,Tue early" });
  expect(await plan.lines()).toEqual(["early 21-------3", "night 1---------"]);
  await plan.set(plan.night, "2027-03-03", null, 2);
  await plan.set(plan.early, "2027-03-01", 2, 4);
  await plan.set(plan.early, "2027-03-02", 1, 0);
  expect(await plan.lines()).toEqual(["early 4--------3", "night 1-2-------"]);
  expect(listedIn(await plan.tables()).map(([, job]) => job)).toEqual([
    "Mon night",
    "night 2027-03-03 22:00–2027-03-04 06:00",
  ]);
  expect(word((await plan.call(getUndoableImport)).note)).toBe("the grid, with 1 shift removed");
  await plan.call(undoImport);
  expect(await plan.lines()).toEqual(["early 41-------3", "night 1-2-------"]);
  expect(listedIn(await plan.tables())).toHaveLength(3);
});

test("shifts that are alike share a cell", async () => {
  const plan = await rota({ jobs: `${JOBS}\nMonday early,3,2027-03-01 07:00,2027-03-01 15:00` });
  await plan.set(plan.early, "2027-03-01", 5, 1);
  expect((await plan.tables()).jobs.map(({ capacity }) => capacity)).toEqual([1, 1, 1, 3]);
});

test("a week is applied to the later ones, as far as the last shift", async () => {
  const plan = await rota();
  const change = { repeat: "2027-03-01", revision: (await plan.grid()).revision };
  await expect(plan.call(changeShiftGrid, { ...change, repeat: "2027-02-22" })).rejects.toThrow(/no shifts/);
  expect(await plan.call(changeShiftGrid, change)).toEqual({ changed: 4 });
  expect(await plan.lines()).toEqual(["early 21-----21-", "night 1------1--"]);
  await expect(plan.call(changeShiftGrid, change)).rejects.toThrow(/changed/);
});

test("a second tab's change to the same cell is refused, and so is one to a shift that has started", async () => {
  const plan = await rota();
  await plan.set(plan.early, "2027-03-02", 1, 5);
  await expect(plan.set(plan.early, "2027-03-02", 1, 2)).rejects.toThrow("was changed elsewhere");
  setClock("2027-03-01 12:00");
  expect((await plan.grid()).rows.map(({ started }) => started)).toEqual([1, 0]);
  await expect(plan.set(plan.early, "2027-03-01", 2, 0)).rejects.toThrow("has started");
  expect(await plan.lines()).toEqual(["early 25-------3", "night 1---------"]);
});

test("a shift that people hold is removed only after a question that names them", async () => {
  const plan = await rota({ eligibility: "worker,job\nBo,Tue early" });
  await plan.assign();
  const { held } = await plan.set(plan.early, "2027-03-02", 1, 0);
  expect(held.map((told) => word(told))).toEqual([
    "Tue early, Tue 2 Mar 07:00–15:00 is held by Bo, and would be removed.",
  ]);
  expect(await plan.set(plan.early, "2027-03-02", 1, 0, true)).toEqual({ changed: 1 });
});
