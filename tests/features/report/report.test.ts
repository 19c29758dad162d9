import { beforeAll, expect, test } from "vitest";
import { undoFix } from "../../../lib/features/assign/apply-fix";
import { assign } from "../../../lib/features/assign/assign";
import { grantRequest } from "../../../lib/features/assign/pair-requests";
import { answerQuestion } from "../../../lib/features/assign/questions";
import { getOwnPage } from "../../../lib/features/collect/answers";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { exportResult } from "../../../lib/features/exports/exports";
import { setAims } from "../../../lib/features/plans/plans";
import { publishResult } from "../../../lib/features/publishing/publications";
import { getBoardReport } from "../../../lib/features/report/board-report";
import { saveItem } from "../../../lib/features/tables/item-edits";
import { withDatabase } from "../../support/database";
import { newDepartment } from "../../support/department";
import { idOf, newOwner, passFor } from "../../support/people";
import { everyTable } from "../../support/sql";

withDatabase();
let owner;
beforeAll(async () => (owner = await newOwner()));

const move = (planId, number, worker, job, reason?) =>
  grantRequest(owner, planId, number, { ask: "move", worker, job, reason });

test("the report gives the rules, the goal, the seed, the ranks, the loads and the proof, as they were", async () => {
  const planId = await newDepartment(owner);
  await setAims(owner, planId, { goal: "merit", seed: 42 });
  await assign(owner, planId);
  await setAims(owner, planId, { goal: "mutual", seed: 7 });
  const report = await getBoardReport(owner, planId, 1);
  expect(report).toMatchObject({ headline: "4 of 5 placed", madeBy: owner.email, goal: { name: "merit", seed: 42 } });
  expect(report.rules.first).toContain(
    "2 supervisors have a limit over all their projects. It is given with the loads.",
  );
  expect(report.aims.join(" ")).toMatch(/most students placed.*highest mark.*seed 42/);
  expect(report.ranks.map(({ count }) => count)).toEqual([2, 2]);
  expect(report.groups.first.map(({ group, load }) => `${group} ${load}`)).toEqual([
    "Dr Ito 2",
    "Dr Lee 0",
    "Dr Roy 2",
  ]);
  expect(report.unplaced.first).toMatchObject([{ name: "Ed" }]);
  expect(report.proof.join(" ")).toMatch(/Robots.*allot verify/);
});

test("it has each change by hand with its reason, through a new Assign and a rename, but none that was undone", async () => {
  const planId = await newDepartment(owner);
  await move(planId, await assign(owner, planId), "ed", "Birds", "Agreed with\nthe head");
  await undoFix(owner, planId, await move(planId, 2, "di", "Chess", "A slip"));
  await move(planId, 4, "cy", "Drones");
  await saveItem(owner, planId, "workers", await idOf("worker", planId, "ed"), { name: "Edward" });
  const { changes } = await getBoardReport(owner, planId, await assign(owner, planId));
  expect(changes.first).toMatchObject([
    { result: 2, by: owner.email, change: expect.stringMatching(/Edward.*Birds/), reason: "Agreed with the head" },
    { result: 5, change: expect.stringMatching(/Cy.*Drones/), reason: null },
  ]);
});

test("a reason never reaches the student, and goes when they are erased", async () => {
  const planId = await newDepartment(owner);
  await publishResult(owner, planId, await move(planId, await assign(owner, planId), "ed", "Birds", "Has asthma"));
  expect(JSON.stringify(await getOwnPage(await passFor(owner, planId, "ed")))).not.toContain("asthma");
  await eraseWorker(owner, planId, "ed");
  expect(JSON.stringify(await everyTable(process.env.DATABASE_URL))).not.toContain("asthma");
});

test("a result is exported by supervisor", async () => {
  const planId = await newDepartment(owner);
  const { body } = await exportResult(owner, planId, await assign(owner, planId), "csv", { layout: "groups" });
  expect([...body].join("")).toMatch(/supervisor,load,.*\r\nDr Ito,2,2,,Robots,,ada,Ada,1/);
});

test("the goals are compared in plain words, with what stable costs", async () => {
  const planId = await newDepartment(owner, { "r.csv": "group,worker,rank\nDr Ito,cy,1\nDr Ito,bo,2" });
  const outcomes = await answerQuestion(owner, planId, { kind: "goals", keep: null });
  expect(outcomes.map(({ goal }) => goal)).toEqual(["total", "greedy", "generous", "merit", "mutual", "stable"]);
  expect(outcomes[5].contrasts).toEqual(
    expect.arrayContaining([
      { text: "Leaves 1 more student without a project.", isGain: false },
      { text: expect.stringMatching(/fewer cases? of someone being passed over/), isGain: true },
    ]),
  );
});
