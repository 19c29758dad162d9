import fc from "fast-check";
import { expect, test } from "vitest";
import { ConflictError, NotFoundError } from "../../../lib/base/errors";
import { assign } from "../../../lib/features/assign/assign";
import { proseEraser, withoutPerson } from "../../../lib/features/erasure/anonymise";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { exportResult } from "../../../lib/features/exports/exports";
import { importTables } from "../../../lib/features/imports/import-tables";
import { mailLinks } from "../../../lib/features/mail/mailings";
import { createPlan } from "../../../lib/features/plans/plans";
import { publishResult } from "../../../lib/features/publishing/publications";
import { getResult, saveResult } from "../../../lib/features/results/saved-results";
import { reportSick } from "../../../lib/features/rota/rota-changes";
import { removeItem, saveItem } from "../../../lib/features/tables/item-edits";
import { changePair } from "../../../lib/features/tables/pairs";
import { FORMATS } from "../../../lib/files/write/export";
import { summaryOf } from "../../../lib/model/result/report";
import { wordedResult } from "../../../lib/model/result/result-facts";
import { optimiserFor } from "../../../lib/solve/allocation/integer-model";
import { solve } from "../../../lib/solve/solve";
import { word } from "../../../lib/wording/word";
import { withDatabase } from "../../support/database";
import { idOf, newOwner } from "../../support/people";
import { filesOf, planFrom } from "../../support/plans";
import { flowPlans } from "../../support/rich-plans";
import { rotas } from "../../support/rotas";
import { everyTable, sql } from "../../support/sql";

withDatabase();

const everyRow = async () => Object.values(await everyTable(process.env.DATABASE_URL)).join();

test("no table keeps a trace of someone who is erased, under any name that they had, and the results still open", async () => {
  const owner = await newOwner();
  const plan = planFrom({
    "w.csv": "worker,name,email,max_weekly_hours\nzq17,Zelda Quist,zelda@example.org,13.25\nbo,Bo,,",
    "j.csv": "job,capacity,start,end\nmon,3,2991-03-07 09:00,2991-03-07 17:00\ntue,3,2991-03-08 09:00,2991-03-08 17:00",
  });
  const planId = await createPlan(owner, { name: "Ward", kind: "staff" }, plan);
  const ids = { workerId: await idOf("worker", planId, "zq17"), jobId: await idOf("job", planId, "mon") };
  await changePair(owner, planId, ids, { rule: "pin" });
  await reportSick(owner, planId, await assign(owner, planId), {
    worker: "zq17",
    first: "2991-03-07",
    last: "2991-03-07",
  });
  await saveItem(owner, planId, "workers", ids.workerId, { worker: "zx99", name: "Zelda Xu" });
  await publishResult(owner, planId, await assign(owner, planId, 2), { byMail: true });
  await mailLinks(owner, planId, "everyone");
  await importTables(owner, filesOf({ "Zelda Xu.csv": "worker\ncy" }), { planId, confirm: {} });
  const before = await Promise.all([1, 2, 3].map((number) => getResult(owner, planId, number)));

  await eraseWorker(owner, planId, "zx99");
  expect(await everyRow()).not.toMatch(/zelda|quist|zq17|zx99|13\.25/i);
  expect(await sql(process.env.DATABASE_URL, `SELECT 1 FROM "LastImport"`)).toEqual([]);
  for (const { number, summary, createdAt } of before) {
    const saved = await getResult(owner, planId, number);
    expect([summaryOf(saved.report), saved.createdAt, saved.report.rota.timeOff]).toEqual([summary, createdAt, []]);
  }
  expect(word((await getResult(owner, planId, 2)).note)).toMatch(/^\(erased\) is off sick/);
  for (const format of FORMATS)
    expect([...(await exportResult(owner, planId, 3, format)).body].length).toBeGreaterThan(0);
  await expect(
    saveResult(owner, planId, { revision: before[2].planRevision, digest: "" }, { ...before[2], tables: null }),
  ).rejects.toThrow(ConflictError);
  expect((await getResult(owner, planId, await assign(owner, planId))).summary.assigned).toBe(4);
});

test("someone who was removed earlier can still be erased from the results", async () => {
  const owner = await newOwner();
  const planId = await createPlan(
    owner,
    { name: "Plan", kind: "general" },
    planFrom({ "e.csv": "worker,job\nYusuf,x\nbo,x" }),
  );
  await assign(owner, planId);
  await removeItem(owner, planId, "workers", "Yusuf");
  expect(await everyRow()).toMatch("Yusuf");
  await eraseWorker(owner, planId, "Yusuf");
  expect(await everyRow()).not.toMatch("Yusuf");
  await expect(eraseWorker(owner, planId, "Yusuf")).rejects.toThrow(NotFoundError);
});

test("erasing from an earlier result reaches the person that it shows, whoever has their key now", async () => {
  const owner = await newOwner();
  const plan = planFrom({ "w.csv": "worker,name\nk1,Ulla\nk2,Vito", "j.csv": "job\nx" });
  const planId = await createPlan(owner, { name: "Plan", kind: "general" }, plan);
  await assign(owner, planId);
  await removeItem(owner, planId, "workers", "k1");
  await saveItem(owner, planId, "workers", await idOf("worker", planId, "k2"), { worker: "k3" });
  for (const [worker, name] of [
    ["k1", "Wanda"],
    ["k2", "Xavi"],
  ])
    await saveItem(owner, planId, "workers", null, { worker, name });
  await assign(owner, planId);

  for (const key of ["k1", "k2"]) await eraseWorker(owner, planId, key, 1);
  expect(await everyRow()).not.toMatch(/Ulla|Vito/);
  const names = (await getResult(owner, planId, 2)).report.workers.map(({ name }) => name);
  expect(names).toEqual(["(erased)", "Wanda", "Xavi"]);
  expect((await getResult(owner, planId, await assign(owner, planId))).summary.workers).toBe(2);
});

test("in any result, erasing takes out the key, the name, hours and time off, and changes nothing else", async () => {
  const optimiser = await optimiserFor(fc.sample(rotas, 1)[0].plan);
  fc.assert(
    fc.property(fc.oneof(flowPlans, rotas), fc.nat(), ({ plan }, pick) => {
      fc.pre(plan.workers.length > 0);
      const at = pick % plan.workers.length;
      const { key } = plan.workers[at];
      const report = solve(
        { ...plan, workers: plan.workers.with(at, { ...plan.workers[at], name: "Zoë (Z.)" }) },
        { optimiser },
      );
      const { saved } = withoutPerson({ report, plan }, { identity: key, names: [], standIn: "gone" });
      expect(JSON.stringify(saved)).not.toMatch(new RegExp(`Zoë|"${key}"`));
      const expected = JSON.stringify(wordedResult(report))
        .replaceAll(`"${key}"`, '"gone"')
        .replaceAll("Zoë (Z.)", "(erased)");
      const withoutDetails = expected.replace(
        /("obstacle":"(?:off|hours)","reason":"\(erased\) )[^"]*/g,
        "$1could not take it.",
      );
      expect(wordedResult(saved.report)).toEqual(JSON.parse(withoutDetails));
    }),
    { numRuns: 60 },
  );
});

test.each([
  ["Ann", "Off: Ann, Ann Lee and Anna.", "Off: (erased), Ann Lee and Anna."],
  ["3", "Only 3 places rely on 3, on Mon 3 Mar 13:30.", "Only 3 places rely on (erased), on Mon 3 Mar 13:30."],
  ["May", "May is off sick Sun 2 May to 4 May.", "(erased) is off sick Sun 2 May to 4 May."],
  ["Sun", "Sun takes Early, Sun 2 May.", "(erased) takes Early, Sun 2 May."],
  ["a+b@example.org", 'row 2: "a+b@example.org" is unknown', 'row 2: "(erased)" is unknown'],
])("erasing %s leaves the rest of a sentence alone", (name, before, after) => {
  expect(proseEraser([name], ["Ann Lee"])(before)).toBe(after);
});
