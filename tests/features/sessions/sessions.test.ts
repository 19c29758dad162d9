import { beforeAll, expect, test } from "vitest";
import { ConflictError } from "../../../lib/base/errors";
import { assign } from "../../../lib/features/assign/assign";
import { getOwnPage, listOffers, saveAnswer } from "../../../lib/features/collect/answers";
import { setCollection } from "../../../lib/features/collect/collection-status";
import { loadKeptValues } from "../../../lib/features/columns/column-edits";
import { exportResult } from "../../../lib/features/exports/exports";
import { undoImport } from "../../../lib/features/imports/save-import";
import { createPlan, setUnlisted } from "../../../lib/features/plans/plans";
import { openSample } from "../../../lib/features/plans/samples";
import { publishResult } from "../../../lib/features/publishing/publications";
import { getResult } from "../../../lib/features/results/saved-results";
import { listRuleWarnings } from "../../../lib/features/rules/warnings";
import { explainEmptySlots } from "../../../lib/features/sessions/empty-slot-pages";
import { getMixing, setMixing } from "../../../lib/features/sessions/mixing";
import { editProgramme, getProgramme } from "../../../lib/features/sessions/programme";
import * as edits from "../../../lib/features/sessions/programme-edits";
import { readSlots, readWorkshops } from "../../../lib/features/sessions/typed-lists";
import { Registers } from "../../../lib/model/result/registers";
import { headlineOf, summaryOf } from "../../../lib/model/result/report";
import { viewOf } from "../../../lib/model/result/view";
import { word } from "../../../lib/wording/word";
import { withDatabase } from "../../support/database";
import { reimport, tablesOf } from "../../support/department";
import { newOwner, passFor, RANKING } from "../../support/people";
import { contentOf } from "../../support/plans";

withDatabase();
let owner;
beforeAll(async () => (owner = await newOwner()));

const PUPILS = "worker,Class (kept)\nann,7a\nbo,7a\ncy,7b\ndee,7b";
const CHOICES =
  "Pupil,1st choice,2nd choice,3rd choice\nann,Clay,Drums,Robots\nbo,Clay,Drums,Robots\ncy,Robots,Clay,Drums\ndee,Drums";
const edit = (planId, change, ...args) => editProgramme(owner, planId, (plan) => change(plan, ...args));
const slotKeys = async (planId) => (await getProgramme(owner, planId)).slots.map(({ key }) => key);

async function week(files = { "pupils.csv": PUPILS, "choices.csv": CHOICES }) {
  const planId = await createPlan(owner, { name: "Week", kind: "sessions", zone: "UTC" });
  const workshops = readWorkshops("Clay\nDrums, 3\nRobots, 4, Build one, and race it", "2");
  await edit(
    planId,
    edits.withWorkshops,
    workshops.map((each) => ({ ...each, skills: [] })),
    [],
  );
  await edit(planId, edits.withSlots, readSlots("5 July 2991 09:00-10:30\n11:00-12:30", "dmy"), []);
  await reimport(owner, planId, files);
  return planId;
}

async function assigned(planId) {
  const number = await assign(owner, planId);
  const report = await loadKeptValues(owner, planId, (await getResult(owner, planId, number)).report);
  const registers = new Registers(viewOf(report));
  const own = (key) => registers.timetables.of(key).map((entry) => registers.titleOf(entry));
  return { number, report, registers, own };
}

test("pupils rank workshops, get one in each slot and none twice, and an empty slot is explained", async () => {
  const planId = await week();
  const { number, report, registers, own } = await assigned(planId);
  expect(["ann", "bo", "cy"].map((key) => own(key).sort().join())).toEqual(["Clay,Drums", "Clay,Drums", "Clay,Robots"]);
  expect(headlineOf(summaryOf(report))).toBe("3 of 4 pupils have a workshop in every slot");
  const reasons = await explainEmptySlots(owner, planId, number, registers.emptySlots());
  expect(reasons.map((each) => word(each, "sessions"))).toEqual([
    expect.stringMatching(/^They have Drums in another slot\. They did not choose .*Robots/),
  ]);
  await setUnlisted(owner, planId, "allow");
  expect(headlineOf(summaryOf((await assigned(planId)).report))).toBe("All 4 pupils have a workshop in every slot");
});

test("a spare seat is no warning, and too few are", async () => {
  const planId = await week({ "pupils.csv": PUPILS, "choices.csv": `${CHOICES},Clay` });
  const warnings = async () => (await listRuleWarnings(owner, planId)).map(({ fact }) => word(fact, "sessions"));
  expect(await warnings()).toEqual([]);
  await edit(planId, edits.withoutWorkshop, "Robots");
  await edit(planId, edits.withWorkshopChanged, "Drums", { capacity: 1, add: [], remove: [] });
  expect((await warnings())[0]).toMatch("has 3 seats for 4 pupils");
});

test("classes are mixed, and friends share every session", async () => {
  const planId = await week({
    "pupils.csv": PUPILS,
    "choices.csv": `${CHOICES},Clay,Robots`,
    "rules.csv": "rule,worker\ntogether,ann;cy",
  });
  await setMixing(owner, planId, { column: "class", most: "1", isStrict: true });
  const { own } = await assigned(planId);
  expect(own("ann")).toEqual(own("cy"));
  expect(own("bo").filter((title, slot) => title === own("ann")[slot])).toEqual([]);
  await reimport(owner, planId, { "late.csv": "worker,Class\neve,8a" });
  expect(await getMixing(owner, planId)).toMatchObject({ column: "Class", most: "1", unmixed: ["8a"] });
});

test("choices outlive a new slot, a moved one and a new name, and each change can be undone", async () => {
  const planId = await week();
  await publishResult(owner, planId, await assign(owner, planId));
  const [first] = await slotKeys(planId);
  await edit(planId, edits.withSlotMoved, first, readSlots("5 July 2991 08:30-10:00", "dmy")[0]);
  await edit(planId, edits.withWorkshopChanged, "Clay", { name: "Pots", add: [], remove: [] });
  const before = contentOf(await tablesOf(owner, planId));
  await edit(planId, edits.withSlots, readSlots("6/7/2991 9am-11am", "dmy"), ["Pots", "Robots"]);
  const { listed, jobs } = contentOf(await tablesOf(owner, planId));
  expect(listed.filter(([worker, job]) => worker === "cy" && job.includes("Pots")).map(([, , rank]) => rank)).toEqual([
    2, 2, 2,
  ]);
  expect(jobs).toHaveLength(8);
  await undoImport(owner, planId);
  expect(contentOf(await tablesOf(owner, planId))).toEqual(before);
  expect((await assigned(planId)).report.result.moves).toEqual([]);
  await expect(edit(planId, edits.withoutSlot, first)).rejects.toThrow(ConflictError);
  const { published } = await getOwnPage(await passFor(owner, planId, "ann"));
  expect(published.share.jobs.map(({ name }) => name).sort()).toEqual(["Drums", "Pots"]);
});

test("a pupil is offered each workshop that is for them once, and one choice covers its sessions", async () => {
  const planId = await week({ "pupils.csv": PUPILS });
  await edit(planId, edits.withWorkshopChanged, "Robots", { skills: ["Class = 7b"], add: [], remove: [] });
  await setCollection(owner, planId, RANKING);
  const pass = await passFor(owner, planId, "ann");
  const { items } = await listOffers(pass, { search: "", page: 1 });
  expect(items.map(({ key }) => key)).toEqual(["Clay", "Drums"]);
  const page = await saveAnswer(pass, {
    stamp: (await getOwnPage(pass)).stamp,
    jobs: [items[1].id, items[0].id],
    timeOff: [],
  });
  expect(page.choices.map(({ key }) => key)).toEqual(["Drums", "Clay"]);
  expect([...(await tablesOf(owner, planId)).listed.rank].sort()).toEqual([1, 1, 2, 2]);
});

test.each([
  ["Monday 09:00-10:00", "with its year"],
  ["5 July 2991 11:00-09:00", "does not end after it starts"],
  ["5 July 2991 09:00-10:00\nTuesday, 09:00-10:00", "Line 2"],
])("the slots %j are refused", (text, message) => {
  expect(() => readSlots(text, "dmy")).toThrow(message);
});

test("the sample gives nobody a workshop twice, with timetables and registers to take away", async () => {
  const planId = await openSample(owner, "activity-week");
  const { number, report, own } = await assigned(planId);
  expect(report.workers.filter(({ key }) => new Set(own(key)).size !== 3)).toEqual([]);
  expect(report.result).toMatchObject({ assigned: 358, optimal: true, breaches: [] });
  const linesOf = async (layout) =>
    [...(await exportResult(owner, planId, number, "csv", { layout })).body].join("").trim().split("\r\n");
  expect([(await linesOf("timetables")).length, (await linesOf("registers")).length]).toEqual([121, 359]);
}, 120_000);
