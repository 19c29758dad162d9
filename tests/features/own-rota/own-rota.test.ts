import { expect, test } from "vitest";
import { serveApi } from "../../../lib/api/serve-api";
import { database } from "../../../lib/db/client";
import { assign } from "../../../lib/features/assign/assign";
import { revokeLink } from "../../../lib/features/collect/links";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { confirmChange, getOwnRota } from "../../../lib/features/own-rota/own-rota";
import { listOwnWishes, MOST_WISHES, saveOwnWish } from "../../../lib/features/own-rota/own-wishes";
import { listSeenChanges } from "../../../lib/features/own-rota/seen-changes";
import { createPlan } from "../../../lib/features/plans/plans";
import { publishResult, withdrawResult } from "../../../lib/features/publishing/publications";
import { createToken } from "../../../lib/features/team/tokens";
import { withDatabase } from "../../support/database";
import { handleOn, setClock } from "../../support/lived";
import { idOf, newOwner, passFor } from "../../support/people";
import { planFrom } from "../../support/plans";

withDatabase();

// London's clocks go forward during the night shift.
const FILES = {
  "workers.csv": "worker,name,skills\nada,Ada Obi,\nbo,Bo Lind,\ncy,Cy Marsh,senior",
  "jobs.csv": `job,capacity,start,end,type,break,skills
first,1,2027-03-15 07:00,2027-03-15 15:00,Early,30,
night,2,2027-03-27 22:00,2027-03-28 08:00,Night,60,
twin,1,2027-03-27 22:00,2027-03-28 08:00,Night,60,senior
mon,1,2027-03-29 07:00,2027-03-29 15:00,Early,30,
tue,1,2027-03-30 14:00,2027-03-30 22:00,Late,,`,
};
const PAIRS = { first: "ada", night: "ada bo", twin: "cy", mon: "ada", tue: "bo" };

async function published(more = {}) {
  setClock("2027-03-10 12:00");
  const owner = await newOwner();
  const id = await createPlan(
    owner,
    { name: "Ward", kind: "staff", zone: "Europe/London" },
    planFrom({ ...FILES, ...more }),
  );
  const plan = handleOn(owner, id);
  const publish = async (changes = {}) => {
    await database().override.deleteMany({ where: { planId: id } });
    for (const [job, workers] of Object.entries({ ...PAIRS, ...changes }))
      for (const worker of workers.split(" "))
        await database().override.create({ data: { planId: id, rule: "pin", ...(await plan.ids(worker, job)) } });
    await publishResult(owner, id, await assign(owner, id));
  };
  await publish();
  const [ada, bo] = [await passFor(owner, id, "ada"), await passFor(owner, id, "bo")];
  const wish = async (job, wish, pass = ada) => saveOwnWish(pass, { jobId: await idOf("job", id, job), wish });
  return { ...plan, publish, ada, bo, wish, row: () => database().plan.findUnique({ where: { id } }) };
}

const keys = (jobs) => jobs.map(({ key }) => key);
const changeOf = async (pass) => {
  const { change } = await getOwnRota(pass);
  return change && [keys(change.gained), keys(change.lost)];
};

test("the next shift and the paid hours go by the plan's clock, and by what was published", async () => {
  const plan = await published();
  await plan.edit("job", "mon", { break: "120", type: "Late", name: "Dawn" });
  setClock("2027-03-28 06:59");
  const { next, weeks } = await getOwnRota(plan.ada);
  expect(next.shift).toMatchObject({ key: "night", stage: "underWay", minutes: 480, tone: 2 });
  expect(weeks.map(({ minutes, isPast, isCurrent }) => [minutes, isPast, isCurrent])).toEqual([
    [450, true, false],
    [480, false, true],
    [450, false, false],
  ]);
  setClock("2027-03-28 07:00");
  expect((await getOwnRota(plan.ada)).next.shift).toMatchObject({ name: "Dawn", stage: "toCome", tone: 0 });
  setClock("2027-04-01 07:00");
  expect((await getOwnRota(plan.ada)).next).toBeNull();
});

test("a share of an earlier release takes its breaks and colours from the plan", async () => {
  const plan = await published();
  const where = { planId: plan.id, workerId: plan.ada.workerId };
  const { share } = await database().link.findFirst({ where });
  const jobs = share.jobs.map(({ key, name, start, end }) => ({ key, name, start, end }));
  await database().link.updateMany({ where, data: { share: { ...share, jobs } } });
  const { weeks, change } = await getOwnRota(plan.ada);
  expect(weeks.map(({ minutes, shifts }) => `${minutes} ${shifts[0].tone}`)).toEqual(["450 0", "480 2", "450 0"]);
  expect(change).toBeNull();
});

test("colleagues are counted, and named only where the plan says so, through renames and erasure", async () => {
  const plan = await published();
  setClock("2027-03-20 12:00");
  const colleagues = async () => (await getOwnRota(plan.ada)).next.colleagues;
  expect(await colleagues()).toEqual({ count: 1, names: null });
  expect(JSON.stringify([await getOwnRota(plan.ada), await listOwnWishes(plan.ada)])).not.toMatch(/Lind|Marsh|"bo"/);
  await database().plan.update({ where: { id: plan.id }, data: { showsColleagues: true } });
  await plan.edit("worker", "bo", { name: "Bo Lindqvist" });
  await plan.edit("job", "night", { job: "Saturday night" });
  expect(await colleagues()).toEqual({ count: 1, names: ["Bo Lindqvist"] });
  await plan.call(eraseWorker, "bo");
  expect(await colleagues()).toEqual({ count: 0, names: null });
});

test("changes add up over publications, and only what was shown can be confirmed", async () => {
  const plan = await published();
  const standing = async () => (await plan.call(listSeenChanges)).map(({ key, unseen }) => `${key} ${!unseen}`);
  expect([await changeOf(plan.ada), await standing()]).toEqual([null, []]);
  await plan.publish({ mon: "bo" });
  const { stamp } = (await getOwnRota(plan.ada)).change;
  await plan.publish({ mon: "bo", tue: "ada" });
  await expect(confirmChange(plan.ada, stamp)).rejects.toThrow("changed again");
  expect(await changeOf(plan.ada)).toEqual([["tue"], ["mon"]]);
  await confirmChange(plan.ada, (await getOwnRota(plan.ada)).change.stamp);
  expect([await changeOf(plan.ada), await standing()]).toEqual([null, ["bo false", "ada true"]]);

  const headers = { authorization: `Bearer ${await createToken(plan.access, "Tests", false)}` };
  const address = `http://localhost/api/v1/plans/${plan.id}/publication/changes?status=unseen`;
  expect(await (await serveApi(new Request(address, { headers }))).json()).toMatchObject({
    total: 1,
    items: [{ worker: "bo", seenAt: null, gained: [{ job: "mon" }], lost: [{ job: "tue" }] }],
  });

  await plan.publish();
  expect([await changeOf(plan.ada), await changeOf(plan.bo)]).toEqual([[["mon"], ["tue"]], null]);
  setClock("2027-04-01 07:00");
  expect(await standing()).toEqual(["ada true"]);
});

test("someone who joins later has the page, and their first shifts are a change", async () => {
  const plan = await published();
  await plan.import({ "workers.csv": `${FILES["workers.csv"]}\ndee,Dee,` });
  const dee = await passFor(plan.access, plan.id, "dee");
  expect(await getOwnRota(dee)).toMatchObject({ next: null, weeks: [], zone: "Europe/London" });
  await plan.publish({ tue: "dee" });
  expect(await changeOf(dee)).toEqual([["tue"], []]);
});

test("a withdrawn result and a revoked link show and take nothing", async () => {
  const plan = await published();
  await plan.publish({ mon: "bo" });
  const calls = (pass) => [
    () => listOwnWishes(pass),
    () => confirmChange(pass, ""),
    () => plan.wish("tue", "want", pass),
  ];
  await plan.call(revokeLink, plan.bo.workerId, false);
  for (const call of [() => getOwnRota(plan.bo), ...calls(plan.bo)]) await expect(call()).rejects.toThrow(/link/);
  await plan.call(withdrawResult);
  expect([await getOwnRota(plan.ada), await plan.call(listSeenChanges)]).toEqual([null, []]);
  for (const call of calls(plan.ada)) await expect(call()).rejects.toThrow("No rota is published");
});

test("a mark is a wish that raises the revision, spares weights, and leaves the publication alone", async () => {
  const plan = await published({ "wishes.csv": "worker,job,wish,weight\nada,mon,avoid,9\nada,Night,avoid,3" });
  const [before, page] = [await plan.row(), await getOwnRota(plan.ada)];
  await Promise.all([plan.wish("tue", "want"), plan.wish("tue", "want")]);
  await plan.wish("mon", "avoid");
  expect(await plan.row()).toMatchObject({ revision: before.revision + 1, publishedResult: before.publishedResult });
  await plan.wish("tue", "avoid");
  await plan.wish("night", "want");
  await plan.wish("night", null);
  for (const wish of ["want", null]) await expect(plan.wish("mon", wish)).rejects.toThrow("Your manager has set");
  expect((await plan.tables()).wishes.map(({ job, wish, weight }) => `${job} ${wish} ${weight}`)).toEqual([
    "mon avoid 9",
    "Night avoid 3",
    "tue avoid null",
  ]);
  expect(await getOwnRota(plan.ada)).toEqual(page);

  setClock("2027-03-20 12:00");
  const { weeks, shifts } = await listOwnWishes(plan.ada);
  expect(keys(shifts)).toEqual(["night"]);
  expect((await listOwnWishes(plan.ada, weeks[1])).shifts).toMatchObject([
    { wish: "avoid", isFixed: true },
    { wish: "avoid", isFixed: false },
  ]);
  for (const job of ["first", "twin"]) await expect(plan.wish(job, "want")).rejects.toThrow("has started, or");
  const foreign = await idOf("job", (await published()).id, "tue");
  await expect(saveOwnWish(plan.ada, { jobId: foreign, wish: "want" })).rejects.toThrow("has started, or");
});

test("weeks that are not published take marks too, up to a cap that a race does not pass", async () => {
  const plan = await published();
  const later = Array.from({ length: MOST_WISHES + 3 }, (_, at) => `later${at}`);
  const data = later.map((key) => ({ planId: plan.id, key, start: "2027-05-03 07:00", end: "2027-05-03 15:00" }));
  await database().job.createMany({ data });
  const tries = await Promise.allSettled(later.map((job) => plan.wish(job, "want")));
  expect(tries.flatMap(({ reason }) => reason?.message ?? [])).toEqual(
    Array(3).fill(expect.stringMatching("at most 60")),
  );
  const [{ job }] = (await plan.tables()).wishes;
  expect([await plan.wish(job, "avoid"), await plan.wish(job, null)]).toEqual([{ marked: 60 }, { marked: 59 }]);
});
