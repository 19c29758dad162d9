import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { database } from "../../../lib/db/client";
import { loadPlan } from "../../../lib/db/plan/content";
import { computeDigest } from "../../../lib/db/plan/digest";
import { exportPlanFile } from "../../../lib/features/exports/plan-file";
import { saveImport, undoImport } from "../../../lib/features/imports/save-import";
import { createPlan } from "../../../lib/features/plans/plans";
import { listRows } from "../../../lib/features/tables/clean-rows";
import { addTimeOff, listTimeOff, removeTimeOff } from "../../../lib/features/tables/time-off";
import { spreadsheetCsv } from "../../../lib/files/write/csv";
import { tableRows } from "../../../lib/files/write/plan-tables";
import { spellsOf } from "../../../lib/model/plan/absence";
import { fact } from "../../../lib/wording/fact";
import { withDatabase } from "../../support/database";
import { newOwner } from "../../support/people";
import { planFrom } from "../../support/plans";

withDatabase();

const TABLES = {
  workers: "worker\nAda\nBo",
  jobs: "job,start,end\nEarly,2030-03-04 07:00,2030-03-04 15:00",
};
const LEAVE = "worker,start,end\nAda,2030-03-04,2030-03-05";
const typesIn = ({ timeOff }) => timeOff.map(({ type }) => type);

test.each([
  ["worker,start,end,absence_type", "sick", ""],
  ["Name,From,To,Reason", "Sick leave", "Covering for a sick aunt"],
  ["Name,From,To,Type", "Krank", "Urlaub"],
  ["Name,From,To,Status", "Sick", "Approved"],
  ["Name,From,To,Sick?", "yes", "no"],
])("a sheet headed %s tells sickness from leave", (header, sick, leave) => {
  const sheet = `${header}\nAda,2030-03-04,2030-03-05,${sick}\nBo,2030-03-06,2030-03-07,${leave}`;
  expect(typesIn(planFrom({ ...TABLES, "time off.csv": sheet }))).toEqual(["sick", undefined]);
});

test("an export has the column only where it is used, and is read again", () => {
  const plan = planFrom({ ...TABLES, "time-off": LEAVE });
  expect([...tableRows(plan, "staff", "time-off")][0]).toEqual(["worker", "start", "end"]);
  const sick = { ...plan, timeOff: [{ ...plan.timeOff[0], type: "sick" }] };
  const rows = tableRows(sick, "staff", "time-off");
  expect([...rows][0]).toEqual(["worker", "start", "end", "absence_type"]);
  expect(planFrom({ ...TABLES, "export.csv": spreadsheetCsv(rows) }).timeOff).toEqual(sick.timeOff);
});

test("leave that becomes sickness keeps the digest, needs a newer plan file, and can be changed back and undone", async () => {
  const access = await newOwner();
  const id = await createPlan(access, { name: "Ward", kind: "staff" }, planFrom({ ...TABLES, "time-off": LEAVE }));
  const digest = async () => (await computeDigest(database(), id)).digest;
  const version = async () => {
    const bytes = await buffer((await exportPlanFile(access, id)).body);
    return JSON.parse(String(gunzipSync(bytes)).split("\n")[0]).version;
  };
  const before = await digest();
  expect(await version()).toBe(2);
  const [ada] = (await listTimeOff(access, id, { search: "", page: 1 })).items;
  await addTimeOff(access, id, ada.id, spellsOf({ first: "2030-03-04", last: "2030-03-05", type: "sick" }));
  expect([await digest(), await version()]).toEqual([before, 5]);
  expect((await listRows(access, id, "time-off", 1, 10)).items).toMatchObject([{ absence_type: "sick" }]);

  const { record, plan } = await loadPlan(access, id);
  const after = { ...plan, timeOff: plan.timeOff.map(({ type: _, ...spell }) => spell) };
  await saveImport(access, id, record.revision, { before: plan, after, note: fact("text", { text: "Leave" }) });
  expect(typesIn((await loadPlan(access, id)).plan)).toEqual([undefined]);
  await undoImport(access, id, record.revision + 1);
  expect(typesIn((await loadPlan(access, id)).plan)).toEqual(["sick"]);

  await removeTimeOff(access, id, ada.id, ada.spells[0]);
  expect((await loadPlan(access, id)).plan.timeOff).toEqual([]);
});
