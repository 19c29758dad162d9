import { afterEach, expect, test, vi } from "vitest";
import { createPlan } from "../../../lib/features/plans/plans";
import { RunMonitor } from "../../../lib/features/runs/run-monitor";
import { cancelRun, queueRun } from "../../../lib/features/runs/runs";
import { takeTurn } from "../../../lib/features/runs/turns";
import { QUEUED } from "../../support/cohort";
import { withDatabase } from "../../support/database";
import { newOwner } from "../../support/people";
import { planFrom } from "../../support/plans";
import { blockWrites } from "../../support/sql";

withDatabase();
afterEach(() => vi.restoreAllMocks());

async function startRun() {
  const owner = await newOwner();
  const planId = await createPlan(owner, { name: "Projects", kind: "students" }, planFrom(QUEUED));
  await queueRun(owner, planId, { kind: "assign" });
  const log = vi.fn();
  const site = { caps: { megabytes: 2048, seconds: 600 }, signal: new AbortController().signal, log };
  const lastLine = async () => {
    await takeTurn(owner.workspaceId, site);
    const [level, message, { planId: _plan, runId: _run, ms, megabytes, ...told }] = log.mock.lastCall;
    return [level, message, told];
  };
  return { owner, planId, lastLine };
}

test("a run that is saved is logged as saved, even if its worker sees that before its process says so", async () => {
  const { end } = RunMonitor.prototype;
  vi.spyOn(RunMonitor.prototype, "end").mockImplementation(function (verdict) {
    if (!("number" in verdict)) end.call(this, verdict);
  });
  expect(await (await startRun()).lastLine()).toEqual(["info", "run ended", { number: 1 }]);
});

test("a run that is cancelled is logged as cancelled", async () => {
  const { owner, planId, lastLine } = await startRun();
  const block = await blockWrites(process.env.DATABASE_URL, "TimeOff", "ACCESS EXCLUSIVE");
  const ended = lastLine();
  await block.reached();
  await cancelRun(owner, planId);
  expect(await ended.finally(block.release)).toEqual(["info", "run ended", { isCancelled: true }]);
});
