import { beforeAll, expect, test } from "vitest";
import { ConflictError, ForbiddenError } from "../../../lib/base/errors";
import { assign } from "../../../lib/features/assign/assign";
import { getOwnPage, listOffers } from "../../../lib/features/collect/answers";
import { getStanding } from "../../../lib/features/collect/collection-status";
import { listLinks } from "../../../lib/features/collect/links";
import { setAims } from "../../../lib/features/plans/plans";
import { publishResult } from "../../../lib/features/publishing/publications";
import { getBoardReport } from "../../../lib/features/report/board-report";
import { endRound, getRound, startRound } from "../../../lib/features/rounds/rounds";
import { saveItem } from "../../../lib/features/tables/item-edits";
import { GOALS } from "../../../lib/model/plan/aims";
import { withDatabase } from "../../support/database";
import { DEPARTMENT, newDepartment, pairsIn, reimport, tablesOf } from "../../support/department";
import { answer, idOf, newOwner, passFor } from "../../support/people";

withDatabase();
let owner;
beforeAll(async () => (owner = await newOwner()));

const FIRST = ["ada Robots", "bo Drones", "cy Chess", "di Tides"];
const offersTo = async (pass) => (await listOffers(pass, { search: "", page: 1 })).items.map(({ key }) => key).sort();

async function published(files = {}, goal = "total") {
  const planId = await newDepartment(owner, files);
  await setAims(owner, planId, { goal });
  await publishResult(owner, planId, await assign(owner, planId));
  return { planId, ed: await passFor(owner, planId, "ed") };
}

test.each(GOALS)(
  "under %s, only the one left out is asked, is offered what is open, and moves nobody",
  async (goal) => {
    const { planId, ed } = await published({}, goal);
    expect(await startRound(owner, planId, 1)).toMatchObject({ number: 2, asked: 1, offered: 2 });
    expect(await offersTo(ed)).toEqual(["Birds", "Chess"]);
    expect((await getOwnPage(ed)).choices).toEqual([]);
    await expect(answer(ed, ["Robots"])).rejects.toThrow("no longer on offer");
    await expect(answer(await passFor(owner, planId, "bo"), ["Birds"])).rejects.toThrow(ForbiddenError);
    expect((await listLinks(owner, planId)).workers.map(({ key }) => key)).toEqual(["ed"]);
    await answer(ed, ["Chess", "Birds"]);
    expect(await getStanding(owner, planId)).toMatchObject({ answered: 1 });
    expect(await pairsIn(owner, planId, await assign(owner, planId))).toEqual([...FIRST, "ed Chess"]);
    expect((await getBoardReport(owner, planId, 2)).rounds).toMatchObject([
      { number: 2, after: 1, asked: { first: [{ name: "Ed", chose: ["Robots"], received: ["Chess"] }] } },
    ]);
  },
);

test("a project whose supervisor is at their limit is not offered, until the limit rises", async () => {
  const { planId, ed } = await published({ "g.csv": "group,capacity\nDr Roy,2" });
  await startRound(owner, planId, 1);
  expect(await offersTo(ed)).toEqual(["Birds"]);
  await reimport(owner, planId, { "g.csv": "group,capacity\nDr Roy,3" });
  expect(await offersTo(ed)).toEqual(["Birds", "Chess"]);
});

test("places are held through a rename and a new import, and ending the round releases only its own pins", async () => {
  const { planId } = await published({ "o.csv": "worker,job,rule\ndi,Tides,pin" });
  await saveItem(owner, planId, "workers", await idOf("worker", planId, "ada"), { worker: "adah" });
  await startRound(owner, planId, 1);
  await expect(startRound(owner, planId, 1)).rejects.toThrow(ConflictError);
  await reimport(owner, planId, { "j.csv": DEPARTMENT["j.csv"] }, { mode: "replace" });
  expect((await tablesOf(owner, planId)).overrides.map(({ worker }) => worker).sort()).toEqual([
    "adah",
    "bo",
    "cy",
    "di",
  ]);
  await endRound(owner, planId, true);
  expect((await tablesOf(owner, planId)).overrides).toEqual([{ worker: "di", job: "Tides", rule: "pin" }]);
  expect(await getRound(owner, planId)).toBeNull();
});

test.each([
  [{ "e.csv": `${DEPARTMENT["e.csv"]}\ned,Birds,2` }, "nobody to ask"],
  [{ "g.csv": "group,capacity\nDr Roy,2\nDr Lee,0" }, "nothing to offer"],
])("a round that could do nothing is refused, and pins nobody", async (files, message) => {
  const { planId } = await published(files);
  await expect(startRound(owner, planId, 1)).rejects.toThrow(message);
  expect((await tablesOf(owner, planId)).overrides).toEqual([]);
});
