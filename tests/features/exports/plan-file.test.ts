import fs from "node:fs";
import { buffer } from "node:stream/consumers";
import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { ForbiddenError } from "../../../lib/base/errors";
import { loadPlan } from "../../../lib/db/plan/content";
import { undoFix } from "../../../lib/features/assign/apply-fix";
import { assign } from "../../../lib/features/assign/assign";
import { getCollection } from "../../../lib/features/collect/collection-status";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { exportPlanFile, importPlanFile } from "../../../lib/features/exports/plan-file";
import { listPlans } from "../../../lib/features/plans/plans";
import { openSample } from "../../../lib/features/plans/samples";
import { getResult } from "../../../lib/features/results/saved-results";
import { reportSick } from "../../../lib/features/rota/rota-changes";
import { readPlanLine } from "../../../lib/files/plan-file/read-lines";
import { reportSchema } from "../../../lib/files/plan-file/report-schema";
import { hasSoundFacts } from "../../../lib/files/plan-file/sound-facts";
import { assertFileSize } from "../../../lib/model/plan/limits";
import { plainPairs } from "../../../lib/model/plan/plan";
import { upgradedReport } from "../../../lib/model/result/legacy";
import { reportJson } from "../../../lib/model/result/stored-report";
import { optimiserFor } from "../../../lib/solve/allocation/integer-model";
import { solve } from "../../../lib/solve/solve";
import { withDatabase } from "../../support/database";
import { planWithHistory } from "../../support/installation";
import { newMember, newOwner, RANKING } from "../../support/people";
import { contentOf } from "../../support/plans";
import { flowPlans } from "../../support/rich-plans";
import { rotas } from "../../support/rotas";
import released from "../../fixtures/first-release-result.json";

withDatabase();
let owner, other;
beforeAll(async () => ([owner, other] = [await newOwner(), await newOwner()]));

const fileOf = async (planId) => buffer((await exportPlanFile(owner, planId)).body);
const open = (bytes, access = other) => importPlanFile(access, [{ name: "p.allot", bytes }]);

async function wholeOf(access, planId) {
  const { record, plan } = await loadPlan(access, planId);
  const results = [];
  for (let number = 1; number <= record.lastResult; number++)
    results.push({ ...(await getResult(access, planId, number)), plan: null, isPublished: null });
  return { name: record.name, kind: record.kind, plan: contentOf(plan), results };
}

test("a plan comes back with every result, takes no answers, and still knows who had which key", async () => {
  const planId = await planWithHistory(owner);
  const copy = await open(await fileOf(planId));
  expect(await wholeOf(other, copy)).toEqual(await wholeOf(owner, planId));
  expect(await getCollection(other, copy)).toEqual({ ...RANKING, isOpen: false });
  await eraseWorker(other, copy, "ada", 1);
  expect((await loadPlan(other, copy)).plan.workers.map(({ key }) => key)).toEqual(["bo", "cy", "ada"]);
});

test("a repaired rota comes back, and its repair can be undone there", async () => {
  const planId = await openSample(owner, "cafe", "Europe/London");
  const { report } = await getResult(owner, planId, await assign(owner, planId));
  const [{ worker, job }] = report.result.assignments;
  const day = report.jobs.find(({ key }) => key === job).start.slice(0, 10);
  await reportSick(owner, planId, 1, { worker, first: day, last: day });
  const copy = await open(await fileOf(planId));
  expect(await wholeOf(other, copy)).toEqual(await wholeOf(owner, planId));
  expect((await getResult(other, copy, await undoFix(other, copy, 2))).report).toEqual(report);
});

test("a file of format 1 opens whole", async () => {
  const bytes = fs.readFileSync(new URL("../../fixtures/version-1.allot", import.meta.url));
  const { name, plan, results } = await wholeOf(other, await open(bytes));
  const written = String(gunzipSync(bytes)).trimEnd().split("\n").slice(2);
  // The final result calls the worker who was renamed after it by their present key.
  const reports = written.map((line, at) => JSON.parse(at === 1 ? line.replaceAll('"ada"', '"adah"') : line).report);
  expect(results).toMatchObject(reports.map((report) => ({ report: upgradedReport(report) })));
  expect([name, results.length, plan.workers.length]).toEqual(["Études", 3, 4]);
});

test("a file of format 5 opens with its sickness, periods and results, and can be assigned", async () => {
  const planId = await open(fs.readFileSync(new URL("../../fixtures/version-5.allot", import.meta.url)));
  const { record, plan } = await loadPlan(other, planId);
  expect(record).toMatchObject({ lastResult: 3, periods: "2991-01-10/P1W" });
  expect(plan).toMatchObject({ timeOff: [{ type: "sick" }], rules: [{ most: 3 }] });
  const { result } = (await getResult(other, planId, 3)).report;
  const again = await getResult(other, planId, await assign(other, planId, 3));
  expect([result.assigned, again.report.result.assignments]).toEqual([35, result.assignments]);
});

test("the format drops nothing of any plan or result, the first release's included", async () => {
  expect(reportSchema.parse(released.report)).toEqual(released.report);
  const optimiser = await optimiserFor(fc.sample(rotas, 1)[0].plan);
  fc.assert(
    fc.property(fc.oneof(flowPlans, rotas), ({ plan, previous }) => {
      expect(readPlanLine(JSON.stringify({ ...plan, listed: plainPairs(plan.listed), keys: [] })).plan).toEqual(plan);
      const report = JSON.parse(reportJson(solve(plan, { optimiser, previous })));
      expect(hasSoundFacts(report)).toBe(true);
      expect(reportSchema.parse(report)).toEqual(report);
    }),
    { numRuns: 60 },
  );
});

test("a file that is damaged, newer or something else is named, and makes no plan", async () => {
  const bytes = await fileOf(await planWithHistory(owner));
  const edited = (from, to) => gzipSync(String(gunzipSync(bytes)).replace(from, to));
  const before = await listPlans(other);
  for (const [content, message] of [
    [bytes.subarray(0, -4), "it is damaged"],
    [Buffer.from("worker,job\na,x"), "this is not a plan file"],
    [edited('"version":2', `"version":2${" ".repeat(2 ** 16)}`), "this is not a plan file"],
    [edited('"workers":[', `"spare":[${"[],".repeat(4e6)}0],"workers":[`), "the plan is damaged"],
    [
      edited('"start":null,"end":null', '"start":"2027-03-01 09:00","end":"2027-03-01 08:00"'),
      "the plan (jobs.0) is damaged",
    ],
    [edited('"version":2', '"version":99'), "this is from a newer Allot"],
    [edited('"results":3', '"results":4'), "result 4 is damaged"],
    [edited('"results":3', '"results":2'), "it is damaged"],
    [edited('"worker":[0', '"worker":[9'), "the plan is damaged"],
    [edited('"key":"bo"', '"key":"b\\u0000"'), "the plan (workers.1.key) is damaged"],
    [edited('"fixes":[', '"fixes":[7,'), "result 1 (report.result.fixes.0) is damaged"],
  ])
    await expect(open(content)).rejects.toThrow(`p.allot: ${message}`);
  await expect(open(bytes, await newMember(other, "viewer"))).rejects.toThrow(ForbiddenError);
  expect(await listPlans(other)).toEqual(before);
});

test("a plan file may be as large as a whole upload", () => {
  expect(() => assertFileSize("p.allot", 100 * 2 ** 20)).not.toThrow();
  expect(() => assertFileSize("p.allot", 101 * 2 ** 20)).toThrow("Move the plan with allot backup");
});
