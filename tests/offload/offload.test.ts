import { once } from "node:events";
import { afterEach, expect, test, vi } from "vitest";
import { BusyError, ForbiddenError, NotFoundError } from "../../lib/base/errors";
import { withSemaphore } from "../../lib/base/semaphore";
import { erase } from "../../lib/features/erasure/erase";
import { importOrPreview, importOrPreviewAssignment } from "../../lib/features/imports/import-previews";
import { RunMonitor } from "../../lib/features/runs/run-monitor";
import { startChild } from "../../lib/offload/child";
import { offload } from "../../lib/offload/child-task";
import { word } from "../../lib/wording/word";
import { cohortFiles } from "../support/cohort";
import { withDatabase } from "../support/database";
import { livedPlan } from "../support/lived";
import { longRota } from "../support/long-rota";
import { newMember, newOwner } from "../support/people";
import { filesOf } from "../support/plans";
import { blockWrites } from "../support/sql";

vi.mock("../../lib/offload/child", { spy: true });
withDatabase();

const children = () => vi.mocked(startChild).mock.results.map(({ value }) => value.process);
const isAlive = ({ exitCode, signalCode }) => exitCode === null && signalCode === null;
afterEach(async () => {
  for (const child of children().filter(isAlive)) await Promise.all([once(child, "close"), child.kill("SIGKILL")]);
  vi.mocked(startChild).mockClear();
  vi.unstubAllEnvs();
});

const GOALS = { kind: "goals", keep: null };
const ask = ({ access, id }, question, signal?) => offload(access, "answerQuestion", [id, question], { signal });
const small = () => livedPlan({ "e.csv": "worker,job,rank\nzora,x,1\nb,x,2" });

test("the same question is worked on once, until the last who waits for it leaves, and a small one gets by", async () => {
  const [slow, quick] = [await livedPlan(longRota(), "staff"), await small()];
  const tabs = [1, 2, 3, 4].map(() => new AbortController());
  const answers = tabs.map(({ signal }) => ask(slow, GOALS, signal).catch(({ message }) => message));
  await expect.poll(children).toHaveLength(1);
  const [child] = children();
  for (const tab of tabs.slice(1)) tab.abort();
  expect(await ask(quick, GOALS)).toMatchObject(Array(3).fill({ headline: expect.stringContaining("1 of 2") }));
  expect([children().length, isAlive(child)]).toEqual([2, true]);

  tabs[0].abort();
  await once(child, "close");
  expect(await Promise.all(answers)).toEqual(Array(4).fill(expect.stringMatching("Nobody was waiting")));
});

test.each([
  ["ALLOT_RUN_SECONDS", "2", "more than 2 s"],
  ["ALLOT_RUN_MB", "100", "more than 100 MB"],
])("a question that passes %s is ended, and names the setting", async (setting, value, words) => {
  const plan = await livedPlan(longRota(), "staff");
  vi.stubEnv(setting, value);
  await expect(ask(plan, GOALS)).rejects.toThrow(new RegExp(`${words}.*${setting}`));
  await expect.poll(() => children().map(isAlive)).toEqual([false]);
});

test("a process that fills its heap before it can report its size has passed the cap on memory too", async () => {
  const plan = await small();
  const actual = await vi.importActual("../../lib/offload/child");
  const withTinyHeap = () => vi.mocked(startChild).mockImplementationOnce(() => actual.startChild(8));
  withTinyHeap();
  await expect(ask(plan, GOALS)).rejects.toThrow(/more than 2,048 MB.*ALLOT_RUN_MB/);
  withTinyHeap();
  const { error } = await new RunMonitor({ planId: plan.id }, { megabytes: 64, seconds: 60 }).outcome;
  expect(word(error)).toMatch(/more than 64 MB.*ALLOT_RUN_MB/);
});

test("the other process checks who is asking, and its refusals keep their kind", async () => {
  const plan = await small();
  await plan.assign();
  const [viewer, outsider] = [await newMember(plan.access, "viewer"), await newOwner()];
  const appeal = { kind: "whyNot", number: 1, worker: "b", job: "x" };
  expect(await ask({ ...plan, access: viewer }, appeal)).toMatchObject({ displaced: { leftOut: "zora" } });
  await expect(ask({ ...plan, access: outsider }, appeal)).rejects.toThrow(NotFoundError);
  await expect(offload(viewer, "eraseWorker", [plan.id, "zora"])).rejects.toThrow(ForbiddenError);
  await expect(erase(outsider, plan.id, "zora")).rejects.toThrow(NotFoundError);
});

test("a plan can be edited while someone is being erased from its results", async () => {
  const plan = await small();
  await plan.assign();
  const block = await blockWrites(process.env.DATABASE_URL, "Result");
  const erasing = plan.call(erase, "zora");
  await block.reached();
  await plan.edit("job", "x", { capacity: "2" });
  await block.release();
  await erasing;
  expect(JSON.stringify([await plan.tables(), (await plan.result(1)).report])).not.toMatch("zora");
  expect((await plan.tables()).jobs).toMatchObject([{ capacity: 2 }]);
});

test("only a large preview leaves the web process", async () => {
  const owner = await newOwner();
  for (const [students, processes] of [
    [200, 0],
    [6000, 1],
  ]) {
    const { outcome } = await importOrPreview(owner, filesOf(cohortFiles(students)), {}, new AbortController().signal);
    expect([outcome.workers, children().length]).toEqual([students, processes]);
  }
});

test("the preview of an assignment leaves it too, and its search ends when nobody waits", async () => {
  const preview = ({ access, id }, pairs, signal) =>
    importOrPreviewAssignment(access, filesOf({ "made.csv": `worker,job\n${pairs}` }), { planId: id }, signal);
  const tab = new AbortController();
  expect((await preview(await small(), "b,x", tab.signal)).summary.assigned).toBe(1);
  const [child] = children();

  const slow = await livedPlan(longRota(), "staff");
  const waiting = preview(slow, `${(await slow.tables()).workers[0].key},`, tab.signal).catch(({ message }) => message);
  await expect.poll(() => child.listenerCount("message")).toBe(1);
  tab.abort();
  await once(child, "close");
  expect(await waiting).toMatch("Nobody was waiting");
});

test("at a full gate, saves go before those who are arriving, and a long wait ends in a request to retry", async () => {
  const order = [];
  let open;
  const enter = (name, options) => withSemaphore("test", 1, async () => order.push(name), options);
  const holder = withSemaphore("test", 1, () => new Promise((resolve) => (open = resolve)));
  const waiting = [
    enter("read 1", {}),
    enter("save 1", { isUrgent: true }),
    enter("read 2", {}),
    enter("save 2", { isUrgent: true }),
  ];
  await expect(enter("impatient", { timeoutMs: 1 })).rejects.toThrow(BusyError);
  open();
  await Promise.all([holder, ...waiting]);
  expect(order).toEqual(["save 1", "save 2", "read 1", "read 2"]);
});
