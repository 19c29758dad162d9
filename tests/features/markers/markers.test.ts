import { beforeAll, expect, test } from "vitest";
import { assign } from "../../../lib/features/assign/assign";
import { grantRequest } from "../../../lib/features/assign/pair-requests";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { assignMarkers, getLinkedPlans } from "../../../lib/features/markers/markers";
import { deletePlan, getPlan } from "../../../lib/features/plans/plans";
import { openSample } from "../../../lib/features/plans/samples";
import { getResult } from "../../../lib/features/results/saved-results";
import { renameGroup } from "../../../lib/features/tables/groups";
import { saveItem } from "../../../lib/features/tables/item-edits";
import { withDatabase } from "../../support/database";
import { newDepartment, pairsIn, tablesOf } from "../../support/department";
import { idOf, newOwner } from "../../support/people";

withDatabase();
let owner;
beforeAll(async () => (owner = await newOwner()));

async function marked() {
  const source = await newDepartment(owner);
  return { source, ...(await assignMarkers(owner, source, await assign(owner, source))) };
}

test("everyone who is placed gets a marker who is not their supervisor, and loads differ by one at most", async () => {
  const source = await openSample(owner, "class");
  const { report } = await getResult(owner, source, await assign(owner, source));
  const { planId, result } = await assignMarkers(owner, source, 1);
  const { assignments, groups } = (await getResult(owner, planId, result)).report.result;
  const supervisorOf = ({ job }) => report.jobs.find(({ key }) => key === job).group;
  expect(assignments.map(({ worker }) => worker)).toEqual(report.result.assignments.map(({ worker }) => worker));
  expect(assignments.filter(({ job }, at) => job === supervisorOf(report.result.assignments[at]))).toEqual([]);
  const loads = groups.map(({ load }) => load);
  expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(1);
  expect(await getLinkedPlans(owner, source)).toMatchObject({ markers: { id: planId } });
});

test("someone who supervises nearly everyone still leaves each a marker", async () => {
  const source = await newDepartment(owner, {
    "j.csv": "job,capacity,group\nRobots,4,Dr Ito\nDrones,1,Dr Ito\nChess,1,Dr Ito\nTides,1,Dr Roy",
    "g.csv": "group,capacity\nDr Ito,9",
  });
  const { planId, result } = await assignMarkers(owner, source, await assign(owner, source));
  expect(await pairsIn(owner, planId, result)).toEqual([
    "ada Dr Roy",
    "bo Dr Roy",
    "cy Dr Roy",
    "di Dr Ito",
    "ed Dr Roy",
  ]);
});

test("when the source moves on, the same plan is refreshed, and keeps the organiser's own edits", async () => {
  const { source, planId } = await marked();
  expect((await getLinkedPlans(owner, planId)).source.refreshFrom).toBeNull();
  await saveItem(owner, planId, "jobs", await idOf("job", planId, "Dr Roy"), { capacity: "7" });
  const moved = await grantRequest(owner, source, 1, { ask: "move", worker: "di", job: "Birds" });
  await renameGroup(owner, source, "Dr Lee", "Prof Lee");
  expect((await getLinkedPlans(owner, planId)).source.refreshFrom).toBe(moved);
  expect((await assignMarkers(owner, source, moved)).planId).toBe(planId);
  const { jobs, overrides } = await tablesOf(owner, planId);
  expect(jobs.map(({ key }) => key)).toEqual(["Dr Ito", "Dr Roy", "Prof Lee"]);
  expect(jobs[1].capacity).toBe(7);
  expect(overrides.filter(({ worker }) => worker === "di")).toEqual([
    { worker: "di", job: "Prof Lee", rule: "forbid" },
  ]);
  expect((await getLinkedPlans(owner, planId)).source.refreshFrom).toBeNull();
});

test("erasing a student erases them from the markers' plan too, which outlives its source", async () => {
  const { source, planId, result } = await marked();
  await eraseWorker(owner, source, "ada");
  expect(JSON.stringify([await tablesOf(owner, planId), (await getResult(owner, planId, result)).report])).not.toMatch(
    /\bada\b/i,
  );
  await deletePlan(owner, source);
  expect((await getPlan(owner, planId)).workers).toBe(3);
});

test("one supervisor is too few", async () => {
  const source = await newDepartment(owner, {
    "j.csv": "job,group\nRobots,Dr Ito\nDrones,\nChess,\nTides,",
    "g.csv": "group,capacity\nDr Ito,9",
  });
  await expect(assignMarkers(owner, source, await assign(owner, source))).rejects.toThrow("at least two supervisors");
});
