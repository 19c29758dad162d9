/** A page that was drawn before someone else changed the plan. */
import { expect, test } from "vitest";
import { ConflictError } from "../../../lib/base/errors";
import { getUndoableImport, undoImport } from "../../../lib/features/imports/save-import";
import { getRevision } from "../../../lib/features/plans/plans";
import { assertKeysStand } from "../../../lib/features/results/shown-keys";
import { removeItem, saveItem } from "../../../lib/features/tables/item-edits";
import { withDatabase } from "../../support/database";
import { livedPlan } from "../../support/lived";

withDatabase();

async function drawn() {
  const plan = await livedPlan({
    "w.csv": "worker,name\n1,Ada King\n2,Bo Lund\n3,Cy Moss",
    "j.csv": "job,name\nx,Robots\ny,Chess",
  });
  await plan.assign();
  const [revision, { workerId }] = [await plan.call(getRevision), await plan.ids("1", "x")];
  return { plan, revision, workerId };
}

test.each([
  ["a list is numbered anew", (plan) => plan.import({ "w.csv": "worker,name\n2,Ada King\n1,Bo Lund" })],
  ["a starter is typed over the row", (plan) => plan.edit("worker", "1", { name: "Di Park" }, "newPerson")],
  [
    "a starter takes a leaver's key",
    async (plan) => {
      await plan.call(removeItem, "workers", "1");
      await plan.call(saveItem, "workers", null, { worker: "1", name: "Di Park" });
    },
  ],
])("once %s, an old page cannot act on the key's new holder, and can on anyone else", async (_, change) => {
  const { plan, revision, workerId } = await drawn();
  await plan.call(assertKeysStand, { revision, workerId }, { worker: "1" });
  await change(plan);
  for (const shown of [{ revision }, { workerId }])
    await expect(plan.call(assertKeysStand, shown, { worker: "1" })).rejects.toThrow(ConflictError);
  await plan.call(assertKeysStand, { revision }, { worker: "3", job: "x" });
  await plan.call(assertKeysStand, { revision: await plan.call(getRevision) }, { worker: "1" });
});

test("nor on a job that has traded its key", async () => {
  const { plan, revision } = await drawn();
  await plan.import({ "j.csv": "job,name\ny,Robots\nx,Chess" });
  await expect(plan.call(assertKeysStand, { revision }, { worker: "1" }, { job: "x" })).rejects.toThrow(ConflictError);
});

test("an old page's Undo does not take back a later import", async () => {
  const { plan } = await drawn();
  await plan.import({ "first.csv": "worker,name\n4,Di Park" });
  const { revision } = await plan.call(getUndoableImport);
  await plan.import({ "second.csv": "worker,name\n5,Ed Shaw" });
  await expect(plan.call(undoImport, revision)).rejects.toThrow(ConflictError);
  await plan.call(undoImport, (await plan.call(getUndoableImport)).revision);
  expect((await plan.tables()).workers.map(({ key }) => key)).toEqual(["1", "2", "3", "4"]);
});
