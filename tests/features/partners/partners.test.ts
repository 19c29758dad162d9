import { beforeAll, expect, test } from "vitest";
import { ConflictError, ForbiddenError } from "../../../lib/base/errors";
import { database } from "../../../lib/db/client";
import { loadPlan } from "../../../lib/db/plan/content";
import { assign } from "../../../lib/features/assign/assign";
import { getOwnPage, saveAnswer } from "../../../lib/features/collect/answers";
import { setCollection } from "../../../lib/features/collect/collection-status";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { importTables } from "../../../lib/features/imports/import-tables";
import { undoImport } from "../../../lib/features/imports/save-import";
import { listPartners, placeTogether } from "../../../lib/features/partners/partner-list";
import { createPlan, getPlan } from "../../../lib/features/plans/plans";
import { getResult } from "../../../lib/features/results/saved-results";
import { removeItem, saveItem } from "../../../lib/features/tables/item-edits";
import { withDatabase } from "../../support/database";
import { idOf, newMember, newOwner, passFor, RANKING } from "../../support/people";
import { filesOf, planFrom } from "../../support/plans";

withDatabase();
let owner;
beforeAll(async () => (owner = await newOwner()));

const PEOPLE = ["a,Ada O'Neil,ada@x.example", "z,Zoë Lee,", "s1,Sam Roy,sam1@x.example", "s2,Sam Roy,"];
const listOf = (rows) => ["worker,name,email", ...rows].join("\n");

async function opened(files = {}, asksPartner = true) {
  const content = planFrom(
    { "w.csv": listOf(PEOPLE), "j.csv": "job,capacity\nRobots,2\nChess,2\nSolo,1", ...files },
    { unlisted: "forbid" },
  );
  const planId = await createPlan(owner, { name: "Plan", kind: "students" }, content);
  await setCollection(owner, planId, { ...RANKING, asksPartner });
  const passes = {};
  for (const key of ["a", "z", "s1", "s2"]) passes[key] = await passFor(owner, planId, key);
  return {
    planId,
    own: async (key) => (await getOwnPage(passes[key])).partner,
    async name(key, partner, choices = ["Robots"]) {
      const jobs = await Promise.all(choices.map((job) => idOf("job", planId, job)));
      return saveAnswer(passes[key], { stamp: (await getOwnPage(passes[key])).stamp, jobs, timeOff: [], partner });
    },
    pairs: async () => (await loadPlan(owner, planId)).plan.rules.map(({ kind, workers }) => `${kind} ${workers}`),
    standings: async () =>
      (await listPartners(owner, planId, { search: "", page: 1 })).items.map(
        (row) => `${row.worker.key} ${row.standing}`,
      ),
  };
}

test("two who name each other are placed together, until one takes it back", async () => {
  const { planId, name, own, pairs, standings } = await opened();
  await name("a", "lee, zoe", ["Robots", "Chess"]);
  expect([await pairs(), await standings()]).toEqual([[], ["a oneSided"]]);
  expect(await own("z")).toEqual({ typed: "", standing: "waiting" });
  await name("z", "Ada ONeil", ["Chess"]);
  expect([await pairs(), await standings(), (await own("a")).standing]).toEqual([
    ["together a,z"],
    ["a together"],
    "together",
  ]);
  await assign(owner, planId);
  expect((await getResult(owner, planId, 1)).report.result.assignments.map(({ job }) => job)).toEqual([
    "Chess",
    "Chess",
  ]);
  await name("z", "", ["Chess"]);
  expect([await pairs(), (await own("a")).standing]).toEqual([[], "waiting"]);
  expect((await getPlan(owner, planId)).latest.isCurrent).toBe(false);
  await name("z", "ADA@x.example");
  expect(await pairs()).toEqual(["together a,z"]);
});

test("a page looks the same whether a name is nobody's, several people's or that of someone who chose another", async () => {
  const { name, standings } = await opened();
  await name("z", "sam1@x.example");
  const pages = [];
  for (const typed of ["Nobody Atall", "Sam Roy", "Zoë Lee", "Zoë", "a", "%"]) {
    const { stamp: _, answeredAt: __, ...page } = await name("a", typed);
    pages.push(JSON.stringify(page).replace(`"typed":"${typed}"`, ""));
    expect(await standings()).toContain(typed === "Zoë Lee" ? "a oneSided" : "a unknown");
  }
  expect(new Set(pages).size).toBe(1);
});

test("nothing is named where the organiser does not allow it", async () => {
  const { name, standings } = await opened({}, false);
  expect([(await name("a", "z")).partner, await standings()]).toEqual([null, []]);
});

test("answers that come at once make one rule for each pair", async () => {
  const { name, pairs } = await opened();
  await Promise.all([name("a", "z"), name("z", "a"), name("s1", "s2"), name("s2", "s1")]);
  expect((await pairs()).sort()).toEqual(["together a,z", "together s1,s2"]);
});

test("the organiser is warned of partners who could share no choice", async () => {
  const { name, standings } = await opened();
  await name("a", "z", ["Robots"]);
  await name("z", "a", ["Chess"]);
  await name("s1", "s2", ["Solo", "Chess"]);
  await name("s2", "s1", ["Solo"]);
  expect(await standings()).toEqual(["a nothingShared", "s1 noRoom"]);
});

test("no answer brings back a rule that the organiser deleted, or takes away one that they made", async () => {
  const { planId, name, own, pairs, standings } = await opened({ "rules.csv": "rule,worker\ntogether,s1;s2" });
  for (const [key, typed] of [
    ["s1", "s2"],
    ["s2", "s1"],
    ["s1", ""],
    ["a", "z"],
    ["z", "a"],
  ])
    await name(key, typed);
  expect(await pairs()).toEqual(["together s1,s2", "together a,z"]);
  const workerId = await idOf("worker", planId, "a");
  await database().planRule.deleteMany({ where: { planId, workerIds: { has: workerId } } });
  for (const typed of ["z", "", "z"]) await name("a", typed);
  expect([await pairs(), (await own("z")).standing]).toEqual([["together s1,s2"], "overruled"]);
  expect(await standings()).toContain("a unruled");
  await expect(placeTogether(await newMember(owner, "viewer"), planId, workerId)).rejects.toThrow(ForbiddenError);
  await expect(placeTogether(owner, planId, await idOf("worker", planId, "s2"))).rejects.toThrow(ConflictError);
  await placeTogether(owner, planId, workerId);
  expect((await own("z")).standing).toBe("together");
});

test("partners outlast a rename, part when one leaves, and come back with an undo", async () => {
  const { planId, name, own, pairs } = await opened();
  await name("a", "Zoë Lee");
  await name("z", "a");
  await saveItem(owner, planId, "workers", await idOf("worker", planId, "z"), { name: "Zoë Park" });
  await name("a", "Zoë Lee", ["Chess", "Robots"]);
  expect(await pairs()).toEqual(["together a,z"]);
  const files = filesOf({ "w.csv": listOf(PEOPLE.toSpliced(1, 1)) });
  await importTables(owner, files, { planId, mode: "replace", confirm: {} });
  expect([await pairs(), (await own("a")).standing]).toEqual([[], "waiting"]);
  await undoImport(owner, planId);
  expect([await pairs(), (await own("a")).standing]).toEqual([["together a,z"], "together"]);
  await removeItem(owner, planId, "workers", "z");
  expect(await pairs()).toEqual([]);
});

test("a name that was typed before the list was corrected counts once the other answers", async () => {
  const { planId, name, pairs } = await opened();
  await name("a", "Zoë Park");
  await saveItem(owner, planId, "workers", await idOf("worker", planId, "z"), { name: "Zoë Park" });
  await name("z", "a");
  expect(await pairs()).toEqual(["together a,z"]);
});

test("erasing someone takes their name out of everyone's answer", async () => {
  const { planId, name, pairs } = await opened();
  for (const [key, typed] of [
    ["a", "Zoë Lee"],
    ["z", "a"],
    ["s1", "Zoe Le"],
    ["s2", "s1"],
  ])
    await name(key, typed);
  await eraseWorker(owner, planId, "z");
  const left = await database().partner.findMany({ where: { planId }, orderBy: { workerId: "asc" } });
  expect([left.map(({ typed }) => typed), await pairs()]).toEqual([["", "", "s1"], []]);
});
