/** A rota with rules, where it passes between the app, its exports and the command. */
import { afterAll, expect, test } from "vitest";
import { answerQuestion } from "../../../lib/features/assign/questions";
import { exportPlan, exportResult, exportResultTables, exportTable } from "../../../lib/features/exports/exports";
import { importTables } from "../../../lib/features/imports/import-tables";
import { editByHand } from "../../../lib/features/rota/rota-changes";
import { word } from "../../../lib/wording/word";
import { runAllot } from "../../support/allot";
import { withDatabase } from "../../support/database";
import { handleOn, livedPlan, setClock } from "../../support/lived";
import { Scratch } from "../../support/scratch";

withDatabase();
const scratch = new Scratch();
afterAll(() => scratch.clear());

const nightsOn = (...days: number[]) =>
  ["job,type,start,end", ...days.map((day) => `n${day},Night,2027-03-0${day} 21:00,2027-03-0${day + 1} 07:00`)].join(
    "\n",
  );

/** Wishes give Ada the first two nights and Bo the others. Cy is from an agency. */
async function nights(more = {}) {
  setClock("2027-02-20 12:00");
  const files = {
    "w.csv": "worker,skills\nAda,\nBo,\nCy,agency",
    "j.csv": nightsOn(1, 2, 3, 4),
    "rules.csv": "rule,skill,type,most,weight\ndays-in-a-row,,Night,2,\njobs,agency,,0,25",
    "wishes.csv": "worker,job,wish\nAda,n1,want\nAda,n2,want\nBo,n3,want\nBo,n4,want",
  };
  const plan = await livedPlan({ ...files, ...more }, "staff");
  await plan.assign();
  return plan;
}

async function bytesOf({ body }) {
  const parts = [];
  for await (const part of body) parts.push(Buffer.from(part));
  return Buffer.concat(parts);
}

async function verified(plan, number: number) {
  const folder = scratch.folder({
    "tables.xlsx": await bytesOf(await plan.call(exportResultTables, number)),
    "result.json": await bytesOf(await plan.call(exportResult, number, "json")),
  });
  return runAllot(folder, ["verify", "tables.xlsx", "--result", "result.json"]);
}

const errorsIn = ({ problems }) => problems.flatMap(({ severity, fact }) => (severity === "error" ? word(fact) : []));

test("a result in which what was worked broke a limit holds against its own tables", async () => {
  const plan = await nights();
  setClock("2027-03-04 12:00");
  const number = await plan.call(editByHand, 1, { job: "n3", worker: "Bo", to: { worker: "Ada" }, isCorrection: true });
  expect(await plan.pairs(number)).toBe("Ada n1,Ada n2,Ada n3,Bo n4");
  expect(await verified(plan, number)).toMatchObject({ status: 0, stderr: "" });
});

test("a plan that has outlived a rule, a wish and its history takes its own exports, and still refuses a slip", async () => {
  const plan = await nights({
    "wishes.csv": "worker,job,wish\nAda,Night,avoid",
    "history.csv": "worker,start,end\nBo,2027-02-27 07:00,2027-02-27 15:00",
  });
  await plan.import({ "j.csv": "job,type,start,end\nd1,Day,2027-02-26 09:00,2027-02-26 17:00" }, { mode: "replace" });
  const before = await plan.tables();
  for (const table of ["rules", "wishes", "history"]) {
    const bytes = await bytesOf(await plan.call(exportTable, table, "list"));
    const again = await plan.import({ [`${table}.csv`]: String(bytes) }, { mode: "replace" });
    expect(errorsIn(again)).toEqual([]);
    expect(again.problems).toHaveLength(3);
  }
  expect(await plan.tables()).toEqual(before);

  const workbook = { name: "plan.xlsx", bytes: await bytesOf(await plan.call(exportPlan)) };
  const { savedTo } = await importTables(plan.access, [workbook], { confirm: {} });
  expect(await handleOn(plan.access, savedTo).tables()).toEqual(before);
  await plan.assign();
  expect(await verified(plan, 2)).toMatchObject({ status: 0, stderr: expect.stringContaining("Warning") });

  const slips = { "rules.csv": "rule,type,most\njobs,Nite,2", "wishes.csv": "worker,job,wish\nBo,Night,avoid" };
  expect(errorsIn(await plan.import(slips))).toHaveLength(2);
});

test("an agency nurse whom a move would free is not left out", async () => {
  const plan = await nights({ "o.csv": "worker,job,rule\nAda,n3,forbid\nBo,n3,forbid" });
  expect(await plan.pairs(1)).toContain("Cy n3");
  const { displaced } = await plan.call(answerQuestion, { kind: "whyNot", number: 1, worker: "Bo", job: "n3" });
  expect(displaced).toMatchObject({ others: 1, leftOut: "" });
});

test("the shifts of a period that has been replaced cost no moves", async () => {
  const plan = await nights();
  setClock("2027-03-05 12:00");
  await plan.import({ "j.csv": nightsOn(7, 8) }, { mode: "replace" });
  expect(await plan.assign("latest")).toMatchObject({ assigned: 2, penalty: 0, optimal: true });
});
