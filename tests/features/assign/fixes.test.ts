import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { loadPlan } from "../../../lib/db/plan/content";
import { applyFix, undoFix } from "../../../lib/features/assign/apply-fix";
import { assign } from "../../../lib/features/assign/assign";
import { createPlan, getPlan, setUnlisted } from "../../../lib/features/plans/plans";
import { getResult } from "../../../lib/features/results/saved-results";
import { withFix } from "../../../lib/model/result/edit";
import { newAccess, withDatabase } from "../../support/database";
import { contentOf, planFrom, smallPlans } from "../../support/plans";

withDatabase();
let access;
beforeAll(async () => (access = await newAccess("owner@example.org")));

async function assigned(plan = planFrom({ "e.csv": "worker,job\na,x\nb,x\nc,x" })) {
  const id = await createPlan(access, { name: "Plan", kind: "general" }, plan);
  const { report } = await getResult(access, id, await assign(access, id));
  return { id, report, fixes: report.result.fixes };
}
const stored = async (id) => contentOf((await loadPlan(access, id)).plan);

test("a fix of any kind is stored with its result, and undoing it restores the plan and the result", async () => {
  const kinds = new Set();
  await fc.assert(
    fc.asyncProperty(smallPlans, async (plan) => {
      const { id, report, fixes } = await assigned(plan);
      let number = 1;
      for (const fix of new Map(fixes.map((fix) => [fix.kind, fix])).values()) {
        kinds.add(fix.kind);
        const fixed = await getResult(access, id, await applyFix(access, id, number, fix));
        expect(fixed).toMatchObject({
          origin: "fixed",
          isCurrent: true,
          summary: { assigned: report.result.assigned + 1 },
        });
        expect(await stored(id)).toEqual(contentOf(withFix(plan, fix).plan));

        number = await undoFix(access, id, fixed.number);
        expect(await getResult(access, id, number)).toMatchObject({
          origin: "undone",
          isCurrent: true,
          report,
          undo: undefined,
        });
        expect(await stored(id)).toEqual(contentOf(plan));
      }
    }),
    { numRuns: 40 },
  );
  expect(kinds.size).toBe(3);
});

test("a fix or an undo sent twice at once is made once", async () => {
  const { id, fixes } = await assigned();
  const twice = async (send) => (await Promise.allSettled([send(), send()])).map(({ status }) => status).sort();
  expect(await twice(() => applyFix(access, id, 1, fixes[0]))).toEqual(["fulfilled", "rejected"]);
  expect((await stored(id)).jobs[0].capacity).toBe(2);
  expect(await twice(() => undoFix(access, id, 2))).toEqual(["fulfilled", "rejected"]);
  expect((await getPlan(access, id)).lastResult).toBe(3);
});

test("a change that was not offered, or whose plan has moved on, is refused and saves nothing", async () => {
  const { id, fixes } = await assigned();
  await expect(applyFix(access, id, 1, { kind: "max_jobs", worker: "a" })).rejects.toThrow("does not offer");
  await expect(undoFix(access, id, 1)).rejects.toThrow("nothing to undo");
  await applyFix(access, id, 1, fixes[0]);
  await setUnlisted(access, id, "allow");
  const before = await getPlan(access, id);
  await expect(applyFix(access, id, 1, fixes[0])).rejects.toThrow("has changed");
  await expect(undoFix(access, id, 2)).rejects.toThrow("has changed");
  expect(await getPlan(access, id)).toEqual(before);
});

test("a fix can still be undone after Assign", async () => {
  const { id, fixes } = await assigned();
  await applyFix(access, id, 1, fixes[0]);
  await undoFix(access, id, await assign(access, id));
  expect((await stored(id)).jobs[0].capacity).toBe(1);
});
