import { beforeAll, expect, test } from "vitest";
import { loadPlan } from "../../lib/db/plan/content";
import { addRuleRows, readRuleRows, removeRuleRows, updateRuleRow } from "../../lib/db/plan/rule-tables";
import { editPlan, viewPlan } from "../../lib/db/plan/scope";
import { createPlan, duplicatePlan } from "../../lib/features/plans/plans";
import { removeItem } from "../../lib/features/tables/item-edits";
import { withDatabase } from "../support/database";
import { newOwner } from "../support/people";
import { planFrom } from "../support/plans";

withDatabase();
let access;
beforeAll(async () => void (access = await newOwner()));

const rule = (kind, more) => ({
  ...{ kind, workers: [], skills: [], types: [], days: [], per: null, least: null, most: null, then: [], weight: null },
  ...more,
});
const TABLES = {
  wishes: [
    { worker: "bo", job: "n1", wish: "want", weight: 2.5 },
    { worker: "ada", job: "Night", wish: "avoid", weight: null },
  ],
  history: [{ worker: "ada", start: "2027-02-28 20:00", end: "2027-03-01 08:00", types: ["Night"], breakMinutes: 30 }],
  rules: [
    rule("jobs", { workers: ["ada"], most: 3 }),
    rule("cover", { workers: ["bo", "ada"], most: 1 }),
    rule("not-after", { types: ["Night"], then: ["Night"], days: ["sat"], weight: 5 }),
  ],
};
const create = () =>
  createPlan(
    access,
    { name: "Ward", kind: "staff" },
    {
      ...planFrom({ workers: "worker\nada\nbo", jobs: "job,start,end\nn1,2027-03-01 20:00,2027-03-02 08:00" }),
      ...TABLES,
    },
  );
const stored = async (id) => (await loadPlan(access, id)).plan;

test("wishes, history and rules are stored in order, and copied", async () => {
  const id = await create();
  expect(await stored(id)).toMatchObject(TABLES);
  expect(await stored(await duplicatePlan(access, id))).toMatchObject(TABLES);
});

test("a row keeps its id and its place while others are added and removed", async () => {
  const id = await create();
  const rows = () => viewPlan(access, id, (tx) => readRuleRows(tx, id, "rules"));
  const [first, second, third] = await rows();
  const [added] = await editPlan(access, id, async (tx) => {
    await removeRuleRows(tx, id, "rules", [first.id]);
    await updateRuleRow(tx, id, "rules", second.id, rule("together", { workers: ["ada", "bo"] }));
    return addRuleRows(tx, id, "rules", [rule("even")]);
  });
  expect(await rows()).toEqual([
    rule("together", { id: second.id, workers: ["ada", "bo"] }),
    third,
    rule("even", { id: added }),
  ]);
  await expect(editPlan(access, id, (tx) => updateRuleRow(tx, id, "rules", first.id, first))).rejects.toThrow();
});

test("a rule that named only someone who is deleted goes with them", async () => {
  const id = await create();
  await removeItem(access, id, "workers", "ada");
  expect(await stored(id)).toMatchObject({
    wishes: [TABLES.wishes[0]],
    history: [],
    rules: [rule("cover", { workers: ["bo"], most: 1 }), TABLES.rules[2]],
  });
});
