import { expect, test } from "vitest";
import { serveApi } from "../../../lib/api/serve-api";
import { dayOf } from "../../../lib/base/calendar";
import { daysAway } from "../../../lib/features/hours/days-away";
import { exportHours } from "../../../lib/features/hours/export-hours";
import { getHours } from "../../../lib/features/hours/hours";
import { budgetRecords, personRecords } from "../../../lib/features/hours/hours-records";
import { centsFor } from "../../../lib/features/hours/money";
import { publishResult } from "../../../lib/features/publishing/publications";
import { editByHand, reportSick } from "../../../lib/features/rota/rota-changes";
import { removeItem } from "../../../lib/features/tables/item-edits";
import { createToken } from "../../../lib/features/team/tokens";
import { withDatabase } from "../../support/database";
import { livedPlan, setClock } from "../../support/lived";

withDatabase();

const WEEK = { first: "2027-03-22", last: "2027-03-28" };

/** Ada has Friday's and Saturday's night, in which the clocks go forward, and Bo has Monday. */
async function ward(more = {}) {
  setClock("2027-03-01 12:00");
  const plan = await livedPlan(
    {
      workers: "worker,target_weekly_hours,hourly_cost\nAda,35,10.01\nBo,,20\nCy,7,",
      jobs: `job,start,end,type,break
mon,2027-03-22 09:00,2027-03-22 17:00,Day;Clinic,30
fri,2027-03-26 22:00,2027-03-27 06:00,Night,30
sat,2027-03-27 22:00,2027-03-28 06:00,night,30`,
      eligibility: "worker,job\nAda,fri\nAda,sat\nBo,mon",
      settings: "setting,value\nzone,Europe/London",
      ...more,
    },
    "staff",
  );
  await plan.assign();
  return plan;
}

const byPerson = async (plan, days = WEEK) =>
  Object.fromEntries(personRecords(await plan.call(getHours, days)).map((row) => [row.worker, row]));

test("hours are elapsed less breaks, on the day of the start and under the first type", async () => {
  const plan = await ward();
  const { Ada, Bo, Cy } = await byPerson(plan);
  expect(Ada).toMatchObject({ hours: 14, weekend_hours: 6.5, contract_hours: 35, over_contract: -21, cost: 140.15 });
  expect(Ada.by_type).toEqual([
    { type: "Day", hours: 0 },
    { type: "Night", hours: 14 },
  ]);
  expect(Bo).toMatchObject({ hours: 7.5, worked_hours: 0, contract_hours: null, cost: 150 });
  expect(Cy).toMatchObject({ hours: 0, over_contract: -7, cost: null });
  expect((await byPerson(plan, { first: "2027-03-27", last: "2027-03-28" })).Ada).toMatchObject({
    hours: 6.5,
    contract_hours: 10,
  });
});

test("what is to come goes by the published rota, and not by a later draft", async () => {
  const plan = await ward();
  expect((await plan.call(getHours, WEEK)).rotas).toEqual([{ standing: "latest", number: 1 }]);
  await plan.call(publishResult, 1);
  await plan.call(reportSick, 1, { worker: "Ada", first: "2027-03-26", last: "2027-03-26" });
  expect((await plan.call(getHours, WEEK)).rotas).toEqual([{ standing: "published", number: 1 }]);
  expect((await byPerson(plan)).Ada).toMatchObject({ hours: 14, sick_days: 1, leave_days: 0 });
});

test("the past is what was worked, after renaming, leaving and the removal of the shift", async () => {
  const plan = await ward({ history: "worker,start,end,type,break\nCy,2027-03-15 09:00,2027-03-15 13:00,Day," });
  setClock("2027-03-27 12:00");
  expect((await byPerson(plan)).Ada).toMatchObject({ hours: 14, worked_hours: 7.5 });
  await plan.edit("worker", "Ada", { worker: "Adah" });
  await plan.call(removeItem, "workers", "Adah");
  await plan.call(removeItem, "jobs", "fri");
  const { Adah, Cy } = await byPerson(plan, { first: "2027-03-01", last: "2027-03-31" });
  expect(Adah).toMatchObject({ has_left: true, hours: 7.5, worked_hours: 7.5, cost: 75.08 });
  expect(Cy).toMatchObject({ hours: 4, worked_hours: 4 });
});

test("a correction moves the hours", async () => {
  const plan = await ward();
  setClock("2027-03-23 12:00");
  await plan.call(editByHand, 1, { worker: "Bo", job: "mon", to: { worker: "Cy" }, isCorrection: true });
  expect(await byPerson(plan)).toMatchObject({ Bo: { hours: 0 }, Cy: { worked_hours: 7.5 } });
});

test("a budget is shared out by the day, and counts only what its rule picks", async () => {
  const rules =
    "rule,worker,type,days,per,most,weight\ncost,,,,week,700,1\ncost,Ada,Night,sat;sun,month,400,1\ncost,,,,,600,1";
  const hours = await (await ward({ rules })).call(getHours, { first: "2027-03-26", last: "2027-03-28" });
  expect(budgetRecords(hours)).toMatchObject([
    { rule: 1, budget: 300, cost: 140.15, left: 159.85 },
    { rule: 2, budget: 100, cost: 65.07 },
    { rule: 3, budget: 200, cost: 140.15 },
  ]);
});

test("money is rounded half up, where a float would fall short", () => {
  expect([centsFor(60, 1.005), centsFor(450, 10.01), centsFor(1, 0.29)]).toEqual([101, 7508, 0]);
});

test("days away count once, in the period alone, and sickness before leave", () => {
  const spells = [
    { start: "2027-03-20 00:00", end: "2027-03-25 00:00" },
    { start: "2027-03-24 00:00", end: "2027-03-26 00:00", type: "sick" },
    { start: "2027-03-27 09:00", end: "2027-03-27 13:00" },
    { start: "2027-03-27 08:00", end: "2027-03-27 14:00" },
    { start: "Sunday 00:00", end: "Monday 00:00" },
  ];
  expect(daysAway(spells, { first: dayOf(WEEK.first), last: dayOf(WEEK.last) })).toEqual({
    leaveDays: 2.5,
    sickDays: 2,
  });
});

test("the list has each shift's start, end and hours, and the API gives the same or says what is wrong", async () => {
  const plan = await ward();
  const csv = async (table) => [...(await plan.call(exportHours, { ...WEEK, format: "csv", table })).body].join("");
  expect(await csv("shifts")).toContain("Ada,,sat,sat,night,2027-03-27 22:00,2027-03-28 06:00,30,6.5,65.07,planned");
  expect(await csv("people")).toContain("Ada,,no,10.01,2,14,0,6.5,35,-21,0,0,140.15,0,14");

  const headers = { authorization: `Bearer ${await createToken(plan.access, "Pay", false)}` };
  const get = async (path) =>
    (await serveApi(new Request(`http://localhost/api/v1/plans/${plan.id}/${path}`, { headers }))).json();
  expect(await get("hours")).toMatchObject({ first: "2027-03-01", last: "2027-03-31", total: { cost: 290.15 } });
  expect(await get("hours/shifts?size=1&page=3")).toMatchObject({ total: 3, items: [{ worker: "Bo", hours: 7.5 }] });
  expect((await get("hours?first=2027-03-01")).error.message).toMatch("both the first and the last day");
  expect((await get("hours?first=2000-01-01&last=2027-01-01")).error.message).toMatch("at most 5 years");
});
