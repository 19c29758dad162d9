/** These walk the lists of columns and settings, so a new entry is covered without a new test. */
import { Command } from "commander";
import { beforeAll, expect, test } from "vitest";
import { settingsGiven, withInputs } from "../../cli/options";
import { itemColumns } from "../../components/items/item-columns";
import { serveApi } from "../../lib/api/serve-api";
import { loadPlan } from "../../lib/db/plan/content";
import { listItems } from "../../lib/db/plan/items";
import { pack, unpack } from "../../lib/db/plan/snapshot";
import { exportPlanFile, importPlanFile } from "../../lib/features/exports/plan-file";
import { createPlan, duplicatePlan } from "../../lib/features/plans/plans";
import { saveItem } from "../../lib/features/tables/item-edits";
import { createToken } from "../../lib/features/team/tokens";
import { roleOf } from "../../lib/files/common/mapping";
import { roleLabels, rolesIn } from "../../lib/files/common/mapping-words";
import { COLUMNS, TABLE_NAMES, usualColumns } from "../../lib/files/common/table-columns";
import { planSchema } from "../../lib/files/plan-file/format";
import { plainCsv, spreadsheetCsv } from "../../lib/files/write/csv";
import { tableRows } from "../../lib/files/write/plan-tables";
import { cleanTablesOf } from "../../lib/files/write/records";
import { planWorkbookParts } from "../../lib/files/write/workbook";
import { diffPlans } from "../../lib/model/plan/diff";
import { byTable, JOB_TABLE, PLAN_TABLES, ROW_TABLES, SCHEMAS, WORKER_TABLE } from "../../lib/model/plan/fields";
import { emptyPlan, plainPairs, withDefaults } from "../../lib/model/plan/plan";
import { bySetting, DEFAULT_SETTINGS, flatSettings, SETTINGS, settingsOf } from "../../lib/model/plan/settings";
import { readCell, withColumnLabel } from "../../lib/model/plan/table-schema";
import { decimal, integer, textOf } from "../../lib/model/plan/value-types";
import { word } from "../../lib/wording/word";
import { WORDS } from "../../lib/wording/words";
import { withDatabase } from "../support/database";
import { newOwner } from "../support/people";
import { listedIn, planFrom } from "../support/plans";

/** A value that is not the default. `at` keeps neighbours apart, so that two swapped columns show. */
const sampleOf = ({ kind, default: usual, choices }, name, at) =>
  ({
    key: name,
    reference: name,
    text: `Née ${name}`,
    prose: `One,\n"two" ${name}`,
    list: ["a b", name],
    integer: (Number(usual) || 0) + 20 - at,
    decimal: (Number(usual) || 0) + at + 0.5,
    boolean: !usual,
    choice: choices?.findLast((each) => each !== usual),
    time: `2027-03-01 ${String(at).padStart(2, "0")}:00`,
    zone: "Europe/Paris",
  })[kind];

/** For text that must have a form of its own. */
const SPECIAL = {
  jobs: { group: "group" },
  "time-off": { start: "Tuesday 08:00", end: "Tuesday 12:00", first: "2027-03-02", last: "2027-04-30" },
  rankings: { job: "job", group: null },
  history: { start: "2027-02-01 08:00", end: "2027-02-01 16:00" },
  rules: {
    kind: "jobs",
    workers: ["worker"],
    skills: ["a b", "skills"],
    days: ["sat", "2027-03-01"],
    per: "7",
    least: 1,
    most: 2,
    then: [],
  },
};

const ROWS = byTable((table) => ({
  ...Object.fromEntries(
    SCHEMAS[table].fields.map(({ property, column, type }, at) => [property, sampleOf(type, column, at)]),
  ),
  ...SPECIAL[table],
}));
const VALUES = bySetting((setting) => sampleOf(setting.type, setting.name, SETTINGS.indexOf(setting)));
const EXPECTED = { ...byTable((table) => [ROWS[table]]), settings: VALUES };

const byColumn = (table, valueOf) =>
  Object.fromEntries(SCHEMAS[table].fields.map(({ column, property }) => [column, valueOf(ROWS[table][property])]));
const jsonRow = (table) => byColumn(table, (value) => (Array.isArray(value) ? value.join(";") : value));

const FILES = {
  ...byTable((table) => plainCsv([COLUMNS[table], Object.values(byColumn(table, textOf))])),
  settings: plainCsv([COLUMNS.settings, ...SETTINGS.map(({ name, property }) => [name, textOf(VALUES[property])])]),
};

function valuesIn(plan) {
  const eligibility = listedIn(plan).map(([worker, job, rank]) => ({ worker, job, rank }));
  return { ...byTable((table) => plan[PLAN_TABLES[table].property]), eligibility, settings: flatSettings(plan) };
}

withDatabase();
let access, token;
beforeAll(async () => {
  access = await newOwner();
  token = await createToken(access, "Tests", true);
});

const stored = async (id) => valuesIn((await loadPlan(access, id)).plan);
const create = (plan) => createPlan(access, { name: "Fields", kind: "staff" }, plan);

async function call(method, path, json) {
  const body = json && JSON.stringify(json);
  const headers = {
    authorization: `Bearer ${token}`,
    "content-type": "application/json",
    "content-length": String(Buffer.byteLength(body ?? "")),
  };
  const response = await serveApi(new Request(`http://localhost/api/v1${path}`, { method, headers, body }));
  const answer = await response.json();
  expect(response.ok, JSON.stringify(answer)).toBe(true);
  return answer;
}

test("every column and setting is read from CSV, and comes back from its export", () => {
  const plan = planFrom(FILES);
  expect(valuesIn(plan)).toEqual(EXPECTED);
  const exported = TABLE_NAMES.map((table) => [table, spreadsheetCsv(tableRows(plan, "staff", table))]);
  expect(valuesIn(planFrom(Object.fromEntries(exported)))).toEqual(EXPECTED);
  expect(Object.values(cleanTablesOf(plan))).toEqual(ROW_TABLES.map((table) => [jsonRow(table)]));
});

test("every column and setting comes back from a workbook", () => {
  const workbook = Buffer.concat([...planWorkbookParts(planFrom(FILES), "staff")]);
  expect(valuesIn(planFrom({ "plan.xlsx": workbook }))).toEqual(EXPECTED);
});

test("every column and setting is stored, copied, and comes back from a snapshot and a plan file", async () => {
  const id = await create(planFrom(FILES));
  expect(await stored(id)).toMatchObject(EXPECTED);
  expect(await stored(await duplicatePlan(access, id))).toMatchObject(EXPECTED);
  expect(valuesIn(await unpack(await pack(planFrom(FILES))))).toEqual(EXPECTED);
  const parts = [];
  for await (const part of (await exportPlanFile(access, id)).body) parts.push(part);
  const copy = await importPlanFile(access, [{ name: "plan.allot", bytes: Buffer.concat(parts) }]);
  expect(await stored(copy)).toMatchObject(EXPECTED);
});

test("every column and setting is written and read through the API", async () => {
  const { id } = await call("POST", "/plans", { name: "Fields" });
  for (const table of ROW_TABLES) await call("PUT", `/plans/${id}/${table}`, { rows: [jsonRow(table)] });
  expect(await call("PATCH", `/plans/${id}`, VALUES)).toMatchObject(VALUES);
  for (const table of ROW_TABLES) expect((await call("GET", `/plans/${id}/${table}`)).items).toEqual([jsonRow(table)]);
  expect(await stored(id)).toMatchObject(EXPECTED);
}, 120_000);

test.each(["workers", "jobs"])("every column of the %s is in the editing table, and is saved", async (table) => {
  for (const isRota of [false, true])
    expect(
      itemColumns(table, "staff", isRota)
        .map(({ name }) => name)
        .sort(),
    ).toEqual(COLUMNS[table].toSorted());
  const id = await create(emptyPlan());
  await saveItem(access, id, table, null, byColumn(table, textOf));
  expect((await listItems(access, id, table, { search: "", page: 1 })).items).toMatchObject([ROWS[table]]);
});

test("the database's defaults are those of the list of settings", async () => {
  const { id } = await call("POST", "/plans", { name: "Defaults" });
  expect(await call("GET", `/plans/${id}`)).toMatchObject(DEFAULT_SETTINGS);
});

test("the import screen offers and labels every column", () => {
  const labels = roleLabels(WORDS.staff, "rows");
  for (const table of ROW_TABLES) {
    const roles = COLUMNS[table].map((column) => roleOf(table, column));
    expect(rolesIn({ shape: table === "eligibility" ? "pairs" : table, people: "rows" })).toEqual(
      expect.arrayContaining(roles),
    );
    expect(roles.filter((role) => !labels[role])).toEqual([]);
  }
});

test("the rare columns of a table stand last", () => {
  for (const table of ROW_TABLES)
    expect(COLUMNS[table].slice(0, usualColumns(table).length)).toEqual(usualColumns(table));
});

test("every setting has a flag, and a label in an import's preview", () => {
  for (const { name, property, label } of SETTINGS) {
    const value = VALUES[property];
    const flag = name.replaceAll("_", "-");
    const args = typeof value === "boolean" ? [`--${value ? "" : "no-"}${flag}`] : [`--${flag}`, textOf(value)];
    const options = withInputs(new Command().exitOverride()).parse(args, { from: "user" }).opts();
    expect(settingsGiven(options)).toEqual(settingsOf({ [property]: value }));
    const changed = { ...emptyPlan(), ...settingsOf({ ...DEFAULT_SETTINGS, [property]: value }) };
    expect(diffPlans(emptyPlan(), changed).settings.changed.examples).toEqual([label]);
  }
});

test("what is older than a column or a setting takes its default", () => {
  const old = { workers: [{ key: "a" }], jobs: [{ key: "b" }], aims: {}, shiftRules: {} };
  const expected = { ...emptyPlan(), workers: [WORKER_TABLE.blank("a")], jobs: [JOB_TABLE.blank("b")] };
  const listed = plainPairs(expected.listed);
  expect(withDefaults(old)).toEqual(expected);
  expect(planSchema.parse({ ...emptyPlan(), ...old, listed })).toMatchObject({ ...expected, listed });
});

test("a decimal takes a point or a comma, and refuses what may be a thousand", () => {
  const { read } = decimal({ default: 2 });
  expect(["12.5", "12,5", "0,125", ""].map(read)).toEqual([12.5, 12.5, 0.125, 2]);
  expect(() => read("1,000")).toThrow("can be read in two ways");
  expect(() => read("-1")).toThrow("is not a number from 0 to 1,000,000");
});

test("a screen puts its own name for a column before a complaint", () => {
  let fault;
  try {
    readCell("capacity", integer({ default: 1 }).read, "few");
  } catch (error) {
    fault = error.fact;
  }
  expect(word(withColumnLabel(fault, () => "Places"))).toBe(
    'Places "few" is not a whole number. Write a number such as 3, or leave it empty for 1.',
  );
});
