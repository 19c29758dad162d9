import { expect, test } from "vitest";
import { loadPlan } from "../../../lib/db/plan/content";
import { undoFix } from "../../../lib/features/assign/apply-fix";
import { assign } from "../../../lib/features/assign/assign";
import { createPlan } from "../../../lib/features/plans/plans";
import { getResult } from "../../../lib/features/results/saved-results";
import { setLeave } from "../../../lib/features/rota/board-leave";
import { newAccess, withDatabase } from "../../support/database";
import { planFrom } from "../../support/plans";

withDatabase();

test("a day's leave opens the shifts that it overlaps and moves nobody, and is removed and undone", async () => {
  const access = await newAccess("owner@example.org");
  const plan = planFrom({
    "j.csv": [
      "job,start,end",
      "past,2020-03-02 09:00,2020-03-02 17:00",
      "night,2991-03-07 22:00,2991-03-08 06:00",
      "later,2991-03-09 09:00,2991-03-09 17:00",
    ].join("\n"),
    "w.csv": "worker\na\nb",
    "o.csv": "worker,job,rule\na,past,pin\na,night,pin\na,later,pin",
    "off.csv": "worker,start,end\nb,2991-04-01,2991-04-03",
  });
  const id = await createPlan(access, { name: "Plan", kind: "staff", zone: "Europe/Paris" }, plan);
  const leave = (number, worker, date, isOff) => setLeave(access, id, number, { worker, date, isOff });
  const stateOf = async (number) => {
    const { report, isCurrent } = await getResult(access, id, number);
    const { timeOff } = (await loadPlan(access, id)).plan;
    return [report.result.assignments.map(({ worker, job }) => `${worker} ${job}`).sort(), timeOff.length, isCurrent];
  };

  const first = await assign(access, id);
  await expect(leave(first, "a", "2020-03-02", true)).rejects.toThrow(/has started/);
  await expect(leave(first, "b", "2991-04-02", true)).rejects.toThrow("b is off that day already.");
  await expect(leave(first, "b", "2991-04-02", false)).rejects.toThrow(/Change it under Time off/);
  const given = await leave(first, "a", "2991-03-08", true);
  expect(await stateOf(given)).toEqual([["a later", "a past"], 2, true]);
  const removed = await leave(given, "a", "2991-03-08", false);
  expect(await stateOf(removed)).toEqual([["a later", "a past"], 1, true]);
  const restored = await undoFix(access, id, await undoFix(access, id, removed));
  expect(await stateOf(restored)).toEqual([["a later", "a night", "a past"], 1, true]);
});
